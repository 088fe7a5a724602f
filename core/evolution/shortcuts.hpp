#pragma once

#include "core/evolution/breeder.hpp"
#include "core/evolution/mutation.hpp"

#include <array>
#include <optional>

// Ways for Breeder to skip work. None of them changes any result.
namespace tourlab {

/// Knows some of a generation's children without making them: the copy of a pair that is not
/// crossed, and the child of two parents that are one cycle. In a settled population that is nearly
/// all of them. It holds slots of the store, so it must not outlive the generation.
class Shortcuts {
public:
    Shortcuts(const Breeder::Round& round, const Instance& instance, const CrossoverInfo& crossover,
              TourStore& store);

    /// Child `index` of the generation, valid until the next call; null if it has to be made.
    const Member* knownChild(std::uint32_t index, const Member& first, const Member& mate,
                             bool crossed) {
        if (settings_.mutationTarget != MutationTarget::Survivors &&
            Mutator(settings_, instance_, mutations_.fork(index)).strikes()) {
            return nullptr;
        }
        if (!crossed || (copiesIdenticalParents_ && store_.sameTour(first, mate))) {
            return &first;
        }
        if (reversesOneCycle_ != nullptr &&
            (store_.sameTour(first, mate) || areMirrored(first, mate))) {
            return reversesOneCycle_(crossovers_.fork(index)) ? &mirrorOf(first) : &first;
        }
        return nullptr;
    }

private:
    [[nodiscard]] bool areMirrored(const Member& one, const Member& other);
    const Member& mirrorOf(const Member& member);

    const Settings& settings_;
    const Instance& instance_;
    TourStore& store_;
    Random mutations_;
    Random crossovers_;
    bool copiesIdenticalParents_;
    bool (*reversesOneCycle_)(Random) = nullptr; ///< null if this shortcut does not apply
    /// The last two tours found to be each other's reverse.
    std::optional<std::array<Member, 2>> mirrored_;
};

/// Wraps another judge and records the gain of the child that it chooses, which saves adding up
/// that child's cost.
class GainRecorder final : public BroodJudge {
public:
    GainRecorder(const BroodJudge& judge, std::optional<Cost>& gain) : judge_(judge), gain_(gain) {}

    [[nodiscard]] std::optional<double> merit(const ChildChange& change) const override {
        return judge_.merit(change);
    }
    void noteLeader(const ChildChange& change) const override { gain_ = change.gain; }

private:
    const BroodJudge& judge_;
    std::optional<Cost>& gain_;
};

} // namespace tourlab
