#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace tourlab {

/// A fault in what the user supplied. The message is complete and fit to be shown as it is.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;

    /// "file: cause"
    InputError(std::string_view file, std::string_view cause)
        : std::runtime_error(std::string(file) + ": " + std::string(cause)) {}

    /// "file: line 12: cause"
    InputError(std::string_view file, std::size_t line, std::string_view cause)
        : InputError(file, "line " + std::to_string(line) + ": " + std::string(cause)) {}
};

} // namespace tourlab
