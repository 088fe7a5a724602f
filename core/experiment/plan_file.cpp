#include "core/experiment/plan_file.hpp"

#include "core/evolution/settings_json.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab {
namespace {

JsonValue jsonOrNull(std::optional<double> number) {
    return number ? JsonValue(*number) : JsonValue();
}

std::optional<double> numberIn(const JsonValue& json) {
    return json.is_null() ? std::nullopt : std::optional(json.get<double>());
}

Configuration configurationIn(const JsonValue& json) {
    return {.label = printable(json.at("label").get<std::string>()),
            .preset = printable(json.at("preset").get<std::string>()),
            .settings = settingsIn(json.at("settings"))};
}

Plan planIn(const JsonValue& json) {
    checkFormat(json, experimentFormat);
    Plan plan{.runs = static_cast<std::uint32_t>(wholeIn(json, "runs", maxExperimentRuns)),
              .firstSeed = wholeIn(json, "first_seed"),
              .timeLimit = numberIn(json.at("time_limit")),
              .target = numberIn(json.at("target"))};
    for (const JsonValue& instance : json.at("instances")) {
        plan.instances.push_back(
            {.name = printable(instance.at("name").get<std::string>()),
             .source = instance.at("source").get<std::string>(),
             .fingerprint = parseWhole(instance.at("fingerprint").get<std::string>()).value_or(0),
             .cities = wholeIn(instance, "cities"),
             .optimum = numberIn(instance.at("optimum"))});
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
    JsonValue json{{"format", experimentFormat},
                   {"program", "tourlab " TOURLAB_VERSION},
                   {"runs", plan.runs},
                   {"first_seed", plan.firstSeed},
                   {"time_limit", jsonOrNull(plan.timeLimit)},
                   {"target", jsonOrNull(plan.target)}};
    for (const PlannedInstance& instance : plan.instances) {
        json["instances"].push_back({{"name", instance.name},
                                     {"source", instance.source},
                                     {"fingerprint", std::to_string(instance.fingerprint)},
                                     {"cities", instance.cities},
                                     {"optimum", jsonOrNull(instance.optimum)}});
    }
    for (const Configuration& configuration : plan.configurations) {
        JsonValue settings = jsonOf(configuration.settings);
        settings.erase("seed");
        json["configurations"].push_back({{"label", configuration.label},
                                          {"preset", configuration.preset},
                                          {"settings", settings}});
    }
    return jsonText(json);
}

Plan readPlan(std::string_view text, const std::string& file) {
    Plan plan;
    readJson(text, file, "plan", [&plan](const JsonValue& json) { plan = planIn(json); });
    return plan;
}

} // namespace tourlab
