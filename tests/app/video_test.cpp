#include "app/panels.h"
#include "engine/core/files.h"
#include "tests/app/countingvideo.h"
#include "tests/app/savedfiles.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"
#include "widgets/panels/video/videopanel.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

class VideoTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    static int numberAt(VideoTrack& track, Seconds time)
    {
        const std::optional<VideoTrack::Picture> picture = track.pictureAt(time);
        return !picture ? -1
                        : numberShownIn(QImage(reinterpret_cast<const uchar*>(picture->frame.pixels.data()),
                                               picture->frame.size.width(), picture->frame.size.height(),
                                               QImage::Format_RGB32));
    }

    VideoPanel& open(Driver& driver) const
    {
        syntheticEeg(2, 40, 1, {}, 64).write(file("night.edf"));
        driver.open({file("night.edf")});
        return *qobject_cast<VideoPanel*>(showPanel(driver.window(), "videoPanel"));
    }

private slots:
    void init() { m_folder.emplace(); }

    void everySeekGivesTheVeryFrame_data()
    {
        QTest::addColumn<QByteArray>("encoder");
        for (const auto& [extension, encoder] : {std::pair{"mp4", "libx264"},
                                                 {"mkv", "libx264"},
                                                 {"avi", "mpeg4"},
                                                 {"mts", "libx264"},
                                                 {"mpg", "mpeg2video"},
                                                 {"wmv", "wmv2"}})
            QTest::newRow(extension) << QByteArray(encoder);
    }

    void everySeekGivesTheVeryFrame()
    {
        QFETCH(const QByteArray, encoder);
        const QString path = file("a.") + QTest::currentDataTag();
        writeCountingVideo(path, encoder, 500);
        writeCountingVideo(file("b.mp4"), "libx264", 10, 500);
        VideoTrack track({{path, std::nullopt}, {file("b.mp4"), std::nullopt}});
        for (const int number : {0, 1, 2, 499, 500, 29, 30, 31, 509, 250, 249, 248, 0, 400, 119, 120, 61, 59}) {
            QCOMPARE(numberAt(track, number / 25.0), number);
            QCOMPARE(numberAt(track, (number + 0.95) / 25), number);
        }
        QCOMPARE(numberAt(track, 21), -1);
    }

    void theFrameFollowsTheCursorThroughFilesInARow()
    {
        writeCountingVideo(file("night_2.mp4"), "libx264", 250);
        writeCountingVideo(file("night_10.mp4"), "libx264", 250, 250);
        writeCountingVideo(file("nightly.mp4"), "libx264", 5, 2000);
        Driver driver;
        const VideoPanel& panel = open(driver);
        driver.view().setCursor(9.93);
        QTRY_COMPARE(numberShownIn(panel.frame()), 248);
        for (int step = 0; step < 3; ++step)
            driver.key(Qt::Key_Period);
        QTRY_COMPARE(numberShownIn(panel.frame()), 251);
        COMPARE_NEAR(driver.view().cursor(), 10.04, 1e-6);
        QCOMPARE(driver.view().page().start, 10.0);
        driver.key(Qt::Key_Comma);
        driver.key(Qt::Key_Comma);
        QTRY_COMPARE(numberShownIn(panel.frame()), 249);

        driver.choose("videoSpeed", "8×");
        driver.key(Qt::Key_Space, Qt::ShiftModifier);
        QTRY_VERIFY(driver.view().page().start >= 10 && numberShownIn(panel.frame()) != 249);
        QTRY_VERIFY_WITH_TIMEOUT(panel.hint().contains("No video covers") && driver.view().cursor() > 20, 20'000);
        driver.trigger("hideIdentity");
        QVERIFY(!panel.isPlaying());
        QTRY_VERIFY(panel.hint().contains("identity is hidden") && panel.frame().isNull());
    }

    void anAttachedFileAndItsOffsetAreKept()
    {
        writeCountingVideo(file("camera.mp4"), "libx264", 250);
        {
            Driver driver;
            const VideoPanel& panel = open(driver);
            QTRY_VERIFY(panel.hint().contains("No video was found"));
            driver.onDialog([&](QWidget& dialog) {
                answerFileDialog(driver, file("camera.mp4"));
                Driver::child<QPushButton>(dialog, "attachVideo").click();
                Driver::child<QCheckBox>(dialog, "hasStart").setChecked(true);
                Driver::child<QDoubleSpinBox>(dialog, "videoStart").setValue(-2);
                acceptDialog(dialog);
            });
            driver.click("videoFiles");
        }
        Driver driver;
        driver.open({file("night.edf")});
        const auto& panel = *qobject_cast<VideoPanel*>(showPanel(driver.window(), "videoPanel"));
        driver.view().setCursor(1);
        QTRY_COMPARE(numberShownIn(panel.frame()), 75);
    }

    void saysWhyAVideoCannotBeShown()
    {
        writeCountingVideo(file("a.avi"), "wmv2", 10);
        writeFileAtomically(file("night.avi"), readFile(file("a.avi"), 1 << 20).replace("WMV2", "ZZZ9"));
        Driver driver;
        const VideoPanel& panel = open(driver);
        QTRY_VERIFY(panel.hint().contains("The codec of night.avi is not installed"));
        writeFileAtomically(file("list.mp4"), "ffconcat version 1.0\nfile a.avi\n");
        VERIFY_CONTAINS(errorOf([&] { const VideoFile video(file("list.mp4")); }),
                        "list.mp4 cannot be read as a video");
        VERIFY_CONTAINS(errorOf([&] { const VideoFile video(file("gone.mp4")); }), "gone.mp4 is missing");
    }
};

ICTOSCOPE_TEST(VideoTest)
#include "video_test.moc"
