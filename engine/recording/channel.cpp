#include "engine/recording/channel.h"

#include <QRegularExpression>

namespace ictoscope {
namespace {

QRegularExpression words(const QString& alternatives)
{
    return QRegularExpression("(?<![a-z])(" + alternatives + ")(?![a-z])", QRegularExpression::CaseInsensitiveOption);
}

} // namespace

ChannelKind channelKindOf(const QString& label, const QString& unit)
{
    static const QRegularExpression ecg = words("[lr]?e[ck]g[lr]?");
    static const QRegularExpression eog = words("[hvlr]?eog[hvlr]?|[lr]oc(?!\\s*\\d)");
    static const QRegularExpression emg = words("[lr]?emg[lr]?|chin|submental");
    static const QRegularExpression trigger = words("status|trig|trigger|sti|stim|events?|mk|mkr|marker|photic");
    static const QRegularExpression other = words("s[ap]o2|[eo]?t?co2|osat|pleth|pulse|resp|respiration|airflow|flow|"
                                                  "thorax|abdomen|snore|temp(?![ _]*\\d)|vns|ibi|"
                                                  "bursts|suppr|gsr|erg|exg|aux|dc(?=\\s*\\d)|(?:hr|pr|bp)(?!\\s*\\d)");
    static const QRegularExpression noLabel("^[-. ]*(#\\d+)?$");
    static const QRegularExpression otherUnit("^(%|bpm|mmhg|cmh2o|deg ?c|.c|l/min|boolean|k?ohm|g|hz)$",
                                              QRegularExpression::CaseInsensitiveOption);
    if (label.contains(ecg))
        return ChannelKind::Ecg;
    if (label.contains(eog))
        return ChannelKind::Eog;
    if (label.contains(emg))
        return ChannelKind::Emg;
    if (label.contains(trigger))
        return ChannelKind::Trigger;
    if (label.contains(other) || label.contains(noLabel) || label.contains('$') || unit.contains(otherUnit))
        return ChannelKind::Other;
    return ChannelKind::Eeg;
}

} // namespace ictoscope
