#include "ui/document/step_state.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/origin_style.hpp"
#include "ui/steps/step_table.hpp"

#include <QCoreApplication>

#include <algorithm>
#include <set>

namespace tourlab::ui {
namespace {

TableCell::Look rowLook(bool current) {
    return current ? TableCell::Look::InRow : TableCell::Look::Plain;
}

/// A table whose rows are not cities but segments, cycles or parts, numbered from 1.
class NumberedTable : public StepTable {
public:
    using StepTable::StepTable;

    [[nodiscard]] QString rowName(std::size_t row) const override {
        return QString::number(row + 1);
    }
    [[nodiscard]] std::optional<std::size_t> focusRow() const override {
        return moment().step().segment;
    }
};

/// For edge recombination: each city's neighbours in the parents, and how many are unvisited.
class EdgeTable final : public StepTable {
    Q_DECLARE_TR_FUNCTIONS(EdgeTable)

public:
    using StepTable::StepTable;

    [[nodiscard]] QString title() const override { return tr("Edge table"); }
    [[nodiscard]] std::size_t columns() const override { return countColumn + 1; }
    [[nodiscard]] QString columnName(std::size_t column) const override {
        if (column == 0) {
            return tr("next to");
        }
        return column == countColumn ? tr("count") : QString();
    }

    [[nodiscard]] TableCell cell(std::size_t row, std::size_t column) const override {
        const auto city = static_cast<City>(row);
        const std::vector<City> neighbours = neighboursOf(city);
        const bool current = city == moment().step().current;
        const bool finished = moment().visited(city) && !current && moment().index > 0;
        if (column == countColumn) {
            const auto left = std::ranges::count_if(
                neighbours, [this](City other) { return !moment().visited(other); });
            return finished
                       ? TableCell{}
                       : withOffer({.text = QString::number(left), .look = rowLook(current)}, city);
        }
        if (column >= neighbours.size()) {
            return {.look = rowLook(current)};
        }
        const City neighbour = neighbours[column];
        const bool inBothParents = moment().walk->focus() == TraceFocus::SharedEdges &&
                                   adjacentIn(0, city, neighbour) && adjacentIn(1, city, neighbour);
        TableCell cell{.text = rowName(neighbour) + (inBothParents ? "+" : ""),
                       .look = finished ? TableCell::Look::Faint : TableCell::Look::Plain};
        if (moment().visited(neighbour)) {
            cell.look = TableCell::Look::Struck;
        } else if (current) {
            cell.look = TableCell::Look::InRow;
            return withOffer(cell, neighbour);
        }
        return cell;
    }

private:
    static constexpr std::size_t countColumn = 4;

    /// `cell`, highlighted if the step offers `city`.
    [[nodiscard]] TableCell withOffer(TableCell cell, City city) const {
        for (const Offer& offer : moment().offers()) {
            if (offer.city == city) {
                cell.look = city == moment().step().placed ? TableCell::Look::Taken
                                                           : TableCell::Look::Considered;
                cell.origin = offer.from;
            }
        }
        return cell;
    }

    [[nodiscard]] bool adjacentIn(std::size_t parent, City one, City other) const {
        const std::size_t from = moment().walk->positionIn(parent, one);
        const std::size_t to = moment().walk->positionIn(parent, other);
        return (from + 1) % rows() == to || (to + 1) % rows() == from;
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
class SegmentTable final : public NumberedTable {
    Q_DECLARE_TR_FUNCTIONS(SegmentTable)

public:
    explicit SegmentTable(const Moment& moment) : NumberedTable(moment) {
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
                    .look = rowLook(current)};
        }
        const std::size_t parent = (segment.parent == Origin::First) == (column == 1) ? 0 : 1;
        if (column > turns_.size()) {
            return {.text = tr("parent %1").arg(parent + 1),
                    .look = column == 1 ? TableCell::Look::Kept : TableCell::Look::Faint,
                    .origin = originOfParent(parent)};
        }
        return {.text = tr("turn %1, parent %2").arg(turns_[column - 1][row]).arg(parent + 1),
                .look = current && column == turns_.size() ? TableCell::Look::Taken
                                                           : TableCell::Look::Kept,
                .origin = originOfParent(parent)};
    }

private:
    std::vector<std::vector<std::uint32_t>> turns_; ///< for each pass begun, each segment's turn
};

/// EAX's AB-cycles, whose steps come first in its trace.
class CycleTable final : public NumberedTable {
    Q_DECLARE_TR_FUNCTIONS(CycleTable)

public:
    using NumberedTable::NumberedTable;

    [[nodiscard]] QString title() const override { return tr("AB-cycles"); }

    [[nodiscard]] std::size_t columns() const override { return 3; }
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
        const auto roads = moment().walk->instance().penalty().missingGained(cycle.cost);
        const QString change = roads != 0
                                   ? tr("%1 missing").arg(roads)
                                   : decimalText(cycle.cost, moment().walk->decimals().value_or(0));
        const std::array texts{countText(cycle.removed.size()),
                               (cycle.cost > 0 ? "+" : "") + change,
                               chosen ? tr("chosen") : QString()};
        const TableCell::Look waiting =
            row > moment().index ? TableCell::Look::Faint : TableCell::Look::Plain;
        const TableCell::Look look = row == moment().index ? TableCell::Look::InRow : waiting;
        return {.text = texts.at(column),
                .look = chosen ? TableCell::Look::Kept : look,
                .origin = Origin::Second};
    }
};

/// For each position between the cuts: the city that the child took there, and the one that stands
/// in for it wherever parent 2 would repeat it.
class MappingTable final : public StepTable {
    Q_DECLARE_TR_FUNCTIONS(MappingTable)

public:
    explicit MappingTable(const Moment& moment)
        : StepTable(moment), middle_(*std::ranges::find(moment.walk->trace().segments,
                                                        Origin::First, &Segment::parent)) {}

