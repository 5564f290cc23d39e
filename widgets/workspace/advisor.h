#pragma once

#include "engine/signal/quality/poorsignal.h"
#include "widgets/workspace/markcommands.h"
#include "widgets/workspace/trainer.h"

namespace ictoscope {

/// Something that the program has noticed, with the one step that would mend it.
struct Advice {
    QString text;
    QString action;

    bool operator==(const Advice&) const = default;
};

/// Watches the open study for channels that are poor for long and for a state that its model does not know.
class Advisor : public QObject {
    Q_OBJECT

public:
    Advisor(Workspace& workspace, MarkCommands& markCommands, Trainer& trainer);

    /// The most urgent; none where there is nothing to say.
    const std::optional<Advice>& advice() const { return m_advice; }
    void follow();
    /// It is not given again while this study is open, or for this model.
    void dismiss();
    bool isLooking() const { return m_looking.isRunning(); }

    /// Marks the selection as no seizure, and trains anew.
    void teachBackground();

signals:
    void adviceChanged();

private:
    void lookAtChannels();
    void update();
    /// Whether the selection is on the page, and of the stretches that the advice speaks of.
    bool isFlaggedSelected() const;
    /// Those that are not yet marked as bad.
    std::vector<PoorChannel> proposedChannels() const;

    Workspace& m_workspace;
    MarkCommands& m_markCommands;
    Trainer& m_trainer;
    std::vector<PoorChannel> m_poorChannels;
    /// Those under which they were looked for.
    QMap<QString, ChannelKind> m_kinds;
    /// On the timeline, the longest stretch of a state that the model does not know.
    std::optional<Span> m_unknownState;
    std::size_t m_flaggedRecording = 0;
    QStringList m_dismissedModelIds;
    std::optional<Advice> m_advice;
    Job m_looking;
};

} // namespace ictoscope
