#include "core/crossover/brood.hpp"

namespace tourlab {

void linkCities(TourView tour, std::span<Links> links) {
    forEachStop(tour,
                [links](City before, City city, City after) { links[city] = {before, after}; });
}

EdgeDifference::EdgeDifference(const Instance& instance)
    : instance_(instance), removed_(instance.size() + 1), added_(instance.size() + 1) {}

void EdgeDifference::clear() {
    removedCount_ = addedCount_ = 0;
}

void EdgeDifference::compare(City city, const Links& before, const Links& after) {
    if (!instance_.symmetric()) {
        if (before[1] != after[1]) {
            removed_[removedCount_++] = {.from = city, .to = before[1]};
            added_[addedCount_++] = {.from = city, .to = after[1]};
        }
        return;
    }
    // Every edge is written, and counted only if it is missing: a branch would be unpredictable.
    const auto listMissing = [city](Links these, Links those, std::span<Edge> list,
                                    std::size_t count) {
        for (const City other : these) {
            list[count] = {.from = city, .to = other};
            count += static_cast<std::size_t>(city < other) &
                     static_cast<std::size_t>(!isEither(other, those[0], those[1]));
        }
        return count;
    };
    removedCount_ = listMissing(before, after, removed_, removedCount_);
    addedCount_ = listMissing(after, before, added_, addedCount_);
}

ChildChange EdgeDifference::change() const {
    ChildChange change{.removed = std::span(removed_).first(removedCount_),
                       .added = std::span(added_).first(addedCount_)};
    for (std::size_t index = 0; index < removedCount_; ++index) {
        change.gain += instance_.cost(removed_[index].from, removed_[index].to) -
                       instance_.cost(added_[index].from, added_[index].to);
    }
    return change;
}

ChildChange TourComparer::compare(TourView before, TourView after) {
    linkCities(before, before_);
    linkCities(after, after_);
    difference_.clear();
    for (City city = 0; city < before.size(); ++city) {
        if (!sameLinks(before_[city], after_[city], symmetric_)) {
            difference_.compare(city, before_[city], after_[city]);
        }
    }
    return difference_.change();
}

ChildChange TourComparer::compareInAnyOrder(TourView before, TourView after) {
    linkCities(before, before_);
    difference_.clear();
    forEachStop(after, [this](City previous, City city, City next) {
        if (!sameLinks(before_[city], {previous, next}, symmetric_)) {
            difference_.compare(city, before_[city], {previous, next});
        }
    });
    return difference_.change();
}

} // namespace tourlab
