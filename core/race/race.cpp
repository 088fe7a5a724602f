#include "core/race/race.hpp"

#include "core/support/input_error.hpp"
#include "core/support/thread_priority.hpp"

#include <algorithm>
#include <new>

namespace tourlab {
namespace {

/// Short enough that a pause seems instant, long enough that waiting for each other costs little.
constexpr double secondsInRound = 0.01;
/// What a pause allows for the round under way.
constexpr std::chrono::milliseconds timeToEndRound{20};

/// The part of a lane's generation 0 that has been made so far.
class FirstTours {
public:
    void add(TourView tour, Cost cost) {
        ++count_;
        total_ += cost;
        if (cost < best_.cost) {
            best_ = {.tour = {tour.begin(), tour.end()}, .cost = cost};
        }
    }

    [[nodiscard]] bool empty() const { return count_ == 0; }

    [[nodiscard]] History history() const {
        History history;
        history.record({.best = best_.cost,
                        .mean = total_ / static_cast<double>(count_),
                        .evaluations = count_},
                       best_);
        history.record(Insight{});
        return history;
    }

private:
    std::uint64_t count_ = 0;
    Cost total_ = 0;
    BestTour best_;
};

} // namespace

std::vector<Settings> lanesAtEnd(const RaceRecord& record) {
    std::vector<Settings> lanes = record.lanes;
    for (const SettingChange& change : record.changes) {
        settingNamed(change.key).set(lanes.at(change.lane), change.value);
    }
    return lanes;
}

Race::Race(std::shared_ptr<const Instance> instance, const std::vector<Settings>& lanes,
           Tour optimalTour)
    : Race(RaceRecord{.lanes = lanes}, std::move(instance), std::move(optimalTour)) {}

Race::Race(const RaceRecord& record, std::shared_ptr<const Instance> instance, Tour optimalTour)
    : instance_(std::move(instance)), optimalTour_(std::move(optimalTour)),
      recorded_(record.changes), recordedEnd_(record.generation), target_(record.generation),
      lanesAtWork_(record.lanes.size()) {
    if (record.lanes.empty()) {
        throw InputError("a race needs at least one lane");
    }
    for (const Settings& settings : record.lanes) {
        checkSettings(settings, instance_->size());
        lanes_.push_back(
            {.atStart = settings, .wanted = settings, .inRound = settings, .lastUsed = settings});
    }
    for (Lane& lane : lanes_) {
        threads_.emplace_back([this, &lane](const std::stop_token& stop) { work(stop, lane); });
    }
}

Race::~Race() {
    abandon();
}

void Race::abandon() {
    // All at once, rather than one by one as each is joined.
    for (std::jthread& thread : threads_) {
        thread.request_stop();
    }
}

void Race::work(const std::stop_token& stop, Lane& lane) {
    lowerThreadPriority();
    try {
        runRounds(stop, lane);
    } catch (const std::bad_alloc&) {
        const std::scoped_lock lock(mutex_);
        failure_ = "there is not enough memory for this population";
    } catch (const std::exception& error) {
        const std::scoped_lock lock(mutex_);
        failure_ = error.what();
    }
    becameIdle_.notify_all();
}

void Race::runRounds(const std::stop_token& stop, Lane& lane) {
    FirstTours first;
    const auto checkpoint = [&] {
        if (gate_.closed() && !lane.runner && !first.empty()) {
            auto soFar = std::make_shared<const LaneSnapshot>(
                LaneSnapshot{.settings = lane.atStart, .history = first.history()});
            const std::scoped_lock lock(mutex_);
            lane.finished = std::move(soFar);
            publishFirstTours();
        }
        gate_.pass(stop);
    };
    lane.runner = std::make_unique<LaneRunner>(
        *instance_, lane.atStart,
        RunControl{.stop = stop,
                   .checkpoint = checkpoint,
                   .onFirstTour = std::bind_front(&FirstTours::add, &first)},
        optimalTour_);
    while (!stop.stop_requested()) {
        auto finished =
            std::make_shared<const LaneSnapshot>(LaneSnapshot{.settings = lane.atStart,
                                                              .history = lane.runner->history(),
                                                              .fault = lane.runner->fault()});
        std::unique_lock lock(mutex_);
        const std::uint64_t round = round_;
        lane.finished = std::move(finished);
        if (--lanesAtWork_ == 0) {
            endRound();
        }
        if (gate_.closed()) {
            publishFirstTours();
            becameIdle_.notify_all(); // the others may all be held
        }
        if (!roundBegun_.wait(lock, stop, [&] { return round_ != round; })) {
            return;
        }
        const Generation horizon = horizon_;
        const bool resting = horizon >= std::min(target_, largestLimit());
        lock.unlock();
        lane.runner->runTo(horizon, lane.inRound, resting, stop);
    }
}

void Race::pause() {
    const std::scoped_lock lock(mutex_);
    target_ = 0;
    if (lanesAtWork_ > 0) {
        gate_.close(timeToEndRound);
    }
}

void Race::endRound() {
    gate_.open();
    if (snapshot_ && horizon_ > snapshot_->generation) {
        const std::chrono::duration<double> took = std::chrono::steady_clock::now() - roundStart_;
        const auto generations = static_cast<double>(horizon_ - snapshot_->generation);
        const double fitting = generations * secondsInRound / std::max(took.count(), 1e-6);
        roundLength_ = static_cast<Generation>(std::clamp(fitting, 1.0, 2 * generations));
    }
    publish();
    makeRecordedChanges();
    beginRound();
    if (lanesAtWork_ == 0) {
        becameIdle_.notify_all();
    }
}

void Race::publish() {
    RaceSnapshot snapshot{.generation = horizon_, .lanes = {}};
    for (const Lane& lane : lanes_) {
        snapshot.lanes.push_back(lane.finished);
    }
    snapshot_ = std::make_shared<const RaceSnapshot>(std::move(snapshot));
}

void Race::publishFirstTours() {
    if (round_ == 1 && std::ranges::count(lanes_, nullptr, &Lane::finished) == 0) {
        publish();
    }
}

void Race::makeRecordedChanges() {
    std::erase_if(recorded_, [this](const SettingChange& change) {
        Lane& lane = lanes_.at(change.lane);
        if (change.generation <= lane.reached) {
            settingNamed(change.key).set(lane.wanted, change.value);
            changes_.push_back(change);
        }
        return change.generation <= lane.reached;
    });
}

void Race::beginRound() {
    const Generation end = std::max(horizon_, std::min(target_, largestLimit()));
    // A lane whose limit has been raised catches up at once, even in a paused race.
    const bool anyBehind = std::ranges::any_of(lanes_, [this](const Lane& lane) {
        return lane.reached < std::min(horizon_, lane.wanted.generations);
    });
    if (lanesAtWork_ > 0 || (horizon_ == end && !anyBehind)) {
        return;
    }
    for (Lane& lane : lanes_) {
        if (lane.inRound != lane.wanted) {
            lane.inRound = lane.wanted;
            roundLength_ = 1; // generations may now take far longer
        }
    }
    Generation next = std::min(end, horizon_ + roundLength_);
    for (const SettingChange& change : recorded_) {
        next = std::min(next, std::max(change.generation, horizon_ + 1));
    }
    horizon_ = next;
    for (Lane& lane : lanes_) {
        if (const Generation reach = std::min(horizon_, lane.inRound.generations);
            reach > lane.reached) {
            lane.reached = reach;
            lane.lastUsed = lane.inRound;
        }
    }
    lanesAtWork_ = lanes_.size();
    roundStart_ = std::chrono::steady_clock::now();
    ++round_;
    roundBegun_.notify_all();
}

void Race::runTo(Generation generation) {
    const std::scoped_lock lock(mutex_);
    target_ = generation;
    gate_.open();
    beginRound();
}

void Race::change(const std::vector<Settings>& lanes) {
    const std::scoped_lock lock(mutex_);
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
        checkChange(lanes_[lane].wanted, lanes.at(lane), instance_->size());
    }
    recorded_.clear();
    recordedEnd_ = 0;
    // Only the last values given at one generation ever take effect.
    std::erase_if(changes_, [this](const SettingChange& earlier) {
        return earlier.generation == lanes_[earlier.lane].reached;
    });
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
        lanes_[lane].wanted = lanes[lane];
        for (const Setting* setting : differences(lanes_[lane].lastUsed, lanes[lane])) {
            changes_.push_back({.generation = lanes_[lane].reached,
                                .lane = lane,
                                .key = std::string(setting->key),
                                .value = setting->get(lanes[lane])});
        }
    }
    beginRound();
}

