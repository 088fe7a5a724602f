#include "core/formats/early_limits.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/files.hpp"
#include "core/formats/table/grid.hpp"
#include "core/formats/table/headings.hpp"
#include "core/formats/tsplib_document.hpp"
#include "core/formats/xml.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

namespace tourlab {
namespace {

void checkDimension(std::string_view text, std::string_view file) {
    const std::string header = upperCase(text.substr(0, 1U << 16U));
    const bool matrix = header.find("EDGE_WEIGHT_SECTION") != std::string::npos;
    for (std::size_t line = 1, at = 0; at < header.size(); ++line) {
        const std::size_t end = std::min(header.find('\n', at), header.size());
        const auto words = splitWords(std::string_view(header).substr(at, end - at), " \t:=");
        if (words.size() == 2 && words[0] == "DIMENSION") {
            try {
                checkCityCount(parseWhole(words[1]).value_or(1),
                               matrix ? Metric::Explicit : Metric::Euclidean2d);
            } catch (const InputError& error) {
                throw InputError(file, line, error.what());
            }
        }
        at = end + 1;
    }
}

/// How many cities a square matrix with these first rows has: all the columns from the one in which
/// its diagonal starts. If the diagonal does not show, a first column of numbers may be ids.
std::size_t citiesOfMatrix(const table::Grid& grid, std::span<const table::Row> rows) {
    constexpr std::size_t mostLabels = 6;
    std::size_t width = std::ranges::max(rows, {}, &table::Row::width).width;
    const auto endsInTotals = [&](const table::Row& row) {
        return table::isWordForTotals(grid.cellAt(row, row.width - 1));
    };
    width -= std::ranges::any_of(grid.rows(), endsInTotals) ? 1U : 0U;
    for (std::size_t labelColumns = 0; labelColumns < mostLabels; ++labelColumns) {
        bool sameOnDiagonal = true;
        for (std::size_t row = 1; row < rows.size(); ++row) {
            sameOnDiagonal = sameOnDiagonal && grid.cellAt(rows[row], labelColumns + row) ==
                                                   grid.cellAt(rows[0], labelColumns);
        }
        if (sameOnDiagonal) {
            return width - labelColumns - rows.back().words +
                   std::min<std::size_t>(rows.back().words, labelColumns);
        }
    }
    return width - std::max<std::size_t>(rows.back().words, 1);
}

void checkTable(std::string_view text, std::string_view file) {
    constexpr std::size_t rowsCompared = 4;
    const table::Sheet sheet{.text = text};
    for (const char separator : table::likelySeparators(text)) {
        const table::Grid grid(sheet, std::string(file), separator);
        const std::span<const table::Row> all = grid.rows();
        const auto wide = std::ranges::find_if(
            all, [](const table::Row& row) { return row.width > maxMatrixCities; });
        if (all.end() - wide < static_cast<std::ptrdiff_t>(rowsCompared) + 2) {
            continue;
        }
        // The first wide row may be a heading.
        const std::span<const table::Row> rows(wide, rowsCompared + 1);
        const std::size_t asData = citiesOfMatrix(grid, rows.first(rowsCompared));
        const std::size_t underHeading = citiesOfMatrix(grid, rows.last(rowsCompared));
        const bool isHeading = wide->numbers < 2 || wide->words > 0 ||
                               grid.cellAt(*wide, 0).empty() || grid.cellAt(*wide, 2) == "2";
        if (const std::size_t cities = isHeading ? underHeading : asData;
            cities > maxMatrixCities) {
            throw InputError(file, wide->line,
                             fmt::format("{} cities is past the limit of {} for a cost matrix",
                                         cities, maxMatrixCities));
        }
    }
}

bool isPacked(std::string_view start) {
    return start.starts_with("\x1F\x8B") || isWorkbook(start);
}

} // namespace

void checkStartOfFile(std::string_view start, std::string_view file) {
    if (isPacked(start)) {
        return;
    }
    std::string bytes(start.substr(0, earlyCheckSizes[0]));
    if (bytes.find_first_not_of('\0') == std::string::npos) {
        throw InputError(file, "this is not a text file");
    }
    // UTF-16 and UTF-32 are cut at a whole character, or they would not decode.
    const bool wide = bytes.find('\0') != std::string::npos;
    bytes.resize(wide ? std::min(bytes.rfind('\n'), bytes.size()) / 4 * 4 : bytes.size());
    const std::string text = decodeText(std::move(bytes), file);
    if (startsAsXml(text)) {
        refuseOtherXml(text, std::string(file));
    } else if (TsplibDocument::recognises(text)) {
        checkDimension(text, file);
    } else if (text.substr(0, 1U << 12U).find_first_of("[{") == std::string::npos) {
        if (start.size() <= earlyCheckSizes[0]) {
            checkTable(text, file);
        }
        // Counts the lines that end in a digit.
        std::size_t rows = 0;
        for (std::size_t at = 1; !wide && at < start.size(); ++at) {
            const char last = start[at - (start[at - 1] == '\r' && at > 1 ? 2 : 1)];
            rows += start[at] == '\n' && last >= '0' && last <= '9' ? 1U : 0U;
        }
        if (rows > table::mostRows) {
            throw InputError(file,
                             fmt::format("the table is past the limit of {} rows", maxCities));
        }
    }
}

std::string readFileWithinLimits(const std::filesystem::path& path) {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    for (const std::size_t look : earlyCheckSizes) {
        if (!error && size > look + earlyCheckSizes[0] && size <= maxFileBytes) {
            std::string start(look, '\0');
            if (std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start))) {
                checkStartOfFile(start, pathText(path));
                if (startsAsXml(start)) {
                    checkXmlSize(size, pathText(path));
                }
            }
        }
    }
    return readFile(path);
}

} // namespace tourlab
