#include "core/formats/table/proposal.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>
#include <set>

// Where the data may start and end, and what the lines around it can be.
namespace tourlab::table {
namespace {

using Kind = Diagnostic::Kind;

/// How far into a file titles and parameters may go.
constexpr std::size_t longestPreamble = 60;

bool holdsData(const Row& row) {
    return row.numbers >= 2 || (row.numbers == 1 && row.width >= 3);
}

bool holdsOnlyWholeNumbers(const Cells& cells) {
    return std::ranges::all_of(
        cells.all, [](std::string_view cell) { return cell.empty() || parseWhole(cell); });
}

/// "Best known: 73", or "[5 rows x 5 columns]".
bool isProse(const Row& row) {
    const std::string_view text = trimmed(row.text);
    return row.words > 0 && row.numbers < 2 + (row.words / 2) && row.numbers <= row.words &&
           (text.starts_with('[') || text.find(": ") != std::string_view::npos ||
            text.find('=') != std::string_view::npos);
}

bool startsWithWord(const Cells& cells) {
    return kindOf(cells[0]) == CellKind::Word;
}

/// Finds an explanation, such as a title or a note, for each row that a frame leaves out, and
/// records the doubts, questions and warnings in the frame's assessment.
class OutsideRows {
public:
    explicit OutsideRows(Frame& frame)
        : frame_(frame), grid_(frame.grid()), assessment_(frame.assessment) {}

    /// False if a row above is plainly data.
    bool explainAbove() {
        const std::span<const Row> above = frame_.above();
        // Any row above a row of words is a title or a parameter, even if it holds numbers.
        const auto lastWords =
            std::ranges::find_if(above.rbegin(), above.rend(), [](const Row& row) {
                return row.numbers == 0 && row.words > 0 && row.width > 1 &&
                       (row.words > 1 || row.width < 4);
            });
        const auto titlesEnd = static_cast<std::size_t>(above.rend() - lastWords);
        const auto isDataLeftOut = [this](const Row& row) {
            return looksLikeData(row) && &row != frame_.headingRow();
        };
        if (std::ranges::count_if(above, isDataLeftOut) > 1) {
            return false;
        }
        const Row* heading = frame_.headingRow();
        const bool named = hasBothCoordinates(frame_.headingRoles());
        for (std::size_t index = 0; index < above.size(); ++index) {
            const Row& row = above[index];
            const bool underHeading = heading != nullptr && row.line > heading->line;
            if (index + 1 == above.size() && namesCities(row)) {
                return false;
            }
            if (&row == heading && (named || row.numbers == 0 || isHeadingOfNumbers(row))) {
                continue;
            }
            if (index < titlesEnd && looksLikeData(row) &&
                row.words == frame_.rows().front().words) {
                warnOfSkipping(row);
            }
            if (underHeading && named ? !explainUnderHeading(row)
                                      : index >= titlesEnd && !explainTitle(row)) {
                return false;
            }
        }
        dropFalseHeading();
        weighFirstRow(named);
        return true;
    }

    /// With the first line given, the rows above need no explaining.
    bool takeAboveAsGiven() {
        dropFalseHeading();
        frame_.headingIsNumbers = false;
        return true;
    }

    /// False if a row below is plainly data.
    bool explainBelow() {
        const std::span<const Row> below = frame_.below();
        if (const Row& last = below.empty() ? frame_.rows().back() : below.front();
            below.size() <= 1 && isTotals(last)) {
            assessment_.doubt += below.empty() ? 1 : 0;
            return true;
        }
        if (const auto doubt = below.size() == 1 ? doubtOfEndMarker(below.front()) : std::nullopt) {
            assessment_.doubt += *doubt;
            return true;
        }
        // Several rows of quite another width are a second table, such as time windows.
        const bool secondTable = below.size() > 2 && below[0].width == below[1].width &&
                                 below[0].width + 2 < frame_.rows().back().width;
        const bool adjoinsData =
            !secondTable && !below.empty() && below.front().line == frame_.rows().back().line + 1;
        if (std::ranges::any_of(below, [&](const Row& row) {
                return looksLikeData(row) || (adjoinsData && holdsData(row) && !isProse(row));
            })) {
            return false;
        }
        if (!below.empty()) {
            explainNote(below.front());
        }
        return true;
    }

private:
    [[nodiscard]] const Cells& firstCells() const { return frame_.samples().front().cells; }

