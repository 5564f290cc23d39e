#include "engine/signal/electrodes/electrodeplan.h"
#include "tests/support/harness.h"

#include <set>

using namespace ictoscope;
using namespace ictoscope::test;

class ElectrodePlanTest : public QObject {
    Q_OBJECT

    /// Two rows of three.
    static Electrode grid(int quarterTurns = 0, bool isMirrored = false)
    {
        return {"G", {1, 2, 3, 4, 5, 6}, {ElectrodeShape::Kind::Grid, 3, quarterTurns, isMirrored}};
    }

    /// The contacts as one reads them, with a slash between rows.
    static QString rowsOf(const ElectrodePlan& plan)
    {
        std::map<double, std::map<double, QString>> rows;
        for (const auto& [name, place] : plan.contacts.asKeyValueRange())
            rows[place.y()][place.x()] = name.mid(1);
        QString text;
        for (const auto& [y, row] : rows) {
            text += '/';
            for (const auto& [x, number] : row)
                text += number;
        }
        return text.mid(1);
    }

private slots:
    void turnsAndMirrorsAGrid()
    {
        QCOMPARE(rowsOf(planOf({grid()}, 1)), "123/456");
        QCOMPARE(rowsOf(planOf({grid(1)}, 1)), "41/52/63");
        QCOMPARE(rowsOf(planOf({grid(2)}, 1)), "654/321");
        QCOMPARE(rowsOf(planOf({grid(0, true)}, 1)), "321/654");
        QCOMPARE(rowsOf(planOf({grid(1, true)}, 1)), "63/52/41");
    }

    void noContactLiesOnAnother()
    {
        std::vector<Electrode> electrodes;
        for (const int count : {64, 6, 4, 20, 8, 8, 12}) {
            Electrode& electrode = electrodes.emplace_back(
                Electrode{QString(QChar('A' + static_cast<int>(electrodes.size()))),
                          std::vector<int>(count),
                          {count >= 20 ? ElectrodeShape::Kind::Grid : ElectrodeShape::Kind::Strip, count / 8 + 2,
                           count == 4 ? 1 : 0}});
            std::iota(electrode.contacts.begin(), electrode.contacts.end(), 1);
        }
        for (const double aspect : {0.3, 1.0, 2.0, 6.0}) {
            const ElectrodePlan plan = planOf(electrodes, aspect);
            std::set<std::pair<double, double>> places;
            for (const QPointF place : plan.contacts) {
                QVERIFY(QRectF({}, plan.size).contains(place));
                places.emplace(place.x(), place.y());
            }
            QCOMPARE(places.size(), 122U);
        }
    }

    void aGridOverAPictureLiesBetweenItsCorners()
    {
        const Backdrop backdrop{"photo.png", 2, {{"G", {{0.1, 0.2}, {0.5, 0.2}, {0.3, 0.8}, {0.9, 0.6}}}}};
        const ElectrodePlan plan = planOf({grid()}, 1, ContactView::Picture, backdrop);
        COMPARE_NEAR(plan.size.width() / plan.size.height(), 2, 1e-9);
        COMPARE_NEAR(plan.contacts["G5"].x() / plan.size.width(), 0.6, 1e-9);
        COMPARE_NEAR(plan.contacts["G5"].y() / plan.size.height(), 0.7, 1e-9);
    }

    void eachViewNamesTheSideThatItShows()
    {
        // In the left hemisphere. The second contact lies further left, further to the front and higher.
        Electrode shaft{"D", {1, 2}, {}, {{1, {-20, 0, 0}}, {2, {-25, 5, 5}}}, true};
        const auto seen = [&](ContactView view) {
            const ElectrodePlan plan = planOf({shaft}, 1, view, {});
            const QPointF step = plan.contacts["D2"] - plan.contacts["D1"];
            return (step.x() < 0 ? plan.edges.first : plan.edges.second) + (step.x() < 0 ? " at left" : " at right") +
                   (step.y() < 0 ? ", up" : ", down");
        };
        QCOMPARE(seen(ContactView::Above), "Left at left, up");
        QCOMPARE(seen(ContactView::Front), "Left at right, up");
        QCOMPARE(seen(ContactView::Side), "Front at left, up");
        VERIFY_CONTAINS(viewpointText({shaft}, ContactView::Side), "From the left");
        shaft.isOriented = false;
        QCOMPARE(seen(ContactView::Above), "−x at left, up");
    }
};

ICTOSCOPE_TEST(ElectrodePlanTest)
#include "electrodeplan_test.moc"
