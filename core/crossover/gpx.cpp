#include "core/crossover/crossover.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

/// Generalised partition crossover (Whitley, Hains and Howe 2009, 2010). Without their shared edges
/// the parents fall into components. One that the tours enter and leave once can come from either
/// parent, whatever the others do, and so can all the rest together. The child takes the cheaper
/// parent in each of these k parts, and so is the best of 2^k. O(n).
class Gpx {
public:
    explicit Gpx(const Instance& instance)
        : instance_(instance), symmetric_(instance.symmetric()),
          links_{std::vector<Links>(instance.size()), std::vector<Links>(instance.size())},
          componentOf_(instance.size()) {
        components_.reserve(instance.size() + 1);
        waiting_.reserve(instance.size());
    }

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {"Lay the parents over each other, and remove the edges that both have.",
                "A component that the tours enter and leave once is a part. Any other components "
                "make one part together.",
                "In each part, choose the parent whose edges cost less; a tie goes to parent 1.",
                "From city 1, follow the shared edges, and in each part the chosen parent's."};
    }

    void cross(const Mating& mating, TourSpan child, auto& /*choices*/, auto& tracer) {
        linkCities(mating.first, links_[0]);
        linkCities(mating.second, links_[1]);
        findComponents();
        poolTangledComponents(mating.first);
        tracer.note([&](Trace& trace) { describePartition(mating, trace); });

        City before = links_[donorAt(0)][0][0];
        City current = child[0] = 0;
        for (std::size_t position = 1; position < child.size(); ++position) {
            const Links& links = links_[donorAt(current)][current];
            const City next = links[symmetric_ && links[1] == before ? 0 : 1];
            tracer.step([&] { return describeMove(mating, position, {current, next}); });
            before = current;
            current = child[position] = next;
        }
    }

