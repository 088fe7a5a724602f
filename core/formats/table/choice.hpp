#pragma once

#include "core/formats/reading.hpp"
#include "core/formats/table/sheet.hpp"

namespace tourlab::table {

/// The tables that a file holds.
struct Tables {
    /// For each table, one sheet for each way to extract it from the file.
    std::vector<std::vector<Sheet>> all{};
    ReadOptions given{}; ///< the user's options, and those that the file itself settles

    /// The result of inText refers to `text`, which must outlive it. Both throw InputError.
    static Tables inText(std::string_view text, const std::string& file, const ReadOptions& given);
    static Tables inWorkbook(std::string_view bytes, const std::string& file,
                             const ReadOptions& given);

    /// The index of the table that `given.sheet` names, or of the only table. Throws InputError for
    /// an unknown name.
    [[nodiscard]] std::optional<std::size_t> named(const std::string& file) const;
};

/// Takes the reading that is clearly best. Throws TableDoubt with the choices if there is none, and
/// InputError if the best fails on some row.
Reading chooseReading(const Tables& tables, const std::string& file);

} // namespace tourlab::table
