#include "core/formats/table/matrix.hpp"

#include "core/formats/missing_roads.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab::table {
namespace {

/// The cities' names, from the labels or else from the diagonal of a mileage chart. The heading
/// supplies any that those lack.
std::vector<std::string> namesIn(const Frame& frame, const MatrixForm& form) {
    const std::size_t slots = form.columns.size();
    const Cells& heading = frame.heading();
    const bool onDiagonal =
        form.hasDiagonal() &&
        std::ranges::all_of(frame.samples(), [&](const Frame::Sample& sample) {
            return kindOf(sample.cells[form.column(sample.index, sample.index)]) == CellKind::Word;
        });
    const auto headed = static_cast<std::size_t>(
        std::ranges::count_if(heading.all, [](std::string_view cell) { return !cell.empty(); }));
    std::vector<std::string> names(form.cities());
    const bool fits = headed == slots || (form.labels && headed > slots &&
                                          heading.all.size() == form.columns.back() + 1);
    for (std::size_t slot = 0; fits && slot < slots; ++slot) {
        names[form.to(slot)] = nameIn(heading[heading.all.size() - slots + slot]);
    }
    for (std::size_t row = 0; (form.labels || onDiagonal) && row < slots; ++row) {
        names[form.from(row)] = nameIn(
            frame.grid().cellAt(frame.rows()[row], form.labels.value_or(form.column(row, row))));
    }
    return std::ranges::all_of(names, [](const std::string& name) { return name.empty(); })
               ? std::vector<std::string>()
               : names;
}

/// Where all else is symmetric, a gap on one side only is more likely a mistake than a one-way
/// road.
void warnOfLoneGap(const Frame& frame, Content& content) {
    constexpr std::size_t fewestToTell = 4;
    const std::size_t cities = content.cities;
    const auto gap = std::ranges::find(content.costs, noRoad);
    if (gap == content.costs.end() || cities < fewestToTell ||
        std::count(gap, content.costs.end(), noRoad) > 2) {
        return;
    }
    const auto cell = static_cast<std::size_t>(gap - content.costs.begin());
    if (content.costs[(cell % cities * cities) + (cell / cities)] != noRoad) {
        content.warnings.push_back(frame.grid().diagnosticAt(
            frame.rows()[cell / cities], Diagnostic::Kind::Plain,
            {fmt::format(
                "there is no cost from city {} to city {}, so the road is taken to be one-way",
                (cell / cities) + 1, (cell % cities) + 1)}));
    }
}

} // namespace

std::optional<std::string> readMatrixRow(const Frame& frame, const MatrixForm& form,
                                         std::size_t row, const Cells& cells,
                                         std::span<Cost> costs) {
    for (std::size_t slot = 0; slot < form.columns.size(); ++slot) {
        const std::size_t column = form.column(row, slot);
        const MatrixForm::Part part = form.part(row, slot);
        const auto number = frame.number(cells[column]);
        costs[slot] = number.value_or(noRoad);
        if (part == MatrixForm::Part::Diagonal ||
            (number && (part == MatrixForm::Part::Cost || *number == 0 || *number == -1))) {
            continue;
        }
        if (!cells[column].empty() && !isMissingValueWord(cells[column])) {
            return number ? quote(cells[column]) + " lies outside the triangle"
                          : whyNoNumber(cells[column], column);
        }
        if (part == MatrixForm::Part::Cost && column >= cells.all.size() &&
            !frame.grid().sheet().shortRows) {
            return fmt::format("this row of the matrix ends before column {}", column + 1);
        }
    }
    for (std::size_t column = form.columns.back() + 1; !form.byHeading && column < cells.all.size();
         ++column) {
        if (frame.number(cells[column]) && !isWordForTotals(frame.heading()[column])) {
            return fmt::format("this row has more costs than the matrix has rows, which is {}",
                               form.columns.size());
        }
    }
    return std::nullopt;
}

Content matrixIn(const Frame& frame, const MatrixForm& form, const std::string& missing) {
    const Grid& grid = frame.grid();
    const std::size_t cities = form.cities();
    if (cities > maxMatrixCities) {
        grid.fail(frame.rows().front(),
                  fmt::format("{} cities is past the limit of {} for a cost matrix", cities,
                              maxMatrixCities));
    }
    Content content{.costs = std::vector<Cost>(cities * cities), .cities = cities};
    std::vector<Cost> costs(form.columns.size());
    Cells cells;
    for (std::size_t index = 0; const Row& row : frame.rows()) {
        grid.split(row, cells);
        if (const auto misfit = readMatrixRow(frame, form, index, cells, costs)) {
            grid.fail(row, *misfit);
        }
        for (std::size_t slot = 0; slot < costs.size(); ++slot) {
            if (form.part(index, slot) != MatrixForm::Part::Cost) {
                continue;
            }
            // With only two cities, a missing road would leave no tour, so -1 is an error.
            if (costs[slot] < 0 &&
                (!mayBeSentinel(costs[slot], missing) || (cities < 3 && missing.empty()))) {
                grid.fail(row, fmt::format("the cost {} is negative", costs[slot]));
            }
            content.costs[(form.from(index) * cities) + form.to(slot)] = costs[slot];
            if (form.layout != TableLayout::Full) {
                content.costs[(form.to(slot) * cities) + form.from(index)] = costs[slot];
            }
        }
        ++index;
    }
    content.names = namesIn(frame, form);
    warnOfLoneGap(frame, content);
    return content;
}

} // namespace tourlab::table
