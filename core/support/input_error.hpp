#pragma once

#include "core/support/diagnostic.hpp"

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace tourlab {

/// A fault in what the user supplied. what() is its complete wording for a terminal.
class InputError : public std::runtime_error {
public:
    explicit InputError(Diagnostic diagnostic)
        : std::runtime_error(terminalText(diagnostic)),
          diagnostic_(std::make_shared<const Diagnostic>(std::move(diagnostic))) {}

    // The other constructors make a plain diagnostic, so their `cause` must name no flag or
    // command.

    explicit InputError(const std::string& cause) : InputError(Diagnostic{.arguments = {cause}}) {}

    /// "file: cause"
    InputError(std::string_view file, std::string_view cause)
        : InputError(Diagnostic{.place = {.file = std::string(file)},
                                .arguments = {std::string(cause)}}) {}

    /// "file: line 12: cause"
    InputError(std::string_view file, std::size_t line, std::string_view cause)
        : InputError(Diagnostic{.place = {.file = std::string(file), .line = line},
                                .arguments = {std::string(cause)}}) {}

    [[nodiscard]] const Diagnostic& diagnostic() const { return *diagnostic_; }

private:
    std::shared_ptr<const Diagnostic> diagnostic_; ///< shared, so that copying cannot throw
};

} // namespace tourlab
