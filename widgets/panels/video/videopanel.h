#pragma once

#include "engine/video/videotrack.h"
#include "widgets/panels/base/panel.h"

#include <QElapsedTimer>

class QComboBox;

namespace ictoscope {

/// The video frame at the cursor. Playing moves the cursor, and turns the pages.
class VideoPanel : public Panel {
    Q_OBJECT

public:
    explicit VideoPanel(Workspace& workspace);

    const QImage& frame() const;
    /// What stands on the picture where its time may be wrong.
    const QString& doubt() const;
    /// Whether the frame on show is not yet the cursor's.
    bool isDecoding() const { return isBusy() || m_decoding.isRunning(); }
    bool isPlaying() const { return m_playing.isActive(); }
    void playOrStop();
    void stepFrames(int count);
    std::vector<QStringList> table() const override;

protected:
    void hideEvent(QHideEvent* event) override;

private:
    class Screen;

    void refresh() override;
    void present(const std::optional<VideoTrack::Picture>& picture, Seconds offset);
    void playOn();
    void stop();
    void moveCursorTo(Seconds time);
    Seconds time() const;

    Screen* m_screen;
    QToolButton* m_play;
    QComboBox* m_speed;
    std::shared_ptr<VideoTrack> m_track;
    std::optional<std::size_t> m_recording; ///< Whose files `m_track` holds.
    /// On the timeline.
    std::optional<Span> m_shown;
    QString m_fileName;
    int m_pendingSteps = 0;
    Seconds m_position = 0; ///< While playing, when the mouse does not count.
    QElapsedTimer m_sinceTick;
    QTimer m_playing;
    Job m_decoding;
};

} // namespace ictoscope