    /// Whether the row starts with names that the table uses as cities: both ends of a road, or a
    /// city that heads a column. Such a row is data even if its numbers are damaged.
    [[nodiscard]] bool namesCities(const Row& row) const {
        const Cells cells = grid_.cellsOf(row);
        const auto isEnd = [this](std::string_view name) {
            return std::ranges::any_of(frame_.samples(), [name](const Frame::Sample& sample) {
                return sample.cells[0] == name || sample.cells[1] == name;
            });
        };
        if (!startsWithWord(cells) || row.width < 2) {
            return false;
        }
        if (kindOf(firstCells()[1]) == CellKind::Word && row.width <= frame_.width() &&
            isEnd(cells[0]) && isEnd(cells[1])) {
            return true;
        }
        const Cells heading = &row == frame_.above().data() ? Cells() : grid_.cellsOf(*(&row - 1));
        return std::ranges::count(heading.all, cells[0]) > 0 &&
               std::ranges::count(heading.all, firstCells()[0]) > 0 && heading.all.size() > 2;
    }

    void dropFalseHeading() {
        const Row* heading = frame_.headingRow();
        if (heading != nullptr && heading->numbers > 0 &&
            !hasBothCoordinates(frame_.headingRoles()) && !isHeadingOfNumbers(*heading)) {
            frame_.dropHeading();
        }
    }

    /// Whether a row outside the frame has about the shape of the frame's nearest row.
    [[nodiscard]] bool looksLikeData(const Row& row) const {
        const Row& nearest =
            row.line < frame_.rows().front().line ? frame_.rows().front() : frame_.rows().back();
        return (row.numbers > 0 || nearest.numbers == 0) && row.width > 1 &&
               row.width == nearest.width && (2 * row.numbers >= nearest.numbers) &&
               row.words <= nearest.words + 1;
    }

    [[nodiscard]] bool bodyHasFractions() const {
        return std::ranges::any_of(frame_.columns(), [this](const ColumnProfile& column) {
            return frame_.isMajority(column.fractions);
        });
    }

    /// Whether a row with numbers can be the heading: they number the columns, or repeat the rows'
    /// labels. It sets the frame's `headingIsNumbers`.
    bool isHeadingOfNumbers(const Row& row) {
        const Cells& cells = frame_.heading();
        const auto isLabel = [&cells](const Frame::Sample& sample) {
            const CellKind kind = kindOf(sample.cells[0]);
            return (kind == CellKind::Number ||
                    (kind == CellKind::Word && sample.cells[0] != "|")) &&
                   std::ranges::count(cells.all, sample.cells[0]) > 0;
        };
        const auto labels =
            static_cast<std::size_t>(std::ranges::count_if(frame_.samples(), isLabel));
        // The first row of a symmetric matrix also repeats its first column. A heading differs from
        // it in its corner, the top left cell, which is blank, a word or missing.
        const bool hasCorner =
            (kindOf(cells[0]) != CellKind::Number && cells[0] != firstCells()[1]) ||
            cells.all.size() + 1 == frame_.rows().front().width;
        frame_.headingIsNumbers =
            row.width + 2 >= frame_.width() &&
            (holdsColumnNumbers(cells) ||
             ((hasCorner ||
               holdsColumnNumbers({.all = {cells.all.begin() + 1, cells.all.end()}})) &&
              labels > 1 && labels + 1 >= frame_.samples().size()));
        // A heading may well have a year or two among its words.
        return frame_.headingIsNumbers ||
               (row.words > row.numbers && row.words > frame_.rows().front().words + 1);
    }

    /// Whether a row between the heading and the data can be skipped: units, or the name of
    /// pandas's index; but not a city that lacks its coordinates.
    bool explainUnderHeading(const Row& row) {
        const Cells cells = grid_.cellsOf(row);
        bool units = true;
        bool filled = true;
        for (std::size_t column = 0; column < frame_.headingRoles().size(); ++column) {
            if (frame_.headingRoles()[column] != ColumnRole::Skip) {
                units = units && isUnit(cells[column]);
                filled = filled && kindOf(cells[column]) == CellKind::Word;
            }
        }
        const bool indexName = grid_.separator() == ' ' && row.width == 1 &&
                               frame_.heading().all.size() < frame_.width();
        filled = filled && frame_.rows().front().numbers > 0;
        if (row.numbers == 0 && !units && !indexName && filled) {
            warnOfSkipping(row);
        }
        return row.numbers == 0 && (units || indexName || filled);
    }

