#pragma once

#include "core/formats/csv_rows.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// A class's written answers, as a learning platform exports them: a row for each student.
struct AnswerSheet {
    CsvRow heading{};           ///< made up, if the file has none
    std::vector<CsvRow> rows{}; ///< each as wide as the heading
    bool byteOrderMark = false; ///< by which Excel knows a CSV file to be UTF-8

    // The columns that seem to hold each thing. With more than one, the user must say which.
    std::vector<std::size_t> codeColumns{};
    std::vector<std::size_t> answerColumns{};

    /// The columns that may hold the codes for these answers. If the sheet has as many columns of
    /// codes as of answers, they are paired in order.
    [[nodiscard]] std::vector<std::size_t> codeColumnsFor(std::size_t answerColumn) const;
    /// The student's name, or failing that an address or a number.
    [[nodiscard]] std::string studentIn(std::size_t row) const;

    /// By its heading in any letter case, or its number from 1. Throws InputError.
    [[nodiscard]] std::size_t columnNamed(std::string_view name) const;
};

/// Reads a workbook, or text with tabs, semicolons or commas. Throws InputError, naming `file`.
AnswerSheet readAnswerSheet(std::string bytes, const std::string& file);

/// A cell that may hold an exercise's code, and then the answer.
struct CodedCell {
    std::string_view code; ///< the whole cell, unless it starts with a valid code
    std::string_view rest;
    bool valid = false;
};

CodedCell splitAtCode(std::string_view cell);

/// The numbers of an answer such as "Child: 3-1-2." or "312". None if it has other words.
std::vector<std::string> numbersInAnswer(std::string_view answer);

} // namespace tourlab
