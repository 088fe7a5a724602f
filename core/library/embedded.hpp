#pragma once

#include <optional>
#include <string_view>

namespace tourlab {

/// The contents of a file that is compiled into the library, by its path in the source tree.
/// Defined in a source that resources/setup/embed.cmake generates.
std::optional<std::string_view> embeddedFile(std::string_view path);

} // namespace tourlab