    [[nodiscard]] QString title() const override { return tr("Mapping, between the cuts"); }
    [[nodiscard]] std::size_t rows() const override { return middle_.end - middle_.begin; }
    [[nodiscard]] std::size_t columns() const override { return 3; }
    [[nodiscard]] QString rowName(std::size_t /*row*/) const override { return {}; }
    [[nodiscard]] QString columnName(std::size_t column) const override {
        return std::array{tr("position"), tr("in place of"), tr("take")}.at(column);
    }
    [[nodiscard]] std::optional<std::size_t> focusRow() const override {
        const std::span<const Offer> chain = moment().offers();
        return chain.size() > 1
                   ? std::optional(moment().walk->positionIn(0, chain.front().city) - middle_.begin)
                   : std::nullopt;
    }
    [[nodiscard]] TableCell cell(std::size_t row, std::size_t column) const override {
        const Parents& parents = moment().walk->trace().parents;
        const std::size_t position = middle_.begin + row;
        const bool followed =
            moment().offers().size() > 1 &&
            std::ranges::count(moment().offers(), parents[0][position], &Offer::city) > 0;
        if (column == 0) {
            return {.text = QString::number(position + 1), .look = TableCell::Look::Faint};
        }
        const City city = parents.at(column - 1)[position];
        const auto look =
            city == moment().step().placed ? TableCell::Look::Taken : TableCell::Look::Considered;
        return {.text = StepTable::rowName(city),
                .look = followed ? look : TableCell::Look::Kept,
                .origin = originOfParent(column - 1)};
    }

private:
    Segment middle_;
};

/// The city that follows each city, in each parent.
class SuccessorTable final : public StepTable {
    Q_DECLARE_TR_FUNCTIONS(SuccessorTable)

public:
    using StepTable::StepTable;

    [[nodiscard]] QString title() const override { return tr("Successors"); }
    [[nodiscard]] std::size_t columns() const override { return 2; }

    [[nodiscard]] QString columnName(std::size_t column) const override {
        return tr("in parent %1").arg(column + 1);
    }

    [[nodiscard]] TableCell cell(std::size_t row, std::size_t column) const override {
        const auto city = static_cast<City>(row);
        const Tour& parent = moment().walk->trace().parents.at(column);
        const City next = parent[(moment().walk->positionIn(column, city) + 1) % parent.size()];
        TableCell cell{.text = rowName(next), .origin = originOfParent(column)};
        if (city != moment().step().current) {
            cell.look = moment().visited(city) ? TableCell::Look::Faint : TableCell::Look::Plain;
        } else if (std::ranges::count(moment().offers(), cell.origin, &Offer::from) > 0) {
            cell.look = moment().visited(next) ? TableCell::Look::Struck : TableCell::Look::Taken;
        } else {
            cell.look = TableCell::Look::InRow;
        }
        return cell;
    }
};

/// The parts of GPX's partition. Each has a step of the trace, after the first step.
class PartTable final : public NumberedTable {
    Q_DECLARE_TR_FUNCTIONS(PartTable)

public:
    using NumberedTable::NumberedTable;

    [[nodiscard]] QString title() const override { return tr("Parts"); }
    [[nodiscard]] std::size_t rows() const override { return parts().size(); }

    [[nodiscard]] std::size_t columns() const override { return 3; }

    [[nodiscard]] QString columnName(std::size_t column) const override {
        return column == 0 ? tr("cities") : tr("cost in parent %1").arg(column);
    }
    [[nodiscard]] std::optional<std::size_t> focusRow() const override {
        return moment().concealed ? std::nullopt : moment().step().segment;
    }

    [[nodiscard]] TableCell cell(std::size_t row, std::size_t column) const override {
        const Portion& part = parts().at(row);
        const bool current = row == focusRow();
        TableCell cell{.text = column == 0 ? countText(part.cities.size())
                                           : costText(part.costs.at(column - 1), *moment().walk),
                       .look = rowLook(current),
                       .origin = part.donor};
        if (column > 0 && part.donor == originOfParent(column - 1) && row < moment().index) {
            cell.look = current ? TableCell::Look::Taken : TableCell::Look::Kept;
        }
        return cell;
    }

private:
    [[nodiscard]] const std::vector<Portion>& parts() const {
        return moment().walk->trace().portions;
    }
};

} // namespace

std::unique_ptr<StepTable> operatorTable(const Moment& moment) {
    const Walkthrough& walk = *moment.walk;
    if (walk.focus() == TraceFocus::EdgeTable || walk.focus() == TraceFocus::SharedEdges) {
        return std::make_unique<EdgeTable>(moment);
    }
    if (walk.method().usesMapping &&
        std::ranges::count(walk.trace().segments, Origin::First, &Segment::parent) > 0) {
        return std::make_unique<MappingTable>(moment);
    }
    if (walk.focus() == TraceFocus::Successors) {
        return std::make_unique<SuccessorTable>(moment);
    }
    if (walk.focus() == TraceFocus::Cycles && walk.step(0).segment) {
        return std::make_unique<CycleTable>(moment);
    }
    if (!walk.trace().portions.empty()) {
        return std::make_unique<PartTable>(moment);
    }
    if (walk.trace().choices.contains(ChoiceKind::FirstOrder)) {
        return std::make_unique<SegmentTable>(moment);
    }
    return nullptr;
}

} // namespace tourlab::ui
