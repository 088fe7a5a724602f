#include "core/crossover/eax/ab_cycles.hpp"

#include <algorithm>
#include <bit>

namespace tourlab {

AbCycles::AbCycles(const Instance& instance)
    : symmetric_(instance.symmetric()), first_(instance.size()),
      differing_((instance.size() + 63) / 64), open_(instance.size()),
      onPath_(instance.size(), {nowhere, nowhere}) {
    starts_.reserve(instance.size());
    path_.reserve((2 * instance.size()) + 1);
    cities_.reserve(2 * instance.size());
    bounds_.reserve(instance.size() + 1);
}

void AbCycles::open(TourView first, TourView second) {
    linkCities(first, first_);
    starts_.clear();
    cities_.clear();
    bounds_.assign(1, 0);
    const auto unshared = [](const Links& these, const Links& those) {
        Exits exits{};
        for (const City city : these) {
            exits.cities[exits.count] = city;
            exits.count += isEither(city, those[0], those[1]) ? 0U : 1U;
        }
        return exits;
    };
    // The walks use up every exit, so a city at which the parents agree has none left from before.
    forEachStop(second, [&](City before, City city, City after) {
        const Links& a = first_[city];
        const Links b{before, after};
        if (sameLinks(a, b, symmetric_)) {
            return;
        }
        differing_[city / 64] |= std::uint64_t{1} << (city % 64);
        if (symmetric_) {
            open_[city] = {unshared(a, b), unshared(b, a)};
        } else {
            open_[city] = {Exits{.cities = {a[1]}, .count = a[1] != b[1] ? 1U : 0U},
                           Exits{.cities = {b[0]}, .count = a[0] != b[0] ? 1U : 0U}};
        }
    });
    for (City base = 0; std::uint64_t& bits : differing_) {
        for (; bits != 0; bits &= bits - 1) {
            starts_.push_back(base + static_cast<City>(std::countr_zero(bits)));
        }
        base += 64;
    }
}

void AbCycles::walkTo(City city) {
    const std::size_t parent = (path_.size() - 1) % 2;
    open_[path_.back()][parent].remove(city);
    if (symmetric_) {
        open_[city][parent].remove(path_.back());
    }
    std::uint32_t& earlier = onPath_[city][path_.size() % 2];
    if (earlier == nowhere) {
        earlier = static_cast<std::uint32_t>(path_.size());
        path_.push_back(city);
        return;
    }
    // Back at a city after an even number of edges: cut the loop off, starting it in parent 1.
    const auto loop = std::span(path_).subspan(earlier);
    cities_.insert(cities_.end(), loop.begin() + (earlier % 2), loop.end());
    if (earlier % 2 == 1) {
        cities_.push_back(city);
    }
    bounds_.push_back(static_cast<std::uint32_t>(cities_.size()));
    for (std::size_t place = earlier + 1; place < path_.size(); ++place) {
        onPath_[path_[place]][place % 2] = nowhere;
    }
    path_.resize(earlier + 1);
}

} // namespace tourlab
