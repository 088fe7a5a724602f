#pragma once

#include "core/crossover/crossover_info.hpp"
#include "core/evolution/stagnation.hpp"
#include "core/evolution/tour_store.hpp"

namespace tourlab {

/// What a run does when it stalls: it restarts or, under staged EAX, goes to the next stage, grows
/// its population, and at last ends. With the paper's settings it does none of these.
class Schedule {
public:
    struct Restart {
        std::uint32_t population;
        std::size_t kept;       ///< how many of the cheapest tours stay
        Generation newcomersOf; ///< the generation whose random stream makes the others
    };

    /// It follows `settings` as they change. They and `crossover` must outlive it.
    Schedule(const Settings& settings, const CrossoverInfo& crossover, std::size_t cities);

    /// Call once in each generation, with the survivors before they are mutated.
    void note(std::span<const Member> survivors);
    /// Under new settings, the stages start over.
    void settingsChanged();

    /// The restart that is due before `generation`, if any. The caller must make it.
    std::optional<Restart> takeRestart(Generation generation, std::size_t population);

    /// The crossover's options in the current stage.
    [[nodiscard]] CrossoverOptions options() const;
    /// Whether both stages are over, with no restart to come.
    [[nodiscard]] bool ended(std::size_t population) const;

private:
    [[nodiscard]] std::optional<StagedOptions> stages() const;
    [[nodiscard]] bool stagesOver() const;
    [[nodiscard]] std::size_t largestPopulation() const;

    const Settings& settings_;
    const CrossoverInfo& crossover_;
    std::uint32_t mostTours_; ///< that fit the memory budget
    Stagnation stagnation_;
};

} // namespace tourlab
