#include "core/formats/table/matrix.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

// Proposes where in a table a matrix lies, and weighs how much it looks like one.
namespace tourlab::table {
namespace {

using Kind = Diagnostic::Kind;
using Part = MatrixForm::Part;

constexpr std::size_t mostLabelColumns = 5;
/// A table of coordinates with no more rows than this is often square by chance.
constexpr std::size_t smallTable = 4;

/// Statistics of the sampled rows, when they are read as one MatrixForm.
struct MatrixSample {
    std::size_t badRows = 0; ///< rows that do not fit the form
    bool firstRowIsBad = false;
    std::array<std::size_t, 2> slots{};          ///< cost cells below and above the diagonal
    std::array<std::size_t, 2> filled{};         ///< those of them with a number other than 0
    std::size_t zeros = 0;                       ///< among the costs
    std::array<std::size_t, 2> besideDiagonal{}; ///< costs next to it: zeros, and others
    bool paddedWithZeros = false;
    bool symmetric = true;
    Cost largest = 0;
    std::vector<std::string_view> diagonal{}; ///< or the long side of a triangle without one
    std::vector<Cost> someCosts{};            ///< up to 500
};

void tallyCost(std::size_t row, std::size_t slot, Cost cost, MatrixSample& found) {
    const std::size_t side = slot > row ? 1 : 0;
    const bool filled = cost != 0 && cost != -1 && cost != noRoad;
    ++found.slots.at(side);
    found.filled.at(side) += filled ? 1U : 0U;
    found.zeros += cost == 0 || cost == -1 ? 1U : 0U;
    if (slot + 1 == row || slot == row + 1) {
        ++found.besideDiagonal.at(cost == 0 ? 0 : 1);
    }
    if (filled && slot != row) {
        found.largest = std::max(found.largest, cost);
        if (found.someCosts.size() < 500) {
            found.someCosts.push_back(cost);
        }
    }
}

void tally(const MatrixForm& form, std::size_t row, std::span<const Cost> costs,
           MatrixSample& found) {
    for (std::size_t slot = 0; slot < costs.size(); ++slot) {
        const Part part = form.part(row, slot);
        found.paddedWithZeros =
            found.paddedWithZeros || (part == Part::Padding && costs[slot] != noRoad);
        if (part == Part::Cost) {
            tallyCost(row, slot, costs[slot], found);
        }
    }
}

MatrixSample sampleOf(const Frame& frame, const MatrixForm& form) {
    MatrixSample found;
    std::vector<Cost> costs(form.columns.size());
    for (const Frame::Sample& sample : frame.samples()) {
        found.diagonal.push_back(sample.cells[form.column(sample.index, sample.index)]);
        if (readMatrixRow(frame, form, sample.index, sample.cells, costs)) {
            ++found.badRows;
            found.firstRowIsBad = found.firstRowIsBad || sample.index == 0;
            continue;
        }
        tally(form, sample.index, costs, found);
        for (const Frame::Sample& other :
             std::span(frame.samples()).first(std::min(frame.samples().size(), 2 * smallTable))) {
            found.symmetric =
                found.symmetric &&
                (form.layout != TableLayout::Full || other.index == sample.index ||
                 costs[other.index] ==
                     frame.number(other.cells[form.columns[sample.index]]).value_or(noRoad));
        }
    }
    return found;
}

enum class Diagonal : std::uint8_t { Uneven, Constant, Typical };

/// Typical is what a matrix usually has there: zeros, blanks, names, or one number far above every
/// cost. Constant is any other single number.
Diagonal diagonalOf(const Frame& frame, const MatrixSample& sample) {
    const auto all = [&sample](const auto& test) {
        return std::ranges::all_of(sample.diagonal, test);
    };
    const bool large = sample.diagonal.size() > smallTable;
    const auto first = frame.number(sample.diagonal.front());
    const auto isEmpty = [](std::string_view cell) {
        return cell.empty() || isMissingValueWord(cell);
    };
    const auto isZero = [&](std::string_view cell) {
        return frame.number(cell) == 0 || (isEmpty(cell) && (large || !cell.empty()));
    };
    const auto isName = [](std::string_view cell) {
        return kindOf(cell) == CellKind::Word || kindOf(cell) == CellKind::MissingValue;
    };
    if (all(isEmpty) || all(isZero) || all(isName)) {
        return Diagonal::Typical;
    }
    if (!first || !all([&](std::string_view cell) { return frame.number(cell) == first; })) {
        return Diagonal::Uneven;
    }
    return *first > 3 * sample.largest ? Diagonal::Typical : Diagonal::Constant;
}

/// How much doubt a pattern takes away. Over only a few rows it may be chance, so it counts less.
int weightOfPattern(std::size_t rows) {
    if (rows < smallTable) {
        return static_cast<int>(rows);
    }
    return graveDoubt + (rows > 2 * smallTable ? clearLead : 0);
}

std::string formInWords(const MatrixForm& form) {
    using enum TableLayout;
    if (form.layout == Full) {
        return fmt::format("a cost matrix of {} cities", form.cities());
    }
    return fmt::format("the {} triangle of a cost matrix of {} cities, {} its diagonal",
                       form.layout == Lower || form.layout == LowerWithDiagonal ? "lower" : "upper",
                       form.cities(), form.hasDiagonal() ? "with" : "without");
}

class MatrixProposer {
public:
    MatrixProposer(const SharedFrame& frame, const ReadOptions& given, Proposals& proposals)
        : shared_(frame), frame_(*frame), given_(given), proposals_(proposals),
          rows_(frame->rows().size()),
          givenAsMatrix_(given.matrix || given.layout != TableLayout::Automatic) {}

