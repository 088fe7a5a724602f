#include "core/crossover/eax/assembly.hpp"

#include <algorithm>
#include <cmath>

namespace tourlab {

Assembly::Assembly(const Instance& instance)
    : symmetric_(instance.symmetric()), positions_(instance.size()), links_(instance.size()),
      isTouched_(instance.size()), stretchAt_(instance.size()), unionParents_(instance.size()),
      sizes_(instance.size()), subtour_(instance.size()), inSubtour_(instance.size()),
      joins_(instance), difference_(instance) {
    for (auto* list : {&touched_, &stretchEnds_, &roots_}) {
        list->reserve(instance.size());
    }
}

void Assembly::setParent(TourView first, const AbCycles& cycles) {
    parent_ = first;
    cycles_ = &cycles;
    std::ranges::copy(cycles.links(), links_.begin());
    for (std::uint32_t position = 0; position < first.size(); ++position) {
        positions_[first[position]] = position;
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
            stretchEnds_.push_back(positions_[forwards ? removed.from : removed.to]);
        });
    }
    findSubtours(eSet);
}

void Assembly::findSubtours(std::span<const std::uint32_t> eSet) {
    std::ranges::sort(stretchEnds_);
    roots_.clear();
    for (std::uint32_t stretch = 0; stretch < stretchEnds_.size(); ++stretch) {
        const std::uint32_t end = stretchEnds_[stretch];
        stretchAt_[end] = unionParents_[stretch] = stretch;
        stretchAt_[end + 1 < parent_.size() ? end + 1 : 0] =
            stretch + 1 < stretchEnds_.size() ? stretch + 1 : 0;
        sizes_[stretch] =
            stretchEnds_[stretch] -
            (stretch > 0 ? stretchEnds_[stretch - 1]
                         : stretchEnds_.back() - static_cast<std::uint32_t>(parent_.size()));
    }
    // Added edges run between the ends of stretches, which need no search.
    for (const std::uint32_t index : eSet) {
        AbCycles::forEachSwap(
            (*cycles_)[index], [this](const Edge& /*removed*/, const Edge& added) {
                unite(stretchAt_[positions_[added.from]], stretchAt_[positions_[added.to]]);
            });
    }
    for (std::uint32_t stretch = 0; stretch < stretchEnds_.size(); ++stretch) {
        if (unionParents_[stretch] == stretch) {
            roots_.push_back(stretch);
        }
    }
}

std::uint32_t Assembly::stretchOf(City city) const {
    const auto found = std::ranges::lower_bound(stretchEnds_, positions_[city]);
    return found == stretchEnds_.end() ? 0
                                       : static_cast<std::uint32_t>(found - stretchEnds_.begin());
}

std::uint32_t Assembly::rootOf(std::uint32_t stretch) {
    while (unionParents_[stretch] != stretch) {
        stretch = unionParents_[stretch] = unionParents_[unionParents_[stretch]];
    }
    return stretch;
}

/// The set of `one` becomes part of the set of `other`.
void Assembly::unite(std::uint32_t one, std::uint32_t other) {
    const std::uint32_t joining = rootOf(one);
    const std::uint32_t staying = rootOf(other);
    if (joining != staying) {
        unionParents_[joining] = staying;
        sizes_[staying] += sizes_[joining];
    }
}

/// Writes the cities from `start` on, for as many as `cities` has room.
void Assembly::walk(City start, TourSpan cities) const {
    City from = links_[start][0];
    City city = start;
    for (std::size_t filled = 0; filled < cities.size();) {
        cities[filled++] = city;
        const std::size_t left = positions_[city];
        city = following(city, std::exchange(from, city));
        // Between touched cities the child follows parent 1, one way or the other, and reading its
        // array is far quicker than following links.
        std::size_t position = positions_[city];
        const std::size_t stride = position - left; // 1 or -1, modulo 2^64, unless it is a jump
        if (stride != 1 && stride + 1 != 0) {
            continue;
        }
        while (isTouched_[city] == 0 && filled < cities.size() &&
               position + stride < parent_.size()) {
            from = cities[filled++] = city;
            city = parent_[position += stride];
        }
    }
}

Assembly::Join Assembly::joinSmallest(const Interrupt& interrupt) {
    const auto smallest =
        std::ranges::min_element(roots_, {}, [this](std::uint32_t root) { return sizes_[root]; });
    const TourSpan subtour = std::span(subtour_).first(sizes_[*smallest]);
    walk(parent_[stretchEnds_[*smallest]], subtour);
    const auto mark = [subtour, marks = std::span(inSubtour_)](std::uint8_t inside) {
        for (const City city : subtour) {
            marks[city] = inside;
        }
    };
    mark(1);

    const Join best = joins_.cheapest(
        {.subtour = subtour, .inSubtour = inSubtour_, .links = links_, .everyCity = parent_},
        interrupt);
    mark(0);
    if (std::isinf(best.cost)) {
        return best;
    }
    const auto [a, b] = best.removed[0];
    const auto [d, c] = best.removed[1];
    relink(a, 1, b, c);
    relink(b, 0, a, d);
    relink(c, 0, d, a);
    relink(d, 1, c, b);
    unite(stretchOf(a), stretchOf(c));
    roots_.erase(smallest);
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
    walk(0, child);
}

} // namespace tourlab
