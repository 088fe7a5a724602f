#pragma once

#include "core/evolution/generation_report.hpp"
#include "core/stepping/crossover_case.hpp"
#include "core/stepping/selection_draws.hpp"

#include <stop_token>

namespace tourlab {

enum class Phase : std::uint8_t {
    Population,
    Selection,
    Crossover,
    Mutation,
    LocalSearch,
    Survival
};

/// What one little map stands for: a tour, equal tours, or tours of neighbouring costs. On a
/// symmetric instance a tour equals its reverse.
struct Pile {
    Tour tour{}; ///< the one on show, which is the cheapest unless the phase changed it
    Cost cost = 0;
    Cost cheapest = 0;
    Cost dearest = 0;
    /// Letters, the same for equal tours throughout the story; none if its tours differ.
    std::string name{};
    std::uint64_t identity = 0; ///< a hash of `tour`'s edges, the same in every story
    std::uint32_t count = 1;
    std::uint32_t distinct = 1;
    std::uint32_t member = 0;  ///< the report's parent in Selection, and its child in Crossover
    double expectedCopies = 0; ///< in the mating pool, in the upper row of Selection
    std::uint32_t copies = 0;  ///< in the mating pool, in the upper row of Selection
    /// In the upper row of Selection, its first and last rank, from 1. Equal costs share theirs.
    std::array<std::uint32_t, 2> ranks{};
    std::uint32_t children = 0; ///< in Survival, how many of its tours are children
    bool changed = false;       ///< by the phase, in the lower row of Mutation and LocalSearch
};

/// Tours go from a pile of the upper row to one of the lower.
struct Flow {
    std::size_t from = 0;
    std::size_t to = 0;
};

/// One phase as two rows of piles.
///
/// | Phase                 | Upper row                      | Lower row       |
/// |-----------------------|--------------------------------|-----------------|
/// | Population            | By cost                        | None            |
/// | Selection             | The population                 | One for a draw  |
/// | Crossover             | Parents; flows come in pairs   | Children        |
/// | Mutation, LocalSearch | Before                         | After           |
/// | Survival              | Those that live on             | Those that die  |
struct Scene {
    Phase phase = Phase::Population;
    std::vector<Pile> upper{};
    std::vector<Pile> lower{};
    std::vector<Flow> flows{};
    std::uint32_t changed = 0;  ///< tours, in Mutation and LocalSearch
    std::uint32_t improved = 0; ///< those of them that got cheaper
};

/// A generation, ready to be drawn however large its population.
struct GenerationStory {
    /// Up to this many tours, each has a map of its own.
    static constexpr std::size_t mostTours = 10;

    struct Census {
        std::uint32_t distinct = 0;
        std::uint32_t commonest = 0; ///< how many copies the most common tour has
        Cost best = 0;
    };

    std::shared_ptr<const GenerationReport> report{};
    bool usesSecondParent = true; ///< false for the control operators
    std::vector<Scene> scenes{};  ///< in the order in which the settings make them happen
    Census before{};
    Census after{};
    std::vector<Draw> draws{}; ///< of selection: all, or if tours are grouped one in `drawStep`
    std::size_t drawStep = 1;
    std::vector<std::size_t> pileOfParent{}; ///< in the upper row of Population and Selection
    std::uint32_t leftOut = 0;               ///< tours with no copy in the mating pool
    std::uint32_t crossed = 0;
    // Of the children as crossover made them.
    std::uint32_t ofEqualParents = 0;
    std::uint32_t copiesOfAParent = 0;
    std::uint32_t beatParents = 0;
    std::uint32_t childrenSurviving = 0;

    [[nodiscard]] bool grouped() const { return report->parents.size() > mostTours; }
    [[nodiscard]] const Pile& pileOf(std::size_t parent) const {
        return scenes.front().upper.at(pileOfParent.at(parent));
    }
};

/// In O(population × cities), and a crossover for each child that was changed afterwards. Nothing
/// if stopped.
std::optional<GenerationStory> storyOf(const Instance& instance,
                                       std::shared_ptr<const GenerationReport> report,
                                       const std::stop_token& stop = {});

/// The very crossover that made a child, without any mutation or local search that followed.
CrossoverCase crossingOf(const Problem& problem, const GenerationReport& report, std::size_t child);

/// The paper's algorithm for a blackboard: 8 tours of its 7-node example, and mutation often enough
/// to be seen. The seed is the first from `seed` on whose first generation leaves a tour out of the
/// mating pool and mutates another, so that each phase has something to show.
Settings classroomSettings(const Instance& instance, std::string_view crossover,
                           std::uint64_t seed = 1);

} // namespace tourlab
