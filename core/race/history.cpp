#include "core/race/history.hpp"

#include <algorithm>
#include <bit>

namespace tourlab {
namespace {

bool isSampled(Generation generation) {
    constexpr Generation everyOneUpTo = 16'384;
    constexpr Generation perDoubling = 1'024;
    return generation <= everyOneUpTo ||
           generation % (std::bit_floor(generation) / perDoubling) == 0;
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

void History::record(const Sample& sample, const BestTour& best) {
    if (!samples_.empty() && !isSampled(samples_.back().generation)) {
        samples_.pop_back();
    }
    samples_.push_back(sample);
    if (bestTours_.empty() || best.cost < bestTours_.back()->cost) {
        bestTours_.push_back(std::make_shared<const BestTour>(best));
        if (bestTours_.size() > roomForTours(best.tour.size())) {
            dropLeastTelling();
        }
    }
}

void History::dropLeastTelling() {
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
