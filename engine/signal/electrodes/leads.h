#pragma once

#include "engine/signal/electrodes/montage.h"

#include <QHash>

namespace ictoscope {

/// A recording's channels with their labels parsed once, from which montages make their traces. It must not outlive the
/// recording. An index is a channel's, and -1 stands for none.
class Leads {
public:
    explicit Leads(const Recording& recording);

    bool isScalp() const { return m_naming == Naming::Scalp; }
    const std::vector<int>& eeg() const { return m_eeg; }
    const ParsedLabel& label(int index) const { return m_labels[index]; }
    const Channel& channel(int index) const { return m_recording.channels()[index]; }
    /// Whether its first contact has a place on the scalp. A1 has none beside A3, since both then lie on a shaft.
    bool isOnHead(int index) const;
    int byKey(const QString& key) const { return m_byKey.value(key, -1); }
    /// By its own name, or else by any spelling of it.
    int find(const QString& name) const;

    /// The difference of two channels is that of their contacts only where both were recorded against the same one.
    bool canSubtract(int a, int b) const;

    Derivation recorded(int index) const;
    /// `index` against the mean of `reference`, which is called `referenceName`.
    Derivation against(int index, std::vector<int> reference, const QString& referenceName) const;
    Derivation pair(int a, int b) const;

private:
    void parse();

    const Recording& m_recording;
    std::vector<ParsedLabel> m_labels;
    std::vector<int> m_eeg;
    QHash<QString, int> m_byKey;
    Naming m_naming = Naming::Scalp;
};

} // namespace ictoscope
