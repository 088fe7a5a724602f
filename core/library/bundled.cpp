#include "core/library/bundled.hpp"

#include <array>

namespace tourlab {

std::span<const BundledInstance> bundledInstances() {
    static constexpr auto all = std::to_array<BundledInstance>({
        {"ahmed7", ".atsp", "the paper's example"},
        {"circle30", ".tsp", "a circle"},
        {"europe38", ".tsp", "cities of Europe"},
        {"oneway40", ".atsp", "one-way streets"},
        {"uniform50", ".tsp", "random points"},
        {"grid64", ".tsp", "an 8 × 8 grid"},
        {"clusters80", ".tsp", "eight clusters"},
        {"uniform200", ".tsp", "random points"},
        {"uniform1000", ".tsp", "random points"},
    });
    return all;
}

const BundledInstance* bundledNamed(std::string_view name) {
    for (const BundledInstance& bundled : bundledInstances()) {
        if (bundled.name == name) {
            return &bundled;
        }
    }
    return nullptr;
}

} // namespace tourlab