    bool explainTitle(const Row& row) {
        const Cells cells = grid_.cellsOf(row);
        const bool adjacent = &row + 1 == frame_.rows().data();
        if (row.numbers == 0) {
            // "Depot,," may be a spreadsheet's title, or a city that lacks its coordinates.
            if (adjacent && &row != frame_.headingRow() && cells.all.size() > 1 && row.words == 1 &&
                row.line + 1 == frame_.rows().front().line && startsWithWord(firstCells())) {
                warnOfSkipping(row);
            }
            return true;
        }
        if (looksLikeData(row) && grid_.separator() == ' ' && startsWithWord(cells) &&
            !startsWithWord(firstCells())) {
            ask(row); // "Problem 3" is as wide as a pair of coordinates
            return true;
        }
        if (looksLikeData(row)) {
            return adjacent && holdsOnlyWholeNumbers(cells) && explainSizes(row, cells);
        }
        if (holdsOnlyWholeNumbers(cells) && row.numbers <= 3) {
            frame_.countLines.push_back(&row);
        } else if (row.numbers > row.words) {
            ask(row);
        } else if (adjacent && startsWithWord(firstCells()) &&
                   row.width < frame_.rows().front().width &&
                   row.text.find_first_of(":=") == std::string_view::npos) {
            warnOfSkipping(row);
        }
        return true;
    }

    /// Whether a row of whole numbers that is as wide as the data can be the size of the map, or of
    /// the table.
    bool explainSizes(const Row& row, const Cells& cells) {
        const auto rows = static_cast<std::uint64_t>(frame_.rows().size());
        const bool countedAbove = std::ranges::any_of(frame_.countLines, [&](const Row* line) {
            return parseWhole(grid_.cellsOf(*line)[0]) == rows;
        });
        const bool ownCount = rows >= 4 && parseWhole(cells[0]) == rows;
        const bool ownWidth = ownCount && parseWhole(cells[1]) == frame_.width();
        bool boundsTheData = rows >= 3 && row.width <= 3;
        bool round = true;
        for (std::size_t column = 0; boundsTheData && column < row.width; ++column) {
            const std::uint64_t size = parseWhole(cells[column]).value_or(0);
            const ColumnProfile& below = frame_.columns().at(column);
            boundsTheData = below.least >= 0 && below.greatest < static_cast<double>(size);
            round = round && size % 10 == 0;
        }
        if (!countedAbove && !ownCount && !(boundsTheData && (round || bodyHasFractions()))) {
            return false;
        }
        // If the data has fractions, a row of whole numbers is probably a size. Otherwise it is
        // probably a city.
        const int amongWholes = countedAbove && !ownCount ? clearLead : narrowLead + 1;
        assessment_.doubt += bodyHasFractions() || ownWidth ? 0 : amongWholes;
        assessment_.ifTied = grid_.diagnosticAt(
            row, Kind::SeveralReadings, {quote(trimmed(row.text)) + " could be a city, or a size"});
        if (countedAbove) {
            warnOfSkipping(row);
        }
        return true;
    }

    /// Adds doubt if the frame's first row looks like a heading: it has only words, or it numbers
    /// the columns after a blank corner.
    void weighFirstRow(bool named) {
        if (const Row& top = frame_.rows().front(); top.numbers == 0 && top.words > 1 && !named) {
            assessment_.doubt += graveDoubt;
        }
        const Cells& first = firstCells();
        if (frame_.headingRow() != nullptr || frame_.rows().size() < 3 ||
            !holdsColumnNumbers(first)) {
            return;
        }
        const Cells& second = frame_.samples().at(1).cells;
        const bool fromZero = std::ranges::count(first.all, "0") > 0;
        const bool hasCorner =
            first[0].empty() && !second[0].empty() && (fromZero || !startsWithWord(second));
        if (hasCorner) {
            assessment_.doubt += graveDoubt;
        }
    }

    /// The doubt that a row such as "-1 -1", "0 0 0" or "999 0 0" marks the end of the data;
    /// nothing for any other row.
    [[nodiscard]] std::optional<int> doubtOfEndMarker(const Row& row) const {
        const Cells cells = grid_.cellsOf(row);
        const auto second = frame_.number(cells[1]);
        const auto first = frame_.number(cells[0]);
        const bool alike =
            row.width > 1 && std::ranges::all_of(std::span(cells.all).first(row.width).subspan(1),
                                                 [&](std::string_view cell) {
                                                     return frame_.number(cell) == second;
                                                 });
        if (!alike || frame_.rows().size() < 4 || !looksLikeData(row)) {
            return std::nullopt;
        }
        const bool noneNegative = std::ranges::none_of(
            frame_.columns(), [](const ColumnProfile& column) { return column.least < 0; });
        const bool ids = row.width >= 3 && frame_.holdsRowNumbers(0);
        if ((second == -1 && first == -1 && noneNegative) ||
            (second == 0 && first == 999 && ids && frame_.rows().size() < 998)) {
            return -narrowLead;
        }
        return second == 0 && first == 0 && ids && frame_.headingRow() == nullptr
                   ? std::optional(narrowLead + 1)
                   : std::nullopt;
    }

