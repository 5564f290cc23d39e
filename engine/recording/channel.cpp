#include "engine/recording/channel.h"

#include "engine/core/tr.h"

#include <QRegularExpression>

#include <map>

namespace ictoscope {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
constexpr std::size_t fewestContactsOfShaft = 3;

QRegularExpression words(const QString& alternatives)
{
    return QRegularExpression("(?<![a-z])(" + alternatives + ")(?![a-z])", anyCase);
}

/// Without a vendor's prefix and whatever it is recorded against.
QString bareLabel(const Channel& channel)
{
    static const QRegularExpression outside("^((EEG|POL|ECoG|SEEG|iEEG)[ _:-]+)+|\\s*[-:/].*$", anyCase);
    return QString(channel.label).remove(outside).toUpper();
}

bool hasScalpName(const Channel& channel)
{
    static const QRegularExpression name("^(FP|AF|FC|FT|CP|TP|PO|F|C|T|P|O)(Z|[1-9]|10)$");
    return bareLabel(channel).contains(name);
}

/// The letters of a numbered contact; empty for any other label.
QString shaftOf(const Channel& channel)
{
    static const QRegularExpression contact("^([A-Z][A-Z'_ ]*?) ?\\d{1,3}$");
    return contact.match(bareLabel(channel)).captured(1);
}

bool haveOneAmplifier(const Channel& a, const Channel& b)
{
    const auto isPadded = [](const Channel& channel) {
        return bareLabel(channel).mid(shaftOf(channel).size()).trimmed().startsWith('0');
    };
    // Some exports scale each channel by its own signal, but DC inputs are in millivolts or padded with a zero.
    return a.rate == b.rate && a.storedUnit == b.storedUnit && (!isPadded(a) || isPadded(b)) &&
           std::abs(a.gain) < 20 * std::abs(b.gain);
}

/// Names that are given to auxiliary inputs and to depth electrodes alike.
void recogniseShafts(std::vector<Channel>& channels)
{
    static const QRegularExpression neverAShaft("E[CKMO]G|TRIG|STI|MARK|MKR|EVENT|AUX|SPO|EXG|RESP|PULS|PNG");
    std::map<QString, std::vector<Channel*>> groups;
    for (Channel& channel : channels)
        if (channel.isVoltage() && !channel.label.contains('$'))
            groups[shaftOf(channel)].push_back(&channel);
    groups.erase(QString());
    const auto plain = std::ranges::find_if(groups, [](const auto& group) {
        return group.second.size() >= fewestContactsOfShaft && group.second[0]->kind == ChannelKind::Eeg &&
               !hasScalpName(*group.second[0]) && group.first != "X";
    });
    for (const auto& [name, contacts] : groups) {
        if (plain == groups.end() || contacts.size() < fewestContactsOfShaft || name.contains(neverAShaft) ||
            !haveOneAmplifier(*contacts[0], *plain->second[0]))
            continue;
        for (Channel* contact : contacts)
            if (std::exchange(contact->kind, ChannelKind::Eeg) != ChannelKind::Eeg)
                contact->kindReason = KindReason::Neighbours;
    }
}

/// E1 and E2 are the eye leads of a sleep study, unless the numbers go on.
void recogniseEyeLeads(std::vector<Channel>& channels)
{
    const auto isNamed = [](const char* name) {
        return [name](const Channel& channel) { return bareLabel(channel) == name; };
    };
    if (std::ranges::none_of(channels, hasScalpName) || std::ranges::any_of(channels, isNamed("E3")))
        return;
    for (Channel& channel : channels)
        if (isNamed("E1")(channel) || isNamed("E2")(channel))
            std::tie(channel.kind, channel.kindReason) = std::pair(ChannelKind::Eog, KindReason::Neighbours);
}

} // namespace

