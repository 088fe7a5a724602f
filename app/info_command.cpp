#include "app/command.hpp"
#include "app/json.hpp"
#include "app/reading_flags.hpp"
#include "core/formats/files.hpp"
#include "core/problem/exact.hpp"
#include "core/search/lower_bound.hpp"
#include "core/support/text.hpp"

namespace tourlab::app {
namespace {

struct InfoRequest {
    std::string instance;
    ReadOptions reading;
    std::optional<std::string> tour;
    bool json = false;
    bool bound = false;
};

/// Ignores the catalogue's optima, so that the bound can be checked against them.
std::optional<LowerBound> boundFor(const Problem& problem) {
    const Instance& instance = *problem.instance;
    if (instance.size() <= maxExactCities && !problem.optimalTour.empty()) {
        return LowerBound{instance.tourCost(problem.optimalTour), problem.optimalTour};
    }
    return findLowerBound(instance);
}

std::string boundInWords(const LowerBound& bound, const RoadPenalty& penalty) {
    if (const std::size_t missing = penalty.missingIn(bound.cost); missing > 0) {
        return "every tour uses at least " + missingRoadsInWords(missing);
    }
    return formatNumber(bound.cost) +
           (bound.proved() ? ", proved to be the optimum" : "; no tour costs less");
}

void runInfo(const InfoRequest& request, const Console& console) {
    Problem problem = openInstanceArgument(request.instance, console, request.reading);
    const std::optional<LowerBound> bound = request.bound ? boundFor(problem) : std::nullopt;
    if (bound && bound->proved() && !problem.optimum) {
        problem.optimum = problem.instance->tourCost(bound->optimalTour);
    }
    const Instance& instance = *problem.instance;
    const RoadPenalty& penalty = instance.penalty();
    const Cost fileOrderCost = instance.tourCost(identityTour(instance.size()));
    std::optional<Cost> tourCost;
    if (request.tour) {
        tourCost = instance.tourCost(openTour(pathFromText(*request.tour), instance));
    }

    if (request.json) {
        Json json{{"name", instance.name()},
                  {"dimension", instance.size()},
                  {"symmetric", instance.symmetric()},
                  {"metric", metricName(instance.metric())},
                  {"optimum", jsonNumber(feasibleOptimum(problem))},
                  {"file_order_cost", jsonNumber(penalty.lengthIn(fileOrderCost))},
                  {"file_order_missing_edges", penalty.missingIn(fileOrderCost)},
                  {"missing_roads", instance.missingRoads()},
                  {"read_as", problem.readAs},
                  {"warnings", problem.warnings},
                  {"fingerprint", std::to_string(instance.fingerprint())}};
        if (tourCost) {
            json["tour_cost"] = jsonNumber(penalty.lengthIn(*tourCost));
            json["tour_missing_edges"] = penalty.missingIn(*tourCost);
        }
        if (bound) {
            json["lower_bound"] = jsonNumber(
                penalty.missingIn(bound->cost) == 0 ? std::optional(bound->cost) : std::nullopt);
            json["bound_proved"] = bound->proved();
        }
        printJson(console.out, json);
        return;
    }
    printField(console, "name", instance.name());
    if (!instance.details().description.empty()) {
        printField(console, "description", instance.details().description);
    }
    printField(console, "read as", problem.readAs);
    printField(console, "cities", std::to_string(instance.size()));
    printField(console, "symmetric", instance.symmetric() ? "yes" : "no");
    printField(console, "metric", metricName(instance.metric()));
    if (instance.missingRoads() > 0) {
        printField(console, "missing roads", std::to_string(instance.missingRoads()));
    }
    printField(console, "optimum", optimumInWords(problem));
    if (bound) {
        printField(console, "lower bound", boundInWords(*bound, penalty));
    }
    printField(console, "file order cost", penalty.result(fileOrderCost));
    if (tourCost) {
        printField(console, "tour cost", penalty.result(*tourCost));
    }
}

} // namespace

void addInfoCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<InfoRequest>();
    CLI::App& command = *program.add_subcommand("info", "Describe an instance");
    addInstanceArgument(command, request->instance)->required();
    command.add_option("--tour", request->tour, "Also give the cost of this tour")
        ->type_name("FILE");
    command.add_flag("--bound", request->bound,
                     "Also find a cost that no tour is below, which takes some seconds");
    command.add_flag("--json", request->json, "Print JSON");
    addReadingFlags(command, request->reading);
    command.callback([request, console] { runInfo(*request, console); });
}

} // namespace tourlab::app
