#pragma once

#include "core/crossover/crossover.hpp"
#include "core/library/problem.hpp"

namespace tourlab {

using Parents = std::array<Tour, 2>;

/// All that determines one crossover.
struct CrossoverCase {
    std::shared_ptr<const Instance> instance{};
    std::optional<Cost> optimum{};
    std::string crossover = "scx";
    Parents parents{}; ///< both start at city 1
    CrossoverOptions options{};
    Random stream{1};
    std::uint32_t sibling = 0;
    ChoiceScript script{};

    [[nodiscard]] Mating mating() const {
        return {.first = parents[0], .second = parents[1], .options = options, .sibling = sibling};
    }

    /// The same parents under another operator, with the paper's choices if they are the paper's.
    [[nodiscard]] CrossoverCase under(std::string_view key) const;
};

/// The two parents of the paper's 7-node example.
Parents exampleParents();

/// That example, with the choices that the paper makes for this operator.
CrossoverCase paperExample(std::string_view crossover = "scx");

/// Random parents, and the stream for crossing them, from one seed.
CrossoverCase randomCase(const Problem& problem, std::string_view crossover, std::uint64_t seed);

/// An asymmetric matrix of 7 cities with costs from 1 to 99, like the paper's.
Problem randomExercise(std::uint64_t seed);

} // namespace tourlab
