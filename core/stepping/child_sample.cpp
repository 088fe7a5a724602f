#include "core/stepping/child_sample.hpp"

#include "core/crossover/registry.hpp"
#include "core/crossover/running.hpp"

#include <algorithm>
#include <numeric>

namespace tourlab {

ChildSample sampleChildren(const CrossoverCase& setup, std::size_t children,
                           const std::stop_token& stop) {
    const Instance& instance = *setup.instance;
    const auto crossover = makeRunnable(crossoverNamed(setup.crossover), instance);
    const Interrupt interrupt(stop);
    ChildSample sample;
    Tour child(instance.size());
    do {
        crossover->cross(setup.mating(&interrupt), setup.stream.fork(sample.costs.size() + 1),
                         child);
        sample.costs.push_back(instance.tourCost(child));
    } while (sample.costs.size() < children && !stop.stop_requested());
    std::ranges::sort(sample.costs);

    const Cost toBeat =
        std::min(instance.tourCost(setup.parents[0]), instance.tourCost(setup.parents[1]));
    const auto better =
        std::ranges::count_if(sample.costs, [toBeat](Cost one) { return !reaches(toBeat, one); });
    const auto count = static_cast<double>(sample.costs.size());
    sample.mean = std::accumulate(sample.costs.begin(), sample.costs.end(), 0.0) / count;
    sample.shareBeatingBoth = static_cast<double>(better) / count;
    return sample;
}

} // namespace tourlab
