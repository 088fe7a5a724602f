#pragma once

#include "core/formats/read_options.hpp"
#include "core/formats/table/sheet.hpp"

// Extracts tables from files that are not plain rows of cells. All throw InputError, naming `file`.
namespace tourlab::table {

struct Arrays {
    std::vector<Sheet> sheets{};
    /// There is no array of rows, only brackets on each line, so the text may be a plain table too.
    bool bracketsOnEachLine = false;
};

/// The arrays of a text in the notation of JSON, Python, numpy, MATLAB or C; none if most of its
/// numbers are not in brackets.
Arrays arraysIn(std::string_view text, const std::string& file);

/// What R, MATLAB or pandas prints, with its blocks of columns joined, its common factor applied,
/// and R's brackets taken off. Nothing if the text needs none of that.
std::optional<Sheet> printoutIn(std::string_view text);

/// Lines as people type them, such as "A -> B: 10 km" or "1. 133, 149", with all punctuation taken
/// for a separator; nothing if one separator would do.
std::optional<Sheet> looseLinesIn(std::string_view text);

/// The sheets of an Excel or OpenDocument workbook, each line a row. Excel's hidden sheets are left
/// out.
std::vector<Sheet> workbookSheets(std::string_view bytes, const std::string& file);

} // namespace tourlab::table
