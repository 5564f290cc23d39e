#include "widgets/workspace/onsets.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "widgets/workspace/workspace.h"

namespace ictoscope {

Onsets::Onsets(Workspace& workspace) : m_workspace(workspace)
{
    using enum StudyPart;
    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &Onsets::computeWanted);
    connect(&workspace.marks(), &StudyMarks::changed, this, &Onsets::outdate);
    workspace.onChange(Recordings | Lengths | Channels | Traces | StudyPart::Onsets, this, [this] {
        // A result in another montage must not stand in.
        m_results.clear();
        outdate();
    });
}

std::optional<StudyEvent> Onsets::inFocus() const
{
    const PatientEvents& known = m_workspace.patientEvents();
    const auto isOnPage = [&](const StudyEvent& event) {
        return event.span.widened(1e-6).overlaps(m_workspace.view().page());
    };
    const StudyEvent* picked = m_workspace.currentEvent();
    picked = picked && picked->mark.isSeizure() ? picked : nullptr;
    if (!picked || !isOnPage(*picked))
        for (const StudyEvent& event : known.events)
            if (event.seizure && isOnPage(event))
                return known.wholeOf(m_workspace.study(), event);
    return picked ? std::optional(known.wholeOf(m_workspace.study(), *picked)) : std::nullopt;
}

std::vector<StudyEvent> Onsets::compared() const
{
    const std::vector<Seizure>& seizures = m_workspace.seizures();
    const std::vector<bool> isCompared = comparedSeizures(m_workspace.study(), seizures);
    std::vector<StudyEvent> events;
    for (std::size_t index = 0; index < seizures.size(); ++index) {
        if (!isCompared[index])
            continue;
        events.push_back(eventOf(m_workspace.study(), seizures[index]));
        events.back().seizure = index;
    }
    return events;
}

QString Onsets::nameOf(const StudyEvent& seizure) const
{
    return QStringList{seizure.seizure ? Tr::tr("Seizure %1").arg(*seizure.seizure + 1) : seizure.title(),
                       m_workspace.nameOf(seizure.recording), m_workspace.clockAt(seizure.span.start)}
        .join(", ");
}

Onsets::Key Onsets::keyOf(const StudyEvent& seizure)
{
    return {seizure.recording, seizure.kind, seizure.mark.onset, seizure.mark.duration};
}

Onsets::Result Onsets::of(const StudyEvent& seizure)
{
    const Result& result = m_results[keyOf(seizure)];
    if (!result.isCurrent && m_wanted.emplace(keyOf(seizure), seizure).second)
        m_soon.start();
    return result;
}

void Onsets::outdate()
{
    constexpr std::size_t mostKept = 200;
    m_computing.cancel();
    m_wanted.clear();
    if (m_results.size() > mostKept)
        m_results.clear();
    for (auto& [key, result] : m_results)
        result.isCurrent = false;
    emit changed();
}

void Onsets::computeWanted()
{
    if (m_wanted.empty() || m_computing.isRunning())
        return;
    const Patient patient = m_workspace.patient();
    const OnsetPlan plan(patient);
    std::vector<std::pair<Key, OnsetRequest>> requests;
    requests.reserve(m_wanted.size());
    for (const auto& [key, seizure] : m_wanted)
        requests.emplace_back(key, plan.requestFor(seizure));
    const auto take = [this](const Key& key, const Result& result) {
        m_results[key] = result;
        m_wanted.erase(key);
        emit changed();
    };
    const auto giveUp = [this, take](const QString& problem) {
        while (!m_wanted.empty())
            take(Key(m_wanted.begin()->first), {nullptr, problem, true});
    };
    m_computing.onFailed = giveUp;
    m_computing.start(
        [requests, take](const Progress& progress, const Job::Post& post) {
            for (std::size_t step = 0; const auto& [key, request] : requests) {
                Result result{.isCurrent = true};
                try {
                    result.recruitment =
                        std::make_shared<const Recruitment>(request.compute(progress.step(step++, requests.size())));
                } catch (const Error& error) {
                    result.problem = error.message();
                }
                post([take, own = key, result] { take(own, result); });
            }
            return true;
        },
        [this](bool) { m_soon.start(); });
    m_workspace.activities().watch(m_computing, this, Tr::tr("Finding onsets"),
                                   [giveUp] { giveUp(Tr::tr("Cancelled. Change a setting to compute it.")); });
}

} // namespace ictoscope
