#include "ui/steps/generation/generation_feed.hpp"

#include "ui/document/wording.hpp"

namespace tourlab::ui {
namespace {

std::shared_ptr<const GenerationReport> replayTo(std::shared_ptr<LaneReplay>& replay,
                                                 const WatchedRun& run, Generation generation,
                                                 const std::stop_token& stop,
                                                 const ProgressReport& report) {
    if (!replay || replay->run().generation() > generation) {
        replay.reset();
        replay = std::make_shared<LaneReplay>(run.opened->problem.instance, run.record, stop);
    }
    while (replay->run().generation() < generation && replay->advance(stop)) {
        report(replay->run().generation());
    }
    std::optional<GenerationReport> found =
        stop.stop_requested() ? std::nullopt : replay->run().report();
    return found ? std::make_shared<const GenerationReport>(std::move(*found)) : nullptr;
}

} // namespace

void GenerationFeed::fetch(const WatchedRun& run, Generation generation, const Arrival& arrived,
                           const std::shared_ptr<const GenerationReport>& known) {
    const bool sameRun = run.opened == run_.opened && run.record == run_.record;
    const std::shared_ptr<LaneReplay> previous = std::exchange(replay_, nullptr);
    const auto work = [=, this, reusable = sameRun ? previous : nullptr](
                          const std::stop_token& stop,
                          const ProgressReport& report) -> BackgroundJob::Delivery {
        std::shared_ptr<LaneReplay> replay = reusable;
        const auto found = known ? known : replayTo(replay, run, generation, stop, report);
        std::optional<GenerationStory> story =
            found ? storyOf(run.opened->instance(), found, stop) : std::nullopt;
        if (!story) {
            return {};
        }
        return [=, this, sharedStory = std::make_shared<const GenerationStory>(std::move(*story))] {
            run_ = run;
            // A run that has converged ends before the generation that was asked for.
            run_.last =
                found->generation < generation ? found->generation : std::max(run.last, generation);
            replay_ = replay;
            shown_ = {.opened = run.opened, .run = run.name, .story = sharedStory};
            arrived();
        };
    };
    if (run.lane) {
        progress_.start(tr("Running the lane again, to generation %1").arg(countText(generation)),
                        generation, work);
    } else {
        progress_.cancel();
        work({}, [](std::uint64_t) {})();
    }
}

} // namespace tourlab::ui
