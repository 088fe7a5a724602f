#pragma once

#include "core/race/lane_replay.hpp"
#include "ui/steps/generation/shown_generation.hpp"
#include "ui/widgets/progress_card.hpp"

#include <QCoreApplication>

namespace tourlab::ui {

/// A run whose generations can be shown.
struct WatchedRun {
    SharedInstance opened{};
    QString name{};
    LaneRecord record{};
    std::optional<std::size_t> lane{}; ///< in the race; nothing for the example
    Generation last = 1;               ///< the last generation that can be shown
};

/// Finds any generation of a run by replaying the run. It keeps the replay, so going on to the next
/// generation is quick. A lane is replayed in the background, while the old one stays on show.
class GenerationFeed {
    Q_DECLARE_TR_FUNCTIONS(GenerationFeed)

public:
    using Arrival = std::function<void()>;

    explicit GenerationFeed(ProgressCard& progress) : progress_(progress) {}

    /// Calls `arrived` when run() and shown() have changed. If the generation's report is given as
    /// `known`, no replay is needed.
    void fetch(const WatchedRun& run, Generation generation, const Arrival& arrived,
               const std::shared_ptr<const GenerationReport>& known = {});

    [[nodiscard]] const WatchedRun& run() const { return run_; }
    [[nodiscard]] const ShownGeneration& shown() const { return shown_; }

private:
    ProgressCard& progress_;
    WatchedRun run_;
    ShownGeneration shown_;
    std::shared_ptr<LaneReplay> replay_; ///< of `run_`; null while a fetch has it
};

} // namespace tourlab::ui
