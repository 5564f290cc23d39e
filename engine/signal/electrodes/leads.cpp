#include "engine/signal/electrodes/leads.h"

namespace ictoscope {

Leads::Leads(const Recording& recording) : m_recording(recording)
{
    parse();
    int onScalp = 0;
    int numberedPastScalp = 0;
    for (const int index : m_eeg) {
        const bool isOnScalp = isPlainlyOfScalp(label(index).contact);
        onScalp += isOnScalp ? 1 : 0;
        numberedPastScalp += label(index).number > 2 && !isOnScalp ? 1 : 0;
    }
    // Depth electrodes are often called F, T or P too. But then others beside them count on past any scalp name,
    // or one has both a contact 3 and a contact 7, which on the scalp would be the same place.
    const auto spelt = [&](int number) {
        return std::ranges::any_of(m_eeg,
                                   [&](int i) { return label(i).electrode == "T" && label(i).number == number; });
    };
    const bool hasMidline = m_byKey.contains("CZ") || m_byKey.contains("FZ") || m_byKey.contains("FP1");
    const bool isMostly = onScalp > 0 && 2 * onScalp >= std::ssize(m_eeg);
    // A few scalp electrodes often go with the shafts, but then not those at both ends of the head.
    const auto countsPastScalp = [&](int i) {
        return isPlainlyOfScalp(label(i).electrode + '1') && label(i).number > 2 && !scalpPosition(label(i).contact);
    };
    const bool hasShafts = (spelt(3) && spelt(7)) || std::ranges::any_of(m_eeg, countsPastScalp);
    const bool spansTheHead = m_byKey.contains("FP1") && m_byKey.contains("O1") && !m_byKey.contains("O3");
    const bool isSaidImplanted =
        2 * std::ranges::count_if(m_eeg, [&](int i) { return channel(i).isImplanted; }) > std::ssize(m_eeg);
    if (isSaidImplanted || (hasShafts && !spansTheHead) ||
        (hasMidline ? onScalp < 8 && !isMostly : !isMostly || numberedPastScalp > 0)) {
        m_naming = Naming::Implanted;
        parse();
    }
}

void Leads::parse()
{
    m_labels.clear();
    m_eeg.clear();
    m_byKey.clear();
    for (const Channel& channel : m_recording.channels()) {
        const int index = static_cast<int>(m_labels.size());
        const ParsedLabel& label = m_labels.emplace_back(parseLabel(channel.fullLabel(), m_naming));
        if (channel.isUsableEeg())
            m_eeg.push_back(index);
        if (channel.isUsableEeg() && !m_byKey.contains(label.key()))
            m_byKey.insert(label.key(), index);
    }
}

bool Leads::isOnHead(int index) const
{
    const ParsedLabel& own = label(index);
    if (!isScalp() || isPlainlyOfScalp(own.contact))
        return isScalp();
    return scalpPosition(own.contact) && std::ranges::none_of(m_eeg, [&](int other) {
               return own.number > 0 && label(other).electrode == own.electrode && label(other).number > 2;
           });
}

int Leads::find(const QString& name) const
{
    const int exact = m_recording.channelIndex(name);
    return exact >= 0 ? exact : byKey(parseLabel(name, m_naming).key());
}

bool Leads::canSubtract(int a, int b) const
{
    return a >= 0 && b >= 0 && label(a).ownReference == label(b).ownReference &&
           channel(a).samplesPerRecord == channel(b).samplesPerRecord && channel(a).unit == channel(b).unit;
}

Derivation Leads::recorded(int index) const
{
    const ParsedLabel& parsed = label(index);
    Derivation trace{.name = channel(index).name, .channel = index, .contacts = {parsed.contact}, .naming = m_naming};
    if (parsed.isBipolar())
        trace.contacts << parsed.against;
    if (channel(index).kind != ChannelKind::Eeg)
        trace.group = Derivation::notEegGroup;
    else if (isScalp())
        trace.side = isOnHead(index) ? sideOf(parsed) : Side::None;
    else
        trace.group = parsed.electrode;
    if (const QChar hemisphere = channel(index).hemisphere; trace.isEeg() && !isScalp() && !hemisphere.isNull())
        trace.side = hemisphere == 'L' ? Side::Left : Side::Right;
    return trace;
}

Derivation Leads::against(int index, std::vector<int> reference, const QString& referenceName) const
{
    Derivation trace = recorded(index);
    trace.name = label(index).spelling + '-' + referenceName;
    trace.reference = std::move(reference);
    return trace;
}

Derivation Leads::pair(int a, int b) const
{
    Derivation trace = against(a, {b}, label(b).spelling);
    trace.contacts = {label(a).contact, label(b).contact};
    if (isScalp())
        trace.side = !isOnHead(a) || !isOnHead(b) ? Side::None
                                                  : sideOf({.contact = label(a).contact, .against = label(b).contact});
    return trace;
}

} // namespace ictoscope
