#include "core/formats/cell_values.hpp"
#include "core/formats/lines.hpp"
#include "core/formats/table/frame.hpp"
#include "core/formats/table/sources.hpp"
#include "core/support/text.hpp"

#include <algorithm>

namespace tourlab::table {
namespace {

constexpr std::string_view punctuation = ",:=()[]{}>\t";

/// "52" from "52km", and nothing from "km".
std::string_view withoutUnit(std::string_view word, bool afterNumber) {
    const std::size_t digits = std::min(word.find_first_not_of("0123456789."), word.size());
    const std::string unit = upperCase(word.substr(digits));
    const bool known = unit == "KM" || unit == "MI" || unit == "MILES" || unit == "MIN" ||
                       word.substr(digits) == "m";
    return known && (digits > 0 || afterNumber) ? word.substr(0, digits) : word;
}

struct LooseLine {
    std::vector<std::string> cells{};
    bool irregular = false; ///< no one separator would give these cells
};

/// Words with only blanks between them stay in one cell, as a name.
void addWords(std::string_view piece, LooseLine& line) {
    bool afterWord = false;
    bool afterNumber = false;
    for (const std::string_view word : splitWords(piece, " '")) {
        const std::string_view bare = withoutUnit(word, afterNumber);
        const bool isLinkWord = word == "to" && line.cells.size() == 1;
        line.irregular = line.irregular || bare != word || isLinkWord;
        afterNumber = parseReal(bare).has_value();
        const bool isWord = kindOf(bare) == CellKind::Word && !isLinkWord;
        if (std::exchange(afterWord, isWord) && isWord) {
            line.cells.back().append(" ").append(bare);
        } else if (!bare.empty() && !isLinkWord) {
            line.cells.emplace_back(bare);
        }
    }
}

LooseLine cutLoosely(std::string_view text) {
    std::string plain(text);
    for (const std::string_view arrow : {"->", "→", "--"}) {
        if (const std::size_t at = plain.find(arrow); at != std::string::npos) {
            plain.replace(at, arrow.size(), ">");
        }
    }
    LooseLine line{.irregular = plain.find_first_of(":=(){>") != std::string::npos};
    std::size_t pieces = 0;
    for (const std::string_view piece : splitWords(plain, punctuation)) {
        addWords(piece, line);
        ++pieces;
    }
    line.irregular = line.irregular || (pieces > 1 && line.cells.size() > pieces);
    // "A-B 52"
    if (const std::size_t dash =
            line.cells.size() == 2 ? line.cells[0].find('-', 1) : std::string::npos;
        dash != std::string::npos && !parseReal(line.cells[0])) {
        line.cells.insert(line.cells.begin() + 1, line.cells[0].substr(dash + 1));
        line.cells[0].resize(dash);
        line.irregular = true;
    }
    return line;
}

} // namespace

std::optional<Sheet> looseLinesIn(std::string_view text) {
    constexpr std::size_t longestTyped = 4U << 20U;
    if (text.size() > longestTyped || text.find_first_of(";\"|") != std::string_view::npos) {
        return std::nullopt;
    }
    const bool onlySpaces = text.find_first_of(",\t") == std::string_view::npos;
    SheetWriter writer;
    std::vector<std::size_t> comments;
    std::size_t rows = 0;
    std::size_t irregular = 0;
    bool spacedNames = false;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view words = takeLine(text);
        if (commentSignLength(words) > 0 || isRuled(words) || trimmed(words) == "EOF") {
            comments.push_back(number);
            continue;
        }
        const LooseLine line = cutLoosely(words);
        writer.startRow(number);
        for (const std::string& cell : line.cells) {
            writer.add(cell);
            spacedNames =
                spacedNames || (line.cells.size() > 1 && cell.find(' ') != std::string::npos);
        }
        rows += line.cells.empty() ? 0U : 1U;
        irregular += line.irregular ? 1U : 0U;
    }
    if (4 * irregular < 3 * rows && !(onlySpaces && spacedNames)) {
        return std::nullopt;
    }
    Sheet sheet = std::move(writer).finish("a list cut at all its punctuation");
    sheet.leftOut = comments;
    sheet.doubt = clearLead;
    return sheet;
}

} // namespace tourlab::table
