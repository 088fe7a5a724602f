#pragma once

#include "core/evolution/settings.hpp"

#include <span>
#include <string_view>

namespace tourlab {

/// A named starting point, which is nothing more than its settings.
struct Preset {
    std::string_view key;
    std::string_view help;
    Settings settings;
};

std::span<const Preset> presets();

/// Throws InputError, listing the presets, if no preset has this key.
const Preset& presetNamed(std::string_view key);

} // namespace tourlab
