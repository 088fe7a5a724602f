#include "core/evolution/presets.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab {

std::span<const Preset> presets() {
    static const std::vector<Preset> all{
        {.key = "paper", .help = "The algorithm of Ahmed (2010), as written", .settings = {}},
    };
    return all;
}

const Preset& presetNamed(std::string_view key) {
    std::vector<std::string> keys;
    for (const Preset& preset : presets()) {
        if (upperCase(preset.key) == upperCase(key)) {
            return preset;
        }
        keys.emplace_back(preset.key);
    }
    throw InputError(fmt::format("preset must be {}, not {}", listInWords(keys, "or"), quote(key)));
}

} // namespace tourlab