    void propose() {
        using enum TableLayout;
        const std::size_t before = proposals_.size();
        const auto headed = formByHeading();
        for (const TableLayout layout : {Full, LowerWithDiagonal, UpperWithDiagonal}) {
            if (headed) {
                MatrixForm form = *headed;
                form.layout = layout;
                proposeForm(form, 0);
            }
        }
        for (std::size_t leading = 0;
             leading <= mostLabelColumns && leading + rows_ <= frame_.width() + 1; ++leading) {
            MatrixForm form{.columns = std::vector<std::size_t>(rows_),
                            .labels = labelsBefore(leading)};
            std::iota(form.columns.begin(), form.columns.end(), leading);
            for (const auto& [layout, leftAligned] : {std::pair(Full, false),
                                                      {LowerWithDiagonal, false},
                                                      {UpperWithDiagonal, false},
                                                      {UpperWithDiagonal, true},
                                                      {Lower, false},
                                                      {Upper, false},
                                                      {Upper, true}}) {
                form.layout = layout;
                form.leftAligned = leftAligned;
                if (!headed || (leftAligned && form.hasDiagonal()) || given_.layout == layout) {
                    proposeForm(form, doubtOfLeadingColumns(leading, layout));
                }
            }
        }
        if (proposals_.size() == before) {
            refuseBrokenMatrix();
        }
    }

private:
    [[nodiscard]] bool holdsNumbers(std::size_t column) const {
        return column < frame_.columns().size() &&
               frame_.isMajority(frame_.columns()[column].numbers);
    }

    [[nodiscard]] std::optional<std::size_t> labelsBefore(std::size_t leading) const {
        std::optional<std::size_t> labels;
        for (std::size_t column = std::min(leading, frame_.columns().size()); column-- > 0;) {
            if (!frame_.isMajority(frame_.columns()[column].blanks) &&
                (!labels || !holdsNumbers(column))) {
                labels = column;
            }
        }
        const bool trailing = frame_.width() == leading + rows_ + 1 &&
                              !isWordForTotals(frame_.heading()[leading + rows_]);
        return !labels && trailing ? std::optional(leading + rows_) : labels;
    }

