#include "ui/stepper/step_table.hpp"

#include "ui/stepper/origin_style.hpp"
#include "ui/views/wording.hpp"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <set>

namespace tourlab::ui {
namespace {

using Look = TableCell::Look;

class CostTable final : public StepTable {
    Q_DECLARE_TR_FUNCTIONS(CostTable)

public:
    explicit CostTable(const Moment& moment)
        : StepTable(moment), walk_(*moment.walk), successors_(successorsIn(walk_.built())) {}

    [[nodiscard]] QString title() const override { return tr("Costs"); }
    [[nodiscard]] std::size_t columns() const override { return rows(); }
    [[nodiscard]] QString columnName(std::size_t column) const override {
        return QString::number(column + 1);
    }

    [[nodiscard]] QString sampleText(std::size_t /*column*/) const override {
        const Cost typical = walk_.trace().parentCosts[0] / static_cast<double>(rows());
        return costText(std::max(std::round(typical * 2), static_cast<double>(rows())));
    }

    [[nodiscard]] std::optional<std::size_t> focusRow() const override {
        return moment().step().current;
    }

    [[nodiscard]] std::vector<std::size_t> focusColumns() const override {
        std::vector<std::size_t> lit;
        for (const Offer& offer : comparesCosts() ? moment().offers() : std::span<const Offer>()) {
            if (std::ranges::count(lit, offer.city) == 0) {
                lit.insert(offer.city == moment().step().placed ? lit.begin() : lit.end(),
                           offer.city);
            }
        }
        return lit;
    }

    [[nodiscard]] TableCell cell(std::size_t row, std::size_t column) const override {
        const auto from = static_cast<City>(row);
        const auto to = static_cast<City>(column);
        const TraceStep& step = moment().step();
        if (from == to) {
            return {.text = "–", .look = Look::Faint};
        }
        TableCell cell{.text = costText(walk_.instance().cost(from, to))};
        if (from == step.current) {
            cell.look = moment().visited(to) ? Look::Faint : Look::InRow;
            for (const Offer& offer :
                 comparesCosts() ? moment().offers() : std::span<const Offer>()) {
                if (offer.city == to) {
                    cell.origin = cell.look == Look::InRow || cell.origin == offer.from
                                      ? offer.from
                                      : Origin::Both;
                    cell.look = to == step.placed ? Look::Taken : Look::Considered;
                }
            }
        }
        const bool closing = to == walk_.built().front() && step.kind != StepKind::Summary;
        if (cell.look != Look::Taken && successors_[from] == to && !closing &&
            moment().inChild(from) && moment().inChild(to)) {
            cell.look = Look::Kept;
            cell.origin = walk_.parentEdges().origin(from, to);
        }
        return cell;
    }

private:
    [[nodiscard]] bool comparesCosts() const { return walk_.info().focus == TraceFocus::EdgeCosts; }

    const Walkthrough& walk_;
    std::vector<City> successors_;
};

class EdgeTable final : public StepTable {
    Q_DECLARE_TR_FUNCTIONS(EdgeTable)

public:
    using StepTable::StepTable;

    [[nodiscard]] QString title() const override { return tr("Edge table"); }
    [[nodiscard]] std::size_t columns() const override { return countColumn + 1; }
    [[nodiscard]] QString sampleText(std::size_t /*column*/) const override {
        return tr("next to");
    }

    [[nodiscard]] QString columnName(std::size_t column) const override {
        if (column == 0) {
            return tr("next to");
        }
        return column == countColumn ? tr("left") : QString();
    }

    [[nodiscard]] TableCell cell(std::size_t row, std::size_t column) const override {
        const auto city = static_cast<City>(row);
        const std::vector<City> neighbours = neighboursOf(city);
        const bool current = city == moment().step().current;
        const bool spent = moment().visited(city) && !current && moment().index > 0;
        if (column == countColumn) {
            const auto left = std::ranges::count_if(
                neighbours, [this](City other) { return !moment().visited(other); });
            return spent ? TableCell{}
                         : lit({.text = QString::number(left),
                                .look = current ? Look::InRow : Look::Plain},
                               city);
        }
        if (column >= neighbours.size()) {
            return {.look = current ? Look::InRow : Look::Plain};
        }
        const City neighbour = neighbours[column];
        TableCell cell{.text = QString::number(cityNumber(neighbour)),
                       .look = spent ? Look::Faint : Look::Plain};
        if (moment().visited(neighbour)) {
            cell.look = Look::Struck;
        } else if (current) {
            cell.look = Look::InRow;
            return lit(cell, neighbour);
        }
        return cell;
    }

private:
    static constexpr std::size_t countColumn = 4;

    [[nodiscard]] TableCell lit(TableCell cell, City city) const {
        for (const Offer& offer : moment().offers()) {
            if (offer.city == city) {
                cell.look = city == moment().step().placed ? Look::Taken : Look::Considered;
                cell.origin = offer.from;
            }
        }
        return cell;
    }

