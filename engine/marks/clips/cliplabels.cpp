#include "engine/marks/clips/cliplabels.h"

#include "engine/core/tr.h"
#include "engine/recording/edfwriter.h"

#include <QRegularExpression>
#include <QSet>

namespace ictoscope {
namespace {

constexpr qsizetype labelLength = 16;

/// Each word keeps its first `most` letters; a capital starts a new word.
QString withWordsCut(const QString& label, qsizetype most)
{
    static const QRegularExpression parts("([A-Z]+(?![a-z])|[A-Z]?[a-z]+)|[^A-Za-z]+");
    QString cut;
    for (const QRegularExpressionMatch& part : parts.globalMatch(label))
        cut += part.hasCaptured(1) ? part.captured().left(most) : part.captured();
    return cut;
}

QString electrodeOfLabel(const QString& label)
{
    static const QRegularExpression number("\\d.*$");
    return QString(label).remove(number);
}

} // namespace

ClipLabels::ClipLabels(const std::vector<Channel>& channels)
{
    QStringList whole;
    QSet<QString> tooLong;
    for (const Channel& channel : channels) {
        whole << asHeaderText(channel.fullLabel()).trimmed();
        if (whole.last().size() > labelLength)
            tooLong << electrodeOfLabel(whole.last());
    }
    const auto distinct = [](const QStringList& labels) { return QSet<QString>(labels.begin(), labels.end()).size(); };
    const auto fits = [](const QString& label) { return label.size() <= labelLength; };
    m_labels = whole;
    for (qsizetype most = labelLength; most > 0 && !std::ranges::all_of(m_labels, fits); --most)
        for (qsizetype index = 0; index < whole.size(); ++index)
            m_labels[index] =
                tooLong.contains(electrodeOfLabel(whole[index])) ? withWordsCut(whole[index], most) : whole[index];
    // Where that is not enough, each electrode gets letters of its own before its contacts' numbers.
    if (!std::ranges::all_of(m_labels, fits) || distinct(m_labels) < distinct(whole)) {
        QStringList electrodes;
        for (qsizetype index = 0; index < whole.size(); ++index) {
            const QString electrode = electrodeOfLabel(whole[index]);
            const QString rest = whole[index].mid(electrode.size());
            const QString key = rest.size() > 6 ? whole[index] : electrode;
            if (!electrodes.contains(key))
                electrodes << key;
            QString tag = "_";
            for (qsizetype place = electrodes.indexOf(key); tag.size() == 1 || place > 0; place /= 26)
                tag += QChar('a' + static_cast<int>(place % 26));
            tag += rest.size() > 6 ? QString() : rest;
            m_labels[index] =
                tooLong.contains(electrode) ? electrode.left(labelLength - tag.size()) + tag : whole[index];
        }
    }
    for (qsizetype index = 0; index < whole.size(); ++index)
        if (const Channel& channel = channels[index]; m_labels[index] != whole[index])
            m_cut[channel.name] = m_labels[index] + channel.name.mid(channel.fullLabel().size());
}

Mark ClipLabels::renamed(Mark mark) const
{
    for (QString& name : mark.channels) {
        QStringList contacts = m_cut.contains(name) ? QStringList(name) : name.split('-');
        for (QString& contact : contacts)
            contact = m_cut.value(contact, contact);
        name = contacts.join('-');
    }
    return mark;
}

QStringList ClipLabels::notices() const
{
    if (m_cut.isEmpty())
        return {};
    return {
        Tr::tr("A label in EDF+ has at most 16 characters. Channels whose label is shortened: %1, such as %2 to %3.")
            .arg(QString::number(m_cut.size()), m_cut.lastKey(), m_cut.last())};
}

} // namespace ictoscope
