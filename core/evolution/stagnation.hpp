#pragma once

#include "core/evolution/settings.hpp"

#include <algorithm>
#include <limits>

namespace tourlab {

/// Watches a population's best cost, from its start or restart, and moves EAX through its stages.
///
/// The rule is Nagata and Kobayashi's. Let G be the length of the stage when it has first gone
/// 1500 / brood generations without a new best. The stage ends after max(1500 / brood, G / 10)
/// generations without one.
class Stagnation {
public:
    /// EAX takes single AB-cycles in the local stage, and blocks of them in the wide stage.
    enum class Stage : std::uint8_t { Local, Wide, Over };

    /// Call once for each generation, with the cheapest cost in the population.
    void note(Cost best, std::uint32_t brood) {
        ++generationsInStage_;
        countIdleness(best);
        const Generation least = std::max<Generation>(1500 / brood, 1);
        if (patience_ == 0 && idleInStage_ >= least) {
            patience_ = std::max(least, generationsInStage_ / 10);
        }
        if (patience_ > 0 && idleInStage_ >= patience_) {
            endStage();
            generationsInStage_ = patience_ = 0;
        }
    }

    /// In place of note(): a stage ends after `patience` generations without improvement, and both
    /// stages end as soon as all tours cost the same.
    void noteWithPatience(Cost best, Cost dearest, Generation patience) {
        countIdleness(best);
        if (reaches(dearest, best)) {
            stage_ = Stage::Over;
        } else if (idleInStage_ >= patience) {
            endStage();
        }
    }

    /// Generations since the best improved.
    [[nodiscard]] Generation idle() const { return idle_; }
    [[nodiscard]] Stage stage() const { return stage_; }

private:
    void countIdleness(Cost best) {
        ++idle_;
        ++idleInStage_;
        if (!reaches(best_, best)) {
            best_ = best;
            idle_ = idleInStage_ = 0;
        }
    }

    void endStage() {
        stage_ = stage_ == Stage::Local ? Stage::Wide : Stage::Over;
        idleInStage_ = 0;
    }

    Cost best_ = std::numeric_limits<Cost>::infinity();
    Generation idle_ = 0;
    Generation idleInStage_ = 0;
    Generation generationsInStage_ = 0;
    Generation patience_ = 0; ///< 0 until the stage has stalled for the first time
    Stage stage_ = Stage::Local;
};

} // namespace tourlab
