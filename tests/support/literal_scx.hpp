#pragma once

#include "core/problem/instance.hpp"

#include <algorithm>

namespace tourlab::test {

/// The four steps of section 2.4 of the paper, with every search done as a plain scan: O(n²).
inline Tour literalScx(const Instance& instance, TourView first, TourView second) {
    std::vector<bool> visited(instance.size());
    const auto legitimateAfter = [&](TourView parent, City p) {
        for (auto node = std::ranges::find(parent, p) + 1; node != parent.end(); ++node) {
            if (!visited[*node]) {
                return *node;
            }
        }
        City node = 1;
        while (visited[node]) {
            ++node;
        }
        return node;
    };

    City p = 0; // step 1
    Tour offspring{p};
    while (offspring.size() < instance.size()) {
        visited[p] = true;
        const City alpha = legitimateAfter(first, p); // steps 2 and 3
        const City beta = legitimateAfter(second, p);
        p = instance.cost(p, alpha) < instance.cost(p, beta) ? alpha : beta; // step 4
        offspring.push_back(p);
    }
    return offspring;
}

} // namespace tourlab::test
