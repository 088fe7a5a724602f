#include "core/crossover/eax/assembly.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace tourlab {

Assembly::Assembly(const Instance& instance)
    : instance_(instance), neighbours_(instance.neighbours()), symmetric_(instance.symmetric()),
      places_(instance.size()), links_(instance.size()), isTouched_(instance.size()),
      leaders_(instance.size()), sizes_(instance.size()), inSubtour_(instance.size()),
      difference_(instance) {
    for (auto* list : {&touched_, &stretchEnds_, &roots_, &subtour_}) {
        list->reserve(instance.size());
    }
}

void Assembly::setParent(TourView first, const AbCycles& cycles) {
    parent_ = first;
    cycles_ = &cycles;
    std::ranges::copy(cycles.links(), links_.begin());
    for (std::uint32_t place = 0; place < first.size(); ++place) {
        places_[first[place]] = place;
    }
}

/// `side` is the link to change where edges have a direction; otherwise it is the one to `old`.
void Assembly::relink(City city, std::size_t side, City old, City fresh) {
    if (symmetric_) {
        side = links_[city][0] == old ? 0 : 1;
    }
    links_[city][side] = fresh;
    if (std::exchange(isTouched_[city], 1) == 0) {
        touched_.push_back(city);
    }
}

void Assembly::apply(std::span<const std::uint32_t> eSet) {
    for (const City city : touched_) {
        links_[city] = cycles_->links()[city];
        isTouched_[city] = 0;
    }
    touched_.clear();
    stretchEnds_.clear();
    for (const std::uint32_t index : eSet) {
        const TourView cycle = (*cycles_)[index];
        City before = cycle.back();
        AbCycles::forEachSwap(cycle, [&](const Edge& removed, const Edge& added) {
            relink(removed.from, 1, removed.to, std::exchange(before, removed.to));
            relink(removed.to, 0, removed.from, added.from);
            const bool forwards = cycles_->links()[removed.from][1] == removed.to;
            stretchEnds_.push_back(places_[forwards ? removed.from : removed.to]);
        });
    }
    findSubtours(eSet);
}

void Assembly::findSubtours(std::span<const std::uint32_t> eSet) {
    std::ranges::sort(stretchEnds_);
    roots_.clear();
    for (std::uint32_t stretch = 0; stretch < stretchEnds_.size(); ++stretch) {
        leaders_[stretch] = stretch;
        sizes_[stretch] =
            stretchEnds_[stretch] -
            (stretch > 0 ? stretchEnds_[stretch - 1]
                         : stretchEnds_.back() - static_cast<std::uint32_t>(parent_.size()));
    }
    for (const std::uint32_t index : eSet) {
        AbCycles::forEachSwap(
            (*cycles_)[index],
            [this](const Edge& /*removed*/, const Edge& added) { unite(added.from, added.to); });
    }
    for (std::uint32_t stretch = 0; stretch < stretchEnds_.size(); ++stretch) {
        if (leaders_[stretch] == stretch) {
            roots_.push_back(stretch);
        }
    }
}

std::uint32_t Assembly::stretchOf(City city) const {
    const auto found = std::ranges::lower_bound(stretchEnds_, places_[city]);
    return found == stretchEnds_.end() ? 0
                                       : static_cast<std::uint32_t>(found - stretchEnds_.begin());
}

std::uint32_t Assembly::rootOf(std::uint32_t stretch) {
    while (leaders_[stretch] != stretch) {
        stretch = leaders_[stretch] = leaders_[leaders_[stretch]];
    }
    return stretch;
}

/// The set of `one` becomes part of the set of `other`.
void Assembly::unite(City one, City other) {
    const std::uint32_t joining = rootOf(stretchOf(one));
    const std::uint32_t staying = rootOf(stretchOf(other));
    if (joining != staying) {
        leaders_[joining] = staying;
        sizes_[staying] += sizes_[joining];
    }
}

void Assembly::collectSubtour(City start) {
    subtour_.clear();
    City from = links_[start][0];
    for (City city = start; inSubtour_[city] == 0;
         city = following(city, std::exchange(from, city))) {
        inSubtour_[city] = 1;
        subtour_.push_back(city);
    }
}

void Assembly::considerJoins(City a, const Neighbour& to, Join& best) const {
    // (a, b) and (d, c) give way to (a, c) and (d, b). With directions there is one such b and d.
    const City c = to.city;
    for (const City b : std::span(links_[a]).last(symmetric_ ? 2 : 1)) {
        const Cost opened = to.cost - instance_.cost(a, b);
        for (const City d : std::span(links_[c]).first(symmetric_ ? 2 : 1)) {
            if (const Cost cost = opened + instance_.cost(d, b) - instance_.cost(d, c);
                cost < best.cost) {
                best = {.removed = {{{a, b}, {d, c}}}, .added = {{{a, c}, {d, b}}}, .cost = cost};
            }
        }
    }
}

Assembly::Join Assembly::joinSmallest() {
    const auto smallest =
        std::ranges::min_element(roots_, {}, [this](std::uint32_t root) { return sizes_[root]; });
    collectSubtour(parent_[stretchEnds_[*smallest]]);

    Join best{.cost = std::numeric_limits<Cost>::infinity()};
    const auto consider = [&](City a, const Neighbour& to) {
        if (inSubtour_[to.city] == 0) {
            considerJoins(a, to, best);
        }
    };
    // Ten neighbours nearly always reach outside; a subtour that is a whole cluster needs more.
    for (const std::size_t count : {std::size_t{10}, NeighbourLists::longest}) {
        for (const City a : std::isinf(best.cost) ? TourView(subtour_) : TourView()) {
            for (const Neighbour& to : neighbours_.of(a, count)) {
                consider(a, to);
            }
        }
    }
    const bool cutOff = std::isinf(best.cost);
    for (const City c : cutOff ? parent_ : TourView()) {
        for (std::size_t index = 0; index < subtour_.size(); index += (subtour_.size() / 8) + 1) {
            consider(subtour_[index], {.cost = instance_.cost(subtour_[index], c), .city = c});
        }
    }

    const auto [a, b] = best.removed[0];
    const auto [d, c] = best.removed[1];
    relink(a, 1, b, c);
    relink(b, 0, a, d);
    relink(c, 0, d, a);
    relink(d, 1, c, b);
    unite(a, c);
    roots_.erase(smallest);
    for (const City city : subtour_) {
        inSubtour_[city] = 0;
    }
    best.cities = subtour_.size();
    return best;
}

ChildChange Assembly::change() {
    difference_.clear();
    for (const City city : touched_) {
        difference_.compare(city, cycles_->links()[city], links_[city]);
    }
    return difference_.change();
}

void Assembly::write(TourSpan child) const {
    City from = links_[0][0];
    City city = 0;
    for (City& gene : child) {
        gene = city;
        city = following(city, std::exchange(from, city));
    }
}

} // namespace tourlab
