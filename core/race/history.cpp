#include "core/race/history.hpp"

#include <algorithm>
#include <bit>

namespace tourlab {
namespace {

bool isSampled(Generation generation) {
    return generation <= 16'384 || onLogarithmicGrid(generation, 1'024);
}

std::size_t roomForTours(std::size_t cities) {
    constexpr std::size_t bytes = std::size_t{32} << 20U;
    return std::clamp<std::size_t>(bytes / (cities * sizeof(City)), 8, 2'048);
}

/// The last of `items` at or before `generation`, or else the first.
template <class Item, class GenerationOf>
const Item& lastUpTo(const std::vector<Item>& items, Generation generation, GenerationOf of) {
    const auto after = std::ranges::upper_bound(items, generation, {}, of);
    return after == items.begin() ? items.front() : *(after - 1);
}

} // namespace

bool onLogarithmicGrid(Generation generation, Generation perDoubling) {
    return (generation & (std::max<Generation>(std::bit_floor(generation) / perDoubling, 1) - 1)) ==
           0;
}

void History::record(Insight insight) {
    constexpr std::size_t mostEdgesKept = 2'000;
    if (!insights_.empty() && insights_.back().edges &&
        insights_.back().edges->size() > mostEdgesKept) {
        insights_.back().edges.reset();
    }
    if (!insights_.empty() && insights_.back().current &&
        insights_.back().current->size() > mostEdgesKept) {
        insights_.back().current.reset();
    }
    // The new insight replaces the last one, if that is off the grid and its generation is within
    // about 2 % of the previous insight's.
    if (const std::size_t count = insights_.size();
        count > 1 && !onLogarithmicGrid(insights_.back().generation, 4) &&
        insights_.back().generation - insights_[count - 2].generation <=
            insights_.back().generation / 48) {
        insights_.pop_back();
    }
    insights_.push_back(std::move(insight));
}

const Insight& History::insightAt(Generation generation) const {
    return lastUpTo(insights_, generation, &Insight::generation);
}

void History::record(const Sample& sample, const BestTour& best) {
    if (!samples_.empty() && !isSampled(samples_.back().generation)) {
        samples_.pop_back();
    }
    samples_.push_back(sample);
    if (bestTours_.empty() || best.cost < bestTours_.back()->cost) {
        bestTours_.push_back(std::make_shared<const BestTour>(best));
        if (bestTours_.size() > roomForTours(best.tour.size())) {
            dropMostCrowdedTour();
        }
    }
}

void History::dropMostCrowdedTour() {
    const auto gapWithout = [this](std::size_t index) {
        return static_cast<double>(bestTours_[index + 1]->generation + 1) /
               static_cast<double>(bestTours_[index - 1]->generation + 1);
    };
    std::size_t least = 1;
    for (std::size_t index = 2; index + 1 < bestTours_.size(); ++index) {
        if (gapWithout(index) < gapWithout(least)) {
            least = index;
        }
    }
    bestTours_.erase(bestTours_.begin() + static_cast<std::ptrdiff_t>(least));
}

const Sample& History::sampleAt(Generation generation) const {
    return lastUpTo(samples_, generation, &Sample::generation);
}

const std::shared_ptr<const BestTour>& History::bestAt(Generation generation) const {
    return lastUpTo(bestTours_, generation, [](const auto& best) { return best->generation; });
}

} // namespace tourlab
