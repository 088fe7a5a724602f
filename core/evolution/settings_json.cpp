#include "core/evolution/settings_json.hpp"

namespace tourlab {

JsonValue jsonOf(const SettingValue& value) {
    return std::visit([](const auto& held) { return JsonValue(held); }, value);
}

JsonValue jsonOf(const Settings& settings) {
    JsonValue json;
    for (const Setting& setting : settingTable()) {
        json[std::string(setting.key)] = jsonOf(setting.get(settings));
    }
    // Releases that have no rivals would refuse the setting.
    if (settings.method == Settings{}.method) {
        json.erase("method");
    }
    return json;
}

SettingValue settingValueIn(const JsonValue& json, std::string_view key) {
    return settingNamed(key).parse(json.is_string() ? json.get<std::string>() : json.dump());
}

Settings settingsIn(const JsonValue& json, Settings base) {
    for (const auto& [key, value] : json.items()) {
        settingNamed(key).set(base, settingValueIn(value, key));
    }
    return base;
}

} // namespace tourlab
