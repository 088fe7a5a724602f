#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <string_view>

namespace tourlab {

/// How many bytes of a large file are checked before the rest is read or unpacked. The first size
/// is enough for the first rows of a matrix, and the second for more rows than a table may have.
inline constexpr std::array<std::size_t, 2> earlyCheckSizes{1U << 20U, 24U << 20U};

/// Throws InputError if these first bytes of a file show it to be past a limit, or not to be text.
void checkStartOfFile(std::string_view start, std::string_view file);

/// Like readFile, but throws without reading the rest if checkStartOfFile refuses the start.
std::string readFileWithinLimits(const std::filesystem::path& path);

} // namespace tourlab
