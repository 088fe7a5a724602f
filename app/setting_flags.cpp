#include "app/setting_flags.hpp"

#include "app/script_flags.hpp"
#include "core/evolution/presets.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab::app {
namespace {

std::string typeNameOf(const Setting& setting) {
    if (std::holds_alternative<WholeRange>(setting.domain)) {
        return "N";
    }
    return std::holds_alternative<RealRange>(setting.domain) ? "P" : "NAME";
}

} // namespace

CLI::Option* addParsedFlag(CLI::App& command, const std::string& flag, const std::string& typeName,
                           const std::string& help, std::function<void(const std::string&)> take) {
    auto parse = [take = std::move(take)](const std::string& text) {
        try {
            take(text);
        } catch (const InputError& error) {
            throw CLI::ValidationError(std::string("--") + error.what());
        }
    };
    return command.add_option_function<std::string>(flag, std::move(parse), help)
        ->type_name(typeName)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

CLI::Option* addRealFlag(CLI::App& command, const std::string& flag, const std::string& typeName,
                         const std::string& help, std::optional<double>& nonNegative) {
    return addParsedFlag(command, flag, typeName, help, [flag, &nonNegative](const auto& text) {
        nonNegative = parseReal(text);
        if (!nonNegative || *nonNegative < 0) {
            throw InputError(
                fmt::format("{} must be a number, 0 or more, not {}", flag.substr(2), quote(text)));
        }
    });
}

CLI::Option* addWholeFlag(CLI::App& command, const std::string& flag, const std::string& help,
                          WholeRange range, std::size_t& value) {
    return addParsedFlag(command, flag, "N", help, [flag, range, &value](const auto& text) {
        const auto whole = parseWhole(text);
        if (!whole || *whole < range.least || *whole > range.most) {
            throw InputError(fmt::format("{} must be a whole number from {} to {}, not {}",
                                         flag.substr(2), range.least, range.most, quote(text)));
        }
        value = *whole;
    });
}

void SettingFlags::addAll(CLI::App& command) {
    std::vector<std::string> keys;
    for (const Preset& preset : presets()) {
        keys.emplace_back(preset.key);
    }
    addParsedFlag(command, "--preset", "NAME",
                  fmt::format("The settings to start from, which flags override:\n{} [{}]",
                              listInWords(keys, "or"), preset_),
                  [this](const std::string& text) { preset_ = presetNamed(text).key; })
        ->group("Settings");
    for (const Setting& setting : settingTable()) {
        add(command, setting);
    }
}

void SettingFlags::add(CLI::App& command, const Setting& setting) {
    addParsedFlag(command, setting.flag(), typeNameOf(setting),
                  fmt::format("{}:\n{}{} [{}]", setting.help, setting.domainInWords(),
                              setting.key == "crossover"
                                  ? ";\nor in Python, FILE.py[:FUNCTION] or MODULE:FUNCTION"
                                  : "",
                              formatSetting(setting.get(Settings{}))),
                  [this, &setting](const std::string& text) {
                      values_[setting.key] = settingFromFlag(setting, text);
                  })
        ->group("Settings");
}

Settings SettingFlags::settings() const {
    Settings settings = presetNamed(preset_).settings;
    for (const auto& [key, value] : values_) {
        settingNamed(key).set(settings, value);
    }
    return settings;
}

} // namespace tourlab::app
