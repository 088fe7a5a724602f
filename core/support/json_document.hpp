#pragma once

#include "core/support/input_error.hpp"

#include <nlohmann/json.hpp>

#include <cstdint>
#include <functional>

// What TourLab's JSON formats share. Not installed, so that users need no JSON library.
namespace tourlab {

using JsonValue = nlohmann::ordered_json;

inline constexpr int maxJsonDepth = 16;

/// Whether the first character that is not white space is '{'.
bool startsAsJsonObject(std::string_view text);

/// Parses `text` and hands it to `read`. Every fault, in either, becomes an InputError that names
/// `file`. `kind` names the expected document in messages, such as "plan".
void readJson(std::string_view text, const std::string& file, std::string_view kind,
              const std::function<void(const JsonValue&)>& read);

/// Indented, with a final newline. Invalid UTF-8 is replaced.
std::string jsonText(const JsonValue& json);

/// Throws InputError unless the document's "format" is from 1 to `newest`.
void checkFormat(const JsonValue& json, int newest);

/// The value of `key`. Throws InputError unless it is a whole number from 0 to `most`.
std::uint64_t wholeIn(const JsonValue& json, std::string_view key,
                      std::uint64_t most = ~std::uint64_t{0});

} // namespace tourlab
