#include "core/experiment/plan_file.hpp"

#include "core/evolution/settings_json.hpp"
#include "core/library/bundled.hpp"
#include "core/script/script_json.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace tourlab {
namespace {

JsonValue jsonOrNull(std::optional<double> number) {
    return number ? JsonValue(*number) : JsonValue();
}

std::optional<double> numberOrNothing(const JsonValue& json) {
    return json.is_null() ? std::nullopt : std::optional(json.get<double>());
}

Configuration configurationIn(const JsonValue& json) {
    return {.label = printable(json.at("label").get<std::string>()),
            .preset = printable(json.at("preset").get<std::string>()),
            .settings = settingsIn(json.at("settings"))};
}

/// The enumerator at the place of `name` in `names`. Throws InputError if it is not there.
template <class Enum>
Enum enumNamed(std::span<const std::string_view> names, std::string_view name,
               std::string_view what) {
    const auto found = std::ranges::find(names, name);
    if (found == names.end()) {
        throw InputError(fmt::format("{} is not {}", quote(name), what));
    }
    return static_cast<Enum>(found - names.begin());
}

/// In the order of InstanceOrigin::Kind.
constexpr auto originNames = std::to_array<std::string_view>({"unsaved", "bundled", "file", "lab"});

InstanceOrigin originIn(const JsonValue& json) {
    InstanceOrigin origin{.name = json.at("source").get<std::string>()};
    // A plan from 0.2.0 or earlier has no "origin". Its source is a bundled name, or else an
    // absolute path.
    const std::string kind =
        json.value("origin", bundledNamed(origin.name) != nullptr ? "bundled" : "file");
    origin.kind = enumNamed<InstanceOrigin::Kind>(originNames, kind, "an origin");
    origin.reading = readOptionsFrom(json.value("reading", ReadFlags()));
    return origin;
}

PlannedInstance plannedInstanceIn(const JsonValue& json) {
    const InstanceOrigin origin = originIn(json);
    return {.name = printable(json.at("name").get<std::string>()),
            .source = origin.name,
            .fingerprint = parseWhole(json.at("fingerprint").get<std::string>()).value_or(0),
            .cities = wholeIn(json, "cities"),
            .optimum = numberOrNothing(json.at("optimum")),
            .origin = origin,
            .penalty = {.each = json.value("missing_road_cost", 0.0)},
            .lowerBound = numberOrNothing(json.value("lower_bound", JsonValue())),
            .boundProved = json.value("bound_proved", false),
            .coordinatesHash = parseWhole(json.value("coordinates_hash", "0")).value_or(0)};
}

/// In the order of Aim.
constexpr auto aimNames =
    std::to_array<std::string_view>({"comparison", "ablation", "confirmation"});

Plan planIn(const JsonValue& json) {
    checkFormat(json, experimentFormat);
    readScripts(json);
    Plan plan{.runs = static_cast<std::uint32_t>(wholeIn(json, "runs", maxExperimentRuns)),
              .firstSeed = wholeIn(json, "first_seed"),
              .timeLimit = numberOrNothing(json.at("time_limit")),
              .target = numberOrNothing(json.at("target")),
              .aim = enumNamed<Aim>(aimNames, json.value("aim", "comparison"), "an aim"),
              .keepsMilestones = wholeIn(json, "format") > 1};
    if (plan.aim == Aim::Confirmation) {
        plan.earlierLeader = wholeIn(json, "earlier_leader", json.at("configurations").size() - 1);
    }
    if (json.contains("evaluations")) {
        plan.evaluations = wholeIn(json, "evaluations");
    }
    for (const JsonValue& instance : json.at("instances")) {
        plan.instances.push_back(plannedInstanceIn(instance));
    }
    for (const JsonValue& configuration : json.at("configurations")) {
        plan.configurations.push_back(configurationIn(configuration));
    }
    if (plan.size() == 0 || plan.size() > maxExperimentRuns) {
        throw InputError(fmt::format("a plan must have from 1 to {} runs", maxExperimentRuns));
    }
    return plan;
}

} // namespace

std::string writePlan(const Plan& plan) {
    JsonValue json{{"format", plan.keepsMilestones ? experimentFormat : 1},
                   {"program", "tourlab " TOURLAB_VERSION},
                   {"runs", plan.runs},
                   {"first_seed", plan.firstSeed},
                   {"time_limit", jsonOrNull(plan.timeLimit)},
                   {"target", jsonOrNull(plan.target)},
                   {"aim", aimNames.at(static_cast<std::size_t>(plan.aim))}};
    if (plan.aim == Aim::Confirmation) {
        json["earlier_leader"] = plan.earlierLeader;
    }
    if (plan.evaluations) {
        json["evaluations"] = *plan.evaluations;
    }
    for (const PlannedInstance& instance : plan.instances) {
        json["instances"].push_back(
            {{"name", instance.name},
             {"source", instance.source},
             {"origin", originNames.at(static_cast<std::size_t>(instance.origin.kind))},
             {"reading", flagsOf(instance.origin.reading)},
             {"fingerprint", std::to_string(instance.fingerprint)},
             {"cities", instance.cities},
             {"optimum", jsonOrNull(instance.optimum)}});
        if (instance.lowerBound) {
            json["instances"].back()["lower_bound"] = *instance.lowerBound;
            json["instances"].back()["bound_proved"] = instance.boundProved;
        }
        if (instance.coordinatesHash != 0) {
            json["instances"].back()["coordinates_hash"] = std::to_string(instance.coordinatesHash);
        }
        if (instance.penalty.each > 0) {
            json["instances"].back()["missing_road_cost"] = instance.penalty.each;
        }
    }
    for (const Configuration& configuration : plan.configurations) {
        JsonValue settings = jsonOf(configuration.settings);
        settings.erase("seed");
        json["configurations"].push_back({{"label", configuration.label},
                                          {"preset", configuration.preset},
                                          {"settings", settings}});
    }
    writeScripts(plan.scripts(), json);
    return jsonText(json);
}

Plan readPlan(std::string_view text, const std::string& file) {
    Plan plan;
    readJson(text, file, "plan", [&plan](const JsonValue& json) { plan = planIn(json); });
    return plan;
}

} // namespace tourlab
