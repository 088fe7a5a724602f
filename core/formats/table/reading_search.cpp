#include "core/formats/table/reading_search.hpp"

#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

namespace tourlab::table {
namespace {

constexpr std::size_t mostChecked = 24;
constexpr std::size_t mostReadings = 4;

/// "line 3", or "lines 1 to 4, 7 and 9"
std::string linesInWords(std::vector<std::size_t> lines, std::string_view noun) {
    constexpr std::size_t mostRuns = 8;
    std::ranges::sort(lines);
    lines.erase(std::ranges::unique(lines).begin(), lines.end());
    std::vector<std::string> runs;
    std::size_t first = 0;
    for (std::size_t last = 0; first < lines.size() && runs.size() < mostRuns; first = ++last) {
        while (last + 1 < lines.size() && lines[last + 1] == lines[last] + 1) {
            ++last;
        }
        runs.push_back(last == first ? std::to_string(lines[first])
                                     : fmt::format("{} to {}", lines[first], lines[last]));
    }
    if (first < lines.size()) {
        runs.push_back(fmt::format("{} more", lines.size() - first));
    }
    return fmt::format("{}{} {}", noun, lines.size() > 1 ? "s" : "", listInWords(runs));
}

std::string_view lineNoun(const Sheet& sheet) {
    if (sheet.transposed) {
        return "column";
    }
    return sheet.byRows ? "row" : "line";
}

std::string_view separatorInWords(char separator) {
    constexpr std::string_view separators = ",;\t| ";
    constexpr auto words = std::to_array<std::string_view>(
        {"commas", "semicolons", "tabs", "bars", "spaces", "another sign"});
    return words.at(std::min(separators.find(separator), separators.size()));
}

} // namespace

ReadOptions CheckedReading::options(const ReadOptions& given) const {
    const Frame& frame = *proposal.frame;
    const Sheet& sheet = frame.grid().sheet();
    ReadOptions options = given;
    options.columns = proposal.shape.columns;
    options.matrix = proposal.shape.matrix;
    options.layout = sheet.transposed ? TableLayout::Across : proposal.shape.layout;
    options.decimalMark = frame.decimalMark();
    if (!sheet.separator) {
        options.separator = frame.grid().separator();
    }
    options.firstLine = frame.rows().front().line;
    options.lastLine = frame.rows().back().line;
    return options;
}

std::string CheckedReading::description() const {
    const Frame& frame = *proposal.frame;
    const Sheet& sheet = frame.grid().sheet();
    std::string what = proposal.description;
    const std::size_t first = frame.rows().front().line;
    const std::size_t last = frame.rows().back().line;
    what += first == last ? fmt::format(", from {} {}", lineNoun(sheet), first)
                          : fmt::format(", from {}s {} to {}", lineNoun(sheet), first, last);
    if (frame.decimalMark() == ',' || frame.grid().decimalMarkAmbiguity()) {
        what += frame.decimalMark() == ',' ? ", with decimal commas" : ", with decimal points";
    }
    return what;
}

std::string CheckedReading::account() const {
    const Frame& frame = *proposal.frame;
    const Grid& grid = frame.grid();
    const Sheet& sheet = grid.sheet();
    std::string account = description();
    account += sheet.form.empty()
                   ? fmt::format("; {} separate the cells", separatorInWords(grid.separator()))
                   : " of " + sheet.form;
    std::vector<std::size_t> skipped = grid.skippedLines();
    for (const std::span<const Row> rows : {frame.above(), frame.below()}) {
        std::ranges::transform(rows, std::back_inserter(skipped), &Row::line);
    }
    if (const Row* heading = frame.headingRow()) {
        account += fmt::format("; {} {} is the heading", lineNoun(sheet), heading->line);
        std::erase(skipped, heading->line);
    }
    if (!sheet.byRows) {
        skipped.insert(skipped.end(), sheet.leftOut.begin(), sheet.leftOut.end());
    } else if (!sheet.leftOut.empty()) {
        account += "; skipped " + linesInWords(sheet.leftOut, "line");
    }
    return skipped.empty() ? account
                           : account + "; skipped " + linesInWords(skipped, lineNoun(sheet));
}

ReadingSearch::ReadingSearch(std::span<const Sheet> views, std::string file,
                             const ReadOptions& given)
    : file_(std::move(file)), linesGiven_(given.firstLine || given.lastLine) {
    for (const Sheet& sheet : views) {
        proposeOn(sheet, given);
    }
    std::ranges::stable_sort(proposals_, {},
                             [](const Proposal& proposal) { return proposal.assessment.doubt; });
    checkProposals();
}

void ReadingSearch::proposeOn(const Sheet& sheet, const ReadOptions& given) {
    const auto known = sheet.separator ? sheet.separator : given.separator;
    std::vector<char> separators = known ? std::vector{*known} : likelySeparators(sheet.text);
    if (separators.empty()) { // a preview can still show the cells
        separators.push_back(std::ranges::max({' ', ',', ';', '\t'}, {}, [&](char sign) {
            return sign == ' ' ? 0 : std::ranges::count(sheet.text, sign);
        }));
    }
    for (const char separator : separators) {
        const bool across = given.layout == TableLayout::Across;
        const Grid& grid =
            grids_.emplace_back(sheet, file_, separator, across ? std::nullopt : given.lastLine);
        if (!across) {
            proposeOn(grid, given, sheet.doubt);
        }
        proposeAcross(grid, given);
    }
}

void ReadingSearch::proposeOn(const Grid& grid, const ReadOptions& given, int doubt) {
    const std::size_t before = proposals_.size();
    for (const char mark :
         given.decimalMark ? std::vector{*given.decimalMark} : grid.decimalMarks()) {
        for (const SharedFrame& frame : framesOf(grid, mark, given)) {
            proposePoints(frame, given, proposals_);
            proposeMatrices(frame, given, proposals_);
            proposeEdgeLists(frame, given, proposals_);
        }
    }
    for (Proposal& proposal : std::span(proposals_).subspan(before)) {
        proposal.assessment.doubt += doubt;
        if (grid.decimalMarkAmbiguity() && !given.decimalMark) {
            proposal.assessment.ifTied = grid.decimalMarkAmbiguity();
        }
    }
}

/// Proposes the table transposed, for a row of x and a row of y, as a script or a worksheet may
/// have them.
void ReadingSearch::proposeAcross(const Grid& grid, const ReadOptions& given) {
    constexpr std::size_t mostCoordinateRows = 5;
    std::vector<Row> rows =
        grid.rows().size() <= 4 * mostCoordinateRows ? grid.rows() : std::vector<Row>();
    const std::size_t width = rows.empty() ? 0 : std::ranges::max(rows, {}, &Row::width).width;
    std::vector<std::size_t> titles;
    const auto isTitle = [width](const Row& row) {
        return row.numbers < 2 && row.width + 1 < width;
    };
    for (const Row& row : rows) {
        if (isTitle(row)) {
            titles.push_back(row.line);
        }
    }
    std::erase_if(rows, isTitle);
    const bool looksTransposed =
        given.layout == TableLayout::Automatic && !given.matrix && given.columns.empty() &&
        !linesGiven_ && rows.size() >= 2 && rows.size() <= mostCoordinateRows &&
        width > rows.size() + 1 &&
        std::ranges::all_of(rows, [width](const Row& row) { return row.width + 1 >= width; });
    if (!looksTransposed && given.layout != TableLayout::Across) {
        return;
    }
    std::vector<Cells> cells;
    std::ranges::transform(rows, std::back_inserter(cells),
                           [&grid](const Row& row) { return grid.cellsOf(row); });
    SheetWriter writer;
    for (std::size_t column = 0; column < width; ++column) {
        writer.startRow(0);
        for (const Cells& row : cells) {
            writer.add(row[column]);
        }
    }
    Sheet& sheet = transposed_.emplace_back(
        std::move(writer).finish("a table with a row for each coordinate"));
    sheet.name = grid.sheet().name;
    sheet.leftOut = titles;
    sheet.transposed = sheet.byRows = true;
    sheet.lines.clear();
    ReadOptions acrossOptions = given;
    acrossOptions.layout = TableLayout::Across;
    acrossOptions.decimalMark = given.decimalMark.value_or(grid.decimalMarks().front());
    // More than two rows add much doubt, since three rows could as well be three cities.
    proposeOn(grids_.emplace_back(sheet, file_, '\t', given.lastLine), acrossOptions,
              grid.sheet().doubt + (rows.size() == 2 ? narrowLead : clearLead + 1));
}

void ReadingSearch::checkProposals() {
    int best = std::numeric_limits<int>::max() - graveDoubt;
    int doubtOfFailed = best;
    for (const Proposal& proposal :
         std::span(proposals_).first(std::min(proposals_.size(), mostChecked))) {
        const int cutOff = readings_.empty() ? doubtOfFailed : best + clearLead;
        if (proposal.assessment.doubt >= cutOff || readings_.size() == mostReadings) {
            break;
        }
        try {
            if (const auto& quote = proposal.frame->grid().strayQuote()) {
                throw InputError(*quote);
            }
            Content content = proposal.read();
            const auto same = std::ranges::find_if(readings_, [&](const CheckedReading& other) {
                return other.content.isSameInstance(content);
            });
            if (same == readings_.end()) {
                readings_.push_back({.proposal = proposal, .content = std::move(content)});
            } else if (same->proposal.assessment.question && !proposal.assessment.question) {
                // The same instance, with every line explained.
                const int doubt = same->proposal.assessment.doubt;
                *same = {.proposal = proposal, .content = std::move(content)};
                same->proposal.assessment.doubt = doubt;
            }
            best = std::min(best, proposal.assessment.doubt);
        } catch (const InputError&) {
            if (!firstError_) {
                firstError_ = std::current_exception();
                firstFailed_ = &proposal;
                doubtOfFailed = proposal.assessment.doubt + doubtOfBadRow;
            }
        }
    }
}

bool ReadingSearch::settled() const {
    return !readings_.empty() && !readings_[0].proposal.assessment.question &&
           (readings_.size() == 1 || readings_[1].proposal.assessment.doubt >=
                                         readings_[0].proposal.assessment.doubt + narrowLead);
}

void ReadingSearch::refuse() const {
    if (firstError_) {
        std::rethrow_exception(firstError_);
    }
    if (linesGiven_) {
        throw InputError(
            Diagnostic{.place = {.file = file_},
                       .kind = Diagnostic::Kind::Unreadable,
                       .arguments = {"there are no cities on the lines that were named"}});
    }
    throw InputError(Diagnostic{
        .place = {.file = file_, .line = 1},
        .kind = Diagnostic::Kind::Unreadable,
        .arguments = {"this is neither a TSPLIB file nor a table of coordinates, costs or roads"}});
}

const Proposal* ReadingSearch::likeliest() const {
    return readings_.empty() ? firstFailed_ : &readings_.front().proposal;
}

const Grid* ReadingSearch::likeliestGrid() const {
    if (likeliest() != nullptr) {
        return &likeliest()->frame->grid();
    }
    return grids_.empty() ? nullptr : &grids_.front();
}

} // namespace tourlab::table
