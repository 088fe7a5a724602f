#include "core/crossover/edge_lists.hpp"
#include "core/crossover/start_city.hpp"
#include "core/crossover/unvisited_pool.hpp"

namespace tourlab {
namespace {

constexpr OperatorSetting erxStart{.key = "erx_start",
                                   .label = "ERX start",
                                   .help = "The city from which ERX builds a child",
                                   .variants = startVariants};

/// Edge recombination crossover (Whitley, Starkweather and Shaner 1991). The child walks along the
/// parents' edges, in either direction, always to the neighbour that has the fewest neighbours
/// left. It never looks at a cost. O(n).
class Erx {
public:
    explicit Erx(const Instance& instance) : table_(instance.size()), unvisited_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& options) {
        constexpr std::array<std::string_view, 3> starts{
            "Start at city 1. Strike each visited city from every list.",
            "Start at either parent's first city. Strike each visited city from every list.",
            "Start at a random city. Strike each visited city from every list."};
        return {EdgeLists::listRule, starts.at(erxStart.in(options)),
                "Go to the neighbour that has the fewest neighbours left.",
                "Break a tie at random.", "At a dead end, go to a random unvisited city."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        table_.build(mating);
        unvisited_.reset();
        const auto start = erxStart.in<StartCity>(mating.options);
        City current = child[0] = drawStartCity(mating, start, choices);
        tracer.step([&] { return describeStart(mating, start, current); });
        for (std::size_t position = 1; position < child.size(); ++position) {
            const EdgeLists::Counts counts = table_.strike(current);
            unvisited_.remove(current);
            const TourView nearby = table_.fewest(current, counts);
            const TourView options = nearby.empty() ? unvisited_.cities() : nearby;
            choices.decide(position);
            const City next = options[choices.pick(ChoiceKind::NextCity, options)];
            tracer.step([&] {
                return table_.describe(mating, {position, current, options, next}, second_[current],
                                       {Fewest, TieBreak, DeadEnd});
            });
            current = child[position] = next;
        }
    }

private:
    enum RuleLine : std::uint8_t { Table, Start, Fewest, TieBreak, DeadEnd };

    TraceStep describeStart(const Mating& mating, StartCity rule, City start) {
        second_.resize(mating.second.size());
        linkCities(mating.second, second_);
        TraceStep step = describeStartCity(mating, rule, start, "It is struck from every list.");
        step.sentence.insert(0, "The edge table lists each city's neighbours in both parents. ");
        step.ruleLines = {Table, Start};
        return step;
    }

    EdgeLists table_;
    UnvisitedPool unvisited_;
    std::vector<Links> second_; ///< used only while tracing
};

} // namespace

CrossoverInfo erxCrossover() {
    return {.key = "erx",
            .name = "ERX",
            .title = "Edge recombination",
            .idea = "The child follows its parents' edges, without looking at their costs.",
            .hint = "Look up the current city's row in the edge table.",
            .focus = TraceFocus::EdgeTable,
            .exampleChoices = {{ChoiceKind::NextCity, {4, 3, 5}}},
            .create = CrossoverOf<Erx>::create,
            // The only choice is then the first: onward along parent 1, or back.
            .reversesOneCycle = [](Random random) { return random.below(2) == 1; },
            .heritage = Heritage::Edges,
            .settings = {erxStart}};
}

} // namespace tourlab