    bool isTotals(const Row& row) {
        const Cells cells = grid_.cellsOf(row);
        const auto word = std::ranges::find_if(cells.all, isWordForTotals);
        if (word == cells.all.end() || row.numbers == 0 || frame_.rows().size() < 2 ||
            frame_.declaredMetric()) {
            return false;
        }
        assessment_.question = grid_.diagnosticAt(
            row, Kind::RowOfTotals,
            {quote(*word), std::to_string(row.line - 1), std::to_string(row.line)});
        return true;
    }

    /// Judges the first row below the frame. Straight under the data, it may be a city that was cut
    /// short.
    void explainNote(const Row& row) {
        const Cells cells = grid_.cellsOf(row);
        const bool afterGap = row.line > frame_.rows().back().line + 1;
        const bool prose = isProse(row) || (row.width == 1 && headingIs(cells[0], "END EOF"));
        const bool loneWord = !startsWithWord(frame_.samples().back().cells) && row.numbers == 0 &&
                              row.width == 1 && row.words == 1;
        if (prose || (afterGap && row.numbers == 0)) {
            assessment_.doubt += 1;
        } else if (loneWord || (afterGap && row.words > 0)) {
            assessment_.doubt += 1;
            warnOfSkipping(row);
        } else {
            ask(row);
        }
    }

    void ask(const Row& row) {
        assessment_.doubt += clearLead;
        assessment_.question =
            grid_.diagnosticAt(row, Kind::LineUnexplained, {quote(trimmed(row.text))});
    }

    void warnOfSkipping(const Row& row) {
        assessment_.warnings.push_back(grid_.diagnosticAt(
            row, Kind::Unreadable,
            {quote(trimmed(row.text)) + " was skipped, as it does not seem to be a city"}));
    }