    /// Numbers before the costs should be ids that go up by one, or stand under a blank corner.
    [[nodiscard]] int doubtOfLeadingColumns(std::size_t leading, TableLayout layout) const {
        for (std::size_t column = 0; column < leading; ++column) {
            const auto first = frame_.number(frame_.samples().front().cells[column]);
            const bool counts =
                std::ranges::all_of(frame_.samples(), [&](const Frame::Sample& sample) {
                    return first && frame_.number(sample.cells[column]) ==
                                        *first + static_cast<double>(sample.index);
                });
            const bool hasCorner = frame_.headingRow() != nullptr && column == 0 &&
                                   frame_.heading()[0].empty() &&
                                   frame_.heading().all.size() == leading + rows_;
            if (holdsNumbers(column) && !counts && !hasCorner) {
                return layout == TableLayout::Full ? doubtOfBadRow : graveDoubt + 1;
            }
        }
        return 0;
    }

    /// Finds each row's label, from the column `labels`, in the heading, in any order. Nothing if
    /// one is not there.
    [[nodiscard]] std::optional<MatrixForm> formWithLabels(std::size_t labels,
                                                           std::size_t shift) const {
        std::map<std::string_view, std::size_t> columnOf;
        for (std::size_t index = 0; index < frame_.heading().all.size(); ++index) {
            if (index + shift != labels && !frame_.heading()[index].empty()) {
                columnOf.emplace(frame_.heading()[index], index + shift);
            }
        }
        MatrixForm form{.labels = labels, .byHeading = true};
        for (const Row& row : frame_.rows()) {
            const auto entry = columnOf.extract(frame_.grid().cellAt(row, labels));
            if (!entry) {
                return std::nullopt;
            }
            form.columns.push_back(entry.mapped());
        }
        return form;
    }

    [[nodiscard]] std::optional<MatrixForm> formByHeading() const {
        const std::size_t headings = frame_.heading().all.size();
        if (rows_ < 2 || headings < rows_) {
            return std::nullopt;
        }
        const Cells& first = frame_.samples().front().cells;
        const bool spaced = frame_.grid().separator() == ' ';
        for (std::size_t labels = 0; labels < frame_.width(); ++labels) {
            const bool atAnEnd =
                labels < mostLabelColumns || labels + mostLabelColumns >= frame_.width();
            if ((!atAnEnd && kindOf(first[labels]) != CellKind::Word) ||
                std::ranges::count(frame_.heading().all, first[labels]) == 0) {
                continue;
            }
            // A heading that is shorter than the rows has no cell over the labels, so its cells are
            // shifted; unless the labels are in the last column.
            const std::size_t shift = headings == rows_ && labels < rows_
                                          ? std::max(frame_.width(), rows_ + labels + 1) - rows_
                                          : 0;
            const bool aligned =
                shift > 0 || headings >= frame_.width() || labels + 1 == frame_.width();
            // If spaces separate the cells, a triangle's empty cells vanish and its columns shift.
            if (auto form = aligned ? formWithLabels(labels, shift) : std::nullopt;
                form && (!spaced || std::ranges::max(form->columns) <= frame_.width())) {
                return form;
            }
        }
        return std::nullopt;
    }

    /// For a triangle without its diagonal. `edge` classifies the cells along its long side: if
    /// they look like a diagonal, the form is probably wrong.
    [[nodiscard]] int doubtOfNoDiagonal(Diagonal edge, const MatrixSample& sample) const {
        if (edge == Diagonal::Typical && rows_ > 1 && !sample.diagonal.front().empty()) {
            return graveDoubt;
        }
        if (sample.paddedWithZeros) {
            return rows_ < smallTable ? doubtOfBadRow : -clearLead;
        }
        return rows_ < 3 ? clearLead : -weightOfPattern(rows_ + 1);
    }

