#include "core/formats/table/grid.hpp"
#include "core/formats/table/sources.hpp"
#include "core/formats/table/zip_parts.hpp"
#include "core/formats/xml.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab::table {
namespace {

constexpr std::size_t mostSheets = 100;

/// Collects the cells that are filled, within a budget for the whole workbook: a few bytes of XML
/// can repeat a cell without end.
class SheetFiller {
public:
    SheetFiller(const std::string& file, std::size_t& budget) : file_(file), budget_(budget) {}

    /// Columns count from 0, and must rise.
    void addCells(std::size_t column, std::size_t count, std::string_view text) {
        if (trimmed(text).empty()) {
            return;
        }
        if (column < width_) {
            throw InputError(file_, "the workbook is damaged: a row's cells are out of order");
        }
        if (column + count > widestRow) {
            throw InputError(
                file_, fmt::format("the sheet is past the limit of {} cities for a cost matrix",
                                   maxMatrixCities));
        }
        const std::string cell = escapedCell(text);
        spend((column - width_) + (count * (cell.size() + 1)));
        row_.append(column - width_, '\t');
        for (width_ = column; width_ < column + count; ++width_) {
            row_.append(cell) += '\t';
        }
    }

    /// Rows count from 1.
    void endRows(std::size_t number, std::size_t count) {
        if (!row_.empty()) {
            if (rows_ += count; rows_ > mostRows) {
                throw InputError(file_,
                                 fmt::format("the sheet is past the limit of {} rows", maxCities));
            }
            spend((count - 1) * row_.size());
            row_.pop_back();
            for (std::size_t repeat = 0; repeat < count; ++repeat) {
                writer_.startRow(number + repeat);
                writer_.addCells(row_);
            }
        }
        row_.clear();
        width_ = 0;
    }

    Sheet finish(std::string_view name) && {
        Sheet sheet = std::move(writer_).finish("the sheet " + quote(name));
        sheet.name = printable(name);
        sheet.shortRows = true;
        return sheet;
    }

private:
    void spend(std::size_t bytes) {
        if (bytes > budget_) {
            throw InputError(
                file_, "unpacked, the workbook's cells are past the limit; save the sheet as CSV");
        }
        budget_ -= bytes;
    }