private:
    enum RuleLine : std::uint8_t { Remove, Split, Choose, Follow };

    static constexpr std::uint32_t none = ~0U;

    struct Component {
        std::array<Cost, 2> costs{};
        std::uint32_t entries = 0;
        std::uint32_t part = 0; ///< the component that stands for it: itself, or the pool
    };

    /// Calls `visit(side, other)` for each of a city's edges that only `parent` has.
    void forEachOwnEdge(std::size_t parent, City city, const auto& visit) const {
        const Links& theirs = links_[1 - parent][city];
        for (const std::size_t side : {0U, 1U}) {
            const City other = links_[parent][city][side];
            if (other != theirs[side] && (!symmetric_ || other != theirs[1 - side])) {
                visit(side, other);
            }
        }
    }

    /// Numbers them by their lowest cities. A city whose edges are all shared is in none.
    void findComponents() {
        std::ranges::fill(componentOf_, none);
        components_.clear();
        for (City start = 0; start < componentOf_.size(); ++start) {
            if (componentOf_[start] != none ||
                sameLinks(links_[0][start], links_[1][start], symmetric_)) {
                continue;
            }
            componentOf_[start] = static_cast<std::uint32_t>(components_.size());
            components_.push_back({.part = componentOf_[start]});
            for (waiting_.assign(1, start); !waiting_.empty();) {
                const City city = waiting_.back();
                waiting_.pop_back();
                spreadFrom(city, 0);
                spreadFrom(city, 1);
            }
        }
    }

    void spreadFrom(City city, std::size_t parent) {
        forEachOwnEdge(parent, city, [&](std::size_t side, City other) {
            if (side == 1) {
                components_.back().costs[parent] += instance_.cost(city, other);
            }
            if (std::exchange(componentOf_[other], componentOf_[city]) == none) {
                waiting_.push_back(other);
            }
        });
    }

    /// Only shared edges run between components, so parent 1 crosses where parent 2 does.
    void poolTangledComponents(TourView first) {
        std::uint32_t last = none;
        for (auto city = first.rbegin(); city != first.rend() && last == none; ++city) {
            last = componentOf_[*city];
        }
        for (const City city : first) {
            if (componentOf_[city] != none &&
                std::exchange(last, componentOf_[city]) != componentOf_[city]) {
                ++components_[last].entries;
            }
        }
        std::uint32_t pool = none;
        for (Component& component : components_) {
            if (component.entries > 1 && pool == none) {
                pool = component.part;
            } else if (component.entries > 1) {
                component.part = pool;
                components_[pool].costs[0] += component.costs[0];
                components_[pool].costs[1] += component.costs[1];
            }
        }
    }

    [[nodiscard]] std::size_t donorAt(City city) const {
        if (componentOf_[city] == none) {
            return 0;
        }
        const Component& part = components_[components_[componentOf_[city]].part];
        return reaches(part.costs[0], part.costs[1]) ? 0 : 1;
    }

    void describePartition(const Mating& mating, Trace& trace) {
        std::vector<EdgeSwap> edges;
        std::vector<std::size_t> numbers(components_.size());
        for (std::uint32_t index = 0; const Component& component : components_) {
            if (component.part == index) {
                numbers[index] = trace.portions.size();
                trace.portions.push_back(
                    {.costs = component.costs, .pooled = component.entries > 1});
                edges.push_back({.cost = component.costs[1] - component.costs[0]});
            }
            numbers[index++] = numbers[component.part];
        }
        numberOf_.assign(componentOf_.size(), 0);
        for (City city = 0; city < componentOf_.size(); ++city) {
            if (componentOf_[city] == none) {
                continue;
            }
            const std::size_t number = numberOf_[city] = numbers[componentOf_[city]];
            trace.portions[number].cities.push_back(city);
            trace.portions[number].donor = originOf(donorAt(city) == 0, donorAt(city) == 1);
            for (const std::size_t parent : {0U, 1U}) {
                forEachOwnEdge(parent, city, [&](std::size_t side, City other) {
                    if (side == 1) {
                        (parent == 0 ? edges[number].removed : edges[number].added)
                            .push_back({city, other});
                    }
                });
            }
        }
        trace.steps.push_back(describeSplit(trace.portions.size()));
        for (std::size_t number = 0; number < edges.size(); ++number) {
            trace.steps.push_back(describePart(mating, trace.portions, number, edges[number]));
        }
        trace.steps.push_back({.title = "Start",
                               .sentence = fmt::format("The child starts at city {}, and leaves it "
                                                       "as parent {} does.",
                                                       mating.name(0), donorAt(0) + 1),
                               .ruleLines = {Follow},
                               .position = 0,
                               .placed = 0});
    }

    static TraceStep describeSplit(std::size_t parts) {
        TraceStep step{.title = "The partition",
                       .sentence = "The parents share every edge, so the child is the same tour.",
                       .ruleLines = {Remove, Split},
                       .task = "Remove the edges that both parents have. Which parts are left?"};
        if (parts == 1) {
            step.sentence =
                "Without their shared edges the parents make only one part, so the child "
                "will be the cheaper parent. GPX needs good tours, which share most of "
                "their edges.";
        } else if (parts > 1) {
            step.sentence = fmt::format(
                "Without their shared edges the parents fall into {} parts. Each can come from "
                "either parent, so the child will be the best of {} tours.",
                parts, parts < 20 ? std::to_string(1U << parts) : fmt::format("2^{}", parts));
        }
        return step;
    }

    [[nodiscard]] TraceStep describePart(const Mating& mating, std::span<const Portion> parts,
                                         std::size_t number, const EdgeSwap& edges) const {
        const Portion& part = parts[number];
        const std::string cities = mating.labels().inWords(part.cities);
        return {.title = fmt::format("Part {} of {}", number + 1, parts.size()),
                .sentence = fmt::format(
                    "It holds cities {}{}. Parent 1's own edges there cost {}, and parent 2's cost "
                    "{}. The child takes parent {}'s.",
                    cities, part.pooled ? ", which the tours enter more than once" : "",
                    mating.costText(instance_, part.costs[0]),
                    mating.costText(instance_, part.costs[1]), part.donor == Origin::First ? 1 : 2),
                .ruleLines = {Choose},
                .segment = number,
                .swap = edges,
                .task = fmt::format("In the part that holds city {}, what do each parent's own "
                                    "edges cost, and whose are taken?",
                                    mating.name(part.cities.front()))};
    }

    [[nodiscard]] TraceStep describeMove(const Mating& mating, std::size_t position,
                                         const Edge& edge) const {
        const std::size_t donor = donorAt(edge.from);
        bool own = false;
        forEachOwnEdge(donor, edge.from, [&](std::size_t side, City other) {
            own = own || (other == edge.to && (symmetric_ || side == 1));
        });
        TraceStep step{.kind = StepKind::Decide,
                       .title = "From city " + mating.name(edge.from),
                       .sentence = fmt::format("Both parents have the edge {}, so the child does.",
                                               mating.name(edge)),
                       .ruleLines = {Follow},
                       .current = edge.from,
                       .offers = {{.city = edge.to, .from = Origin::Both}},
                       .position = position,
                       .placed = edge.to};
        if (own) {
            step.segment = numberOf_[edge.from];
            step.offers.front().from = originOf(donor == 0, donor == 1);
            step.sentence = fmt::format(
                "City {} is in part {}, which comes from parent {}. That parent joins it to {}.",
                mating.name(edge.from), numberOf_[edge.from] + 1, donor + 1, mating.name(edge.to));
        }
        return step;
    }

    const Instance& instance_;
    bool symmetric_;
    std::array<std::vector<Links>, 2> links_;
    std::vector<std::uint32_t> componentOf_; ///< each city's component
    std::vector<Component> components_;
    Tour waiting_;
    std::vector<std::size_t> numberOf_; ///< each city's part in the trace; used only while tracing
};

} // namespace

CrossoverInfo gpxCrossover() {
    return {.key = "gpx",
            .name = "GPX",
            .title = "Generalised partition",
            .idea = "Where good parents differ, each part comes from the cheaper. It needs local "
                    "search.",
            .hint = "Find the current city in the parent that its part comes from, and take the "
                    "neighbour that is not crossed out.",
            .focus = TraceFocus::Partition,
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Gpx>::create,
            .heritage = Heritage::EdgesByCost,
            .needsKin = true};
}

} // namespace tourlab
