#include "core/solvers/rival.hpp"

#include <algorithm>
#include <vector>

namespace tourlab {
namespace {

/// About e^-x, for a small x ≥ 0, as (1 - x / 1024)^1024. The last bits of std::exp depend on the
/// platform, and a seed's result must not.
double decay(double x) {
    double power = 1 - (x / 1024);
    for (int squarings = 0; squarings < 10; ++squarings) {
        power *= power;
    }
    return power;
}

/// What a small mistake costs: how much dearer a city's fifth cheapest road is than its cheapest,
/// on average over up to 100 cities. Roads that tie with the cheapest are passed over.
Cost costOfSmallMistake(const Instance& instance, const Interrupt& interrupt) {
    constexpr std::size_t dearerRoads = 4;
    const std::size_t sampled = std::min<std::size_t>(instance.size(), 100);
    Cost total = 0;
    std::vector<Cost> roads;
    for (std::size_t index = 0; index < sampled && !interrupt.requested(); ++index) {
        const auto from = static_cast<City>(index * instance.size() / sampled);
        roads.clear();
        for (City to = 0; to < instance.size(); ++to) {
            if (to != from && !instance.isMissing(from, to)) {
                roads.push_back(instance.cost(from, to));
            }
        }
        const Cost cheapest = roads.empty() ? 0 : std::ranges::min(roads);
        std::erase(roads, cheapest);
        if (!roads.empty()) {
            const auto last =
                roads.begin() + static_cast<std::ptrdiff_t>(std::min(roads.size(), dearerRoads));
            std::ranges::partial_sort(roads, last);
            total += *(last - 1) - cheapest;
        }
    }
    return total / static_cast<double>(sampled);
}

/// How far the present cooling has come, from 0 to 1, after `made` of `planned` evaluations.
///
/// A very long run may be meant to end at a time limit or a target, long before it would be cold.
/// So it has also cooled by an eighth of the way, by an eighth of that, and so on.
double coolingProgress(std::uint64_t made, std::uint64_t planned) {
    constexpr std::uint64_t longestFirstCooling = 4'000'000;
    std::uint64_t start = 0;
    std::uint64_t end = planned;
    while (start == 0 && end > longestFirstCooling) {
        if (made < end / 8) {
            end /= 8;
        } else {
            start = end / 8;
        }
    }
    return static_cast<double>(made - start) / static_cast<double>(end - start);
}

// The temperature starts at 0.7 small mistakes, and falls by e^2.2, to a ninth of that. A hotter
// start wastes evaluations on tours that are nearly random, and at a colder end nothing moves.
constexpr double startingHeat = 0.7;
constexpr double coolingDepth = 2.2;

/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). A mutation that raises the cost is
/// kept with the chance e^(-rise / temperature), and the temperature falls geometrically.
class Annealing final : public MutationWalk {
public:
    using MutationWalk::MutationWalk;

    [[nodiscard]] TourView currentTour() const override { return tour(); }

private:
    void beginGeneration(std::uint64_t planned, const Interrupt& interrupt) override {
        MutationWalk::beginGeneration(planned, interrupt);
        if (generation() == 1) {
            hottest_ = startingHeat * costOfSmallMistake(instance(), interrupt);
        }
        temperature_ = hottest_ * decay(coolingDepth * coolingProgress(evaluations(), planned));
    }

    bool acceptsRise(Cost rise, Random& random) const override {
        // Most rises have no real chance, and are refused without working it out.
        return rise < 20 * temperature_ && random.chance(decay(rise / temperature_));
    }

    Cost hottest_ = 0;
    Cost temperature_ = 0;
};

} // namespace

SolverInfo annealSolver() {
    return {.key = "anneal",
            .label = "Annealing",
            .help = "Accepts some worse tours, and fewer as it cools.",
            .create = createSolver<Annealing>,
            .mutates = true};
}

} // namespace tourlab
