#include "app/crossing_flags.hpp"
#include "app/script_flags.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/support/named.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <array>

namespace tourlab::app {
namespace {

struct TraceRequest {
    CrossingFlags flags;
    std::string key; ///< from --mutation or --as
    bool json = false;
};

std::string_view originKey(Origin origin) {
    constexpr std::array<std::string_view, 4> keys{"neither", "parent1", "parent2", "both"};
    return keys.at(static_cast<std::size_t>(origin));
}

/// Null if the cost includes the penalty for a missing road.
Json jsonCost(const Walkthrough& walk, std::optional<Cost> cost) {
    return walk.instance().penalty().missingIn(cost.value_or(0)) > 0 ? Json() : jsonNumber(cost);
}

Json jsonStep(const Walkthrough& walk, const TraceStep& step) {
    const CityLabels& labels = walk.labels();
    Json offers = Json::array();
    for (const Offer& offer : step.offers) {
        offers.push_back(
            {{"city", jsonCity(labels, offer.city)},
             {"from", originKey(offer.from)},
             {"fallback", offer.fallback},
             {"score", walk.focus() == TraceFocus::EdgeCosts ? jsonCost(walk, offer.score)
                                                             : jsonNumber(offer.score)},
             {"allowed", offer.objection.empty()}});
    }
    return {{"title", step.title},
            {"text", step.sentence},
            {"current", jsonCity(labels, step.current)},
            {"offers", offers},
            {"position", step.position ? Json(*step.position + 1) : Json()},
            {"placed", jsonCity(labels, step.placed)},
            {"by_chance", step.draws.has_value()}};
}

Json jsonEdges(const CityLabels& labels, std::span<const Edge> edges) {
    Json list = Json::array();
    for (const Edge& edge : edges) {
        list.push_back(jsonCities(labels, std::array{edge.from, edge.to}));
    }
    return list;
}

Json jsonTrace(const Walkthrough& walk) {
    const Trace& trace = walk.trace();
    const CityLabels& labels = walk.labels();
    Json steps = Json::array();
    for (const TraceStep& step : trace.steps) {
        steps.push_back(jsonStep(walk, step));
    }
    Json parentCosts = Json::array();
    for (std::size_t parent = 0; parent < walk.parentCount(); ++parent) {
        parentCosts.push_back(jsonCost(walk, trace.parentCosts.at(parent)));
    }
    const auto nullWithoutCosts = [&walk](const Json& value) {
        return walk.hasCosts() ? value : Json();
    };
    Json json{{"instance", nullWithoutCosts(walk.instance().name())},
              {walk.info().mutates ? "mutation" : "crossover", walk.info().spelling()},
              {"parents", jsonParents(walk)},
              {"parent_costs", nullWithoutCosts(parentCosts)},
              {"cuts", jsonDrawn(walk, ChoiceKind::Cut)},
              {"positions", jsonDrawn(walk, ChoiceKind::Position)},
              {"children", jsonChildren(walk)},
              {"child", jsonCities(labels, trace.child)},
              {"cost", nullWithoutCosts(jsonCost(walk, trace.cost))},
              {"missing_edges", walk.instance().penalty().missingIn(trace.cost)},
              {"costs_made_up", walk.setup().costsMadeUp && walk.hasCosts()},
              {"inherited_edges", trace.child.size() - walk.newEdges().size()},
              {"new_edges", jsonEdges(labels, walk.newEdges())},
              {"optimum", jsonCost(walk, walk.setup().optimum)},
              {"notes", walk.notes()},
              {"steps", steps}};
    if (walk.info().mutates) {
        json["broken_edges"] = jsonEdges(labels, walk.step(walk.lastStep()).swap.removed);
    }
    return json;
}

void printTrace(const Walkthrough& walk, std::ostream& out) {
    const Trace& trace = walk.trace();
    const auto printTour = [&](std::string_view label, const Tour& tour, Cost cost) {
        out << fmt::format("{:<10}{}{}\n", label, walk.labels().list(tour, " "),
                           walk.hasCosts()
                               ? fmt::format("  (cost {})", walk.instance().penalty().text(cost))
                               : "");
    };
    out << crossingTitle(walk) << '\n';
    for (std::size_t parent = 0; parent < walk.parentCount(); ++parent) {
        printTour(walk.parentName(parent), trace.parents.at(parent), trace.parentCosts.at(parent));
    }
    out << '\n';
    for (std::size_t number = 1; const TraceStep& step : trace.steps) {
        out << fmt::format("{:>2}. {}. {}\n", number++, step.title, step.sentence);
    }
    out << '\n';
    printTour(walk.twin() != nullptr || !trace.secondChild.empty() ? "Child 1" : "Child",
              walk.built(), trace.cost);
    if (const Walkthrough* twin = walk.twin()) {
        printTour("Child 2", twin->built(), twin->trace().cost);
    } else if (!trace.secondChild.empty()) {
        printTour("Child 2", trace.secondChild, walk.instance().tourCost(trace.secondChild));
    }
    out << walk.step(walk.lastStep()).sentence << '\n';
}

} // namespace

void addTraceCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<TraceRequest>();
    CLI::App& command =
        *program.add_subcommand("trace", "Explain one crossover or mutation, step by step");
    for (const std::string_view key : {"crossover", "seed"}) {
        request->flags.settings().add(command, settingNamed(key));
    }
    addParsedFlag(command, "--mutation", "NAME",
                  "A mutation in place of a crossover: " + keysInWords(steppedMutations()),
                  [&key = request->key](const std::string& text) {
                      key = namedIn(steppedMutations(), "mutation", trimmed(text)).key;
                  })
        ->excludes("--crossover");
    command.add_flag("--json", request->json, "Print JSON");
    request->flags.add(command);
    addParsedFlag(command, "--as", "NAME", "A crossover or a mutation, as for verify",
                  [&key = request->key](const std::string& text) { key = keyOfAsFlag(text); })
        ->excludes("--crossover", "--mutation");
    command.get_option("--exercise")->excludes("--seed");
    addPythonFlags(command);
    command.footer(
        "With no arguments this is the paper's example, with the paper's choices. --seed "
        "leaves\nthe choices to chance, and on other instances also picks the parents. Parents "
        "need no\ninstance: costs are made up if the operator reads them.");
    command.callback([request, console] {
        const CrossingFlags& flags = request->flags;
        std::string named = request->key;
        if (named.empty() && (flags.settings().given("crossover") || !flags.namesExercise())) {
            named = flags.settings().settings().crossover;
        }
        const auto [setup, given] = flags.crossing(named, console);
        const Walkthrough walk(withGiven(setup, given));
        if (walk.trace().fault) {
            throw CrossoverError(walk.trace().fault);
        }
        printWarnings(walk.notes(), console);
        if (request->json) {
            printJson(console.out, jsonTrace(walk));
        } else {
            printTrace(walk, console.out);
        }
    });
}

} // namespace tourlab::app
