#pragma once

#include "core/crossover/crossover_info.hpp"
#include "core/crossover/mating.hpp"
#include "core/library/problem.hpp"
#include "core/problem/city_labels.hpp"

namespace tourlab {

using Parents = std::array<Tour, 2>;

/// All that determines one crossover, or one mutation of parent 1.
struct CrossoverCase {
    std::shared_ptr<const Instance> instance{};
    std::optional<Cost> optimum{};
    std::string crossover = "scx";
    Parents parents{}; ///< they may start anywhere
    CrossoverOptions options{};
    Random stream{1};
    std::uint32_t sibling = 0;
    ChoiceList script{}; ///< choices that overrule chance; nothing to do with Python
    CityLabels labels{};
    bool costsMadeUp = false; ///< the parents came with no instance
    bool secondChild = false; ///< of a pair, for which the parents swap roles

    [[nodiscard]] Mating mating(const Interrupt* interrupt = nullptr) const {
        return {.first = parents.at(secondChild ? 1 : 0),
                .second = parents.at(secondChild ? 0 : 1),
                .options = options,
                .sibling = sibling,
                .cityLabels = &labels,
                .interrupt = interrupt};
    }

    /// The same parents under another operator, with the paper's choices if they are the paper's.
    [[nodiscard]] CrossoverCase under(std::string_view key) const;

    [[nodiscard]] const CrossoverInfo& info() const;

    /// The operator whose rule is followed, which for a control may be another than `crossover`.
    [[nodiscard]] const CrossoverInfo& method() const;

    /// Whether there are costs worth showing: real ones, or made-up ones that the operator reads.
    [[nodiscard]] bool hasCosts() const {
        return !costsMadeUp || method().needsCosts() || method().scripted();
    }

    /// Whether the books make two children in this way.
    [[nodiscard]] bool makesTwo() const;

    /// The other child of the pair.
    [[nodiscard]] CrossoverCase twin() const;

    /// With other parents, and made-up costs unless the instance has as many cities as they do.
    [[nodiscard]] CrossoverCase withParents(const TypedParents& typed) const;
};

/// The operator with any unusual variants: "OX", or "OX (order: from the left)".
std::string variantName(const CrossoverCase& setup);

/// The two parents of the paper's 7-node example.
Parents exampleParents();

/// That example, with the choices that the paper makes for this operator.
CrossoverCase paperExample(std::string_view crossover = "scx");

/// Random parents, and the stream for crossing them, from one seed. For an operator that needs
/// similar parents (needsKin) they are local optima, or on a small instance differ in a few places.
CrossoverCase randomCase(const Problem& problem, std::string_view crossover, std::uint64_t seed);

/// An asymmetric matrix of 7 cities with costs from 1 to 99, like the paper's.
Problem randomExercise(std::uint64_t seed);

/// The same, with enough cities for the operator to have something to do.
Problem randomExerciseFor(const CrossoverInfo& crossover, std::uint64_t seed);

/// Symmetric costs for parents that came with none, the same each time.
Problem madeUpProblem(std::size_t cities);

} // namespace tourlab
