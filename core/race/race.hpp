#pragma once

#include "core/evolution/setting_table.hpp"
#include "core/race/lane_runner.hpp"
#include "core/support/pause_gate.hpp"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace tourlab {

/// A new value for a live setting of one lane. It applies to the generations after `generation`.
struct SettingChange {
    Generation generation = 0;
    std::size_t lane = 0;
    std::string key;
    SettingValue value;

    bool operator==(const SettingChange&) const = default;
};

/// What determines a race, besides its instance.
struct RaceRecord {
    std::vector<Settings> lanes{};        ///< as they started
    std::vector<SettingChange> changes{}; ///< each lane's in the order of their generations
    Generation generation = 0;            ///< how far it has gone

    bool operator==(const RaceRecord&) const = default;
};

/// The lanes' settings once every change has been made.
std::vector<Settings> lanesAtEnd(const RaceRecord& record);

struct LaneSnapshot {
    Settings settings; ///< as the lane started
    History history;
    SharedFault fault{}; ///< why its script stopped the lane, in the generation after its last
};

/// A race at one generation. Immutable, so any thread may read it for as long as it likes.
struct RaceSnapshot {
    Generation generation = 0;
    std::vector<std::shared_ptr<const LaneSnapshot>> lanes;
};

/// Runs of one instance that advance in step, each on a thread of its own.
///
/// Lanes work in rounds of a few milliseconds and wait for each other at the end of each. That is
/// where a snapshot is published and a change applies, so both fall on the same generation in every
/// lane. No call but wait() waits for a lane, except that the destructor waits for each to finish
/// the child it is making. Call it from one thread.
class Race {
public:
    /// Starts making generation 0. Throws InputError for settings that checkSettings refuses.
    Race(std::shared_ptr<const Instance> instance, const std::vector<Settings>& lanes,
         Tour optimalTour = {});
    /// Runs a recorded race again, making each change at its generation, as far as it had gone. The
    /// changes must be ones that checkChange allows.
    Race(const RaceRecord& record, std::shared_ptr<const Instance> instance, Tour optimalTour = {});
    ~Race();

    /// Lets the lanes run up to `generation`, or to the generation limit if that comes first. A
    /// generation already passed stops them at the end of the round.
    void runTo(Generation generation);

    /// Stops at the end of the round if that comes within moments. If not, the lanes are held where
    /// they are, in mid-generation, until the next runTo.
    void pause();
    /// Tells the lanes to end, without waiting. The race may then only be destroyed.
    void abandon();

    /// Gives each lane new settings from the next round on. Throws InputError, and changes nothing,
    /// if a value is refused or a setting that is not live differs. Recorded changes that are still
    /// to come are dropped.
    void change(const std::vector<Settings>& lanes);

    /// Blocks until it is not busy(), for a caller that has nothing else to do.
    void wait() const;

    /// With any recorded changes that are still to come.
    [[nodiscard]] RaceRecord record() const;
    /// Null until generation 0 is ready. A pause before that publishes the best of its tours so
    /// far.
    [[nodiscard]] std::shared_ptr<const RaceSnapshot> snapshot() const;

    /// Whether a newer snapshot is on its way, and not held by a pause.
    [[nodiscard]] bool busy() const;

    /// The generation at which the round under way ends, or the current one if there is none.
    [[nodiscard]] Generation horizon() const;

    /// The largest of the lanes' generation limits. Each lane stops at its own.
    [[nodiscard]] Generation limit() const;

    [[nodiscard]] std::vector<SettingChange> changes() const;

    /// Why the race has broken off, for instance for lack of memory; nothing if it has not.
    [[nodiscard]] std::optional<std::string> failure() const;

    /// A lane's latest generation, copied in O(population × cities). Nothing in mid-round, at
    /// generation 0, or after a fault.
    [[nodiscard]] std::optional<GenerationReport> report(std::size_t lane) const;

private:
    struct Lane {
        Settings atStart;
        Settings wanted;                      ///< with every change so far
        Settings inRound;                     ///< what the round under way runs with
        std::unique_ptr<LaneRunner> runner{}; ///< the worker's alone while a round is under way
        Settings lastUsed;                    ///< what it made generation `reached` with
        Generation reached = 0;               ///< by the end of the round under way
        std::shared_ptr<const LaneSnapshot> finished{};
    };

    void work(const std::stop_token& stop, Lane& lane);
    void runRounds(const std::stop_token& stop, Lane& lane);

    // These need the lock.
    void endRound();
    void beginRound();
    void publish();
    /// For a pause in generation 0: publishes what the lanes have, once each has a tour.
    void publishFirstTours();
    void makeRecordedChanges();
    [[nodiscard]] Generation largestLimit() const;
    [[nodiscard]] bool atWork() const;

    std::shared_ptr<const Instance> instance_;
    Tour optimalTour_;
    mutable std::mutex mutex_;
    std::condition_variable_any roundBegun_;
    mutable std::condition_variable becameIdle_;
    std::vector<Lane> lanes_;
    std::vector<SettingChange> changes_;
    std::vector<SettingChange> recorded_; ///< still to be made
    Generation recordedEnd_ = 0;
    std::shared_ptr<const RaceSnapshot> snapshot_;
    std::optional<std::string> failure_;
    Generation target_ = 0;
    Generation horizon_ = 0;
    Generation roundLength_ = 1;
    std::uint64_t round_ = 1;
    std::size_t lanesAtWork_;
    PauseGate gate_{mutex_, [this] { becameIdle_.notify_all(); }}; ///< passed between children
    std::chrono::steady_clock::time_point roundStart_;
    std::vector<std::jthread> threads_; // last, so that they end before what they use
};

} // namespace tourlab
