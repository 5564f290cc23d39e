#include "widgets/panels/video/videopanel.h"

#include "engine/core/tr.h"
#include "engine/study/videofiles.h"
#include "widgets/dialogs/videodialog.h"
#include "widgets/panels/signal/signalplots.h"

#include <QComboBox>
#include <QFileInfo>
#include <QPainter>
#include <QToolButton>

namespace ictoscope {

class VideoPanel::Screen : public QWidget {
public:
    QImage image;
    QString caption;
    QString doubt;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), Qt::black);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        const QRect room = rect().adjusted(0, 0, 0, -fontMetrics().height());
        QRect target({}, image.size().scaled(room.size(), Qt::KeepAspectRatio));
        target.moveCenter(room.center());
        painter.drawImage(target, image);
        painter.setPen(Qt::white);
        painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignBottom,
                         fontMetrics().elidedText(caption, Qt::ElideRight, width()));
        if (doubt.isEmpty())
            return;
        constexpr int flags = int{Qt::AlignHCenter} | int{Qt::TextWordWrap};
        const QRect text = painter.boundingRect(rect().adjusted(4, 2, -4, 0), flags, doubt);
        painter.fillRect(QRect(0, 0, width(), text.bottom() + 3), QColor(255, 214, 102));
        painter.setPen(Qt::black);
        painter.drawText(text, flags, doubt);
    }
};

VideoPanel::VideoPanel(Workspace& workspace)
    : Panel(workspace), m_screen(new Screen), m_play(new QToolButton), m_speed(choiceBox("videoSpeed", {}))
{
    for (const double speed : {0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0})
        m_speed->addItem(QLocale().toString(speed) + QChar(0xd7), speed);
    m_speed->setCurrentIndex(m_speed->findData(1.0));
    m_play->setObjectName("playVideoButton");
    m_play->setText(Tr::tr("Play"));
    m_play->setCheckable(true);
    auto* files = new QToolButton;
    files->setObjectName("videoFiles");
    files->setText(Tr::tr("Files…"));
    addControl(m_play,
               Tr::tr("Play or stop the video (Shift+Space). The comma and the full stop go by single frames."));
    addControl(m_speed, Tr::tr("Speed"));
    addControl(files, Tr::tr("Attach video files, and set when they start"));
    m_screen->setAccessibleName(Tr::tr("Video"));
    setContent(m_screen);

    m_playing.setInterval(20);
    m_playing.setTimerType(Qt::PreciseTimer);
    m_decoding.onFailed = [this](const QString& message) {
        stop();
        present(std::nullopt, 0);
        showHint(message);
    };
    files->setDisabled(workspace.hidesIdentity());
    connect(&workspace, &Workspace::identityShownOrHidden, files,
            [files, &workspace] { files->setDisabled(workspace.hidesIdentity()); });
    connect(&m_playing, &QTimer::timeout, this, &VideoPanel::playOn);
    connect(m_play, &QToolButton::clicked, this, &VideoPanel::playOrStop);
    connect(files, &QToolButton::clicked, this, [this, &workspace] {
        stop();
        if (workspace.view().recording())
            editVideoFiles(this, workspace, workspace.study().recordingAt(time()));
    });
    for (const auto signal : {&View::cursorChanged, &View::pageChanged})
        connect(&workspace.view(), signal, this, &Panel::invalidate);
    connect(&workspace, &Workspace::currentEventChanged, this, &VideoPanel::stop);
    const auto startOver = [this] {
        stop();
        m_decoding.cancel();
        m_recording.reset();
        m_shown.reset();
        invalidate();
    };
    workspace.onChange(StudyPart::Recordings | StudyPart::Videos, this, startOver);
    connect(&workspace, &Workspace::identityShownOrHidden, this, startOver);
}

const QImage& VideoPanel::frame() const
{
    return m_screen->image;
}

const QString& VideoPanel::doubt() const
{
    return m_screen->doubt;
}

Seconds VideoPanel::time() const
{
    return isPlaying() ? m_position : workspace().view().cursor();
}

