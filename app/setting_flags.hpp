#pragma once

#include "core/evolution/setting_table.hpp"

#include <CLI/App.hpp>

#include <functional>
#include <map>
#include <optional>

namespace tourlab::app {

/// --preset and a flag for each row of the settings table. Must outlive the parsing.
class SettingFlags {
public:
    /// Adds --preset and a flag for every setting.
    void addAll(CLI::App& command);

    void add(CLI::App& command, const Setting& setting);

    /// The preset's settings, with the flags overriding them.
    [[nodiscard]] Settings settings() const;

    [[nodiscard]] const std::string& preset() const { return preset_; }
    /// Whether this setting's flag was given.
    [[nodiscard]] bool given(std::string_view key) const { return values_.contains(key); }

private:
    std::string preset_ = "paper";
    std::map<std::string_view, SettingValue> values_;
};

/// A flag whose text goes to `take`. An InputError that `take` throws becomes a usage error.
CLI::Option* addParsedFlag(CLI::App& command, const std::string& flag, const std::string& typeName,
                           const std::string& help, std::function<void(const std::string&)> take);

/// A flag for a number, read in the same way under every locale.
CLI::Option* addRealFlag(CLI::App& command, const std::string& flag, const std::string& typeName,
                         const std::string& help, std::optional<double>& nonNegative);
CLI::Option* addWholeFlag(CLI::App& command, const std::string& flag, const std::string& help,
                          WholeRange range, std::size_t& value);

} // namespace tourlab::app
