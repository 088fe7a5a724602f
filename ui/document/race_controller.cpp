#include "ui/document/race_controller.hpp"

#include "core/race/pace.hpp"
#include "core/support/thread_clock.hpp"
#include "ui/document/wording.hpp"

#include <algorithm>
#include <utility>

namespace tourlab::ui {
namespace {

/// Under a sixtieth of a second, since now and then a tick finds no new generation.
constexpr int pacedFrameMilliseconds = 15;

std::vector<SettingChange> changesInEffect(RaceRecord record) {
    std::erase_if(record.changes, [&record](const SettingChange& change) {
        return change.generation == record.generation;
    });
    return record.changes;
}

} // namespace

RaceController::RaceController() {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.callOnTimeout(this, &RaceController::tick);
}

bool RaceController::differsOnlyAtEnd(const RaceRecord& record) const {
    const RaceRecord ours = race_->record();
    return ours.lanes == record.lanes && ours.generation == record.generation &&
           std::ranges::is_permutation(changesInEffect(ours), changesInEffect(record));
}

RaceRecord RaceController::show(const Problem& problem, const RaceRecord& record) {
    RaceRecord left;
    if (race_) {
        left = race_->record();
        if (givesSameRaces(problem, problem_) && differsOnlyAtEnd(record)) {
            if (std::ranges::is_permutation(left.changes, record.changes)) {
                return left;
            }
            if (idle() && generation() == record.generation) {
                change(lanesAtEnd(record));
                return left;
            }
        }
    }
    std::unique_ptr<Race> kept = parked_.take(problem, record);
    if (race_) {
        left = parked_.park(problem_, std::move(race_));
    }
    turnTo(problem, record, std::move(kept));
    return left;
}

void RaceController::rerunScripts() {
    if (hasScript(record())) {
        const RaceRecord left = parked_.park(problem_, std::move(race_));
        turnTo(problem_, left, nullptr);
    }
}

bool RaceController::everyLaneFailed() const {
    return snapshot_ && std::ranges::all_of(snapshot_->lanes, [](const auto& lane) {
               return lane->fault != nullptr;
           });
}

void RaceController::turnTo(const Problem& problem, const RaceRecord& record,
                            std::unique_ptr<Race> kept) {
    problem_ = problem;
    race_ = kept ? std::move(kept)
                 : std::make_unique<Race>(record, problem.instance, problem.optimalTour);
    race_->runTo(record.generation);
    snapshot_ = race_->snapshot();
    running_ = replaying_ = generation() < record.generation;
    pacedTo_ = 0;
    wake();
    emit restarted();
}

void RaceController::change(const std::vector<Settings>& lanes) {
    if (replaying_) {
        pause(); // since the recorded race would no longer be the one shown
    }
    race_->change(lanes);
    if (idle()) { // a lane may have catching up to do
        wake();
    }
}

void RaceController::run() {
    running_ = true;
    replaying_ = race_->horizon() < record().generation;
    if (replaying_) {
        race_->runTo(record().generation);
    }
    pacedTo_ = static_cast<double>(race_->horizon());
    wake();
    emit progressed();
}

void RaceController::pause() {
    if (running_) {
        running_ = replaying_ = false;
        race_->pause();
        pacedTo_ = 0;
        wake();
        emit progressed();
    }
}

void RaceController::endGeneration() {
    pause();
    if (race_->horizon() > generation()) {
        race_->runTo(race_->horizon());
        wake();
    }
}

void RaceController::step() {
    pause();
    if (!finished()) {
        // Presses that come faster than generations still count one each.
        const Generation target = std::max(
            race_->horizon(), std::max(generation(), static_cast<Generation>(pacedTo_)) + 1);
        pacedTo_ = static_cast<double>(std::min(target, limit()));
        race_->runTo(static_cast<Generation>(pacedTo_));
        wake();
    }
}

void RaceController::setSpeed(std::optional<double> speed) {
    if (running_ && !speed_) {
        pacedTo_ = static_cast<double>(race_->horizon());
    }
    speed_ = speed;
}

void RaceController::wake() {
    sinceTick_.start();
    sinceFrame_.start();
    timer_.start(pacedFrameMilliseconds);
}

/// At full speed the cores are better spent on the race, so frames are spaced to take a small share
/// of one.
bool RaceController::frameIsDue() {
    constexpr double share = 0.04;
    const double spent = threadSeconds() - spentByLastFrame_;
    if (static_cast<double>(sinceFrame_.elapsed()) <
        std::clamp(1000 * spent / share, 80.0, 500.0)) {
        return false;
    }
    spentByLastFrame_ += spent;
    sinceFrame_.start();
    return true;
}

void RaceController::tick() {
    const double seconds = std::min(static_cast<double>(sinceTick_.restart()) / 1000, 0.25);
    const bool paced = speed_ && !replaying_;
    if (running_ && paced) {
        // Lanes that cannot keep up slow the pace down, so that they never rush to catch up later.
        const double from = std::min(pacedTo_, static_cast<double>(race_->horizon() + 1));
        pacedTo_ = pacedGeneration(from, seconds, speed_.value_or(1));
        race_->runTo(static_cast<Generation>(pacedTo_));
    } else if (running_ && !replaying_) {
        race_->runTo(std::numeric_limits<Generation>::max());
    }
    emit ticked();
    // Asked before the snapshot is taken, so that the last one is never missed.
    const bool busy = race_->busy();
    if (busy && running_ && !paced && !frameIsDue()) {
        return;
    }
    const auto failure = race_->failure();
    bool news = std::exchange(snapshot_, race_->snapshot()) != snapshot_;
    if (running_ && (replaying_ ? !busy : finished() || failure || everyLaneFailed())) {
        running_ = replaying_ = false;
        race_->runTo(0);
        pacedTo_ = 0;
        news = true;
    }
    if (!running_ && !busy) {
        timer_.stop();
    }
    if (news) {
        emit progressed();
    }
    if (idle()) {
        emit settled();
    }
    if (failure) {
        emit failed(tr("The race broke off: %1.").arg(fromUtf8(*failure)));
    }
}

} // namespace tourlab::ui
