#pragma once

#include "core/crossover/options.hpp"
#include "core/problem/tour.hpp"
#include "core/support/interrupt.hpp"

#include <optional>

namespace tourlab {

class CityLabels;

/// Two tours about to be crossed. They may start anywhere; in a run both start at city 1.
struct Mating {
    TourView first;
    TourView second;
    CrossoverOptions options{};
    std::uint32_t sibling = 0; ///< which child of these parents, and of this stream, to make
    const CityLabels* cityLabels = nullptr; ///< for a trace's sentences; null is numbers from 1
    /// Pauses or stops a crossover that takes long, such as a large brood or a Python call.
    const Interrupt* interrupt = nullptr;
    std::optional<int> decimals{}; ///< of the costs in a trace's sentences; none gives ten digits
    /// Leaves the child as the operator wrote it. A run rotates it to start at city 1, which keeps
    /// its edges but not its order or positions.
    bool unrotated = false;

    [[nodiscard]] bool interrupted() const {
        return interrupt != nullptr && interrupt->requested();
    }
    /// `*interrupt`, or else one that is never requested.
    [[nodiscard]] const Interrupt& interruptOrNone() const;

    [[nodiscard]] const CityLabels& labels() const;
    [[nodiscard]] std::string name(City city) const;
    [[nodiscard]] std::string numberText(double number) const;
    /// As numberText, unless the cost includes a missing road.
    [[nodiscard]] std::string costText(const Instance& instance, Cost cost) const;
    /// "(1,2)"
    [[nodiscard]] std::string name(const Edge& edge) const;
    /// "(1,2) and (3,4)", or "12 edges"
    [[nodiscard]] std::string names(std::span<const Edge> edges) const;
};

} // namespace tourlab
