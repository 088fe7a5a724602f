#include "ui/race/bound_finder.hpp"

#include "core/problem/exact.hpp"
#include "core/support/thread_priority.hpp"

#include <new>

namespace tourlab::ui {

void BoundFinder::follow(const Problem& problem) {
    constexpr std::size_t mostCities = 100'000; // above which it takes minutes
    if (std::exchange(instance_, problem.instance) == problem.instance) {
        return;
    }
    bound_.reset();
    job_.cancel();
    if (problem.optimum || instance_->size() <= maxExactCities || instance_->size() > mostCities) {
        return;
    }
    job_.start([this, instance = instance_](const std::stop_token& stop) {
        lowerThreadPriority();
        return [this, bound = findLowerBound(*instance, stop).value_or(LowerBound{})] {
            bound_ = std::make_shared<const LowerBound>(bound);
            emit found();
        };
    });
}

} // namespace tourlab::ui
