#pragma once

#include "app/command.hpp"
#include "app/json.hpp"
#include "app/setting_flags.hpp"
#include "core/stepping/walkthrough.hpp"

// What `trace`, `verify` and `exercises` share.
namespace tourlab::app {

/// One crossover of two parents, with any cuts or positions that the flags gave.
struct Crossing {
    CrossoverCase setup;
    GivenChoices given;
};

/// The flags for the instance, the parents, cuts, positions, and every operator's settings. Must
/// outlive the parsing.
class CrossingFlags {
public:
    void add(CLI::App& command);

    [[nodiscard]] SettingFlags& settings() { return settings_; }
    [[nodiscard]] const SettingFlags& settings() const { return settings_; }
    /// The INSTANCE argument, as typed.
    [[nodiscard]] const std::string& instance() const { return instance_; }

    [[nodiscard]] bool namesExercise() const { return exercise_.has_value(); }

    /// Warns of flags for which the operator has no use. With --exercise, `crossover` may be
    /// empty. Throws InputError.
    [[nodiscard]] Crossing crossing(std::string_view crossover, const Console& console) const;

private:
    [[nodiscard]] Crossing exercise(std::string_view crossover) const;
    /// A warning for each kind of given choice that the operator does not make.
    [[nodiscard]] std::vector<std::string> ignoredChoices(const CrossoverCase& setup) const;

    std::optional<std::string> exercise_;
    std::string instance_;
    ReadOptions reading_;
    std::vector<std::string> parents_;
    GivenChoices given_;
    SettingFlags settings_;
};

/// Adds a flag for each setting of each operator.
void addOperatorSettings(CLI::App& command, SettingFlags& settings);

/// The key of the crossover or the mutation that --as names. Throws InputError.
std::string keyOfAsFlag(std::string_view name);

/// "OX on eil51", or only "OX" where there are no costs.
std::string crossingTitle(const Walkthrough& walk);

/// A number, or a string where the cities are letters.
Json jsonCity(const CityLabels& labels, std::optional<City> city);
Json jsonCities(const CityLabels& labels, TourView cities);
Json jsonParents(const Walkthrough& walk);
Json jsonChildren(const Walkthrough& walk);

/// The cuts or the positions that the walkthrough drew at random; null if it drew none.
Json jsonDrawn(const Walkthrough& walk, ChoiceKind kind);

} // namespace tourlab::app
