#include "core/formats/table/sheet.hpp"

#include "core/support/text.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

namespace tourlab::table {

void SheetWriter::startRow(std::size_t line) {
    text_ += lines_.empty() ? "" : "\n";
    lines_.push_back(line);
    rowIsEmpty_ = true;
}

void SheetWriter::add(std::string_view cell) {
    addCells(escapedCell(cell));
}

void SheetWriter::addCells(std::string_view cells) {
    text_.append(std::exchange(rowIsEmpty_, false) ? "" : "\t").append(cells);
}

Sheet SheetWriter::finish(std::string form) && {
    Sheet sheet{.owner = std::make_shared<const std::string>(std::move(text_)),
                .form = std::move(form),
                .separator = '\t'};
    sheet.text = *sheet.owner;
    sheet.byRows = std::ranges::adjacent_find(lines_, std::greater_equal()) != lines_.end();
    if (!sheet.byRows) {
        sheet.lines = std::move(lines_);
    }
    return sheet;
}

std::string escapedCell(std::string_view cell) {
    std::string plain = printable(cell);
    // These would start a quotation or a comment.
    if (plain.find_first_of("\"#%/`") == std::string::npos) {
        return plain;
    }
    std::string quoted = "\"";
    for (const char letter : plain) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted + '"';
}

Sheet withPlainSigns(Sheet sheet) {
    using Sign = std::pair<std::string_view, char>;
    static constexpr auto signTable =
        std::to_array<Sign>({{"\u00A0", ' '}, {"\u202F", ' '}, {"\u2212", '-'}});
    const std::span<const Sign> signs = signTable;
    if (std::ranges::none_of(signs, [&](const Sign& sign) {
            return sheet.text.find(sign.first) != std::string_view::npos;
        })) {
        return sheet;
    }
    std::string plain;
    plain.reserve(sheet.text.size());
    for (std::string_view rest = sheet.text; !rest.empty();) {
        const auto sign = std::ranges::find_if(
            signs, [rest](const Sign& one) { return rest.starts_with(one.first); });
        plain += sign == signs.end() ? rest.front() : sign->second;
        rest.remove_prefix(sign == signs.end() ? 1 : sign->first.size());
    }
    sheet.owner = std::make_shared<const std::string>(std::move(plain));
    sheet.text = *sheet.owner;
    return sheet;
}

} // namespace tourlab::table
