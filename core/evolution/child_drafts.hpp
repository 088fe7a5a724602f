#pragma once

#include "core/evolution/breeder.hpp"

namespace tourlab {

/// A child's intermediate tours, which a run does not keep. A step that changed nothing leaves a
/// copy of its input. Local search then turns `mutated` into the finished child.
struct ChildDrafts {
    Tour mate{};    ///< parent 2 as it was crossed, after any mutation of mates
    Tour crossed{}; ///< what the crossover made, or a copy of parent 1 if there was none
    Tour mutated{}; ///< after any mutation of children
};

/// Finds a child's drafts by making it again from the same random streams.
class DraftFinder {
public:
    struct Child {
        Generation generation;
        std::uint32_t index; ///< among the generation's children
        Breeder::Birth birth;
        TourView first;
        TourView second;
        TourView finished;
    };

    /// `instance` must outlive it. If `stop` ends a Python script, find() throws CrossoverError.
    DraftFinder(const Instance& instance, const Settings& settings,
                const std::stop_token& stop = {});

    /// `settings` are those that applied in the child's generation. The result lasts until the next
    /// call.
    const ChildDrafts& find(const Settings& settings, const Child& child);

    /// False for the control operators, which copy parent 1 or cross it with a random tour.
    [[nodiscard]] bool usesSecondParent() const { return info_.heritage != Heritage::Control; }

private:
    const Instance& instance_;
    const CrossoverInfo& info_;
    Interrupt interrupt_;
    std::unique_ptr<RunnableCrossover> crossover_; ///< made when first needed
    ChildDrafts drafts_;
};

/// Whether two tours that start at city 1 have the same edges.
bool sameCycle(TourView one, TourView other, bool symmetric);

} // namespace tourlab
