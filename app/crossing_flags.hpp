#pragma once

#include "app/command.hpp"
#include "app/json.hpp"
#include "app/setting_flags.hpp"
#include "core/stepping/walkthrough.hpp"

// What `trace` and `verify` share.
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

    /// Warns of flags for which the operator has no use. Throws InputError.
    [[nodiscard]] Crossing crossing(std::string_view crossover, const Console& console) const;

private:
    std::string instance_;
    ReadOptions reading_;
    std::vector<std::string> parents_;
    GivenChoices given_;
    SettingFlags settings_;
};

/// "OX on eil51", or only "OX" where there are no costs.
std::string crossingTitle(const Walkthrough& walk);

/// A number, or a string where the cities are letters.
Json jsonCity(const CityLabels& labels, std::optional<City> city);
Json jsonCities(const CityLabels& labels, TourView cities);

/// The cuts or the positions that the walkthrough drew at random; null if it drew none.
Json jsonDrawn(const Walkthrough& walk, ChoiceKind kind);

} // namespace tourlab::app