ChannelKind channelKindOf(const QString& label, const QString& unit)
{
    static const QRegularExpression ecg = words("[lr]?e[ck]g[lr]?|heart");
    static const QRegularExpression eog = words("[hvlr]?eog[a-z]{0,2}|[lr]oc(?!\\s*\\d)|eyes?|auge\\w*");
    static const QRegularExpression emg =
        words("[lr]?emg[lr]?|chin|kinn|submental|[lr]?legs?|tib\\w*|[lr]?delt\\w*|masseter");
    static const QRegularExpression trigger =
        words("status|trig|trigger|sti|stim|events?|mk|mkr|mark|marker|pho|phot|photic|flash|sync|ttl|button");
    static const QRegularExpression other =
        words("s[ap]o2|[eo]?t?co2|o?sat|plet|pleth\\w*|ppg|puls|pulse|beat|resp|respiration|atm|atmung|airflow|flow|"
              "nasal|oral|cannula|therm\\w*|png|"
              "thor|thorax|thoracic|chest|abd|abdo|abdom\\w+|belt|effort|snore|sound|mic|light|licht|lux|position|body|"
              "acc|accel\\w*|gyro?|"
              "temp(?![ _]*\\d)|vns|ibi|bursts|suppr|gsr|eda|erg|exg|aux|dc(?=\\s*\\d)|(?:hr|pr|bp|pos)(?!\\s*\\d)");
    // Micromed names both inputs of an auxiliary pair.
    static const QRegularExpression noLabel("^[-. ]*(#\\d+)?$|^(\\w+)\\+-\\2-$");
    static const QRegularExpression otherUnit("^(%|bpm|mmhg|cmh2o|deg ?c|.c|l/min|boolean|k?ohm|g|hz)$", anyCase);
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

void assignKinds(std::vector<Channel>& channels)
{
    const bool areMostlyVolts = 2 * std::ranges::count_if(channels, &Channel::isVoltage) > std::ssize(channels);
    for (Channel& channel : channels) {
        channel.kind = channelKindOf(channel.label, channel.unit);
        if (channel.kind == ChannelKind::Eeg && areMostlyVolts && !channel.isVoltage() && !channel.unit.isEmpty())
            channel.kind = ChannelKind::Other;
        channel.kindReason = channel.kind == ChannelKind::Eeg                       ? KindReason::Default
                             : channelKindOf(channel.label, {}) == ChannelKind::Eeg ? KindReason::Unit
                                                                                    : KindReason::Label;
    }
    recogniseShafts(channels);
    recogniseEyeLeads(channels);
}

void takeStatedType(Channel& channel, const QString& type, KindReason reason)
{
    using enum ChannelKind;
    static const QRegularExpression implanted = words("ecog|seeg|ieeg|dbs|depth|grid|strip");
    static const QRegularExpression eeg = words("eeg|scalp");
    static const QRegularExpression other = words("misc|other|bio|meg\\w*|fid|audio|sysclock|eyegaze|pupil|adc|dac");
    const bool isEeg = type.contains(implanted) || type.contains(eeg);
    const ChannelKind named = channelKindOf(type, {});
    // BIDS has a closed list of types. Elsewhere a type is free text, and an unknown one says nothing.
    if (type.isEmpty() || (!isEeg && named == Eeg && !type.contains(other) && reason != KindReason::Sidecar))
        return;
    const bool isPlainlyOther =
        channel.kind != Eeg &&
        (channel.kind != Other || channel.kindReason == KindReason::Unit || channel.label.contains('$'));
    // EEGLAB's importers know less than a data set's curators.
    if (isEeg &&
        (isPlainlyOther || (channel.kind != Eeg && reason != KindReason::Sidecar && !type.contains(implanted))))
        return;
    channel.kind = isEeg ? Eeg : named == Eeg ? Other : named;
    channel.kindReason = reason;
    channel.isImplanted = type.contains(implanted);
}

void keepOwnReferences(std::vector<Channel>& channels)
{
    static const QRegularExpression common("^(common|av(g|e|erage)?(ref)?|ref|reference|unknown|n/?a)$", anyCase);
    static const QRegularExpression prefix("^((EEG|POL|ECoG|SEEG|iEEG)[ _:-]+)+", anyCase);
    QHash<QString, int> uses;
    int count = 0;
    for (Channel& channel : channels) {
        if (channel.kind != ChannelKind::Eeg || QString(channel.label).remove(prefix).contains('-') ||
            channel.reference.contains(common))
            channel.reference.clear();
        uses[channel.reference.toUpper()] += channel.kind == ChannelKind::Eeg ? 1 : 0;
        count += channel.kind == ChannelKind::Eeg ? 1 : 0;
    }
    // Where each side is recorded against its own ear, one ear has the midline too and so the most channels.
    const bool hasBothEars =
        (uses.contains("A1") && uses.contains("A2")) || (uses.contains("M1") && uses.contains("M2"));
    for (Channel& channel : channels)
        if (!hasBothEars && 2 * uses[channel.reference.toUpper()] > count)
            channel.reference.clear();
}

QStringList channelKindKeys()
{
    return {"eeg", "ecg", "eog", "emg", "trigger", "other"};
}

QString channelKindTitle(ChannelKind kind)
{
    return QStringList{Tr::tr("EEG"), Tr::tr("ECG"),     Tr::tr("EOG"),
                       Tr::tr("EMG"), Tr::tr("Trigger"), Tr::tr("Other signal")}
        .at(static_cast<int>(kind));
}

QString kindText(const Channel& channel)
{
    const QStringList forms{Tr::tr("%1, since nothing says otherwise"),
                            Tr::tr("%1, by its name"),
                            Tr::tr("%1, by its unit"),
                            Tr::tr("%1, by its name and the other channels'"),
                            Tr::tr("%1, by the data set's table of channels"),
                            Tr::tr("%1, as you have set it"),
                            Tr::tr("%1, by the type that its file states")};
    const QString text = forms[static_cast<int>(channel.kindReason)].arg(channelKindTitle(channel.kind));
    return channel.isListedAsBad ? Tr::tr("%1; bad by the data set's table of channels").arg(text) : text;
}

} // namespace ictoscope
