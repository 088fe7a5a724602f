#include "core/crossover/brood.hpp"

namespace tourlab {

void linkCities(TourView tour, std::span<Links> links) {
    forEachStop(tour,
                [links](City before, City city, City after) { links[city] = {before, after}; });
}

EdgeDifference::EdgeDifference(const Instance& instance) : instance_(instance) {
    removed_.reserve(instance.size());
    added_.reserve(instance.size());
}

void EdgeDifference::clear() {
    removed_.clear();
    added_.clear();
}

void EdgeDifference::compare(City city, const Links& before, const Links& after) {
    if (!instance_.symmetric()) {
        if (before[1] != after[1]) {
            removed_.push_back({.from = city, .to = before[1]});
            added_.push_back({.from = city, .to = after[1]});
        }
        return;
    }
    const auto listMissing = [city](const Links& these, const Links& those,
                                    std::vector<Edge>& list) {
        for (const City other : these) {
            if (city < other && other != those[0] && other != those[1]) {
                list.push_back({.from = city, .to = other});
            }
        }
    };
    listMissing(before, after, removed_);
    listMissing(after, before, added_);
}

ChildChange EdgeDifference::change() const {
    ChildChange change{.removed = removed_, .added = added_};
    for (std::size_t index = 0; index < removed_.size(); ++index) {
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