    [[nodiscard]] std::vector<City> neighboursOf(City city) const {
        std::set<City> neighbours;
        for (const std::size_t parent : {0U, 1U}) {
            const Tour& tour = moment().walk->trace().parents.at(parent);
            const std::size_t position = moment().walk->positionIn(parent, city);
            neighbours.insert(tour[(position + 1) % tour.size()]);
            neighbours.insert(tour[(position + tour.size() - 1) % tour.size()]);
        }
        neighbours.erase(city);
        return {neighbours.begin(), neighbours.end()};
    }
};

/// For an operator that visits its segments in a random order, in one pass or two.
class SegmentTable final : public StepTable {
    Q_DECLARE_TR_FUNCTIONS(SegmentTable)

public:
    explicit SegmentTable(const Moment& moment) : StepTable(moment) {
        for (std::size_t index = 0; index <= moment.index; ++index) {
            const auto draws = moment.walk->step(index).draws;
            if (draws == ChoiceKind::FirstOrder || draws == ChoiceKind::SecondOrder) {
                std::vector<std::uint32_t>& turns =
                    turns_.emplace_back(moment.walk->trace().segments.size());
                for (std::uint32_t turn = 1;
                     const std::uint32_t number : moment.walk->drawnAt(index)) {
                    turns[number - 1] = turn++;
                }
            }
        }
    }

    [[nodiscard]] QString title() const override { return tr("Segments"); }
    [[nodiscard]] std::size_t rows() const override {
        return moment().walk->trace().segments.size();
    }
    [[nodiscard]] std::size_t columns() const override { return 3; }
    [[nodiscard]] QString sampleText(std::size_t column) const override {
        const std::size_t cities = moment().walk->instance().size();
        return column == 0 ? tr("%1 to %2").arg(cities).arg(cities)
                           : tr("turn %1, parent %2").arg(rows()).arg(2);
    }
    [[nodiscard]] std::optional<std::size_t> focusRow() const override {
        return moment().step().segment;
    }

    [[nodiscard]] QString columnName(std::size_t column) const override {
        return column == 0 ? tr("positions") : tr("phase %1").arg(column);
    }

    [[nodiscard]] TableCell cell(std::size_t row, std::size_t column) const override {
        const Segment& segment = moment().walk->trace().segments.at(row);
        const bool current = row == moment().step().segment;
        if (column == 0) {
            return {.text = segment.end - segment.begin == 1
                                ? QString::number(segment.end)
                                : tr("%1 to %2").arg(segment.begin + 1).arg(segment.end),
                    .look = current ? Look::InRow : Look::Plain};
        }
        const std::size_t parent = (segment.parent == Origin::First) == (column == 1) ? 0 : 1;
        if (column > turns_.size()) {
            return {.text = tr("parent %1").arg(parent + 1),
                    .look = column == 1 ? Look::Kept : Look::Faint,
                    .origin = originOfParent(parent)};
        }
        return {.text = tr("turn %1, parent %2").arg(turns_[column - 1][row]).arg(parent + 1),
                .look = current && column == turns_.size() ? Look::Taken : Look::Kept,
                .origin = originOfParent(parent)};
    }

private:
    std::vector<std::vector<std::uint32_t>> turns_; ///< for each pass begun, each segment's turn
};

/// EAX's AB-cycles, whose steps come first in its trace.
class CycleTable final : public StepTable {
    Q_DECLARE_TR_FUNCTIONS(CycleTable)

public:
    using StepTable::StepTable;

    [[nodiscard]] QString title() const override { return tr("AB-cycles"); }
    [[nodiscard]] std::size_t columns() const override { return 3; }
    [[nodiscard]] QString sampleText(std::size_t column) const override {
        return column == 2 ? tr("chosen") : columnName(column);
    }
    [[nodiscard]] std::optional<std::size_t> focusRow() const override {
        return moment().step().segment;
    }

    [[nodiscard]] std::size_t rows() const override {
        const std::vector<TraceStep>& steps = moment().walk->trace().steps;
        return static_cast<std::size_t>(
            std::ranges::partition_point(
                steps, [](const TraceStep& step) { return step.segment.has_value(); }) -
            steps.begin());
    }

    [[nodiscard]] QString columnName(std::size_t column) const override {
        return std::array{tr("edges traded"), tr("change in cost"), tr("E-set")}.at(column);
    }

