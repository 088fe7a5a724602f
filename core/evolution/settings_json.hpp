#pragma once

#include "core/evolution/setting_table.hpp"
#include "core/support/json_document.hpp"

// Settings as JSON. Not installed, so that users need no JSON library.
namespace tourlab {

JsonValue jsonOf(const SettingValue& value);
JsonValue jsonOf(const Settings& settings);
/// Both throw InputError for an unknown setting, or a value outside its domain.
SettingValue settingValueIn(const JsonValue& json, std::string_view key);
Settings settingsIn(const JsonValue& json, Settings base = {});

} // namespace tourlab
