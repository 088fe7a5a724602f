#pragma once

#include "core/evolution/setting_table.hpp"
#include "core/support/input_error.hpp"

#include <nlohmann/json.hpp>

// What TourLab's JSON formats share. Only core's own sources include this, and it is not installed.
namespace tourlab {

using JsonValue = nlohmann::ordered_json;

inline constexpr int maxJsonDepth = 16;

/// Parses `text` and hands it to `read`. Every fault, in either, becomes an InputError that names
/// `file`. `kind` is what it should have been: "plan".
void readJson(std::string_view text, const std::string& file, std::string_view kind,
              const std::function<void(const JsonValue&)>& read);

std::string jsonText(const JsonValue& json);

/// Throws InputError unless the document's "format" is from 1 to `newest`.
void checkFormat(const JsonValue& json, int newest);

/// Throws InputError for anything but a whole number up to `most`.
std::uint64_t wholeIn(const JsonValue& json, std::string_view key,
                      std::uint64_t most = ~std::uint64_t{0});

JsonValue jsonOf(const SettingValue& value);
JsonValue jsonOf(const Settings& settings);
/// Both throw InputError for an unknown setting, or a value outside its domain.
SettingValue settingValueIn(const JsonValue& json, std::string_view key);
Settings settingsIn(const JsonValue& json, Settings base = {});

} // namespace tourlab
