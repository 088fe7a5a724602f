#include "ui/race/race_controller.hpp"

#include "core/race/pace.hpp"
#include "core/support/input_error.hpp"
#include "core/support/thread_clock.hpp"
#include "ui/views/wording.hpp"

#include <algorithm>
#include <limits>

namespace tourlab::ui {
namespace {

constexpr int pacedFrameMilliseconds = 16;

std::optional<std::string> faultIn(const RaceSetup& setup, std::size_t cities) {
    try {
        for (const Settings& settings : setup.laneSettings()) {
            checkSettings(settings, cities);
        }
    } catch (const InputError& error) {
        return error.what();
    }
    return std::nullopt;
}

} // namespace

RaceController::RaceController() {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.callOnTimeout(this, &RaceController::tick);
}

void RaceController::setProblem(const Problem& problem) {
    instance_ = problem.instance;
    optimalTour_ = problem.optimalTour;
    const auto fault = faultIn(setup_, instance_->size());
    if (fault) {
        setup_.common.population = Settings{}.population;
        for (Overrides& lane : setup_.lanes) {
            lane.erase("population");
        }
        emit setupChanged();
    }
    reset();
    if (fault) {
        emit failed(tr("%1 The population is now %2.")
                        .arg(asSentence(*fault), countText(setup_.common.population)));
    }
}

bool RaceController::takesInStride(const RaceSetup& setup) const {
    if (!race_ || race_->horizon() == 0 || setup.lanes.size() != setup_.lanes.size()) {
        return false;
    }
    return std::ranges::equal(setup.laneSettings(), setup_.laneSettings(),
                              [](const Settings& one, const Settings& other) {
                                  return std::ranges::all_of(differences(one, other),
                                                             &Setting::live);
                              });
}

void RaceController::setSetup(const RaceSetup& setup, Restart restart) {
    if (setup == setup_ && restart == Restart::IfNeeded) {
        return;
    }
    if (const auto fault = faultIn(setup, instance_ ? instance_->size() : 1)) {
        emit setupChanged();
        emit failed(asSentence(*fault));
        return;
    }
    if (replaying_) {
        pause(); // since the saved race would no longer be the one shown
    }
    const bool inStride = restart == Restart::IfNeeded && takesInStride(setup);
    setup_ = setup;
    if (inStride) {
        race_->change(setup_.laneSettings());
        if (idle()) { // a lane may have catching up to do
            wake();
        }
        emit setupChanged();
        emit progressed();
        return;
    }
    if (restart == Restart::IfNeeded && generation() > 0) {
        emit abandoned();
    }
    const bool wasRunning = running_;
    retire();
    emit setupChanged();
    reset();
    if (wasRunning) {
        run();
    }
}

void RaceController::setCommon(const Setting& setting, const SettingValue& value) {
    RaceSetup setup = setup_;
    setting.assign(setup.common, value);
    setSetup(setup);
}

void RaceController::restore(const RaceSetup& setup, const RaceRecord& record) {
    setup_ = setup;
    retire();
    emit setupChanged();
    begin(record);
}

void RaceController::reset() {
    begin({.lanes = setup_.laneSettings()});
}

void RaceController::begin(const RaceRecord& record) {
    retire();
    running_ = replaying_ = instance_ && record.generation > 0;
    pacedTo_ = 0;
    if (instance_) {
        race_ = std::make_unique<Race>(record, instance_, optimalTour_);
        wake();
    }
    emit restarted();
    emit progressed();
}

void RaceController::run() {
    if (finished() && generation() > 0) {
        reset();
    }
    if (race_) {
        running_ = true;
        pacedTo_ = static_cast<double>(race_->horizon());
        wake();
        emit progressed();
    }
}

void RaceController::pause() {
    if (race_ && running_) {
        running_ = replaying_ = false;
        race_->pause();
        pacedTo_ = 0;
        wake();
        emit progressed();
    }
}

void RaceController::endGeneration() {
    pause();
    if (race_ && race_->horizon() > generation()) {
        race_->runTo(race_->horizon());
        wake();
    }
}

void RaceController::retire() {
    snapshot_.reset();
    if (race_) {
        race_->abandon();
        std::erase_if(retired_, [](const std::future<void>& end) {
            return end.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
        });
        retired_.push_back(
            std::async(std::launch::async, [race = std::move(race_)]() mutable { race.reset(); }));
    }
}

void RaceController::step() {
    pause();
    if (race_ && !finished()) {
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
    if (!race_) {
        timer_.stop();
        return;
    }
    const double seconds = std::min(static_cast<double>(sinceTick_.restart()) / 1000, 0.25);
    const bool paced = speed_ && !replaying_;
    if (running_ && paced) {
        // Lanes that cannot keep up hold the pace back, so that it owes them nothing later.
        const double from = std::min(pacedTo_, static_cast<double>(race_->horizon() + 1));
        pacedTo_ = pacedGeneration(from, seconds, speed_.value_or(1));
        race_->runTo(static_cast<Generation>(pacedTo_));
    } else if (running_ && !replaying_) {
        race_->runTo(std::numeric_limits<Generation>::max());
    }
    // Asked before the snapshot is taken, so that the last one is never missed.
    const bool busy = race_->busy();
    if (busy && running_ && !paced && !frameIsDue()) {
        return;
    }
    const auto failure = race_->failure();
    bool news = std::exchange(snapshot_, race_->snapshot()) != snapshot_;
    if (running_ && (replaying_ ? !busy : finished() || failure)) {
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

bool RaceController::finished() const {
    return snapshot_ && snapshot_->generation >= limit();
}

Generation RaceController::limit() const {
    return race_ ? race_->limit() : setup_.common.generations;
}

std::vector<SettingChange> RaceController::changes() const {
    return race_ ? race_->changes() : std::vector<SettingChange>{};
}

std::optional<GenerationReport> RaceController::report(std::size_t lane) const {
    return race_ ? race_->report(lane) : std::nullopt;
}

} // namespace tourlab::ui