    const std::string& file_;
    std::size_t& budget_;
    SheetWriter writer_;
    std::string row_;
    std::size_t width_ = 0;
    std::size_t rows_ = 0;
};

/// All the text under a node, except comments and phonetic guides.
std::string textUnder(const pugi::xml_node& top, int depth = 0) {
    std::string text;
    for (const pugi::xml_node& node : top.children()) {
        const std::string_view name = localName(node);
        text += node.value();
        text +=
            name == "s" || name == "tab" || name == "line-break" || (name == "p" && !text.empty())
                ? " "
                : "";
        if (name != "annotation" && name != "rPh" && depth < 8) {
            text += textUnder(node, depth + 1);
        }
    }
    return text;
}

/// The count in an attribute, or `usual` if there is none. It is capped so that sums cannot
/// overflow.
std::size_t countIn(const pugi::xml_node& node, std::string_view attribute, std::size_t usual) {
    return std::clamp<std::uint64_t>(parseWhole(attributeNamed(node, attribute)).value_or(usual), 1,
                                     1U << 30U);
}

/// 27 for "AB12".
std::optional<std::size_t> columnOfReference(std::string_view reference) {
    std::size_t column = 0;
    for (const char letter :
         reference.substr(0, std::min<std::size_t>(reference.find_first_of("0123456789"), 4))) {
        column = (column * 26) + static_cast<std::size_t>(std::clamp(letter, 'A', 'Z') - 'A') + 1;
    }
    return column > 0 ? std::optional(column - 1) : std::nullopt;
}

std::string excelCell(const pugi::xml_node& cell, const std::vector<std::string>& shared,
                      const std::string& file) {
    const std::string_view type = attributeNamed(cell, "t");
    const std::string_view value = childNamed(cell, "v").text().get();
    if (type == "inlineStr") {
        return textUnder(childNamed(cell, "is"));
    }
    if (type == "s") {
        const std::size_t index = parseWhole(value).value_or(shared.size());
        if (index >= shared.size()) {
            throw InputError(file, "the workbook is damaged: a cell's text is not in it");
        }
        return shared[index];
    }
    if (type == "b") {
        return value == "0" ? "FALSE" : "TRUE";
    }
    // A formula with no stored result must not be read as an empty cell.
    const pugi::xml_node formula = childNamed(cell, "f");
    return value.empty() && !formula.empty() && type != "str" ? '=' + textUnder(formula)
                                                              : std::string(value);
}

void fillFromExcel(const pugi::xml_node& data, const std::vector<std::string>& shared,
                   const std::string& file, SheetFiller& filler) {
    for (std::size_t number = 0; const pugi::xml_node& row : data.children()) {
        number = countIn(row, "r", number + 1);
        for (std::size_t column = 0; const pugi::xml_node& cell : row.children()) {
            column = columnOfReference(attributeNamed(cell, "r")).value_or(column);
            filler.addCells(column++, 1, excelCell(cell, shared, file));
        }
        filler.endRows(number, 1);
    }
}

std::vector<Sheet> excelSheets(const ZipParts& parts, const std::string& file, std::size_t budget) {
    std::vector<std::string> shared;
    if (const std::string name = "xl/sharedStrings.xml"; parts.has(name)) {
        const pugi::xml_document strings = parseXml(parts.read(name), file);
        for (const pugi::xml_node& item : strings.document_element().children()) {
            shared.push_back(textUnder(item));
        }
    }
    const pugi::xml_document book = parseXml(parts.read("xl/workbook.xml"), file);
    const pugi::xml_document links = parseXml(parts.read("xl/_rels/workbook.xml.rels"), file);
    std::vector<Sheet> sheets;
    for (const pugi::xml_node& entry : childNamed(book.document_element(), "sheets").children()) {
        const std::string id(attributeNamed(entry, "id"));
        const std::string target = links.document_element()
                                       .find_child_by_attribute("Id", id.c_str())
                                       .attribute("Target")
                                       .value();
        const std::string part = target.starts_with('/') ? target.substr(1) : "xl/" + target;
        // The state is "hidden" or "veryHidden".
        if (attributeNamed(entry, "state").ends_with("idden") || !parts.has(part) ||
            sheets.size() == mostSheets) {
            continue;
        }
        const pugi::xml_document sheet = parseXml(parts.read(part), file);
        SheetFiller filler(file, budget);
        fillFromExcel(childNamed(sheet.document_element(), "sheetData"), shared, file, filler);
        sheets.push_back(std::move(filler).finish(attributeNamed(entry, "name")));
    }
    return sheets;
}

/// Rows may be nested in groups.
void fillFromOpenDocument(const pugi::xml_node& rows, std::size_t& number, SheetFiller& filler,
                          int depth) {
    for (const pugi::xml_node& row : rows.children()) {
        if (localName(row) != "table-row") {
            if (depth < 8 && localName(row).find("row") != std::string_view::npos) {
                fillFromOpenDocument(row, number, filler, depth + 1);
            }
            continue;
        }
        for (std::size_t column = 0; const pugi::xml_node& cell : row.children()) {
            const std::size_t count = countIn(cell, "number-columns-repeated", 1);
            const std::string text = textUnder(cell);
            const std::string_view value = attributeNamed(cell, "value"); // exact, unlike the text
            filler.addCells(column, count, value.empty() || text.starts_with('#') ? text : value);
            column += count;
        }
        const std::size_t count = countIn(row, "number-rows-repeated", 1);
        filler.endRows(number, count);
        number += count;
    }
}

std::vector<Sheet> openDocumentSheets(const ZipParts& parts, const std::string& file,
                                      std::size_t budget) {
    const pugi::xml_document content = parseXml(parts.read("content.xml"), file);
    std::vector<Sheet> sheets;
    for (const pugi::xml_node& table :
         childNamed(childNamed(content.document_element(), "body"), "spreadsheet").children()) {
        if (localName(table) == "table" && sheets.size() < mostSheets) {
            SheetFiller filler(file, budget);
            std::size_t number = 1;
            fillFromOpenDocument(table, number, filler, 0);
            sheets.push_back(std::move(filler).finish(attributeNamed(table, "name")));
        }
    }
    return sheets;
}

} // namespace

std::vector<Sheet> workbookSheets(std::string_view bytes, const std::string& file) {
    constexpr std::size_t mostCellBytes = maxXmlBytes / 4;
    const ZipParts parts(bytes, file);
    std::vector<Sheet> sheets;
    if (parts.has("xl/workbook.xml")) {
        sheets = excelSheets(parts, file, mostCellBytes);
    } else if (parts.has("content.xml")) {
        sheets = openDocumentSheets(parts, file, mostCellBytes);
    } else {
        throw InputError(file, parts.has("doc.kml")
                                   ? "this is a KML archive, which is not read; export its places "
                                     "as CSV, with latitude and longitude"
                                   : "this is a zip archive, and no Excel or OpenDocument "
                                     "workbook; unpack it, and open the file that it holds");
    }
    if (std::ranges::all_of(sheets, [](const Sheet& sheet) { return sheet.text.empty(); })) {
        throw InputError(file, "the workbook has no sheet with anything in it");
    }
    return sheets;
}

} // namespace tourlab::table
