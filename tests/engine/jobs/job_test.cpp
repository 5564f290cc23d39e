#include "engine/core/error.h"
#include "engine/jobs/job.h"
#include "engine/jobs/parallel.h"
#include "tests/support/harness.h"

#include <QScopeGuard>
#include <QThread>
#include <future>

using namespace ictoscope;
using namespace ictoscope::test;

class JobTest : public QObject {
    Q_OBJECT

    static int untilCancelled(const Progress& progress)
    {
        for (;; std::this_thread::yield())
            progress.report(0.5);
    }

private slots:
    void deliversPartsThenTheResultOnTheOwnersThread()
    {
        Job job;
        std::vector<int> received;
        const auto receive = [&, owner = std::this_thread::get_id()](int value) {
            received.push_back(std::this_thread::get_id() == owner ? value : -1);
        };
        job.start(
            [receive](const Progress& progress, const Job::Post& post) {
                post([receive] { receive(1); });
                progress.part(0.5, 1).step(1, 2).report(0);
                return 2;
            },
            receive);
        QTRY_VERIFY(!job.isRunning());
        QCOMPARE(received, (std::vector{1, 2}));
        QCOMPARE(job.progress().fraction(), 0.75);
    }

    void dropsAResultThatHasBeenOvertaken()
    {
        Job job;
        std::promise<void> posted;
        std::vector<int> received;
        const auto receive = [&](int value) { received.push_back(value); };
        job.start(
            [&](const Progress&, const Job::Post& post) {
                post([&] { receive(0); });
                posted.set_value();
                return 1;
            },
            receive);
        posted.get_future().wait();
        job.start(untilCancelled, receive);
        job.start([](const Progress&) { return 3; }, receive);
        QTRY_VERIFY(!job.isRunning());
        QCOMPARE(received, std::vector{3});
    }

    void stopsItsWorkWhenDestroyed()
    {
        const auto alive = std::make_shared<int>();
        {
            Job job;
            job.start([alive](const Progress& progress) { return untilCancelled(progress); },
                      [](int) { QFAIL("delivered"); });
        }
        QCOMPARE(alive.use_count(), 1);
    }

    void reportsTheFirstFailureOfAParallelLoop()
    {
        setThreadLimit(4);
        Job job;
        QString failure;
        job.onFailed = [&](const QString& message) { failure = message; };
        job.start(
            [](const Progress&) {
                parallelFor(1000, [](std::size_t index) {
                    if (index >= 7)
                        throw Error(QString::number(index));
                });
                return 0;
            },
            [](int) {});
        QTRY_COMPARE(failure, "7");
    }

    void usesWhatIsMadeInOrderAndNeverRunsFarAhead()
    {
        const int limit = threadLimit();
        const auto restore = qScopeGuard([limit] { setThreadLimit(limit); });
        for (const int threads : {1, 2, 5}) {
            setThreadLimit(threads);
            constexpr std::size_t lead = 6;
            std::array<std::size_t, lead> ring{};
            std::size_t expected = 0;
            bool isRight = true;
            const QThread* const caller = QThread::currentThread();
            parallelInOrder(
                3000, 4, lead, [&](std::size_t index, std::size_t) { ring[index % lead] = index * index; },
                [&](std::size_t index) {
                    if (index % 100 == 0)
                        QThread::usleep(300);
                    isRight = isRight && index == expected && ring[index % lead] == index * index &&
                              QThread::currentThread() == caller;
                    ++expected;
                });
            QVERIFY(isRight);
            QCOMPARE(expected, 3000U);
            const auto failAt = [](std::size_t index, std::size_t = 0) {
                if (index == 70)
                    throw Error("seventy");
            };
            QVERIFY_THROWS_EXCEPTION(Error, parallelInOrder(100, 4, lead, failAt, [](std::size_t) {}));
            QVERIFY_THROWS_EXCEPTION(Error, parallelInOrder(100, 4, lead, [](std::size_t, std::size_t) {}, failAt));
        }
    }

    void nestedLoopsVisitEveryIndexOnce()
    {
        for (const int threads : {1, 2, 8}) {
            setThreadLimit(threads);
            std::vector<int> visits(2500);
            parallelFor(50, [&](std::size_t row) {
                parallelFor(50, [&](std::size_t column) { ++visits[row * 50 + column]; });
            });
            QCOMPARE(std::ranges::count(visits, 1), 2500);
        }
    }
};

ICTOSCOPE_TEST(JobTest)
#include "job_test.moc"