    /// A table with a row of attributes for each city can be square by chance. A column of ids, or
    /// a heading over every column, suggests such a table and not a matrix.
    [[nodiscard]] int doubtOfRecords(const MatrixForm& form) const {
        if (frame_.holdsRowNumbers(form.columns.front())) {
            return clearLead;
        }
        return frame_.heading().all.size() == frame_.width() && !frame_.headingIsNumbers
                   ? narrowLead
                   : 0;
    }

    /// Nothing if the diagonal rules the form out.
    [[nodiscard]] std::optional<int> doubtOfDiagonal(const MatrixForm& form,
                                                     const MatrixSample& sample) const {
        const Diagonal diagonal = diagonalOf(frame_, sample);
        if (!form.hasDiagonal()) {
            return doubtOfNoDiagonal(diagonal, sample);
        }
        if (diagonal == Diagonal::Typical) {
            return form.layout != TableLayout::Full && rows_ < 3 ? clearLead
                                                                 : -weightOfPattern(rows_);
        }
        // pandas numbers both the rows and the columns of a few points from 0.
        const bool named =
            form.byHeading &&
            (rows_ > 3 || (frame_.samples().front().cells[form.labels.value_or(0)] != "0" &&
                           !frame_.number(frame_.heading()[0])));
        if (form.layout == TableLayout::Full && sample.symmetric && rows_ >= smallTable &&
            sample.badRows == 0) {
            return -weightOfPattern(rows_) + narrowLead;
        }
        const bool square = form.layout == TableLayout::Full || given_.layout == form.layout;
        if (diagonal == Diagonal::Constant && (rows_ > 2 || givenAsMatrix_ || named)) {
            return square ? 0 : clearLead;
        }
        if (!givenAsMatrix_ && !named && rows_ <= smallTable) {
            return std::nullopt;
        }
        return narrowLead + (givenAsMatrix_ || form.byHeading ? 0 : doubtOfRecords(form)) +
               (square ? 0 : clearLead);
    }

    /// A full matrix with one side empty, or with only one cell there, is more likely a triangle.
    [[nodiscard]] int doubtOfSides(const MatrixForm& form, const MatrixSample& sample) const {
        if (form.layout != TableLayout::Full) {
            // If every cost next to the diagonal is zero, those cells are the real diagonal, and
            // the form is off by one row.
            const bool offByOne = sample.besideDiagonal[0] > 1 && sample.besideDiagonal[1] == 0;
            return offByOne || (sample.paddedWithZeros && form.cities() < 3) ? graveDoubt : 0;
        }
        const std::size_t full = sample.filled[1] > sample.filled[0] ? 1 : 0;
        const std::size_t inEmptierHalf = sample.filled.at(1 - full);
        const bool empty =
            inEmptierHalf == 0 && sample.filled.at(full) > 0 && (rows_ > 2 || sample.zeros == 0);
        const bool nearly = rows_ > smallTable && inEmptierHalf == 1 &&
                            sample.filled.at(full) == sample.slots.at(full);
        return empty || nearly ? graveDoubt : 0;
    }

    /// Whether the heading has the row labels shifted by one place, as it does over a triangle
    /// without its diagonal.
    [[nodiscard]] bool headingIsOffByOne(const MatrixForm& form) const {
        const Cells& heading = frame_.heading();
        const std::size_t row = form.layout == TableLayout::Lower ? 0 : 1;
        return !form.hasDiagonal() && form.labels && rows_ > 1 && heading.all.size() >= rows_ &&
               heading[heading.all.size() - rows_ + 1 - row] ==
                   frame_.samples()[row].cells[*form.labels];
    }

