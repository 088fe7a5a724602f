#pragma once

#include "core/support/json_document.hpp"

#include <optional>
#include <ostream>

namespace tourlab::app {

using Json = JsonValue;

/// A whole number is written without a fraction, and an empty optional as null.
Json jsonNumber(std::optional<double> value);

void printJson(std::ostream& out, const Json& json);

} // namespace tourlab::app
