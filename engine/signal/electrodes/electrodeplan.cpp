#include "engine/signal/electrodes/electrodeplan.h"

#include "engine/core/quantile.h"
#include "engine/core/tr.h"

#include <QLineF>

#include <cmath>

namespace ictoscope {
namespace {

constexpr int longestLine = 16;

QString contactName(const Electrode& electrode, int number)
{
    return electrode.name + QString::number(number);
}

/// The columns and rows that an electrode's numbers fill. Some recorders count on from one electrode to the next.
struct Lattice {
    int across = 1;
    int first = 1; ///< The number in its first cell.
    int rows = 1;

    Lattice(const Electrode& electrode, int longest)
    {
        const int lowest = std::max(electrode.contacts.front(), 1);
        const int highest = std::max(electrode.contacts.back(), 1);
        across = electrode.shape.isGrid() ? electrode.shape.rowLength : std::min(highest - lowest + 1, longest);
        first = electrode.shape.isGrid() ? (lowest - 1) / across * across + 1 : lowest;
        if (!electrode.shape.isGrid() && electrode.contacts.front() == 0) {
            first = 0;
            across = std::min(highest + 1, longest);
        }
        rows = (highest - first) / across + 1;
    }

    QPoint cellOf(int number) const
    {
        return {std::max(number - first, 0) % across, std::max(number - first, 0) / across};
    }
};

/// A cell as it is drawn.
QPoint turned(QPoint cell, QSize size, ElectrodeShape shape)
{
    if (shape.isMirrored)
        cell.rx() = size.width() - 1 - cell.x();
    for (int turn = 0; turn < shape.quarterTurns; ++turn) {
        cell = {size.height() - 1 - cell.y(), cell.x()};
        size.transpose();
    }
    return cell;
}

ElectrodePlan packed(const std::vector<Electrode>& electrodes, double width)
{
    ElectrodePlan plan{.size = {0, 0}};
    QPointF corner;
    QRectF last;
    for (const Electrode& electrode : electrodes) {
        const Lattice lattice(electrode, longestLine);
        const QSize size(lattice.across, lattice.rows);
        const QSize drawn = electrode.shape.quarterTurns % 2 == 0 ? size : size.transposed();
        // Beside a grid, strips lie one under the other.
        const bool fitsUnderLast = last.left() > 0 && last.left() + drawn.width() <= width &&
                                   last.bottom() + drawn.height() + 1 <= plan.size.height();
        if (!fitsUnderLast && corner.x() > 0 && corner.x() + drawn.width() > width)
            corner = {0, plan.size.height()};
        last = {fitsUnderLast ? last.bottomLeft() : corner, drawn + QSize(0, 1)};
        plan.names.emplace_back(electrode.name, last.topLeft() + QPointF(0, 0.5));
        for (const int number : electrode.contacts)
            plan.contacts[contactName(electrode, number)] =
                last.topLeft() + turned(lattice.cellOf(number), size, electrode.shape) + QPointF(0.5, 1.5);
        plan.size = plan.size.expandedTo({last.right(), last.bottom()});
        corner.rx() = std::max(corner.x(), last.right() + 1);
    }
    return plan;
}

/// Scales the contacts to lie `spacing` apart as 1, and names each electrode above its first one.
void finishPlan(ElectrodePlan& plan, const std::vector<Electrode>& electrodes, double spacing, QRectF extent)
{
    for (QPointF& place : plan.contacts)
        place = (place - extent.topLeft()) / spacing;
    plan.size = extent.size() / spacing;
    for (const Electrode& electrode : electrodes) {
        std::optional<QPointF> top;
        for (const int number : electrode.contacts)
            if (const auto place = plan.placeOf({contactName(electrode, number)});
                place && (!top || place->y() < top->y() - 0.3))
                top = place;
        if (top)
            plan.names.emplace_back(electrode.name, *top + QPointF(-0.5, -1));
    }
}

ElectrodePlan overPicture(const std::vector<Electrode>& electrodes, const Backdrop& backdrop)
{
    ElectrodePlan plan;
    std::vector<double> steps;
    for (const Electrode& electrode : electrodes) {
        const Lattice lattice(electrode, std::numeric_limits<int>::max());
        const std::vector<QPointF> corners = backdrop.corners.value(electrode.name);
        const auto placeOf = [&](QPoint cell) {
            const double across = cell.x() / std::max(1.0, lattice.across - 1.0);
            const double down = cell.y() / std::max(1.0, lattice.rows - 1.0);
            const auto along = [&](std::size_t first) {
                return corners[first] * (1 - across) + corners[first + 1] * across;
            };
            const QPointF share = along(0) * (1 - down) + along(corners.size() - 2) * down;
            return QPointF(share.x() * backdrop.aspect, share.y());
        };
        for (const int number : electrode.contacts) {
            const QPoint cell = lattice.cellOf(number);
            plan.contacts[contactName(electrode, number)] = placeOf(cell);
            steps.push_back(QLineF(placeOf(cell), placeOf(cell + QPoint(1, 0))).length());
        }
    }
    // The discs leave some of the picture in sight between them.
    finishPlan(plan, electrodes, std::clamp(0.8 * median(steps), 0.01, 0.1), {0, 0, backdrop.aspect, 1});
    return plan;
}

bool liesOnTheRight(const std::vector<Electrode>& electrodes)
{
    double rightward = 0;
    for (const Electrode& electrode : electrodes)
        for (const auto& [number, at] : electrode.positions)
            rightward += at[0];
    return rightward > 0;
}

ElectrodePlan projected(const std::vector<Electrode>& electrodes, ContactView view)
{
    std::vector<double> steps;
    for (const Electrode& electrode : electrodes) {
        for (const auto& [number, at] : electrode.positions) {
            if (const auto next = electrode.positions.find(number + 1); next != electrode.positions.end())
                steps.push_back(std::hypot(next->second[0] - at[0], next->second[1] - at[1], next->second[2] - at[2]));
        }
    }
    // The side is that of most contacts, and from the front the patient's right lies on the left.
    const double across =
        view == ContactView::Above || (view == ContactView::Side && liesOnTheRight(electrodes)) ? 1 : -1;
    ElectrodePlan plan;
    QPointF lowest(INFINITY, INFINITY);
    QPointF highest = -lowest;
    for (const Electrode& electrode : electrodes) {
        for (const auto& [number, at] : electrode.positions) {
            const QPointF place(across * at[view == ContactView::Side ? 1 : 0],
                                -at[view == ContactView::Above ? 1 : 2]);
            plan.contacts[contactName(electrode, number)] = place;
            lowest = {std::min(lowest.x(), place.x()), std::min(lowest.y(), place.y())};
            highest = {std::max(highest.x(), place.x()), std::max(highest.y(), place.y())};
        }
    }
    const QRectF extent(lowest, highest);
    const double spacing =
        std::max({steps.empty() ? 0 : 0.8 * median(steps), (extent.width() + extent.height()) / 100, 1e-9});
    finishPlan(plan, electrodes, spacing, extent.adjusted(-spacing, -2 * spacing, spacing, spacing));
    if (!electrodes.front().isOriented)
        plan.edges = view == ContactView::Side ? std::pair("−y", "+y") : std::pair("−x", "+x");
    else if (view == ContactView::Side)
        plan.edges = {Tr::tr("Back", "of the head"), Tr::tr("Front")};
    else
        plan.edges = {Tr::tr("Left"), Tr::tr("Right")};
    if (across < 0)
        std::swap(plan.edges.first, plan.edges.second);
    return plan;
}

} // namespace

QStringList contactViewKeys()
{
    return {"flat", "picture", "side", "front", "above"};
}

QString contactViewTitle(ContactView view)
{
    return QStringList{Tr::tr("Laid flat"), Tr::tr("Over the picture"), Tr::tr("From the side"),
                       Tr::tr("From the front"), Tr::tr("From above")}
        .at(static_cast<int>(view));
}

std::optional<QPointF> ElectrodePlan::placeOf(const QStringList& contactNames) const
{
    QPointF sum;
    for (const QString& name : contactNames) {
        if (!contacts.contains(name))
            return std::nullopt;
        sum += contacts[name];
    }
    return sum / static_cast<double>(std::max<qsizetype>(1, contactNames.size()));
}

ElectrodePlan planOf(const std::vector<Electrode>& electrodes, double aspect)
{
    const auto extent = [aspect](const ElectrodePlan& plan) {
        return std::max(plan.size.width() / aspect, plan.size.height());
    };
    ElectrodePlan best = packed(electrodes, 8);
    for (const double width : {9, 13, 17, 21, 26, 34, 44, 60})
        if (ElectrodePlan plan = packed(electrodes, width); extent(plan) < extent(best))
            best = std::move(plan);
    return best;
}

ElectrodePlan planOf(const std::vector<Electrode>& electrodes, double aspect, ContactView view,
                     const Backdrop& backdrop)
{
    if (view == ContactView::Flat || std::ranges::count(viewsOf(electrodes, backdrop), view) == 0)
        return planOf(electrodes, aspect);
    return view == ContactView::Picture ? overPicture(electrodes, withAllCorners(backdrop, electrodes))
                                        : projected(electrodes, view);
}

std::vector<ContactView> viewsOf(const std::vector<Electrode>& electrodes, const Backdrop& backdrop)
{
    using enum ContactView;
    std::vector views{Flat};
    if (!backdrop.path.isEmpty() && !electrodes.empty())
        views.push_back(Picture);
    if (std::ranges::any_of(electrodes, [](const Electrode& electrode) { return !electrode.positions.empty(); }))
        views.insert(views.end(), {Side, Front, Above});
    return views;
}

bool mayBeUnknownGrid(const Electrode& electrode)
{
    return electrode.shape.kind == ElectrodeShape::Kind::Unknown && std::ssize(electrode.contacts) > longestLine;
}

QString viewpointText(const std::vector<Electrode>& electrodes, ContactView view)
{
    if (view != ContactView::Side || !electrodes.front().isOriented)
        return contactViewTitle(view) + '.';
    return liesOnTheRight(electrodes) ? Tr::tr("From the right, through the whole head.")
                                      : Tr::tr("From the left, through the whole head.");
}

std::vector<int> cornerContacts(const Electrode& electrode)
{
    const Lattice lattice(electrode, std::numeric_limits<int>::max());
    const int last = lattice.first + lattice.across * lattice.rows - 1;
    if (lattice.rows == 1)
        return {lattice.first, last};
    return {lattice.first, lattice.first + lattice.across - 1, last - lattice.across + 1, last};
}

Backdrop withAllCorners(Backdrop backdrop, const std::vector<Electrode>& electrodes)
{
    std::vector<Electrode> whole = electrodes;
    for (Electrode& electrode : whole) {
        const std::vector<int> corners = cornerContacts(electrode);
        electrode.contacts.insert(electrode.contacts.end(), corners.begin(), corners.end());
        std::ranges::sort(electrode.contacts);
    }
    const ElectrodePlan flat = planOf(whole, backdrop.aspect);
    const double unit = 0.8 / std::max(flat.size.width() / backdrop.aspect, flat.size.height());
    for (const Electrode& electrode : electrodes) {
        const std::vector<int> numbers = cornerContacts(electrode);
        std::vector<QPointF>& corners = backdrop.corners[electrode.name];
        if (corners.size() == numbers.size())
            continue;
        corners.clear();
        for (const int number : numbers) {
            const QPointF place = unit * flat.contacts.value(contactName(electrode, number));
            corners.emplace_back(0.1 + place.x() / backdrop.aspect, 0.1 + place.y());
        }
    }
    return backdrop;
}

} // namespace ictoscope