    /// The heading of a column of numbers beside the matrix that has no row of its own. Nothing if
    /// the heading explains the column, as "Total" or "ID" does.
    [[nodiscard]] std::optional<std::string_view> columnWithNoRow(const MatrixForm& form) const {
        const Cells& heading = frame_.heading();
        if (given_.lastLine || heading.all.size() <= rows_ + 1) {
            return std::nullopt;
        }
        const auto [first, last] = std::ranges::minmax(form.columns);
        for (const std::size_t column : {first - 1, last + 1}) {
            const std::string_view name = heading[column];
            if (column != form.labels && !name.empty() && !isWordForTotals(name) &&
                roleOfHeading(name) == ColumnRole::Skip &&
                !headingIs(name, "ID NO NR INDEX DEMAND") &&
                frame_.number(frame_.samples().back().cells[column])) {
                return name;
            }
        }
        return std::nullopt;
    }

    /// A first row and column of 0, 1, 2 and so on may be ids, or the costs between cities on a
    /// line. They are more likely ids if the other costs are much larger.
    [[nodiscard]] int doubtOfHeading(const MatrixForm& form, MatrixSample& sample) const {
        if (!form.byHeading) {
            return headingIsOffByOne(form) ? -clearLead : 0;
        }
        if (columnWithNoRow(form)) {
            return -narrowLead;
        }
        if (!frame_.headingIsNumbers) {
            return holdsNumbers(form.labels.value_or(0)) ? -clearLead : -graveDoubt;
        }
        if (frame_.heading()[0] != frame_.samples().front().cells[form.columns.front()] ||
            frame_.heading()[1] != "1" || frame_.heading().all.size() != rows_ + 1 ||
            sample.someCosts.empty()) {
            return -clearLead;
        }
        std::ranges::sort(sample.someCosts);
        const auto longestDetour = static_cast<double>(2 * rows_);
        const bool costsAreLarger =
            sample.someCosts[sample.someCosts.size() / 2] > longestDetour + 2 ||
            (rows_ > smallTable + 2 && sample.largest > static_cast<double>(rows_));
        return weightOfPattern(rows_) - weightOfPattern(rows_ + 1) +
               (costsAreLarger ? -narrowLead : narrowLead);
    }

    /// Adds a proposal for the form, unless the sampled rows rule it out.
    void proposeForm(const MatrixForm& form, int doubt) {
        if ((given_.layout != TableLayout::Automatic && given_.layout != form.layout) ||
            (rows_ < 2 && !givenAsMatrix_)) {
            return;
        }
        MatrixSample sample = sampleOf(frame_, form);
        const bool full = form.layout == TableLayout::Full;
        const auto ofDiagonal = doubtOfDiagonal(form, sample);
        const bool empty = sample.filled[0] + sample.filled[1] == 0 &&
                           (!full || sample.zeros == 0) && !frame_.declaredMetric();
        const Row& top = frame_.rows().front();
        if (sample.firstRowIsBad && !given_.firstLine &&
            (top.numbers == 0 || holdsColumnNumbers(frame_.samples().front().cells)) &&
            !form.byHeading && !headingIsOffByOne(form)) {
            return; // that row is the heading
        }
        const bool manyBadRows = (full ? 3 : 4) * sample.badRows > frame_.samples().size();
        if (!ofDiagonal || ((empty || manyBadRows) && !(full && form.byHeading)) ||
            (empty && !full)) {
            return;
        }
        doubt += *ofDiagonal + doubtOfSides(form, sample) + doubtOfHeading(form, sample) +
                 (manyBadRows ? clearLead : 0);
        doubt -= full && sample.symmetric && *ofDiagonal < 0 ? narrowLead : 0;
        const bool counted = holdsColumnNumbers(frame_.heading()) &&
                             frame_.headingRow() != nullptr &&
                             (frame_.headingRow()->numbers == rows_ ||
                              frame_.headingRow()->numbers == form.cities());
        Proposal& proposal = proposals_.emplace_back(
            proposalOn(shared_, doubt, form.byHeading || counted || headingIsOffByOne(form)));
        proposal.description = formInWords(form);
        proposal.shape = {.matrix = true, .layout = form.layout};
        proposal.labels = form.labels;
        proposal.costColumns = form.columns;
        proposal.read = [frame = shared_, form, missing = given_.missing] {
            return matrixIn(*frame, form, missing);
        };
        weighCounts(frame_, form.cities(), proposal.assessment);
        if (!givenAsMatrix_) {
            addWarnings(form, sample, proposal.assessment.warnings);
        }
    }

