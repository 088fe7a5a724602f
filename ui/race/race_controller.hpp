#pragma once

#include "core/library/problem.hpp"
#include "core/race/race.hpp"
#include "core/race/race_setup.hpp"

#include <QElapsedTimer>
#include <QTimer>

#include <future>

namespace tourlab::ui {

/// Drives a Race from the window: paces it, and picks up its snapshots on a timer that runs only
/// while there is something to wait for.
class RaceController : public QObject {
    Q_OBJECT

public:
    enum class Restart : std::uint8_t { IfNeeded, Always };

    RaceController();

    /// Starts afresh, paused at generation 0.
    void setProblem(const Problem& problem);

    /// A race under way takes live settings in its stride; anything else starts it afresh. A setup
    /// that is refused leaves things as they were.
    void setSetup(const RaceSetup& setup, Restart restart = Restart::IfNeeded);
    void setCommon(const Setting& setting, const SettingValue& value);

    /// Runs a saved race again at full speed, and pauses where it stood. `setup` must fit the
    /// instance.
    void restore(const RaceSetup& setup, const RaceRecord& record);

    /// At the finish, runs again from the start.
    void run();
    void pause();
    /// Pauses, but not in mid-generation.
    void endGeneration();
    void step();
    void reset();

    /// A multiple of the usual pace, or nothing for full speed.
    void setSpeed(std::optional<double> speed);

    [[nodiscard]] const RaceSetup& setup() const { return setup_; }
    [[nodiscard]] bool running() const { return running_; }
    [[nodiscard]] bool finished() const;
    [[nodiscard]] Generation generation() const { return snapshot_ ? snapshot_->generation : 0; }
    [[nodiscard]] Generation limit() const;

    /// Null while the first population is being made.
    [[nodiscard]] const std::shared_ptr<const RaceSnapshot>& snapshot() const { return snapshot_; }
    [[nodiscard]] std::vector<SettingChange> changes() const;
    [[nodiscard]] RaceRecord record() const { return race_ ? race_->record() : RaceRecord{}; }
    [[nodiscard]] std::optional<GenerationReport> report(std::size_t lane) const;

    /// Whether the lanes have nothing left to do or to deliver.
    [[nodiscard]] bool idle() const { return !timer_.isActive(); }

signals:
    /// The snapshot, or whether the race is running.
    void progressed();
    /// Also sent after a refusal, so that controls go back to what holds.
    void setupChanged();
    void restarted();
    /// A change of set-up has ended a race that had begun.
    void abandoned();
    /// It has become idle.
    void settled();
    void failed(const QString& reason);

private:
    void begin(const RaceRecord& record);
    /// Ends the race on another thread, since a large one takes a while to stop and be freed.
    void retire();
    bool frameIsDue();
    void tick();
    void wake();
    [[nodiscard]] bool takesInStride(const RaceSetup& setup) const;

    std::shared_ptr<const Instance> instance_;
    Tour optimalTour_;
    RaceSetup setup_;
    std::vector<std::future<void>> retired_;
    std::unique_ptr<Race> race_;
    std::shared_ptr<const RaceSnapshot> snapshot_;
    bool running_ = false;
    bool replaying_ = false; ///< running, but only up to where a saved race stood
    std::optional<double> speed_ = 1.0;
    double pacedTo_ = 0;
    QElapsedTimer sinceTick_;
    QElapsedTimer sinceFrame_;
    double spentByLastFrame_ = 0; ///< of this thread's processor time
    QTimer timer_;
};

} // namespace tourlab::ui
