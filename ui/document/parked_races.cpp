#include "ui/document/parked_races.hpp"

#include "core/crossover/registry.hpp"
#include "core/support/thread_priority.hpp"
#include "ui/document/open_instance.hpp"

#include <algorithm>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostRacesParked = 6;
constexpr std::size_t bytesOfParkedRaces = std::size_t{192} << 20U;

/// Parents and children, and the best tours of each lane's history.
std::size_t roughBytesOf(const Race& race, const RaceRecord& record, std::size_t cities) {
    std::size_t tours = 0;
    for (const Settings& lane : lanesAtEnd(record)) {
        tours += std::size_t{3} * lane.population;
    }
    if (const auto snapshot = race.snapshot()) {
        for (const auto& lane : snapshot->lanes) {
            tours += lane->history.bestTours().size();
        }
    }
    return tours * cities * sizeof(City);
}

} // namespace

bool givesSameRaces(const Problem& one, const Problem& other) {
    return one.optimalTour == other.optimalTour && sameCosts(*one.instance, *other.instance);
}

bool hasScript(const RaceRecord& record) {
    return std::ranges::any_of(record.lanes, [](const Settings& lane) {
        return crossoverNamed(lane.crossover).scripted();
    });
}

RaceRecord ParkedRaces::park(const Problem& problem, std::unique_ptr<Race> race) {
    race->pause();
    RaceRecord record = race->record();
    const std::size_t bytes = roughBytesOf(*race, record, problem.instance->size());
    if (record.generation == 0 || bytes > bytesOfParkedRaces || race->failure() ||
        hasScript(record)) {
        end(std::move(race));
        return record;
    }
    parked_.push_front(
        {.problem = problem, .record = record, .race = std::move(race), .bytes = bytes});
    const auto total = [this] {
        std::size_t sum = 0;
        for (const Parked& parked : parked_) {
            sum += parked.bytes;
        }
        return sum;
    };
    for (; parked_.size() > mostRacesParked || total() > bytesOfParkedRaces; parked_.pop_back()) {
        end(std::move(parked_.back().race));
    }
    return record;
}

std::unique_ptr<Race> ParkedRaces::take(const Problem& problem, const RaceRecord& record) {
    const auto found = std::ranges::find_if(parked_, [&](const Parked& parked) {
        return parked.record == record && givesSameRaces(parked.problem, problem);
    });
    if (found == parked_.end()) {
        return nullptr;
    }
    std::unique_ptr<Race> race = std::move(found->race);
    parked_.erase(found);
    return race;
}

void ParkedRaces::end(std::unique_ptr<Race> race) {
    race->abandon();
    std::erase_if(ending_, [](const std::future<void>& ended) {
        return ended.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
    ending_.push_back(std::async(std::launch::async, [ending = std::move(race)]() mutable {
        lowerThreadPriority();
        ending.reset();
    }));
}

} // namespace tourlab::ui