void VideoPanel::refresh()
{
    if (m_decoding.isRunning())
        return;
    const Seconds wanted = time();
    const std::size_t index = workspace().study().recordingAt(wanted);
    if (std::exchange(m_recording, index) != index)
        m_track = std::make_shared<VideoTrack>(videoOf(workspace().study(), index),
                                               workspace().study().recordings[index].recording);
    if (workspace().hidesIdentity() || m_track->parts().empty()) {
        stop();
        present(std::nullopt, 0);
        return showHint(workspace().hidesIdentity()
                            ? Tr::tr("The video is not shown while identity is hidden.")
                            : Tr::tr("No video was found for this recording. Attach one with Files."));
    }
    if (m_shown && m_shown->contains(wanted + 1e-6)) {
        if (m_pendingSteps != 0) {
            const int direction = m_pendingSteps > 0 ? 1 : -1;
            m_pendingSteps -= direction;
            constexpr Seconds justBefore = 1e-3;
            moveCursorTo(direction > 0 ? m_shown->end : m_shown->start - justBefore);
            invalidate();
        }
        return;
    }
    const Seconds offset = workspace().study().recordings[index].span.start;
    m_decoding.start(
        [track = m_track, own = wanted - offset](const Progress& progress) { return track->pictureAt(own, progress); },
        [this, offset, wanted](const std::optional<VideoTrack::Picture>& picture) {
            present(picture, offset);
            if (time() != wanted || (m_pendingSteps != 0 && m_shown && m_shown->contains(wanted + 1e-6)))
                refresh();
            else
                m_pendingSteps = 0;
        });
}

void VideoPanel::present(const std::optional<VideoTrack::Picture>& picture, Seconds offset)
{
    if (!picture) {
        m_shown.reset();
        m_screen->image = {};
        m_pendingSteps = 0;
        return showHint(Tr::tr("No video covers the time at the cursor."));
    }
    const VideoFrame& frame = picture->frame;
    const QImage image(reinterpret_cast<const uchar*>(frame.pixels.data()), frame.size.width(), frame.size.height(),
                       QImage::Format_RGB32);
    m_shown = frame.shown.shifted(offset);
    m_fileName = QFileInfo(m_track->parts()[picture->part].path).fileName();
    m_screen->image = std::abs(frame.rotationDegrees) > 1
                          ? image.transformed(QTransform().rotate(frame.rotationDegrees))
                          : image.copy();
    m_screen->caption = workspace().clockAt(m_shown->start + 1e-6, 2) + "  " + m_fileName;
    m_screen->doubt = picture->doubt;
    m_screen->setAccessibleDescription(picture->doubt);
    m_screen->update();
    showContent();
}

void VideoPanel::moveCursorTo(Seconds time)
{
    View& view = workspace().view();
    if (const Span page = view.page(); time >= page.end)
        view.scrollBy(page.duration());
    else if (time < page.start)
        view.scrollBy(-page.duration());
    view.setCursor(time);
}

void VideoPanel::stepFrames(int count)
{
    stop();
    m_pendingSteps += count;
    invalidate();
}

void VideoPanel::playOrStop()
{
    if (isPlaying() || !workspace().view().recording())
        return stop();
    m_position = workspace().view().cursor();
    m_sinceTick.start();
    m_playing.start();
    m_play->setChecked(true);
}

void VideoPanel::stop()
{
    m_playing.stop();
    m_play->setChecked(false);
}

void VideoPanel::playOn()
{
    // The user may have turned the page, and a gap between recordings is passed over.
    if (const Span page = workspace().view().page(); !page.contains(m_position))
        m_position = page.start;
    m_position += m_speed->currentData().toDouble() * static_cast<double>(m_sinceTick.restart()) / 1000;
    if (m_position >= workspace().study().duration())
        return stop();
    moveCursorTo(m_position);
    refresh();
}

void VideoPanel::hideEvent(QHideEvent* event)
{
    Panel::hideEvent(event);
    stop();
}

std::vector<QStringList> VideoPanel::table() const
{
    const Span shown =
        m_shown.value_or(Span()).shifted(-workspace().study().recordings[m_recording.value_or(0)].span.start);
    return {{"video", "frame_start_s", "frame_end_s"}, {m_fileName, cellOf(shown.start, 12), cellOf(shown.end, 12)}};
}

} // namespace ictoscope
