#include "app/command.hpp"
#include "app/json.hpp"
#include "app/reading_flags.hpp"
#include "app/setting_flags.hpp"
#include "core/library/bundled.hpp"
#include "core/stepping/walkthrough.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab::app {
namespace {

struct TraceRequest {
    std::string instance;
    ReadOptions reading;
    std::vector<std::string> parents;
    SettingFlags flags;
    bool json = false;
};

Tour readParent(const TraceRequest& request, std::size_t parent, std::size_t cities,
                const Console& console) {
    try {
        Tour tour = parseTour(request.parents.at(parent), cities);
        if (tour.front() != 0) {
            console.err << fmt::format("tourlab: warning: parent {} is turned to start at city 1\n",
                                       parent + 1);
            rotateToFirstCity(tour);
        }
        return tour;
    } catch (const InputError& error) {
        throw InputError(error.diagnostic().within(fmt::format("parent {}", parent + 1)));
    }
}

CrossoverCase caseOf(const TraceRequest& request, const Console& console) {
    const Problem problem = request.instance.empty()
                                ? openBundled(exampleInstance)
                                : openInstanceArgument(request.instance, console, request.reading);
    const Settings settings = request.flags.settings();
    CrossoverCase setup = randomCase(problem, settings.crossover, settings.seed);
    if (!request.parents.empty()) {
        setup.parents = {readParent(request, 0, problem.instance->size(), console),
                         readParent(request, 1, problem.instance->size(), console)};
    } else if (problem.instance->fingerprint() == paperExample().instance->fingerprint()) {
        setup.parents = exampleParents();
    }
    setup = setup.under(settings.crossover);
    setup.options = settings.crossoverOptions;
    if (request.flags.given("seed") || setup.options != CrossoverOptions{}) {
        setup.script.clear();
    }
    return setup;
}

std::string_view originKey(Origin origin) {
    constexpr std::array<std::string_view, 4> keys{"neither", "parent1", "parent2", "both"};
    return keys.at(static_cast<std::size_t>(origin));
}

/// Counted from 1, or null.
template <class Index>
Json jsonIndex(const std::optional<Index>& index) {
    return index ? Json(*index + 1) : Json();
}

Json jsonStep(const TraceStep& step) {
    Json offers = Json::array();
    for (const Offer& offer : step.offers) {
        offers.push_back({{"city", cityNumber(offer.city)},
                          {"from", originKey(offer.from)},
                          {"fallback", offer.fallback},
                          {"score", jsonNumber(offer.score)},
                          {"allowed", offer.objection.empty()}});
    }
    return {{"title", step.title},
            {"text", step.sentence},
            {"current", jsonIndex(step.current)},
            {"offers", offers},
            {"position", jsonIndex(step.position)},
            {"placed", jsonIndex(step.placed)},
            {"by_chance", step.draws.has_value()}};
}

Json jsonTrace(const Walkthrough& walk) {
    const Trace& trace = walk.trace();
    Json steps = Json::array();
    for (const TraceStep& step : trace.steps) {
        steps.push_back(jsonStep(step));
    }
    Json newEdges = Json::array();
    for (const Edge& edge : walk.newEdges()) {
        newEdges.push_back(Json::array({cityNumber(edge.from), cityNumber(edge.to)}));
    }
    return {
        {"instance", walk.instance().name()},
        {"crossover", walk.info().key},
        {"parents", Json::array({cityNumbers(trace.parents[0]), cityNumbers(trace.parents[1])})},
        {"parent_costs",
         Json::array({jsonNumber(trace.parentCosts[0]), jsonNumber(trace.parentCosts[1])})},
        {"child", cityNumbers(trace.child)},
        {"cost", jsonNumber(trace.cost)},
        {"inherited_edges", trace.child.size() - walk.newEdges().size()},
        {"new_edges", newEdges},
        {"optimum", jsonNumber(walk.setup().optimum)},
        {"steps", steps}};
}

void printTrace(const Walkthrough& walk, std::ostream& out) {
    const Trace& trace = walk.trace();
    const auto printTour = [&out](std::string_view label, const Tour& tour, Cost cost) {
        out << fmt::format("{:<10}{}  (cost {})\n", label, formatTour(tour, " "),
                           formatNumber(cost));
    };
    out << fmt::format("{} on {}\n", walk.info().name, walk.instance().name());
    printTour("Parent 1", trace.parents[0], trace.parentCosts[0]);
    printTour("Parent 2", trace.parents[1], trace.parentCosts[1]);
    out << '\n';
    for (std::size_t number = 1; const TraceStep& step : trace.steps) {
        out << fmt::format("{:>2}. {}. {}\n", number++, step.title, step.sentence);
    }
    out << '\n';
    printTour("Child", trace.child, trace.cost);
    out << walk.step(walk.lastStep()).sentence << '\n';
}

} // namespace

void addTraceCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<TraceRequest>();
    CLI::App& command = *program.add_subcommand("trace", "Explain one crossover, step by step");
    addInstanceArgument(command, request->instance);
    command.add_option("--parents", request->parents, "Two tours, each written as 1,5,7,3,6,4,2")
        ->expected(2)
        ->allow_extra_args(false)
        ->type_name("TOUR");
    command.add_flag("--json", request->json, "Print JSON");
    for (const std::string_view key : {"crossover", "gnx_cuts", "seed"}) {
        request->flags.add(command, settingNamed(key));
    }
    command.footer(
        "With no arguments this is the paper's example, with the paper's choices. --seed "
        "leaves\nthe choices to chance, and on other instances also picks the parents.");
    addReadingFlags(command, request->reading);
    command.callback([request, console] {
        const Walkthrough walk(caseOf(*request, console));
        if (request->json) {
            printJson(console.out, jsonTrace(walk));
        } else {
            printTrace(walk, console.out);
        }
    });
}

} // namespace tourlab::app
