#include "core/evolution/setting_table.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/solver.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

/// At 12 bytes each (a parent, a child and a mutant), 2.4 GB.
constexpr std::uint64_t maxPopulationCities = 200'000'000;

bool isAddedOperator(const Setting& setting, std::string_view key) {
    return setting.key == "crossover" && addedCrossover(key) != nullptr;
}

bool isReadBy(const SolverInfo& rival, std::string_view key) {
    return key == "method" || key == "population" || key == "generations" || key == "seed" ||
           (rival.mutates && (key == "mutation" || key == "neighbours"));
}

bool allows(const Setting& setting, const SettingValue& value) {
    if (const auto* range = std::get_if<WholeRange>(&setting.domain)) {
        const auto* whole = std::get_if<std::uint64_t>(&value);
        return whole != nullptr && *whole >= range->least && *whole <= range->most;
    }
    if (const auto* range = std::get_if<RealRange>(&setting.domain)) {
        const auto* real = std::get_if<double>(&value);
        return real != nullptr && *real >= range->least && *real <= range->most;
    }
    const auto* key = std::get_if<std::string>(&value);
    return key != nullptr && (std::ranges::count(std::get<SettingOptions>(setting.domain), *key,
                                                 &SettingOption::key) > 0 ||
                              isAddedOperator(setting, *key));
}

[[noreturn]] void refuseValue(const Setting& setting, std::string_view text) {
    throw InputError(
        Diagnostic{.kind = Diagnostic::Kind::SettingRefused,
                   .arguments = {std::string(setting.key), setting.domainInWords(), quote(text)}});
}

std::optional<SettingValue> readValue(const Setting& setting, std::string_view text) {
    if (std::holds_alternative<WholeRange>(setting.domain)) {
        return parseWhole(text);
    }
    if (std::holds_alternative<RealRange>(setting.domain)) {
        return parseReal(text);
    }
    for (const SettingOption& option : std::get<SettingOptions>(setting.domain)) {
        if (upperCase(option.key) == upperCase(text)) {
            return std::string(option.key);
        }
    }
    return isAddedOperator(setting, text) ? std::optional<SettingValue>(std::string(text))
                                          : std::nullopt;
}

} // namespace

void Setting::set(Settings& settings, const SettingValue& value) const {
    if (!allows(*this, value)) {
        refuseValue(*this, formatSetting(value));
    }
    assign(settings, value);
}

SettingValue Setting::parse(std::string_view text) const {
    const auto value = readValue(*this, trimmed(text));
    if (!value || !allows(*this, *value)) {
        refuseValue(*this, text);
    }
    return *value;
}

std::string Setting::flag() const {
    std::string flag = "--" + std::string(key);
    std::ranges::replace(flag, '_', '-');
    return flag;
}

std::string Setting::domainInWords() const {
    if (const auto* range = std::get_if<WholeRange>(&domain)) {
        return fmt::format("a whole number from {} to {}", range->least, range->most);
    }
    if (const auto* range = std::get_if<RealRange>(&domain)) {
        return fmt::format("a number from {} to {}", range->least, range->most);
    }
    std::vector<std::string> keys;
    for (const SettingOption& option : std::get<SettingOptions>(domain)) {
        keys.emplace_back(option.key);
    }
    return listInWords(keys, "or");
}

const Setting& settingNamed(std::string_view key) {
    const auto table = settingTable();
    const auto found = std::ranges::find(table, key, &Setting::key);
    if (found == table.end()) {
        throw InputError(fmt::format("there is no setting {}", quote(key)));
    }
    return *found;
}

const CrossoverInfo* ownerOf(const Setting& setting) {
    return setting.owner;
}

bool hasEffect(const Setting& setting, const Settings& settings) {
    const SolverInfo* rival = rivalIn(settings);
    return (rival == nullptr || isReadBy(*rival, setting.key)) &&
           (!setting.isRead || setting.isRead(settings));
}

std::string formatSetting(const SettingValue& value) {
    return std::visit([](const auto& held) { return fmt::format("{}", held); }, value);
}

std::string settingInWords(const Setting& setting, const Settings& settings) {
    if (setting.key == "crossover") {
        return std::string(crossoverNamed(settings.crossover).name);
    }
    return setting.flag().substr(2) + ' ' + formatSetting(setting.get(settings));
}

std::vector<const Setting*> differences(const Settings& one, const Settings& other) {
    std::vector<const Setting*> rows;
    for (const Setting& setting : settingTable()) {
        if (setting.get(one) != setting.get(other)) {
            rows.push_back(&setting);
        }
    }
    return rows;
}

void checkSettings(const Settings& settings, std::size_t cities) {
    for (const Setting& setting : settingTable()) {
        if (const SettingValue value = setting.get(settings); !allows(setting, value)) {
            refuseValue(setting, formatSetting(value));
        }
    }
    if (std::uint64_t{settings.population} * cities > maxPopulationCities) {
        throw InputError(fmt::format("a population of {} does not fit the memory budget: with {} "
                                     "cities it can be at most {}",
                                     settings.population, cities, maxPopulationCities / cities));
    }
}

std::uint32_t mostToursFor(std::size_t cities) {
    return static_cast<std::uint32_t>(maxPopulationCities / cities);
}

void checkChange(const Settings& from, const Settings& to, std::size_t cities) {
    checkSettings(to, cities);
    for (const Setting* setting : differences(from, to)) {
        if (!setting->live) {
            throw InputError(fmt::format("{} cannot change during a run", setting->key));
        }
    }
}

} // namespace tourlab
