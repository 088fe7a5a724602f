#pragma once

#include "core/evolution/settings.hpp"

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace tourlab {

struct CrossoverInfo;

/// A whole number, a real number, or the key of an option.
using SettingValue = std::variant<std::uint64_t, double, std::string>;

struct WholeRange {
    std::uint64_t least;
    std::uint64_t most;
};

struct RealRange {
    double least;
    double most;
    double step; ///< one notch of a control
};

struct SettingOption {
    std::string_view key;
    std::string_view label;
    std::string_view help{}; ///< what it does, in plain words
};

using SettingOptions = std::vector<SettingOption>;

/// One row of the table from which the form, the flags, JSON and the reference page are made.
struct Setting {
    std::string_view key; ///< in JSON; the flag is the same with hyphens
    std::string_view label;
    std::string_view help;
    std::variant<WholeRange, RealRange, SettingOptions> domain;
    bool live; ///< whether a run can take a new value between two generations
    std::function<SettingValue(const Settings&)> get;
    std::function<void(Settings&, const SettingValue&)> assign; ///< unchecked; see set()
    /// Whether it is one of the paper's settings. The form folds the others away.
    bool inPaper = true;
    /// Whether the chosen operator and methods read it. Empty is always.
    std::function<bool(const Settings&)> isRead{};
    /// Whether what it governs ever happens, which a rate of 0 can prevent. Empty is always.
    std::function<bool(const Settings&)> isReached{};
    const CrossoverInfo* owner = nullptr; ///< the operator that declares it, if one does

    /// Throws InputError, leaving `settings` as it was, if the value is outside the domain.
    void set(Settings& settings, const SettingValue& value) const;

    /// Throws InputError if `text` is not a value in the domain.
    [[nodiscard]] SettingValue parse(std::string_view text) const;

    /// "--crossover-rate"
    [[nodiscard]] std::string flag() const;

    /// "a number from 0 to 1"
    [[nodiscard]] std::string domainInWords() const;
};

std::span<const Setting> settingTable();

/// Throws InputError if there is no such setting.
const Setting& settingNamed(std::string_view key);

/// The operator that declares a setting; null for one of the algorithm's.
const CrossoverInfo* ownerOf(const Setting& setting);

/// Whether the chosen operator and methods read a setting. It ignores the rates; see `matters`.
bool hasEffect(const Setting& setting, const Settings& settings);

/// As Setting::parse reads it.
std::string formatSetting(const SettingValue& value);

/// "mutation-rate 0.1"
std::string settingInWords(const Setting& setting, const Settings& settings);

/// The rows in which the two differ.
std::vector<const Setting*> differences(const Settings& one, const Settings& other);

/// Throws InputError if a value is outside its domain, or if the population's tours would not fit
/// the memory budget of one run.
void checkSettings(const Settings& settings, std::size_t cities);

/// The largest population that fits that budget.
std::uint32_t mostToursFor(std::size_t cities);

/// As checkSettings for `to`, and also throws if a setting that is not live differs.
void checkChange(const Settings& from, const Settings& to, std::size_t cities);

} // namespace tourlab
