#pragma once

#include "core/formats/read_options.hpp"

#include <string_view>

namespace tourlab {

/// A table as it is understood so far, for a person to correct.
struct TablePreview {
    struct Row {
        std::size_t line = 0;
        std::vector<std::string> cells{};

        /// Empty for a column past the row's end.
        [[nodiscard]] std::string_view operator[](std::size_t column) const {
            return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
        }
    };

    std::vector<Row> rows{};           ///< the first hundred and the last few
    ReadOptions reading{};             ///< the options given, and guesses for the columns and lines
    std::vector<std::string> sheets{}; ///< the names of the file's tables
    std::size_t sheet = 0;             ///< the one that is shown
};

/// Shows what it can of a table that readInstanceText may refuse. Throws InputError only past the
/// limits.
TablePreview previewTable(std::string_view text, const std::string& file,
                          const ReadOptions& options);

/// The same from a file's bytes, which may be a workbook.
TablePreview previewTableFile(const std::string& bytes, const std::string& file,
                              const ReadOptions& options);

} // namespace tourlab
