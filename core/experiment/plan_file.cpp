#include "core/experiment/plan_file.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace tourlab {
namespace {

using PlanJson = nlohmann::ordered_json;

PlanJson jsonOf(std::optional<double> number) {
    return number ? PlanJson(*number) : PlanJson();
}

std::optional<double> numberIn(const PlanJson& json) {
    return json.is_null() ? std::nullopt : std::optional(json.get<double>());
}

Configuration configurationIn(const PlanJson& json) {
    Configuration configuration{.label = printable(json.at("label").get<std::string>()),
                                .preset = printable(json.at("preset").get<std::string>()),
                                .settings = {}};
    for (const auto& [key, value] : json.at("settings").items()) {
        const Setting& setting = settingNamed(key);
        setting.set(configuration.settings,
                    setting.parse(value.is_string() ? value.get<std::string>() : value.dump()));
    }
    return configuration;
}

Plan planIn(const PlanJson& json) {
    if (const int format = json.at("format").get<int>(); format > experimentFormat) {
        throw InputError(
            fmt::format("format {} is from a newer TourLab; this one reads up to format {}", format,
                        experimentFormat));
    }
    Plan plan{.runs = json.at("runs").get<std::uint32_t>(),
              .firstSeed = json.at("first_seed").get<std::uint64_t>(),
              .timeLimit = numberIn(json.at("time_limit")),
              .target = numberIn(json.at("target"))};
    for (const PlanJson& instance : json.at("instances")) {
        plan.instances.push_back(
            {.name = printable(instance.at("name").get<std::string>()),
             .source = instance.at("source").get<std::string>(),
             .fingerprint = parseWhole(instance.at("fingerprint").get<std::string>()).value_or(0),
             .cities = instance.at("cities").get<std::size_t>(),
             .optimum = numberIn(instance.at("optimum"))});
    }
    for (const PlanJson& configuration : json.at("configurations")) {
        plan.configurations.push_back(configurationIn(configuration));
    }
    if (plan.size() == 0 || plan.size() > maxExperimentRuns) {
        throw InputError(fmt::format("a plan must have from 1 to {} runs", maxExperimentRuns));
    }
    return plan;
}

} // namespace

std::string writePlan(const Plan& plan) {
    PlanJson json{{"format", experimentFormat},
                  {"program", "tourlab " TOURLAB_VERSION},
                  {"runs", plan.runs},
                  {"first_seed", plan.firstSeed},
                  {"time_limit", jsonOf(plan.timeLimit)},
                  {"target", jsonOf(plan.target)}};
    for (const PlannedInstance& instance : plan.instances) {
        json["instances"].push_back({{"name", instance.name},
                                     {"source", instance.source},
                                     {"fingerprint", std::to_string(instance.fingerprint)},
                                     {"cities", instance.cities},
                                     {"optimum", jsonOf(instance.optimum)}});
    }
    for (const Configuration& configuration : plan.configurations) {
        PlanJson settings;
        for (const Setting& setting : settingTable()) {
            std::visit([&](const auto& value) { settings[std::string(setting.key)] = value; },
                       setting.get(configuration.settings));
        }
        settings.erase("seed");
        json["configurations"].push_back({{"label", configuration.label},
                                          {"preset", configuration.preset},
                                          {"settings", settings}});
    }
    return json.dump(1, ' ', false, PlanJson::error_handler_t::replace) + '\n';
}

Plan readPlan(std::string_view text, const std::string& file) {
    const auto limitDepth = [](int depth, PlanJson::parse_event_t /*event*/,
                               const PlanJson& /*value*/) {
        if (depth > 16) {
            throw InputError("it is nested too deeply to be a plan");
        }
        return true;
    };
    try {
        return planIn(PlanJson::parse(text, limitDepth));
    } catch (const PlanJson::exception& error) {
        const std::string_view message = error.what();
        throw InputError(file, fmt::format("this is not a TourLab plan:{}",
                                           message.substr(message.find(']') + 1)));
    } catch (const InputError& error) {
        throw InputError(file, error.what());
    }
}

} // namespace tourlab
