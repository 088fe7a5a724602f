#pragma once

#include "core/evolution/settings.hpp"

#include <algorithm>
#include <limits>

namespace tourlab {

/// Watches a population's best cost, from its start or restart, and moves EAX through its stages.
///
/// The rule is Nagata and Kobayashi's. A stage ends when the best has not improved for 1500 / brood
/// generations and also for a tenth of the generations that it took to stall so for the first time.
class Stagnation {
public:
    enum class Stage : std::uint8_t { Local, Wide, Over };

    void note(Cost best, std::uint32_t brood) {
        ++generationsInStage_;
        ++idle_;
        ++idleInStage_;
        if (!reaches(best_, best)) {
            best_ = best;
            idle_ = idleInStage_ = 0;
        }
        const Generation least = std::max<Generation>(1500 / brood, 1);
        if (patience_ == 0 && idleInStage_ >= least) {
            patience_ = std::max(least, generationsInStage_ / 10);
        }
        if (patience_ > 0 && idleInStage_ >= patience_) {
            stage_ = stage_ == Stage::Local ? Stage::Wide : Stage::Over;
            generationsInStage_ = idleInStage_ = patience_ = 0;
        }
    }

    /// The same with a fixed patience. A population of equal costs is through both stages at once.
    void noteWithPatience(Cost best, Cost dearest, Generation patience) {
        ++idle_;
        ++idleInStage_;
        if (!reaches(best_, best)) {
            best_ = best;
            idle_ = idleInStage_ = 0;
        }
        if (reaches(dearest, best)) {
            stage_ = Stage::Over;
        } else if (idleInStage_ >= patience) {
            stage_ = stage_ == Stage::Local ? Stage::Wide : Stage::Over;
            idleInStage_ = 0;
        }
    }

    /// Generations since the best improved.
    [[nodiscard]] Generation idle() const { return idle_; }
    [[nodiscard]] Stage stage() const { return stage_; }

private:
    Cost best_ = std::numeric_limits<Cost>::infinity();
    Generation idle_ = 0;
    Generation idleInStage_ = 0;
    Generation generationsInStage_ = 0;
    Generation patience_ = 0;
    Stage stage_ = Stage::Local;
};

} // namespace tourlab
