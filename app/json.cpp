#include "app/json.hpp"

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

void printJson(std::ostream& out, const Json& json) {
    // A file's name need not be valid UTF-8.
    out << json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

} // namespace tourlab::app
