#pragma once

#include "core/compat/formats/cell_grid.hpp"
#include "core/problem/instance.hpp"

#include <functional>

namespace tourlab {

/// Whether one of the words of a heading such as "X_Coord (km)" is among `names`, which are in
/// capitals with spaces between them.
bool headingIs(std::string_view heading, std::string_view names);

/// "Total", "Sum" and the like.
bool isWordForTotals(std::string_view cell);

/// What a column's heading says that it holds; Skip if it says nothing.
ColumnRole roleOfHeading(std::string_view heading);

/// The rows of a table that are cities, and their heading, without any titles above them.
class TableBody {
public:
    using Row = CellGrid::Row;

    /// Throws InputError if there is no such row. `grid` must outlive it.
    TableBody(const CellGrid& grid, const ReadOptions& options);

    [[nodiscard]] const CellGrid& grid() const { return grid_; }
    /// Null if there is none.
    [[nodiscard]] const Row* heading() const { return heading_; }
    [[nodiscard]] std::string_view headingOf(std::size_t column) const {
        return heading_ != nullptr ? (*heading_)[column] : std::string_view();
    }
    [[nodiscard]] std::span<const Row> rows() const { return rows_; }
    /// The number of cells in the widest row.
    [[nodiscard]] std::size_t width() const { return width_; }

    /// The metric in a comment such as "# metric: EUC_2D", which writeTable leaves.
    [[nodiscard]] std::optional<Metric> declaredMetric() const { return metric_; }

    /// Names the instance after its file, and the cities from the column `names`, if that is given.
    [[nodiscard]] InstanceDetails details(std::optional<std::size_t> names) const;
    /// Calls `make`, and adds the file's name to any InputError that it throws.
    [[nodiscard]] Instance made(const std::function<Instance()>& make) const;

private:
    const CellGrid& grid_;
    const Row* heading_ = nullptr;
    std::span<const Row> rows_;
    std::size_t width_ = 0;
    std::optional<Metric> metric_;
};

} // namespace tourlab
