#pragma once

#include "engine/signal/electrodes/montage.h"

#include <QListWidget>
#include <QPushButton>

namespace ictoscope {

/// A list of channel names to tick. Ticked names that are not on offer are listed too, so that none is dropped unseen.
class ChannelChoice : public QListWidget {
    Q_OBJECT

public:
    ChannelChoice(QStringList names, const QStringList& ticked);

    /// In the order in which they were given, then in the list's.
    QStringList ticked() const;
    void setTicked(const QStringList& names);

    /// A field for lists such as "G1-5, SB1", which follows the ticks and sets them.
    QWidget* makeRangeField();

signals:
    void tickedChanged();
    /// The parts of what is typed that name no channel.
    void unknownChanged(const QStringList& parts);

private:
    QStringList m_given;
};

/// Keeps `accept` disabled while what is typed names a channel that is not there.
void refuseUnknownChannels(const ChannelChoice& choice, QPushButton& accept);

/// Nothing where the user cancels.
std::optional<QStringList> askForChannels(QWidget* parent, const QString& title, const QString& explanation,
                                          const QStringList& names, const QStringList& ticked);

QStringList channelNames(const Recording& recording);
QStringList traceNames(std::span<const Derivation> traces);

} // namespace ictoscope
