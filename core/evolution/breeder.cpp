#include "core/evolution/breeder.hpp"

#include "core/evolution/mutation.hpp"
#include "core/evolution/streams.hpp"

#include <atomic>

namespace tourlab {
namespace {

/// With fewer cities than this to place, waking the other threads costs more than it saves.
constexpr std::size_t citiesWorthSharing = 8'000;

/// Another judge, and the gain of the child that it chooses.
class GainRecorder final : public BroodJudge {
public:
    GainRecorder(const BroodJudge& judge, std::optional<Cost>& gain) : judge_(judge), gain_(gain) {}

    [[nodiscard]] std::optional<double> merit(const ChildChange& change) const override {
        return judge_.merit(change);
    }
    void noteLeader(const ChildChange& change) const override { gain_ = change.gain; }

private:
    const BroodJudge& judge_;
    std::optional<Cost>& gain_;
};

} // namespace

Breeder::Breeder(const Instance& instance, const CrossoverInfo& crossover, TourStore& store,
                 std::size_t threads)
    : instance_(instance), crossover_(crossover), store_(store), pool_(threads) {
    for (std::size_t worker = 0; worker < pool_.size(); ++worker) {
        workers_.push_back(
            {.crossover = crossover.create(instance), .mate = Tour(instance.size())});
    }
}

void Breeder::prepare(const Settings& settings) {
    pending_.reserve(settings.population);
    births_.resize(settings.population);
    if (settings.mutation == Mutation::Near) {
        std::ignore = instance_.neighbours();
    }
    // Made only when needed, since the first of them has the neighbour lists built.
    for (Worker& worker : workers_) {
        if (!worker.search &&
            (settings.search.moves != SearchMoves::None || settings.start == Start::Improved)) {
            worker.search = std::make_unique<LocalSearch>(instance_);
        }
        if (!worker.builder && settings.start == Start::Nearest) {
            worker.builder = std::make_unique<NearestNeighbour>(instance_);
        }
    }
}

void Breeder::workOnPending(const Round& round, std::size_t effortForEach, const auto& work) {
    const auto mayGoOn = [&] {
        checkpoint();
        return !round.stop.stop_requested();
    };
    if (pool_.size() == 1 || pending_.size() * effortForEach < citiesWorthSharing) {
        for (std::size_t job = 0; job < pending_.size() && mayGoOn(); ++job) {
            work(workers_.front(), pending_[job]);
        }
        return;
    }
    std::atomic<std::size_t> claimed = 0;
    const auto share = [&](std::size_t worker) {
        for (std::size_t job = claimed++; job < pending_.size() && mayGoOn(); job = claimed++) {
            work(workers_[worker], pending_[job]);
        }
    };
    pool_.run(std::cref(share));
}

void Breeder::populate(const Round& round, std::span<Member> members, std::size_t first) {
    const Settings& settings = round.settings;
    pending_.clear();
    for (auto index = static_cast<std::uint32_t>(first); index < members.size(); ++index) {
        members[index] = {.slot = store_.acquire(), .cost = std::numeric_limits<Cost>::infinity()};
        pending_.push_back(index);
    }
    const Random streams = streamFor(settings.seed, round.generation, Purpose::Newcomers);
    workOnPending(round, instance_.size(), [&](Worker& worker, std::uint32_t index) {
        Random random = streams.fork(index);
        const TourSpan tour = store_[members[index].slot];
        if (settings.start == Start::Nearest) {
            worker.builder->build(static_cast<City>(random.below(tour.size())), tour);
        } else {
            randomiseTour(tour, random);
        }
        if (settings.start == Start::Improved) {
            worker.search->improve(
                tour, {.moves = instance_.symmetric() ? SearchMoves::TwoOpt : SearchMoves::ThreeOpt,
                       .neighbours = NeighbourLists::longest});
        }
        members[index].cost = instance_.tourCost(tour);
    });
}

void Breeder::breed(const Round& round, std::span<const Member> pool, std::span<Member> children) {
    const Settings& settings = round.settings;
    const auto mateOf = [pool](std::size_t index) {
        return pool[index + 1 < pool.size() ? index + 1 : 0];
    };
    const bool copies = crossover_.copiesIdenticalParents != nullptr &&
                        crossover_.copiesIdenticalParents(settings.crossoverOptions);
    const Random pairings = streamFor(settings.seed, round.generation, Purpose::Pairing);
    const Random mutations = streamFor(settings.seed, round.generation, Purpose::Mutation);
    const Random streams = streamFor(settings.seed, round.generation, Purpose::Crossover);
    // Broods and local search could make more of a reversed child.
    const bool plain = settings.brood == 1 && round.census == nullptr &&
                       settings.search.moves == SearchMoves::None && instance_.size() > 2;
    const auto reverses = plain ? crossover_.reversesOneCycle : nullptr;
    pending_.clear();
    mirrored_.reset();
    for (std::uint32_t index = 0; index < pool.size(); ++index) {
        children[index] = pool[index];
        births_[index] = {.crossed = settings.crossoverRate >= 1 ||
                                     pairings.fork(index).chance(settings.crossoverRate)};
        const bool mutated = settings.mutationTarget != MutationTarget::Survivors &&
                             Mutator(settings, instance_, mutations.fork(index)).strikes();
        const Member& mate = mateOf(index);
        if (!mutated &&
            (!births_[index].crossed || (copies && store_.sameTour(pool[index], mate)))) {
            continue; // most pairs of a settled population end here, or just below
        }
        if (!mutated && reverses != nullptr &&
            (store_.sameTour(pool[index], mate) || areMirrored(pool[index], mate))) {
            children[index] = reverses(streams.fork(index)) ? mirrorOf(pool[index]) : pool[index];
        } else {
            children[index].slot = store_.acquire();
            pending_.push_back(index);
        }
    }
    workOnPending(round, instance_.size() * settings.brood,
                  [&](Worker& worker, std::uint32_t index) {
                      makeChild(round, worker, index, mateOf(index), children[index], pool[index]);
                  });
}

bool Breeder::areMirrored(const Member& one, const Member& other) {
    if (mirrored_ && std::minmax(one.slot, other.slot) ==
                         std::minmax((*mirrored_)[0].slot, (*mirrored_)[1].slot)) {
        return true;
    }
    const TourView rest = store_[one.slot].subspan(1);
    if (!std::equal(rest.begin(), rest.end(), store_[other.slot].rbegin())) {
        return false;
    }
    mirrored_ = {one, other};
    return true;
}

Member Breeder::mirrorOf(const Member& member) {
    for (std::size_t side = 0; mirrored_ && side < 2; ++side) {
        if ((*mirrored_)[side].slot == member.slot) {
            return (*mirrored_)[1 - side];
        }
    }
    Member mirror{.slot = store_.acquire(), .cost = member.cost};
    const TourSpan tour = store_[mirror.slot];
    tour[0] = 0;
    std::ranges::reverse_copy(store_[member.slot].subspan(1), tour.begin() + 1);
    if (!instance_.symmetric() || !instance_.wholeCosts()) {
        mirror.cost = instance_.tourCost(tour);
    }
    mirrored_ = {member, mirror};
    return mirror;
}

void Breeder::makeChild(const Round& round, Worker& worker, std::uint32_t index, const Member& mate,
                        Member& child, const Member& first) {
    const Settings& settings = round.settings;
    const TourSpan tour = store_[child.slot];
    const Random mutation =
        streamFor(settings.seed, round.generation, Purpose::Mutation).fork(index);
    const Random stream =
        streamFor(settings.seed, round.generation, Purpose::Crossover).fork(index);
    Mating mating{.first = store_[first.slot],
                  .second = store_[mate.slot],
                  .options = settings.crossoverOptions};
    if (settings.mutationTarget == MutationTarget::Mate) {
        std::ranges::copy(mating.second, worker.mate.begin());
        Mutator(settings, instance_, mutation).apply(worker.mate);
        mating.second = worker.mate;
    }

    Birth& birth = births_[index];
    std::optional<Cost> gain; // over the first parent, where that is known without adding up
    if (birth.crossed && settings.brood == 1 && round.census == nullptr) {
        worker.crossover->cross(mating, stream, tour);
    } else if (birth.crossed) {
        const auto best = [&](const BroodJudge& judge) {
            return worker.crossover->bestOfBrood(mating, stream, settings.brood,
                                                 GainRecorder(judge, gain), tour);
        };
        const auto sibling = round.census != nullptr
                                 ? best(EntropyJudge(*round.census, first.cost - mate.cost))
                                 : best(CostJudge());
        birth = {.crossed = sibling.has_value(), .sibling = sibling.value_or(0)};
    }
    if (!birth.crossed) {
        std::ranges::copy(mating.first, tour.begin());
        gain = 0;
    }

    if (settings.mutationTarget == MutationTarget::Children) {
        Mutator(settings, instance_, mutation).apply(tour);
        gain.reset();
    }
    if (settings.search.moves != SearchMoves::None) {
        worker.search->improveChild(
            tour, mating.first, birth.crossed ? store_[mate.slot] : mating.first, settings.search);
        gain.reset();
    }
    child.cost = gain && instance_.wholeCosts() ? first.cost - *gain : instance_.tourCost(tour);
}

} // namespace tourlab
