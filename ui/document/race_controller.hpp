#pragma once

#include "ui/document/parked_races.hpp"

#include <QElapsedTimer>
#include <QString>
#include <QTimer>

namespace tourlab::ui {

/// Drives a document's Race: paces it, and picks up its snapshots on a timer that runs only while
/// there is something to wait for.
class RaceController : public QObject {
    Q_OBJECT

public:
    RaceController();

    /// Switches to this race, and returns the record of the previous one. If it is the current
    /// race, nothing happens. Otherwise it is paused where its record ends: at once if it is still
    /// parked, or else after a replay at full speed. Call this before any other function.
    RaceRecord show(const Problem& problem, const RaceRecord& record);
    /// Gives the lanes new live settings from here on.
    void change(const std::vector<Settings>& lanes);

    /// Replays the race to where it stands, if a lane has a script.
    void rerunScripts();

    void run();
    void pause();
    /// Pauses, but not in mid-generation.
    void endGeneration();
    void step();
    /// A multiple of the usual pace, or nothing for full speed.
    void setSpeed(std::optional<double> speed);

    [[nodiscard]] bool running() const { return running_; }
    /// Running, but only up to where its record ends.
    [[nodiscard]] bool replaying() const { return replaying_; }
    [[nodiscard]] bool finished() const { return snapshot_ && snapshot_->generation >= limit(); }
    [[nodiscard]] Generation generation() const { return snapshot_ ? snapshot_->generation : 0; }
    [[nodiscard]] Generation limit() const { return race_->limit(); }
    /// Null while the first population is being made.
    [[nodiscard]] const std::shared_ptr<const RaceSnapshot>& snapshot() const { return snapshot_; }
    [[nodiscard]] std::vector<SettingChange> changes() const { return race_->changes(); }
    [[nodiscard]] RaceRecord record() const { return race_->record(); }
    [[nodiscard]] std::optional<GenerationReport> report(std::size_t lane) const {
        return race_->report(lane);
    }
    /// Whether the lanes have nothing left to do or to deliver.
    [[nodiscard]] bool idle() const { return !timer_.isActive(); }

signals:
    /// The snapshot has changed, or whether the race is running.
    void progressed();
    /// Sent many times a second while the controller is not idle(), even if a lane is stuck.
    void ticked();
    /// The controller has switched to another race.
    void restarted();
    /// The controller has become idle().
    void settled();
    void failed(const QString& reason);

private:
    /// Whether `record` is the current race, apart from the changes made at its last generation,
    /// which have had no effect yet.
    [[nodiscard]] bool differsOnlyAtEnd(const RaceRecord& record) const;
    void turnTo(const Problem& problem, const RaceRecord& record, std::unique_ptr<Race> kept);
    [[nodiscard]] bool everyLaneFailed() const;
    bool frameIsDue();
    void tick();
    /// Starts the timer.
    void wake();

    ParkedRaces parked_;
    Problem problem_;
    std::unique_ptr<Race> race_;
    std::shared_ptr<const RaceSnapshot> snapshot_;
    bool running_ = false;
    bool replaying_ = false;
    std::optional<double> speed_ = 1.0;
    double pacedTo_ = 0; ///< the generation that the pace allows so far, with its fraction
    QElapsedTimer sinceTick_;
    QElapsedTimer sinceFrame_;
    double spentByLastFrame_ = 0; ///< of this thread's processor time
    QTimer timer_;
};

} // namespace tourlab::ui
