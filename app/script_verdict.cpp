#include "app/script_verdict.hpp"

#include "core/stepping/mutation_steps.hpp"

#include <array>

namespace tourlab::app {
namespace {

Json jsonOperator(const OperatorVariant& variant) {
    return {{"crossover", variant.crossover},
            {"settings", jsonVariant(variant)},
            {"name", variant.name()}};
}

Json jsonFault(const CrossoverFault& fault) {
    constexpr auto kinds = std::to_array<std::string_view>(
        {"exception", "no_tour", "time", "memory", "output", "died", "load", "missing_module"});
    return {{"kind", kinds.at(static_cast<std::size_t>(fault.kind))},
            {"text", fault.cause},
            {"line", fault.line > 0 ? Json(fault.line) : Json()},
            {"traceback", fault.traceback}};
}

Json jsonFailure(const ScriptCheck::Failure& failure) {
    const Instance& instance = *failure.crossing.instance;
    Json costs;
    for (City from = 0; failure.readsCosts && from < instance.size(); ++from) {
        for (City to = 0; to < instance.size(); ++to) {
            costs[from].push_back(jsonNumber(instance.cost(from, to)));
        }
    }
    return {{"cities", instance.size()},
            {"parents", failure.crossing.parents},
            {"cost", costs},
            {"child", failure.child.empty() ? Json() : Json(failure.child)},
            {"reason", failure.reason}};
}

} // namespace

std::string_view verdictKey(Grade grade) {
    constexpr std::array<std::string_view, 4> verdicts{"right", "wrong", "not sure", "not checked"};
    return verdicts.at(static_cast<std::size_t>(grade));
}

Json jsonVariant(const OperatorVariant& variant) {
    Json settings = Json::object();
    for (const OperatorSetting& setting : operatorNamed(variant.crossover).settings) {
        const std::uint32_t value = setting.in(variant.options);
        settings[std::string(setting.key)] =
            setting.variants.empty() ? Json(value) : Json(setting.variants[value].key);
    }
    return settings;
}

Json jsonCheck(const Script& script, const std::optional<OperatorVariant>& expected,
               const ScriptCheck& check) {
    Json json{{"verdict", verdictKey(check.grade)},
              {"script", script.info().spelling()},
              {"crossover", expected ? Json(expected->crossover) : Json()},
              {"text", check.headline},
              {"cases", check.cases},
              {"identity", check.identityInWords()},
              {"right_under", Json::array()},
              {"nearest", check.nearest ? jsonOperator(*check.nearest) : Json()},
              {"failing_case", check.failure ? jsonFailure(*check.failure) : Json()},
              {"error", check.fault ? jsonFault(*check.fault) : Json()},
              {"notes", check.notes},
              {"convention", check.convention.empty() ? Json() : Json(check.convention)},
              {"advice", check.advice.empty() ? Json() : Json(check.advice)}};
    for (const OperatorVariant& variant : check.fitting) {
        json["right_under"].push_back(jsonOperator(variant));
    }
    if (check.nearest) {
        json["nearest"]["share"] = check.nearestShare;
    }
    return json;
}

} // namespace tourlab::app
