#pragma once

#include "core/formats/read_options.hpp"
#include "core/problem/instance.hpp"

namespace tourlab {

/// An instance, and how its file was read.
struct Reading {
    Instance instance;
    std::string account{}; ///< how the file was read; in lower case, with no full stop
    std::vector<Diagnostic> warnings{};
    /// If a warning names other readings, this has the one that was taken and then those. Otherwise
    /// it is empty.
    std::vector<ReadingChoice> choices{};
};

/// Reads the bytes of a file, telling its format by its content. It does not read labs, and leaves
/// `exact` and `firstCities` to the caller. Throws TableDoubt if the file can be read in several
/// ways, and otherwise InputError with `file`, the line and the cause.
Reading readInstanceFile(std::string bytes, const std::string& file, const ReadOptions& options);

/// The same for text from decodeText.
Reading readInstanceText(std::string_view text, const std::string& file,
                         const ReadOptions& options);

/// Whether the bytes are a zip archive, as a workbook is. Such bytes must not go to decodeText.
bool isWorkbook(std::string_view bytes);

} // namespace tourlab
