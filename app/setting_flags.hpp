#pragma once

#include "core/evolution/setting_table.hpp"

#include <CLI/App.hpp>

#include <map>

namespace tourlab::app {

/// --preset and a flag for each row of the settings table. Must outlive the parsing.
class SettingFlags {
public:
    /// Every setting and --preset.
    void addAll(CLI::App& command);

    void add(CLI::App& command, const Setting& setting);

    /// The preset with the flags laid over it.
    [[nodiscard]] Settings settings() const;
    /// Whether this setting's flag was given.
    [[nodiscard]] bool has(std::string_view key) const { return values_.contains(key); }

    [[nodiscard]] const std::string& preset() const { return preset_; }
    [[nodiscard]] bool given(std::string_view key) const { return values_.contains(key); }

private:
    std::string preset_ = "paper";
    std::map<std::string_view, SettingValue> values_;
};

/// A flag whose text goes to `take`. An InputError from there becomes bad usage.
CLI::Option* addParsedFlag(CLI::App& command, const std::string& flag, const std::string& typeName,
                           const std::string& help, std::function<void(const std::string&)> take);

/// A flag for a number, read in the same way under every locale.
CLI::Option* addRealFlag(CLI::App& command, const std::string& flag, const std::string& typeName,
                         const std::string& help, std::optional<double>& nonNegative);
CLI::Option* addWholeFlag(CLI::App& command, const std::string& flag, const std::string& help,
                          WholeRange range, std::size_t& value);

} // namespace tourlab::app
