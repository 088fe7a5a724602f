#pragma once

#include "core/evolution/settings.hpp"

#include <nlohmann/json.hpp>

#include <ostream>

namespace tourlab::app {

using Json = nlohmann::ordered_json;

/// A whole number is written without a fraction, and nothing as null.
Json jsonNumber(std::optional<double> value);

Json jsonSettings(const Settings& settings);

void printJson(std::ostream& out, const Json& json);

} // namespace tourlab::app
