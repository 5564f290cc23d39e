#include "app/panels.h"
#include "engine/core/files.h"
#include "engine/study/studyfile.h"
#include "engine/study/videofiles.h"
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
        writeCountingVideo(file("night_9.mp4"), "libx264", 250);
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

    void noFrameIsShownAtTheWrongTime()
    {
        // Three parts of 10 s, whose frames show their number in the whole.
        const RecordingPtr night = syntheticEeg(2, 30, 1, {}, 64).write(file("night.edf"));
        const auto shownAt = [&](Seconds time) {
            VideoTrack track(videoOf(openStudy({file("night.edf")}), 0), night);
            int number = -1;
            const QString error = errorOf([&] { number = numberAt(track, time); });
            return number < 0 ? error : QString::number(number) + (track.pictureAt(time)->doubt.isEmpty() ? "" : "?");
        };
        for (const int part : {0, 1, 2}) {
            writeCountingVideo(file(QString("night_%1.avi").arg(part + 1)), "mpeg4", 250, 250 * part);
            writeCountingVideo(file(QString("night_%1.mp4").arg(part + 1)), "libx264", 250, 250 * part);
        }
        QCOMPARE(shownAt(15), "375");
        for (const char* name : {"night_1.mp4", "night_2.mp4", "night_3.mp4"})
            QVERIFY(QFile::remove(file(name)));

        QVERIFY(QFile::resize(file("night_2.avi"), QFileInfo(file("night_2.avi")).size() * 6 / 10));
        QCOMPARE(shownAt(19.5), "");
        QCOMPARE(shownAt(25), "625");
        writeCountingVideo(file("night_2.avi"), "mpeg4", 100, 250);
        QCOMPARE(shownAt(15), "");
        QCOMPARE(shownAt(25), "625?");
        QVERIFY(QFile::remove(file("night_2.avi")));
        QCOMPARE(shownAt(5), "125");
        QCOMPARE(shownAt(15), "");
        QCOMPARE(shownAt(25), "625?");
        writeCountingVideo(file("night_3.avi"), "mpeg4", 100, 500);
        QCOMPARE(shownAt(5), "125?");
        VERIFY_CONTAINS(shownAt(22), "before night_3.avi is missing");
    }

    void filesGoByTheirOwnClocks()
    {
        const RecordingPtr night = syntheticEeg(2, 30, 1, {}, 64).write(file("night.edf"));
        const auto startsOf = [&](const QStringList& names, const std::vector<std::optional<VideoTimes>>& times) {
            std::vector<VideoPart> parts;
            for (const QString& name : names)
                parts.push_back({name, std::nullopt});
            QStringList starts;
            for (const PlacedVideo& placed : placeVideos(parts, times, night.get()))
                starts << QString::number(placed.start.value_or(NAN)) + (placed.doubt.isEmpty() ? "" : "?");
            return starts.join(' ');
        };
        const QDateTime noon({2020, 3, 2}, {12, 0}, Qt::UTC);
        QCOMPARE(startsOf({"a_1.mkv", "a_3.mkv"}, {{{10, 10, 0}}, {{7, 7, 23}}}), "0 23");
        QCOMPARE(startsOf({"a_2.mkv", "a_3.mkv"}, {{{10, 10, 10}}, {{10, 10, 20}}}), "10 20");
        QCOMPARE(startsOf({"a.mp4", "b.mp4"}, {{{10, 10, 0, noon}}, {{7, 7, 0, noon.addSecs(23)}}}), "0 23");
        // These were converted in one go.
        QCOMPARE(startsOf({"a.mp4", "b.mp4"}, {{{10, 10, 0, noon}}, {{20, 20, 0, noon.addSecs(2)}}}), "0 10");
        // The recording starts at 10:11:12.
        QCOMPARE(startsOf({"a_20200302_101110.avi", "a_2020-03-02_10-11-30.avi"}, {{{10, 10}}, {{5, 5}}}), "-2 18");
    }

    void aClockThatStartsAnewIsRefused()
    {
        writeCountingVideo(file("a.mts"), "libx264", 250);
        writeFileAtomically(file("twice.mts"), readFile(file("a.mts"), 1 << 24).repeated(2));
        VERIFY_CONTAINS(errorOf([&] { const VideoFile video(file("twice.mts")); }), "starts anew");
    }

    void aMirroredOrStretchedVideoIsShownAsItAsks()
    {
        writeCountingVideo(file("a.mp4"), "libx264", 5, 1);
        QByteArray bytes = readFile(file("a.mp4"), 1 << 20);
        // The track's header ends with its display matrix, and with the width and height to show it in.
        const qsizetype matrix = bytes.indexOf("tkhd") + 44;
        writeFileAtomically(file("mirrored.mp4"),
                            QByteArray(bytes).replace(matrix, 4, QByteArray::fromHex("ffff0000")));
        VideoTrack mirrored({{file("mirrored.mp4"), std::nullopt}});
        QCOMPARE(numberAt(mirrored, 0), 1 << 11);
        COMPARE_NEAR(mirrored.pictureAt(0)->frame.rotationDegrees, 0, 1e-6);
        writeFileAtomically(file("wide.mp4"), bytes.replace(matrix + 36, 2, QByteArray::fromHex("0180")));
        QCOMPARE(VideoFile(file("wide.mp4")).frameAt(0).size, QSize(384, 96));
    }

    void thePictureSaysWhereTheSumDoesNotFit()
    {
        writeCountingVideo(file("night.mp4"), "libx264", 250);
        Driver driver;
        const VideoPanel& panel = open(driver);
        QTRY_VERIFY(panel.doubt().contains("The video lasts 10 s and the recording 40 s"));
    }

    void sharedVideosKeepTheirColoursAndClocks()
    {
        SKIP_WITHOUT_SHARED_DATA();
        for (const char* name : {"bt709.mp4", "full.webm"}) {
            const QRgb colour = VideoFile(sharedPath(QString("window-cases/video-colours/") + name))
                                    .frameAt(0)
                                    .pixels.at(85 * 160 + 80);
            COMPARE_NEAR(qRed(colour), 0xc8, 2);
            COMPARE_NEAR(qGreen(colour), 0x78, 2);
            COMPARE_NEAR(qBlue(colour), 0x5a, 2);
        }
        std::vector<VideoPart> parts;
        for (const int number : {1, 2, 3}) {
            parts.push_back({sharedPath("window-cases/video-parts-count-on/night_%1.mkv").arg(number), std::nullopt});
            COMPARE_NEAR(VideoFile(parts.back().path).duration(), 10, 1e-3);
        }
        VideoTrack track(parts);
        COMPARE_NEAR(track.pictureAt(25.05)->frame.shown.start, 25, 1e-3);
        QVERIFY(!track.pictureAt(35.05));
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
