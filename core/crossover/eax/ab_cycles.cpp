#include "core/crossover/eax/ab_cycles.hpp"

#include <algorithm>
#include <bit>

namespace tourlab {

AbCycles::AbCycles(const Instance& instance)
    : symmetric_(instance.symmetric()), first_(instance.size()), secondLinks_(instance.size()),
      differing_((instance.size() + 63) / 64), exits_(instance.size()),
      onPath_(instance.size(), {nowhere, nowhere}) {
    starts_.reserve(instance.size());
    path_.reserve((2 * instance.size()) + 1);
    cities_.reserve(2 * instance.size());
    cycleStarts_.reserve(instance.size() + 1);
}

void AbCycles::findUnsharedEdges(TourView first, TourView second) {
    linkCities(first, first_);
    starts_.clear();
    cities_.clear();
    cycleStarts_.assign(1, 0);
    const auto unshared = [](const Links& these, const Links& those) {
        const bool firstShared = isEither(these[0], those[0], those[1]);
        const bool secondShared = isEither(these[1], those[0], those[1]);
        return Exits{.cities = {firstShared ? these[1] : these[0], these[1]},
                     .count = (firstShared ? 0U : 1U) + (secondShared ? 0U : 1U)};
    };
    // No walk reaches a city at which the parents agree, so its exits are left as they are.
    // A branch on whether they differ would be unpredictable, so the differing cities are gathered
    // first, without one.
    std::size_t count = 0;
    forEachStop(second, [&count, symmetric = symmetric_, listed = secondLinks_.data(),
                         links = first_.data()](City before, City city, City after) {
        listed[count] = {.city = city, .links = {before, after}};
        count += sameLinks(links[city], {before, after}, symmetric) ? 0U : 1U;
    });
    for (const auto& [city, b] : std::span(secondLinks_).first(count)) {
        const Links a = first_[city];
        differing_[city / 64] |= std::uint64_t{1} << (city % 64);
        if (symmetric_) {
            exits_[city] = {unshared(a, b), unshared(b, a)};
        } else {
            exits_[city] = {Exits{.cities = {a[1]}, .count = a[1] != b[1] ? 1U : 0U},
                            Exits{.cities = {b[0]}, .count = a[0] != b[0] ? 1U : 0U}};
        }
    }
    for (City base = 0; std::uint64_t& bits : differing_) {
        for (; bits != 0; bits &= bits - 1) {
            starts_.push_back(base + static_cast<City>(std::countr_zero(bits)));
        }
        base += 64;
    }
}

void AbCycles::walkTo(City city) {
    const std::size_t parent = (path_.size() - 1) % 2;
    exits_[path_.back()][parent].remove(city);
    if (symmetric_) {
        exits_[city][parent].remove(path_.back());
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
    cycleStarts_.push_back(static_cast<std::uint32_t>(cities_.size()));
    for (std::size_t place = earlier + 1; place < path_.size(); ++place) {
        onPath_[path_[place]][place % 2] = nowhere;
    }
    path_.resize(earlier + 1);
}

} // namespace tourlab
