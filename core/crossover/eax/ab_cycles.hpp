#pragma once

#include "core/crossover/brood.hpp"
#include "core/crossover/choices.hpp"

namespace tourlab {

/// The edges that two parents do not share, split into cycles that take an edge from each in turn.
/// On an asymmetric instance a cycle follows parent 1's edges forwards and parent 2's backwards.
class AbCycles {
public:
    explicit AbCycles(const Instance& instance);

    /// A city with four unshared edges lets the walk go two ways, and `choices` decides. O(n).
    /// If stopped, some cycles are missing.
    void find(TourView first, TourView second, auto& choices, const Interrupt& interrupt = {}) {
        findUnsharedEdges(first, second);
        std::size_t steps = 0;
        for (const City start : starts_) {
            while (exits_[start][0].count > 0) {
                path_.assign(1, start);
                onPath_[start][0] = 0;
                do {
                    if (interrupt.requestedAt(steps++)) {
                        std::ranges::fill(onPath_, std::array{nowhere, nowhere});
                        return;
                    }
                    const Exits& exits = exits_[path_.back()][(path_.size() - 1) % 2];
                    walkTo(exits.cities[choices.pick(ChoiceKind::Turn,
                                                     std::span(exits.cities).first(exits.count))]);
                } while (path_.size() > 1);
                onPath_[start][0] = nowhere;
            }
        }
    }

    [[nodiscard]] std::size_t size() const { return cycleStarts_.size() - 1; }

    /// Cities c0, c1, ...: parent 1 has the edges (c0, c1), (c2, c3), ..., and parent 2 has
    /// (c2, c1), (c4, c3), ..., (c0, last).
    [[nodiscard]] TourView operator[](std::size_t cycle) const {
        return std::span(cities_).subspan(cycleStarts_[cycle],
                                          cycleStarts_[cycle + 1] - cycleStarts_[cycle]);
    }

    /// While `find` is at work, the cities walked that are in no cycle yet.
    [[nodiscard]] TourView path() const { return path_; }

    /// Each city's neighbours in parent 1.
    [[nodiscard]] std::span<const Links> links() const { return first_; }

    /// Calls `visit(removed, added)` for each edge of parent 1 in a cycle, with the edge of parent
    /// 2 that ends where it does.
    static void forEachSwap(TourView cycle, const auto& visit) {
        for (std::size_t index = 0; index < cycle.size(); index += 2) {
            visit(Edge{cycle[index], cycle[index + 1]},
                  Edge{cycle[index + 2 < cycle.size() ? index + 2 : 0], cycle[index + 1]});
        }
    }

private:
    static constexpr std::uint32_t nowhere = ~0U;

    /// A city's edges in one parent that no cycle has used yet.
    struct Exits {
        std::array<City, 2> cities;
        std::uint32_t count;

        void remove(City city) {
            cities[0] = cities[cities[0] == city ? 1 : 0];
            --count;
        }
    };

    struct CityLinks {
        City city;
        Links links;
    };

    void findUnsharedEdges(TourView first, TourView second);
    void walkTo(City city);

    bool symmetric_;
    std::vector<Links> first_;
    std::vector<CityLinks> secondLinks_;   ///< parent 2's links, where they differ
    std::vector<std::uint64_t> differing_; ///< a bit for each city, so that starts_ is sorted
    std::vector<std::array<Exits, 2>> exits_;
    std::vector<City> starts_;
    std::vector<City> path_;
    /// Each city's index in path_. It can be there twice: at an even index, and at an odd one.
    std::vector<std::array<std::uint32_t, 2>> onPath_;
    std::vector<City> cities_;
    std::vector<std::uint32_t> cycleStarts_;
};

} // namespace tourlab