    [[nodiscard]] TableCell cell(std::size_t row, std::size_t column) const override {
        const EdgeSwap& cycle = moment().walk->step(row).swap;
        const bool chosen =
            moment().index >= rows() &&
            std::ranges::count(moment().walk->step(rows()).swap.removed, cycle.removed.front()) > 0;
        const std::array texts{countText(cycle.removed.size()),
                               (cycle.cost > 0 ? "+" : "") + costText(cycle.cost),
                               chosen ? tr("chosen") : QString()};
        const Look waiting = row > moment().index ? Look::Faint : Look::Plain;
        const Look look = row == moment().index ? Look::InRow : waiting;
        return {
            .text = texts.at(column), .look = chosen ? Look::Kept : look, .origin = Origin::Second};
    }
};

/// `count` of the indices below `total`: those in `wanted`, and the rest from around the first.
std::vector<std::size_t> indicesAround(const std::vector<std::size_t>& wanted, std::size_t count,
                                       std::size_t total) {
    std::set<std::size_t> indices(wanted.begin(), wanted.end());
    const std::size_t centre = wanted.empty() ? 0 : wanted.front();
    for (std::size_t reach = 0; indices.size() < std::min(count, total); ++reach) {
        const std::size_t index = reach % 2 == 0 ? centre + (reach / 2) : centre - (reach / 2) - 1;
        if (index < total) { // one below 0 wraps round to a huge index
            indices.insert(index);
        }
    }
    return {indices.begin(), indices.end()};
}

} // namespace

std::unique_ptr<StepTable> costTable(const Moment& moment) {
    return std::make_unique<CostTable>(moment);
}

std::unique_ptr<StepTable> operatorTable(const Moment& moment) {
    if (moment.walk->info().focus == TraceFocus::EdgeTable) {
        return std::make_unique<EdgeTable>(moment);
    }
    if (moment.walk->info().focus == TraceFocus::Cycles && moment.walk->step(0).segment) {
        return std::make_unique<CycleTable>(moment);
    }
    if (moment.walk->trace().choices.contains(ChoiceKind::FirstOrder)) {
        return std::make_unique<SegmentTable>(moment);
    }
    return nullptr;
}

void paintTableCell(QPainter& painter, const QRectF& box, const TableCell& cell,
                    const Theme& theme) {
    const QColor colour = originColour(cell.origin, theme);
    const bool lit = cell.look == Look::Considered || cell.look == Look::Taken;
    const bool faint = cell.look == Look::Faint || cell.look == Look::Struck;
    const double unit = painter.fontMetrics().height() / 16.0;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (cell.look == Look::InRow) {
        painter.fillRect(box, theme.wash(theme.text, 0.08F));
    } else if (lit || cell.look == Look::Kept) {
        painter.setPen(lit ? QPen(colour, 2 * unit) : QPen(Qt::NoPen));
        painter.setBrush(cell.look == Look::Taken ? colour : theme.wash(colour, 0.15F));
        painter.drawRoundedRect(box - QMarginsF(1.5, 1.5, 1.5, 1.5) * unit, 5 * unit, 5 * unit);
    }
    const QFont font = scaledFont(painter.font(), 1,
                                  lit || cell.look == Look::Kept ? QFont::DemiBold : QFont::Normal);
    painter.setFont(font);
    const QColor ink = faint ? theme.wash(theme.text, 0.42F) : theme.text;
    painter.setPen(cell.look == Look::Taken ? theme.surface : ink);
    painter.drawText(box, Qt::AlignCenter, cell.text);
    if (cell.look == Look::Struck) {
        const QPointF reach(painter.fontMetrics().height() * 0.55,
                            painter.fontMetrics().height() * -0.35);
        painter.drawLine(box.center() - reach, box.center() + reach);
    }
    painter.restore();
}

void paintTable(QPainter& painter, const QRectF& area, const StepTable& table, const Theme& theme) {
    const QFontMetricsF metrics(painter.font());
    const double heading =
        metrics.horizontalAdvance(QString::number(table.rows())) + metrics.height();
    const double narrowest =
        metrics.horizontalAdvance(table.sampleText(0)) + (metrics.height() / 2);
    const auto fitting = [](double room, double each) {
        return static_cast<std::size_t>(std::max(room / each, 1.0));
    };
    const auto columns = indicesAround(
        table.focusColumns(), table.columns() <= 5 ? 5 : fitting(area.width() - heading, narrowest),
        table.columns());
    const auto rows =
        indicesAround({table.focusRow().value_or(0)},
                      fitting(area.height(), 1.3 * metrics.height()) - 1, table.rows());
    const QSizeF size(
        (area.width() - heading) / static_cast<double>(columns.size()),
        std::min(area.height() / static_cast<double>(rows.size() + 1), 2.2 * metrics.height()));
    QRectF box({area.left() + heading, area.top()}, size);
    painter.setPen(theme.muted);
    for (const std::size_t column : columns) {
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, table.columnName(column));
        box.translate(size.width(), 0);
    }
    for (const std::size_t row : rows) {
        box.moveTo(area.left() + heading, box.bottom());
        painter.drawText(QRectF(area.left(), box.top(), heading, box.height()), Qt::AlignCenter,
                         QString::number(row + 1));
        for (const std::size_t column : columns) {
            paintTableCell(painter, box, table.cell(row, column), theme);
            box.translate(size.width(), 0);
        }
    }
}

} // namespace tourlab::ui
