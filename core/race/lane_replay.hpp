#pragma once

#include "core/race/race.hpp"

namespace tourlab {

/// What determines one lane's run, besides its instance.
struct LaneRecord {
    Settings settings{};                  ///< as it started
    std::vector<SettingChange> changes{}; ///< in the order of their generations

    bool operator==(const LaneRecord&) const = default;
};

LaneRecord laneOf(const RaceRecord& race, std::size_t lane);

/// A lane's run made again on the caller's thread, with each change at its generation. It does not
/// stop at the lane's limit. A call whose stop token fires abandons it.
class LaneReplay {
public:
    LaneReplay(std::shared_ptr<const Instance> instance, LaneRecord lane,
               const std::stop_token& stop = {});

    /// Makes the changes that are due before the next generation, which advance() does too.
    void makeChanges(const std::stop_token& stop = {});

    /// False if stopped.
    bool advance(const std::stop_token& stop = {});

    [[nodiscard]] const Solver& run() const { return *run_; }

private:
    std::shared_ptr<const Instance> instance_;
    LaneRecord lane_;
    std::size_t changesMade_ = 0;
    std::unique_ptr<Solver> run_;
};

} // namespace tourlab
