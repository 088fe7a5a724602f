#include "core/formats/table/frame.hpp"

#include "core/support/text.hpp"

#include <algorithm>
#include <cmath>

namespace tourlab::table {
namespace {

constexpr std::size_t columnsProfiled = 200;

Roles rolesOf(const Cells& cells) {
    return coordinateRoles(std::span(cells.all).first(std::min(cells.all.size(), columnsProfiled)));
}

} // namespace

Frame::Frame(const Grid& grid, char mark, std::size_t first, std::size_t end)
    : grid_(grid), decimalMark_(mark), first_(first),
      rows_(std::span(grid.rows()).subspan(first, end - first)),
      width_(std::ranges::max(rows_, {}, &Row::width).width) {
    findHeading();
    takeSamples();
}

/// The heading is the nearest row above that names the coordinates; or a comment that does; or the
/// nearest row that has several cells.
void Frame::findHeading() {
    constexpr std::size_t farthest = 3;
    std::vector<const Row*> candidates;
    for (std::size_t up = 1; up <= std::min(first_, farthest); ++up) {
        candidates.push_back(&grid_.rows()[first_ - up]);
    }
    const auto nearest = std::span(candidates).first(std::min<std::size_t>(candidates.size(), 2));
    const auto plain = std::ranges::find_if(nearest, [](const Row* row) { return row->width > 1; });
    headingRow_ = plain != nearest.end() ? *plain : nullptr;
    for (const Row& comment : grid_.comments()) {
        // As numpy.savetxt writes a heading.
        if (comment.line + 1 == rows_.front().line && comment.width == width_ &&
            comment.numbers == 0) {
            candidates.push_back(&comment);
        }
    }
    const auto named = std::ranges::find_if(candidates, [this](const Row* row) {
        // The words of a title such as "x and y of the depots" are not over the columns.
        const bool fits = row->width > 1 || width_ == 1;
        return fits && hasBothCoordinates(rolesOf(grid_.cellsOf(*row)));
    });
    headingRow_ = named != candidates.end() ? *named : headingRow_;
    if (headingRow_ != nullptr) {
        grid_.split(*headingRow_, heading_);
        headingWidth_ = heading_.all.size();
        heading_.all.resize(headingRow_->width);
        headingRoles_ = rolesOf(heading_);
    }
}

void Frame::dropHeading() {
    headingRow_ = nullptr;
    heading_ = {};
    headingWidth_ = 0;
    headingRoles_.clear();
}

void Frame::takeSamples() {
    const std::size_t each = width_ > columnsProfiled ? 8 : 100;
    const std::size_t stride = std::max<std::size_t>(rows_.size() / each, 1);
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        if (index < each || index + 3 >= rows_.size() || index % stride == 0) {
            samples_.push_back({.index = index, .cells = grid_.cellsOf(rows_[index])});
        }
    }
    columns_.resize(std::min(width_, columnsProfiled));
    for (const Sample& sample : samples_) {
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            profile(sample.cells[column], columns_[column]);
        }
    }
}

void Frame::profile(std::string_view cell, ColumnProfile& column) const {
    const auto angle = angleIn(cell, decimalMark_);
    const bool plain = number(cell).has_value();
    const char side = angle ? angle->hemisphere : hemisphereIn(cell);
    column.letters += hemisphereIn(cell) != 0 ? 1U : 0U;
    if (angle && (plain || angle->marked)) {
        ++(plain ? column.numbers : column.angles);
        column.fractions += angle->degrees != std::floor(angle->degrees) ? 1U : 0U;
        column.least = std::min(column.least, angle->degrees);
        column.greatest = std::max(column.greatest, angle->degrees);
    } else {
        column.blanks += cell.empty() ? 1U : 0U;
        column.pairs += pairIn(cell) ? 1U : 0U;
    }
    column.northOrSouth += side == 'N' || side == 'S' ? 1U : 0U;
    column.eastOrWest += side == 'E' || side == 'W' ? 1U : 0U;
}

std::optional<std::vector<double>> Frame::distinctWholes(std::size_t column) const {
    std::vector<double> numbers;
    for (const Sample& sample : samples_) {
        const auto value = number(sample.cells[column]);
        if (!value || *value != std::floor(*value) || std::ranges::count(numbers, *value) > 0) {
            return std::nullopt;
        }
        numbers.push_back(*value);
    }
    return numbers;
}

bool Frame::holdsRowNumbers(std::size_t column) const {
    if (!distinctWholes(column)) {
        return false;
    }
    const auto [known, isNew] = holdsRowNumbers_.emplace(column, false);
    if (!isNew) {
        return known->second;
    }
    std::vector<bool> seen(rows_.size() + 1);
    for (const Row& row : rows_) {
        const double id = number(grid_.cellAt(row, column)).value_or(-1);
        if (id < 0 || id > static_cast<double>(rows_.size()) || id != std::floor(id) ||
            seen[static_cast<std::size_t>(id)]) {
            return false;
        }
        seen[static_cast<std::size_t>(id)] = true;
    }
    return known->second = !seen.front() || !seen.back();
}

std::optional<Metric> Frame::declaredMetric() const {
    for (const Row& comment : grid_.comments()) {
        if (const auto words = splitWords(comment.text, " ,;\t\"");
            words.size() == 2 && words[0] == "metric:") {
            return metricNamed(words[1]);
        }
    }
    return std::nullopt;
}

bool holdsColumnNumbers(const Cells& cells) {
    std::vector<double> numbers;
    for (const std::string_view cell : cells.all) {
        if (const auto number = parseWhole(cell)) {
            numbers.push_back(static_cast<double>(*number));
        } else if (kindOf(cell) == CellKind::Number) {
            return false;
        }
    }
    const auto skips = [](double one, double next) { return next != one + 1; };
    return numbers.size() >= 2 && numbers.front() <= 1 &&
           std::ranges::adjacent_find(numbers, skips) == numbers.end();
}

} // namespace tourlab::table
