#include "app/json.hpp"

#include "core/evolution/setting_table.hpp"

#include <cmath>

namespace tourlab::app {

Json jsonNumber(std::optional<double> value) {
    if (!value) {
        return nullptr;
    }
    if (*value == std::floor(*value) && std::abs(*value) <= 0x1p53) {
        return static_cast<std::int64_t>(*value);
    }
    return *value;
}

Json jsonSettings(const Settings& settings) {
    Json json = Json::object();
    for (const Setting& setting : settingTable()) {
        std::visit([&](const auto& value) { json[std::string(setting.key)] = value; },
                   setting.get(settings));
    }
    return json;
}

void printJson(std::ostream& out, const Json& json) {
    // A file's name need not be valid UTF-8.
    out << json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

} // namespace tourlab::app
