#include "core/formats/lines.hpp"
#include "core/formats/table/grid.hpp"
#include "core/formats/table/literal.hpp"
#include "core/formats/table/sources.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

// Finds the tables among a program's brackets, and writes each out as rows.
namespace tourlab::table {
namespace {

constexpr std::size_t mostArrays = 20;

/// Whether most of the digits near the start of the text are inside brackets.
bool numbersAreInBrackets(std::string_view text) {
    std::array<std::size_t, 2> digits{};
    int depth = 0;
    bool quoted = false;
    for (const char letter : text.substr(0, 1U << 16U)) {
        quoted = letter != '\n' && quoted != (letter == '"');
        depth += !quoted && (letter == '[' || letter == '(' || letter == '{') ? 1 : 0;
        depth -= !quoted && depth > 0 && (letter == ']' || letter == ')' || letter == '}') ? 1 : 0;
        digits.at(depth > 0 ? 1 : 0) += letter >= '0' && letter <= '9' ? 1U : 0U;
    }
    return digits[1] > digits[0];
}

struct Field {
    std::string key;
    const std::string* cells;
};

/// Appends the lists of plain values in `literal`, in order, each with the nearest enclosing key.
void flatten(const Literal& literal, const std::string& key, std::vector<Field>& fields) {
    for (const Literal& item : literal.items) {
        const std::string& own = item.key.empty() ? key : item.key;
        if (item.bracketed) {
            flatten(item, own, fields);
        } else {
            fields.push_back({.key = own, .cells = &item.cells});
        }
    }
}

std::size_t bracketsIn(const Literal& literal) {
    return static_cast<std::size_t>(std::ranges::count_if(literal.items, &Literal::bracketed));
}

class TableWriter {
public:
    TableWriter(const Literal& table, const std::string& file) : table_(table), file_(file) {}

    /// If the rows' values have keys, the keys become a heading, and each value goes in its key's
    /// column.
    SheetWriter write() && {
        const bool onlyPlainValues = bracketsIn(table_) == 0;
        for (const Literal& row : table_.items) {
            rowsHaveKeys_ = rowsHaveKeys_ || (row.bracketed && !row.key.empty());
            noteColumns(row);
        }
        if (!columns_.empty()) {
            writeHeading();
        }
        for (const Literal& row : table_.items) {
            if (row.bracketed) {
                writeRow(row);
            } else if (onlyPlainValues || row.key.empty()) {
                writer_.startRow(row.line);
                writer_.addCells(row.cells);
            }
        }
        return std::move(writer_);
    }

private:
    static std::vector<Field> fieldsOf(const Literal& row) {
        std::vector<Field> fields;
        flatten(row, {}, fields);
        return fields;
    }

    void noteColumns(const Literal& row) {
        const std::vector<Field> fields = fieldsOf(row);
        if (std::ranges::any_of(fields, [](const Field& field) { return field.key.empty(); })) {
            return;
        }
        for (const Field& field : fields) {
            if (columnOf_.emplace(field.key, columns_.size()).second) {
                columns_.push_back(field.key);
            }
        }
        if (columns_.size() > widestRow ||
            columns_.size() * table_.items.size() > widestRow * widestRow) {
            throw InputError(file_, row.line,
                             "the array has more keys than a cost matrix may have cities");
        }
    }

    void writeHeading() {
        writer_.startRow(table_.line);
        if (rowsHaveKeys_) {
            writer_.add("");
        }
        for (const std::string& key : columns_) {
            writer_.add(key);
        }
    }

    void writeRow(const Literal& row) {
        writer_.startRow(row.line);
        if (rowsHaveKeys_) {
            writer_.add(row.key);
        }
        std::vector<std::string> cells(columns_.size());
        for (const Field& field : fieldsOf(row)) {
            if (const auto column = columnOf_.find(field.key); column != columnOf_.end()) {
                cells[column->second]
                    .append(cells[column->second].empty() ? "" : "\t")
                    .append(*field.cells);
            } else {
                writer_.addCells(*field.cells);
            }
        }
        for (const std::string& cell : cells) {
            // "at": [12, 40] is one cell, with a pair.
            writer_.addCells(fmt::format("{}", fmt::join(splitWords(cell, "\t"), ", ")));
        }
    }

