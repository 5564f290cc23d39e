#pragma once

#include "engine/signal/electrodes/montage.h"

#include <QListWidget>

namespace ictoscope {

/// A list of channel names to tick. Ticked names that are not on offer are listed too, so that none is dropped unseen.
class ChannelChoice : public QListWidget {
    Q_OBJECT

public:
    ChannelChoice(QStringList names, const QStringList& ticked);

    /// In the order in which they were given, then in the list's.
    QStringList ticked() const;

private:
    QStringList m_given;
};

/// Nothing where the user cancels.
std::optional<QStringList> askForChannels(QWidget* parent, const QString& title, const QString& explanation,
                                          const QStringList& names, const QStringList& ticked);

QStringList channelNames(const Recording& recording);
QStringList traceNames(std::span<const Derivation> traces);

} // namespace ictoscope
