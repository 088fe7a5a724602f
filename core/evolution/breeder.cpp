#include "core/evolution/breeder.hpp"

#include "core/evolution/mutation.hpp"
#include "core/evolution/shortcuts.hpp"
#include "core/evolution/streams.hpp"

#include <atomic>
#include <exception>

namespace tourlab {
namespace {

/// With fewer cities than this to place, waking the other threads costs more than it saves.
constexpr std::size_t citiesWorthSharing = 8'000;
constexpr std::size_t citiesInBatch = 1U << 20U;

Random crossingStream(const Breeder::Round& round, std::uint32_t index) {
    return streamFor(round.settings.seed, round.generation, Purpose::Crossover).fork(index);
}

Random mutatingStream(const Breeder::Round& round, std::uint32_t index) {
    return streamFor(round.settings.seed, round.generation, Purpose::Mutation).fork(index);
}

/// Copies the one that `judge` likes best, or with no judge the first, and returns its number.
std::optional<std::uint32_t> pickFromBrood(std::span<const ChildOrder> brood,
                                           const BroodJudge* judge, TourComparer& comparer,
                                           TourSpan child) {
    std::optional<std::uint32_t> sibling = 0;
    if (judge != nullptr) {
        BroodWinner winner(*judge);
        for (const ChildOrder& order : brood) {
            winner.consider(order.mating.sibling,
                            comparer.compare(order.mating.first, order.child));
        }
        sibling = winner.sibling();
    }
    std::ranges::copy(brood[sibling.value_or(0)].child, child.begin());
    return sibling;
}

void buildNeighbours(const Instance& instance, WorkerPool& pool, const Interrupt& interrupt) {
    pool.run([&](std::size_t /*worker*/) {
        try {
            instance.prepareNeighbours(interrupt);
        } catch (const std::bad_alloc&) { // NOLINT(bugprone-empty-catch): thrown again below
        }
    });
    instance.prepareNeighbours(interrupt);
}

} // namespace

Breeder::Breeder(const Instance& instance, const CrossoverInfo& crossover, TourStore& store,
                 std::size_t threads)
    : instance_(instance), crossover_(crossover), store_(store), pool_(threads) {
    for (std::size_t worker = 0; worker < pool_.size(); ++worker) {
        workers_.push_back({.mate = Tour(instance.size())});
    }
}

void Breeder::prepare(const Settings& settings, const std::stop_token& stop) {
    const Interrupt interrupt(stop, &checkpoint_);
    pending_.reserve(settings.population);
    births_.resize(settings.population);
    const bool searches = settings.search.moves != SearchMoves::None ||
                          settings.start == Start::Improved ||
                          settings.start == Start::LinKernighan;
    // Whatever uses the neighbour lists would build them itself, but on one thread and unstoppably.
    if (searches || settings.start == Start::Nearest || infoOf(settings.mutation).usesNeighbours ||
        crossover_.method(settings.crossoverOptions).usesNeighbours) {
        buildNeighbours(instance_, pool_, interrupt);
    }
    if (settings.start == Start::LinKernighan && !candidates_ && !interrupt.requested()) {
        candidates_ = std::make_unique<Candidates>(instance_, interrupt);
    }
    for (Worker& worker : workers_) {
        // On a large instance, filling each worker's memory takes a good part of a second.
        if (&worker == workers_.data() ? stop.stop_requested() : interrupt.requested()) {
            return;
        }
        if (!worker.crossover) {
            worker.crossover = makeRunnable(crossover_, instance_);
        }
        worker.crossover->prepare(settings.crossoverOptions);
        if (!worker.search && searches) {
            worker.search = std::make_unique<LocalSearch>(instance_);
        }
        if (!worker.linKernighan && candidates_) {
            worker.linKernighan = std::make_unique<LinKernighan>(instance_, *candidates_);
            worker.patcher = std::make_unique<Patcher>(instance_);
        }
        if (!worker.builder && settings.start == Start::Nearest) {
            worker.builder = std::make_unique<NearestNeighbour>(instance_, interrupt);
        }
    }
}

void Breeder::workOnPending(const Round& round, std::size_t effortForEach, const auto& work) {
    const Interrupt interrupt(round.stop, &checkpoint_);
    if (pool_.size() == 1 || pending_.size() * effortForEach < citiesWorthSharing) {
        for (std::size_t job = 0; job < pending_.size() && !interrupt.requested(); ++job) {
            work(workers_.front(), pending_[job]);
        }
        return;
    }
    std::atomic<std::size_t> claimed = 0;
    const auto share = [&](std::size_t worker) {
        for (std::size_t job = claimed++; job < pending_.size() && !interrupt.requested();
             job = claimed++) {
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
    const bool remembered = round.generation == 0 && settings.largestPopulation > 0;
    if (remembered) {
        firstTours_.resize(std::max(firstTours_.size(), members.size()));
    }
    const std::size_t effort = instance_.size() * (settings.start == Start::LinKernighan ? 100 : 1);
    workOnPending(round, effort, [&](Worker& worker, std::uint32_t index) {
        const TourSpan tour = store_[members[index].slot];
        if (remembered && !firstTours_[index].empty()) {
            std::ranges::copy(firstTours_[index], tour.begin());
        } else {
            makeNewcomer(round, worker, index, streams.fork(index), tour);
        }
        if (remembered) {
            firstTours_[index].assign(tour.begin(), tour.end());
        }
        members[index].cost = instance_.tourCost(tour);
        if (round.onNewcomer) {
            round.onNewcomer(tour, members[index].cost);
        }
    });
}

void Breeder::makeNewcomer(const Round& round, Worker& worker, std::uint32_t index, Random random,
                           TourSpan tour) const {
    const Interrupt interrupt(round.stop, &checkpoint_);
    Start start = round.settings.start;
    // Lin-Kernighan tours lack some useful edges. Only a large population has the time to try those
    // out, so from this index on every second tour comes from 2-opt instead.
    constexpr std::uint32_t firstIndexOfMix = 48;
    if (start == Start::LinKernighan && instance_.symmetric() && index >= firstIndexOfMix &&
        index % 2 == 1) {
        start = Start::Improved;
    }
    // Patched assignments are good but much alike, so only some of the tours begin so.
    if (start == Start::LinKernighan && !instance_.symmetric() && index % 4 == 0) {
        worker.patcher->build(candidates_->assignment(), random, tour, interrupt);
    } else if (start == Start::Nearest) {
        worker.builder->build(static_cast<City>(random.below(tour.size())), tour, interrupt);
    } else {
        randomiseTour(tour, random);
    }
    if (start == Start::Improved) {
        worker.search->improve(
            tour,
            {.moves = instance_.symmetric() ? SearchMoves::TwoOpt : SearchMoves::ThreeOpt,
             .neighbours = NeighbourLists::longest},
            interrupt);
    } else if (start == Start::LinKernighan) {
        worker.linKernighan->improve(tour, random, interrupt);
    }
}

Breeder::Pairing Breeder::pairingOf(std::uint32_t index, std::span<const Member> pool,
                                    std::span<Member> children) {
    return {.index = index,
            .first = pool[index],
            .mate = pool[index + 1 < pool.size() ? index + 1 : 0],
            .child = children[index]};
}

Mating Breeder::matingOf(const Round& round, const Pairing& pairing, TourSpan spare,
                         const Interrupt& interrupt) const {
    Mating mating{.first = store_[pairing.first.slot],
                  .second = store_[pairing.mate.slot],
                  .options = round.settings.crossoverOptions,
                  .interrupt = &interrupt};
    if (round.settings.mutationTarget == MutationTarget::Mate) {
        std::ranges::copy(mating.second, spare.begin());
        Mutator(round.settings, instance_, mutatingStream(round, pairing.index))
            .apply(spare, interrupt);
        mating.second = spare;
    }
    return mating;
}

void Breeder::makeChild(const Round& round, Worker& worker, const Pairing& pairing,
                        const auto& cross) {
    const Settings& settings = round.settings;
    const TourSpan tour = store_[pairing.child.slot];
    const TourView first = store_[pairing.first.slot];
    Birth& birth = births_[pairing.index];
    std::optional<Cost> gain; // over the first parent, where that is known without adding up
    if (birth.crossed && settings.brood == 1 && round.census == nullptr) {
        cross(nullptr);
    } else if (birth.crossed) {
        const auto best = [&](const BroodJudge& judge) {
            const GainRecorder recorder(judge, gain);
            return cross(&recorder);
        };
        const auto sibling =
            round.census != nullptr
                ? best(EntropyJudge(*round.census, pairing.first.cost - pairing.mate.cost,
                                    Interrupt(round.stop, &checkpoint_)))
                : best(CostJudge());
        birth = {.crossed = sibling.has_value(), .sibling = sibling.value_or(0)};
    }
    if (!birth.crossed) {
        std::ranges::copy(first, tour.begin());
        gain = 0;
    }

    if (settings.mutationTarget == MutationTarget::Children) {
        Mutator(settings, instance_, mutatingStream(round, pairing.index))
            .apply(tour, Interrupt(round.stop, &checkpoint_));
        gain.reset();
    }
    if (settings.search.moves != SearchMoves::None) {
        worker.search->improveChild(tour, first, birth.crossed ? store_[pairing.mate.slot] : first,
                                    settings.search, Interrupt(round.stop, &checkpoint_));
        gain.reset();
    }
    pairing.child.cost =
        gain && instance_.wholeCosts() ? pairing.first.cost - *gain : instance_.tourCost(tour);
}

void Breeder::breed(const Round& round, std::span<const Member> pool, std::span<Member> children) {
    const Settings& settings = round.settings;
    const Random pairings = streamFor(settings.seed, round.generation, Purpose::Pairing);
    Shortcuts shortcuts(round, instance_, crossover_, store_);
    pending_.clear();
    pairsCrossed_ = 0;
    for (std::uint32_t index = 0; index < pool.size(); ++index) {
        const bool crossed =
            settings.crossoverRate >= 1 || pairings.fork(index).chance(settings.crossoverRate);
        births_[index] = {.crossed = crossed};
        pairsCrossed_ += crossed ? 1U : 0U;
        const Pairing pairing = pairingOf(index, pool, children);
        if (const Member* known =
                shortcuts.knownChild(index, pairing.first, pairing.mate, crossed)) {
            pairing.child = *known;
        } else {
            pairing.child = {.slot = store_.acquire(), .cost = pairing.first.cost};
            pending_.push_back(index);
        }
    }
    if (crossover_.scripted()) {
        breedInBatches(round, pool, children);
        return;
    }
    const Interrupt interrupt(round.stop, &checkpoint_);
    workOnPending(
        round, instance_.size() * settings.brood, [&](Worker& worker, std::uint32_t index) {
            const Pairing pairing = pairingOf(index, pool, children);
            makeChild(round, worker, pairing,
                      [&](const BroodJudge* judge) -> std::optional<std::uint32_t> {
                          const Mating mating = matingOf(round, pairing, worker.mate, interrupt);
                          const Random stream = crossingStream(round, index);
                          const TourSpan tour = store_[pairing.child.slot];
                          if (judge != nullptr) {
                              return worker.crossover->bestOfBrood(mating, stream, settings.brood,
                                                                   *judge, tour);
                          }
                          worker.crossover->cross(mating, stream, tour);
                          return 0;
                      });
        });
}

void Breeder::breedInBatches(const Round& round, std::span<const Member> pool,
                             std::span<Member> children) {
    const std::size_t batch =
        std::max<std::size_t>(citiesInBatch / (instance_.size() * round.settings.brood), 1);
    // Each worker has a stretch of its own, so the first failure is the same at any thread count.
    std::vector<std::exception_ptr> failures(pool_.size());
    const auto share = [&](std::size_t worker) {
        std::size_t job = pending_.size() * worker / pool_.size();
        const std::size_t end = pending_.size() * (worker + 1) / pool_.size();
        try {
            while (job < end && !round.stop.stop_requested()) {
                std::vector<Pairing> pairings;
                for (; job < end && pairings.size() < batch; ++job) {
                    pairings.push_back(pairingOf(pending_[job], pool, children));
                }
                makeBatch(round, workers_[worker], pairings);
            }
        } catch (const std::exception&) {
            failures[worker] = std::current_exception();
        }
    };
    pool_.run(std::cref(share));
    for (const std::exception_ptr& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

void Breeder::makeBatch(const Round& round, Worker& worker, std::span<const Pairing> pairings) {
    const std::uint32_t brood = round.settings.brood;
    Tour room(pairings.size() * (brood + 1) * instance_.size());
    auto nextTour = [this, rest = TourSpan(room)]() mutable {
        return std::exchange(rest, rest.subspan(instance_.size())).first(instance_.size());
    };
    const Interrupt interrupt(round.stop, &checkpoint_);
    std::vector<ChildOrder> orders;
    for (const Pairing& pairing : pairings) {
        for (Mating mating = matingOf(round, pairing, nextTour(), interrupt);
             births_[pairing.index].crossed && mating.sibling < brood; ++mating.sibling) {
            orders.push_back({.mating = mating,
                              .random = crossingStream(round, pairing.index),
                              .child = nextTour()});
        }
    }
    worker.crossover->crossAll(orders, {.stop = round.stop, .checkpoint = checkpoint_});

    TourComparer comparer(instance_);
    std::span<const ChildOrder> rest = orders;
    for (const Pairing& pairing : pairings) {
        if (interrupt.requested()) {
            return;
        }
        makeChild(round, worker, pairing, [&](const BroodJudge* judge) {
            return pickFromBrood(std::exchange(rest, rest.subspan(brood)).first(brood), judge,
                                 comparer, store_[pairing.child.slot]);
        });
    }
}

} // namespace tourlab