bool Race::atWork() const {
    return lanesAtWork_ > gate_.held() && !failure_;
}

Generation Race::largestLimit() const {
    Generation largest = lanes_.front().wanted.generations;
    for (const Lane& lane : lanes_) {
        largest = std::max(largest, lane.wanted.generations);
    }
    return largest;
}

void Race::wait() const {
    std::unique_lock lock(mutex_);
    becameIdle_.wait(lock, [this] { return !atWork(); });
}

RaceRecord Race::record() const {
    const std::scoped_lock lock(mutex_);
    RaceRecord record{.changes = changes_, .generation = std::max(horizon_, recordedEnd_)};
    record.changes.insert(record.changes.end(), recorded_.begin(), recorded_.end());
    for (const Lane& lane : lanes_) {
        record.lanes.push_back(lane.atStart);
    }
    return record;
}

std::shared_ptr<const RaceSnapshot> Race::snapshot() const {
    const std::scoped_lock lock(mutex_);
    return snapshot_;
}

bool Race::busy() const {
    const std::scoped_lock lock(mutex_);
    return atWork();
}

Generation Race::horizon() const {
    const std::scoped_lock lock(mutex_);
    return horizon_;
}

Generation Race::limit() const {
    const std::scoped_lock lock(mutex_);
    return largestLimit();
}

std::vector<SettingChange> Race::changes() const {
    const std::scoped_lock lock(mutex_);
    return changes_;
}

std::optional<std::string> Race::failure() const {
    const std::scoped_lock lock(mutex_);
    return failure_;
}

std::optional<GenerationReport> Race::report(std::size_t lane) const {
    const std::scoped_lock lock(mutex_);
    return lanesAtWork_ > 0 || lanes_.at(lane).runner->fault()
               ? std::nullopt
               : lanes_.at(lane).runner->solver().report();
}

} // namespace tourlab
