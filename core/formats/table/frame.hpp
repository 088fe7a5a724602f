#pragma once

#include "core/formats/table/grid.hpp"
#include "core/formats/table/headings.hpp"

namespace tourlab::table {

/// Each reading of a table has a score, its doubt. Evidence against the reading adds points,
/// evidence for it takes points away, and the lowest score wins. With a lead of `clearLead` points,
/// the winner is taken silently. With `narrowLead` it is taken, and a warning names its rival. With
/// less, the user is asked.
inline constexpr int narrowLead = 2;
inline constexpr int clearLead = 4;
/// Added to a reading that fails on some row. If it is still the best, the file has a mistake in
/// it, which is reported; no weaker reading may take its place.
inline constexpr int doubtOfBadRow = 5;
/// Added to a reading that the evidence all but rules out.
inline constexpr int graveDoubt = 8;

/// How likely a reading is, and what to tell the user about it.
struct Assessment {
    int doubt = 0;
    /// Set if the reading must never be taken without asking the user.
    std::optional<Diagnostic> question{};
    /// The question to ask if another reading scores about the same.
    std::optional<Diagnostic> ifTied{};
    std::vector<Diagnostic> warnings{};
};

/// What the sampled rows hold in one column.
struct ColumnProfile {
    std::size_t blanks = 0;
    std::size_t numbers = 0;
    std::size_t fractions = 0; ///< numbers that are not whole
    std::size_t angles = 0;
    std::size_t pairs = 0;
    std::size_t letters = 0;      ///< cells that hold only a hemisphere
    std::size_t northOrSouth = 0; ///< hemispheres, alone or in an angle
    std::size_t eastOrWest = 0;
    double least = noRoad;
    double greatest = -noRoad;
};

/// A guess at which rows of a grid are the data and which is their heading, with an assessment of
/// the rows that it leaves out.
class Frame {
public:
    /// Rows `first` to `end` - 1. The grid must outlive it.
    Frame(const Grid& grid, char mark, std::size_t first, std::size_t end);

    [[nodiscard]] const Grid& grid() const { return grid_; }
    [[nodiscard]] char decimalMark() const { return decimalMark_; }
    [[nodiscard]] std::span<const Row> rows() const { return rows_; }
    [[nodiscard]] std::span<const Row> above() const {
        return std::span(grid_.rows()).first(first_);
    }
    [[nodiscard]] std::span<const Row> below() const {
        return std::span(grid_.rows()).subspan(first_ + rows_.size());
    }
    /// The number of cells in the widest row.
    [[nodiscard]] std::size_t width() const { return width_; }

    /// Null if there is no heading. The row may be a comment.
    [[nodiscard]] const Row* headingRow() const { return headingRow_; }
    /// Forgets the heading, when that row turns out to be something else.
    void dropHeading();
    [[nodiscard]] const Cells& heading() const { return heading_; }
    /// Counts the heading's blank cells at the end too, such as a merged cell leaves.
    [[nodiscard]] std::size_t headingWidth() const { return headingWidth_; }
    [[nodiscard]] const Roles& headingRoles() const { return headingRoles_; }

    struct Sample {
        std::size_t index = 0; ///< among rows()
        Cells cells{};
    };
    /// The first rows, the last, and a few between; every row of a small table.
    [[nodiscard]] const std::vector<Sample>& samples() const { return samples_; }
    /// A profile of each column, up to the first 200.
    [[nodiscard]] const std::vector<ColumnProfile>& columns() const { return columns_; }
    /// Whether `count` is more than half of the sampled rows.
    [[nodiscard]] bool isMajority(std::size_t count) const { return 2 * count > samples_.size(); }

    /// Whether the column holds the numbers from 0 or 1 upwards, once each, in any order.
    [[nodiscard]] bool holdsRowNumbers(std::size_t column) const;
    /// The sampled cells of a column; nothing unless they are whole numbers and all differ.
    [[nodiscard]] std::optional<std::vector<double>> distinctWholes(std::size_t column) const;

    [[nodiscard]] std::optional<double> number(std::string_view cell) const {
        return numberIn(cell, decimalMark_);
    }

    /// The metric in a comment such as "# metric: EUC_2D", which writeTable leaves.
    [[nodiscard]] std::optional<Metric> declaredMetric() const;

    Assessment assessment;
    /// The heading holds numbers, so it could be a row of data. A proposal gains doubt unless it
    /// accounts for them, as column numbers or as the ids of a matrix.
    bool headingIsNumbers = false;
    /// Lines above that hold only whole numbers, one of which may count the cities.
    std::vector<const Row*> countLines;

private:
    void findHeading();
    void takeSamples();
    void profile(std::string_view cell, ColumnProfile& column) const;

    const Grid& grid_;
    char decimalMark_;
    std::size_t first_;
    std::span<const Row> rows_;
    std::size_t width_;
    const Row* headingRow_ = nullptr;
    Cells heading_;
    std::size_t headingWidth_ = 0;
    Roles headingRoles_;
    std::vector<Sample> samples_;
    std::vector<ColumnProfile> columns_;
    mutable std::map<std::size_t, bool> holdsRowNumbers_;
};

/// Every frame that agrees with the given lines, and whose other rows can be titles, a heading or
/// notes.
std::vector<std::shared_ptr<const Frame>> framesOf(const Grid& grid, char mark,
                                                   const ReadOptions& given);

/// Lowers the doubt if one of the frame's `countLines` agrees with the number of cities that a
/// reading finds. If there are such lines and none agrees, it raises the doubt and sets a question.
void weighCounts(const Frame& frame, std::size_t cities, Assessment& assessment);

/// Whether a row's numbers go up by one from 0 or 1, as in the headings of pandas and R.
bool holdsColumnNumbers(const Cells& cells);

} // namespace tourlab::table