    const Literal& table_;
    const std::string& file_;
    SheetWriter writer_;
    bool rowsHaveKeys_ = false;
    std::vector<std::string> columns_;
    std::map<std::string, std::size_t> columnOf_;
};

struct FoundTable {
    const Literal* literal;
    std::string name;
};

/// A list of bracketed rows is a table. A bracket whose items have keys is one only if no table is
/// found inside it.
void findTables(const Literal& literal, const std::string& name, std::vector<FoundTable>& found) {
    const auto hasKey = [](const Literal& item) { return !item.key.empty(); };
    const std::size_t brackets = bracketsIn(literal);
    const bool list = std::ranges::none_of(literal.items, hasKey);
    const std::size_t before = found.size();
    for (const Literal& item : literal.items) {
        if (item.bracketed && (!list || brackets < 2) && found.size() < mostArrays) {
            findTables(item, item.key.empty() ? name : item.key, found);
        }
    }
    if (found.size() == before &&
        (brackets >= 2 || (brackets == 0 && list && literal.items.size() >= 2))) {
        found.push_back({.literal = &literal, .name = name});
    }
}

/// For text such as "A: (1, 2)" on each line: a row for each line, with its brackets, commas and
/// colons taken for separators.
Sheet sheetOfBracketedLines(const Literal& root) {
    SheetWriter writer;
    for (std::size_t line = 0; const Literal& item : root.items) {
        if (std::exchange(line, item.lastLine) != item.line) {
            writer.startRow(item.line);
        }
        if (!item.key.empty()) {
            writer.add(item.key);
        }
        std::vector<Field> fields;
        flatten(item, {}, fields);
        if (!item.bracketed) {
            writer.addCells(item.cells);
        }
        for (const Field& field : fields) {
            writer.addCells(*field.cells);
        }
    }
    return std::move(writer).finish("a list with brackets");
}

std::vector<std::size_t> linesOutside(std::string_view text, const Literal& table) {
    std::vector<std::size_t> lines;
    for (std::size_t line = 1; !text.empty(); ++line) {
        const std::string_view words = takeLine(text);
        if ((line < table.line || line > table.lastLine) &&
            words.find_first_not_of(" \t[](){},;") != std::string_view::npos) {
            lines.push_back(line);
        }
    }
    return lines;
}

} // namespace

Arrays arraysIn(std::string_view text, const std::string& file) {
    const auto root = numbersAreInBrackets(text) ? parseLiteral(text, file) : std::nullopt;
    if (!root) {
        return {};
    }
    std::vector<FoundTable> found;
    for (const Literal& item : root->items) {
        if (item.bracketed && found.size() < mostArrays) {
            findTables(item, item.key, found);
        }
    }
    Arrays arrays{.bracketsOnEachLine = found.empty()};
    // Rows side by side, or records one to a line, with no bracket round them all.
    if (found.empty() && bracketsIn(*root) == root->items.size() && root->items.size() >= 2) {
        found.push_back({.literal = &*root, .name = {}});
    } else if (found.empty()) {
        arrays.sheets.push_back(sheetOfBracketedLines(*root));
    }
    for (const auto& [literal, name] : found) {
        Sheet& sheet = arrays.sheets.emplace_back(
            TableWriter(*literal, file)
                .write()
                .finish(name.empty() ? "an array" : "the array " + quote(name)));
        sheet.name = found.size() > 1 ? printable(name) : "";
        sheet.leftOut = linesOutside(text, *literal);
    }
    return arrays;
}

} // namespace tourlab::table