    void addWarnings(const MatrixForm& form, const MatrixSample& sample,
                     std::vector<Diagnostic>& warnings) const {
        const bool uneven = form.hasDiagonal() && diagonalOf(frame_, sample) == Diagonal::Uneven;
        const bool tiny = frame_.headingRow() == nullptr && frame_.width() <= 3 && !form.labels &&
                          form.layout == TableLayout::Full;
        if (tiny || (uneven && !form.byHeading)) {
            warnings.push_back(
                {.place = {.file = frame_.grid().file()}, .kind = Kind::ReadAsMatrix});
        }
        if (const auto heading = form.byHeading ? columnWithNoRow(form) : std::nullopt) {
            warnings.push_back(frame_.grid().diagnosticAt(
                *frame_.headingRow(), Kind::Plain,
                {quote(*heading) +
                 " has a column but no row, and was left out; is the file cut short?"}));
        }
    }

    /// Proposes an error for a matrix that lacks a row or a column, so that it is not read as ids
    /// and coordinates.
    void refuseBrokenMatrix() {
        const auto hasColumn = [this](const Frame::Sample& row) {
            return !row.cells[0].empty() &&
                   std::ranges::count(frame_.heading().all, row.cells[0]) > 0;
        };
        const auto refuse = [this](const Diagnostic& why, int doubt) {
            proposals_.emplace_back(proposalOn(shared_, doubt, true)).read = [why]() -> Content {
                if (why.kind == Kind::Unreadable) {
                    throw InputError(why);
                }
                throw TableDoubt(why);
            };
        };
        const auto lacking = std::ranges::find_if_not(frame_.samples(), hasColumn);
        if (!givenAsMatrix_ && rows_ <= 2 * frame_.width() && lacking != frame_.samples().end() &&
            std::ranges::count_if(frame_.samples(), hasColumn) >= 2 &&
            (!frame_.headingIsNumbers || frame_.width() > smallTable)) {
            refuse(frame_.grid().diagnosticAt(frame_.rows()[lacking->index],
                                              Kind::MatrixLacksColumn, {quote(lacking->cells[0])}),
                   -doubtOfBadRow - narrowLead);
            return;
        }
        bool zeros = false;
        for (std::size_t leading = 0;
             leading < 2 && std::min(rows_, frame_.width() - leading) >= smallTable; ++leading) {
            zeros =
                zeros || std::ranges::all_of(
                             std::span(frame_.samples()).first(smallTable),
                             [&](const Frame::Sample& sample) {
                                 return frame_.number(sample.cells[leading + sample.index]) == 0;
                             });
        }
        if (givenAsMatrix_ || zeros) {
            refuse(frame_.grid().diagnosticAt(
                       frame_.rows().front(), Kind::Unreadable,
                       {fmt::format("{} rows of {} cells {}", rows_, frame_.width(),
                                    given_.layout == TableLayout::Automatic
                                        ? "are not a square matrix, nor a triangle"
                                        : "do not have the layout that was chosen")}),
                   zeros ? -narrowLead : clearLead);
        }
    }

    const SharedFrame& shared_;
    const Frame& frame_;
    const ReadOptions& given_;
    Proposals& proposals_;
    std::size_t rows_;
    bool givenAsMatrix_; ///< the user says that it is a matrix
};

} // namespace

void proposeMatrices(const SharedFrame& frame, const ReadOptions& given, Proposals& proposals) {
    if (given.columns.empty() && given.layout < TableLayout::OneWay) {
        MatrixProposer(frame, given, proposals).propose();
    }
}

} // namespace tourlab::table
