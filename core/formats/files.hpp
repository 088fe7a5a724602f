#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <string>
#include <string_view>

namespace tourlab {

inline constexpr std::size_t maxFileBytes = std::size_t{512} << 20U;

/// A path as UTF-8 text, and back, whatever the platform's own encoding. The text has forward
/// slashes on Windows too, as Qt's paths have.
std::string pathText(const std::filesystem::path& path);
std::filesystem::path pathFromText(std::string_view text);

/// Throws InputError if the file cannot be read or is larger than maxFileBytes.
std::string readFile(const std::filesystem::path& path);

/// Replaces the file in one step, so that a failure leaves what was there. Throws InputError.
void writeFile(const std::filesystem::path& path, std::string_view bytes);
void writeFile(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write);

} // namespace tourlab