    Frame& frame_;
    const Grid& grid_;
    Assessment& assessment_;
};

/// The indices of the rows at which the data may start.
std::set<std::size_t> likelyFirstRows(std::span<const Row> rows) {
    const auto data =
        static_cast<std::size_t>(std::ranges::find_if(rows, holdsData) - rows.begin());
    std::set<std::size_t> firsts;
    if (data == rows.size() && data > 1) { // only a heading can show that "48:51:24" is an angle
        return {1};
    }
    // A triangle starts with rows that have no numbers, or one.
    for (std::size_t first = data - std::min<std::size_t>(data, 3);
         first < std::min(data + 3, rows.size()); ++first) {
        firsts.insert(first);
    }
    for (std::size_t row = data + 1;
         row < std::min(rows.size(), data + longestPreamble) && firsts.size() < 12; ++row) {
        const bool steady = row + 1 < rows.size() && rows[row].width == rows[row + 1].width;
        if (holdsData(rows[row]) &&
            (rows[row - 1].numbers == 0 || (steady && rows[row - 1].width != rows[row].width))) {
            firsts.insert(row);
        }
    }
    return firsts;
}

/// The indices of the rows before which the data may end.
std::set<std::size_t> likelyEndRows(std::span<const Row> rows) {
    const auto data = static_cast<std::size_t>(
        rows.rend() - std::ranges::find_if(rows.rbegin(), rows.rend(), holdsData));
    std::set<std::size_t> ends{rows.size()};
    const auto widest = std::ranges::max_element(rows, {}, &Row::width);
    const auto narrower = std::find_if(widest, rows.end(),
                                       [&](const Row& row) { return row.width != widest->width; });
    if (narrower - widest > 2) {
        ends.insert(static_cast<std::size_t>(narrower - rows.begin()));
    }
    for (std::size_t end = data - std::min<std::size_t>(data, 2);
         end <= std::min(data + 3, rows.size()); ++end) {
        ends.insert(end);
    }
    return ends;
}

/// Warns of a comment that looks like a row of data, since a city's name may start with a comment
/// sign, as "% of sales" does.
void warnOfCommentedRows(Frame& frame) {
    for (const Row& comment : frame.grid().comments()) {
        if (comment.width >= frame.rows().front().width && comment.numbers >= 2) {
            frame.assessment.warnings.push_back(
                {.place = {.file = frame.grid().file()},
                 .arguments = {fmt::format("line {} was taken for a comment; if it is a city, put "
                                           "its first cell in quotes",
                                           comment.line)}});
            return;
        }
    }
}

/// Whether most rows have a cell that another separator would cut into numbers.
bool leavesCellsUncut(const Frame& frame) {
    const char separator = frame.grid().separator();
    const std::string_view others = separator == ' ' ? ",;|()[]" : ";\t";
    const auto isUncut = [&](std::string_view cell) {
        if (separator == ',' && cell.find(' ') != std::string_view::npos &&
            cell.find(',') == std::string_view::npos && pairIn(cell)) {
            return true;
        }
        const bool pair = kindOf(cell) == CellKind::Pair || cell == "|" || cell == ";" ||
                          (separator == ' ' && cell.ends_with(','));
        return cell.find_first_of(others) != std::string_view::npos &&
               kindOf(cell) != CellKind::Number &&
               (pair || std::ranges::any_of(splitWords(cell, others), [](std::string_view part) {
                    return kindOf(part) == CellKind::Number;
                }));
    };
    if (separator == ' ' && frame.width() == 1) {
        return true;
    }
    return (separator == ' ' || separator == ',') &&
           frame.isMajority(static_cast<std::size_t>(
               std::ranges::count_if(frame.samples(), [&](const Frame::Sample& sample) {
                   return std::ranges::any_of(sample.cells.all, isUncut);
               })));
}

} // namespace

std::vector<SharedFrame> framesOf(const Grid& grid, char mark, const ReadOptions& given) {
    const std::span<const Row> rows = grid.rows();
    const auto rowsBefore = [rows](std::size_t line) {
        return static_cast<std::size_t>(std::ranges::lower_bound(rows, line, {}, &Row::line) -
                                        rows.begin());
    };
    const std::set<std::size_t> firsts =
        given.firstLine ? std::set{rowsBefore(*given.firstLine)} : likelyFirstRows(rows);
    const std::set<std::size_t> ends = given.lastLine ? std::set{rows.size()} : likelyEndRows(rows);
    std::vector<SharedFrame> frames;
    for (const std::size_t first : firsts) {
        for (const std::size_t end : std::ranges::subrange(ends.upper_bound(first), ends.end())) {
            auto frame = std::make_shared<Frame>(grid, mark, first, end);
            OutsideRows around(*frame);
            if ((given.firstLine ? around.takeAboveAsGiven() : around.explainAbove()) &&
                (given.lastLine || around.explainBelow())) {
                frame->assessment.doubt +=
                    !given.separator && leavesCellsUncut(*frame) ? graveDoubt : 0;
                warnOfCommentedRows(*frame);
                frames.push_back(frame);
            }
        }
    }
    return frames;
}

void weighCounts(const Frame& frame, std::size_t cities, Assessment& assessment) {
    const auto counts = [&](const Row* line) {
        return std::ranges::any_of(frame.grid().cellsOf(*line).all, [&](std::string_view cell) {
            return parseWhole(cell) == cities ||
                   (line->numbers > 1 && parseWhole(cell) == frame.rows().size());
        });
    };
    if (frame.countLines.empty()) {
        return;
    }
    if (std::ranges::any_of(frame.countLines, counts)) {
        assessment.doubt -= narrowLead;
        return;
    }
    const Row& line = *frame.countLines.back();
    const std::string text(trimmed(line.text));
    assessment.doubt += clearLead;
    assessment.question =
        line.width > 1 ? frame.grid().diagnosticAt(line, Kind::LineUnexplained, {quote(text)})
                       : frame.grid().diagnosticAt(line, Kind::CountDisagrees,
                                                   {std::string(frame.grid().cellsOf(line)[0]),
                                                    std::to_string(frame.rows().size()),
                                                    std::to_string(frame.rows().front().line)});
}

Proposal proposalOn(const SharedFrame& frame, int doubt, bool explainsHeading) {
    Proposal proposal{.frame = frame, .assessment = frame->assessment};
    proposal.assessment.doubt += doubt;
    if (frame->headingIsNumbers && !explainsHeading) {
        proposal.assessment.doubt += graveDoubt;
        proposal.assessment.question =
            frame->grid().diagnosticAt(*frame->headingRow(), Kind::LineUnexplained,
                                       {quote(trimmed(frame->headingRow()->text))});
    }
    return proposal;
}

} // namespace tourlab::table
