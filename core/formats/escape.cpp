#include "core/formats/escape.hpp"

#include "core/support/text.hpp"

#include <map>

namespace tourlab {
namespace {

std::string replacing(std::string_view text, const std::map<char, std::string_view>& replacements) {
    std::string replaced;
    for (const char letter : printable(text)) {
        const auto found = replacements.find(letter);
        replaced += found != replacements.end() ? found->second : std::string_view(&letter, 1);
    }
    return replaced;
}

} // namespace

std::string csvCell(std::string_view text) {
    return csvCellOfLines(printable(text));
}

std::string csvCellOfLines(std::string_view text) {
    std::string cell;
    for (std::size_t from = 0; from <= text.size();) {
        const std::size_t end = std::min(text.find('\n', from), text.size());
        cell += (from > 0 ? "\n" : "") + replacing(text.substr(from, end - from), {{'"', "\"\""}});
        from = end + 1;
    }
    if (trimmed(cell).find_first_of("=+-@") == 0) {
        cell.insert(0, "'");
    }
    return cell.find_first_of(",;\"\n") != std::string::npos ? '"' + cell + '"' : cell;
}

std::string htmlText(std::string_view text) {
    return replacing(
        text, {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&#39;"}});
}

std::string markdownText(std::string_view text) {
    return replacing(text, {{'&', "&amp;"},
                            {'<', "&lt;"},
                            {'>', "&gt;"},
                            {'\\', "\\\\"},
                            {'|', "\\|"},
                            {'*', "\\*"},
                            {'_', "\\_"},
                            {'`', "\\`"},
                            {'[', "\\["},
                            {']', "\\]"},
                            {'~', "\\~"},
                            {'$', "\\$"},
                            {'#', "\\#"},
                            {'@', "\\@"}});
}

std::string latexText(std::string_view text) {
    // Brackets and stars are braced, or the \\ that ends a table's row would read them.
    return replacing(text, {{'\\', "\\textbackslash{}"},
                            {'{', "\\{"},
                            {'}', "\\}"},
                            {'&', "\\&"},
                            {'%', "\\%"},
                            {'$', "\\$"},
                            {'#', "\\#"},
                            {'_', "\\_"},
                            {'~', "\\textasciitilde{}"},
                            {'^', "\\textasciicircum{}"},
                            {'<', "\\textless{}"},
                            {'>', "\\textgreater{}"},
                            {'|', "\\textbar{}"},
                            {'[', "{[}"},
                            {'*', "{*}"}});
}

std::string_view withoutFormulaGuard(std::string_view cell) {
    return cell.substr(
        cell.starts_with('\'') && trimmed(cell.substr(1)).find_first_of("=+-@") == 0 ? 1 : 0);
}

} // namespace tourlab
