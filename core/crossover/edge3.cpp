#include "core/crossover/edge_lists.hpp"
#include "core/crossover/start_city.hpp"
#include "core/crossover/unvisited_pool.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

constexpr OperatorSetting edge3Start{.key = "edge3_start",
                                     .label = "Edge-3 start",
                                     .help = "The city from which Edge-3 builds a child",
                                     .variants = startVariants};

/// Edge-3 recombination (Mathias and Whitley 1992), the edge crossover of Eiben and Smith's book.
/// As ERX, but an edge of both parents goes first, and a dead end sends the work to the child's
/// other end. The child is a ring, so that end grows back from the last position. O(n).
class Edge3 {
public:
    explicit Edge3(const Instance& instance)
        : table_(instance.size()), unvisited_(instance.size()), second_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& options) {
        return {startRule(edge3Start.in<StartCity>(options)),
                "Take an edge that both parents have (+).",
                "Or else take the neighbour that has the fewest neighbours left.",
                "Break a tie at random.",
                "At a dead end, try the child's other end, and then a random city."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        table_.build(mating);
        linkCities(mating.second, second_);
        unvisited_.reset();
        const auto start = edge3Start.in<StartCity>(mating.options);
        City current = child[0] = drawStartCity(mating, start, choices);
        tracer.step([&] {
            return describeStartCity(mating, start, current,
                                     "The edge table lists each city's neighbours in both parents, "
                                     "with a + where both have the edge.");
        });
        std::size_t forwards = 1; // how many positions are filled from the left
        bool backwards = false;
        for (std::size_t placed = 1; placed < child.size(); ++placed) {
            table_.strike(current);
            unvisited_.remove(current);
            TourView options = optionsFrom(current);
            const City reached = current;
            if (options.empty() && !backwards) {
                options = optionsFrom(child[0]);
                backwards = !options.empty();
                current = backwards ? child[0] : current;
            }
            options = options.empty() ? unvisited_.cities() : options;
            const std::size_t position =
                backwards ? child.size() - 1 - (placed - forwards) : forwards++;
            choices.decide(position);
            const City next = options[choices.pick(ChoiceKind::NextCity, options)];
            tracer.step(
                [&] { return describe(mating, {position, current, options, next}, reached); });
            current = child[position] = next;
        }
        tracer.note([&](Trace& trace) { trace.spellings = asOneLine(child, forwards); });
    }

private:
    enum RuleLine : std::uint8_t { Start, Shared, Fewest, TieBreak, DeadEnd };

    TourView optionsFrom(City city) {
        const EdgeLists::Neighbours& row = table_.neighboursOf(city);
        const auto shared = [&](City other) {
            return !table_.visited(other) && isEither(other, second_[city][0], second_[city][1]);
        };
        // Parent 1's neighbours come first in a row, and a shared one is listed only there.
        constexpr std::uint32_t barred = EdgeLists::mostNeighbours + 1;
        EdgeLists::Counts counts{shared(row[0]) ? 0 : barred, shared(row[1]) ? 0 : barred, barred,
                                 barred};
        if (counts[0] == barred && counts[1] == barred) {
            std::ranges::transform(row, counts.begin(),
                                   [this](City other) { return table_.leftTo(other); });
        }
        return table_.fewest(city, counts);
    }

    /// Two other ways in which students write the child after a dead end: they add cities at its
    /// left,
    /// or they reverse it and go on adding at its right.
    static std::vector<Tour> asOneLine(TourView child, std::size_t forwards) {
        if (forwards == child.size()) {
            return {};
        }
        Tour line(child.size());
        std::ranges::rotate_copy(child, child.begin() + static_cast<std::ptrdiff_t>(forwards),
                                 line.begin());
        return {line, Tour(line.rbegin(), line.rend())};
    }

    /// `reached` is the city that was placed last.
    [[nodiscard]] TraceStep describe(const Mating& mating, const EdgeLists::Move& move,
                                     City reached) const {
        TraceStep step =
            table_.describe(mating, move, second_[move.current], {Fewest, TieBreak, DeadEnd});
        const std::string current = mating.name(move.current);
        const std::string next = mating.name(move.next);
        if (step.offers.empty()) {
            step.sentence = fmt::format("City {} has no neighbours left, and nor has the child's "
                                        "other end. The child jumps to an unvisited city at "
                                        "random, here {}.",
                                        current, next);
        } else if (std::ranges::count(step.offers, Origin::Both, &Offer::from) > 0) {
            for (Offer& offer : step.offers) {
                offer.objection =
                    offer.from == Origin::Both ? "" : "an edge that both parents have goes first";
            }
            step.ruleLines.front() = Shared;
            step.sentence =
                move.options.size() > 1
                    ? fmt::format("Both parents have both of city {}'s edges. The tie goes to {}.",
                                  current, next)
                    : fmt::format("Both parents have the edge {}, so the child goes to {}.",
                                  mating.name(Edge{move.current, move.next}), next);
        }
        if (reached != move.current) {
            step.title = fmt::format("From the other end, city {}", current);
            step.ruleLines.push_back(DeadEnd);
            step.sentence = fmt::format("City {} is a dead end, so the child grows from its other "
                                        "end, back from the last position. {}",
                                        mating.name(reached), step.sentence);
        }
        return step;
    }

    EdgeLists table_;
    UnvisitedPool unvisited_;
    std::vector<Links> second_;
};

} // namespace

CrossoverInfo edge3Crossover() {
    return {.key = "edge3",
            .name = "Edge-3",
            .title = "Edge recombination, shared edges first",
            .idea = "As ERX, but an edge that both parents have goes first.",
            .hint = "Look up the current city's row in the edge table, and look for a + first.",
            .focus = TraceFocus::SharedEdges,
            .create = CrossoverOf<Edge3>::create,
            .heritage = Heritage::Edges,
            .settings = {edge3Start}};
}

} // namespace tourlab
