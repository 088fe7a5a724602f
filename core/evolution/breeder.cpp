#include "core/evolution/breeder.hpp"

#include "core/evolution/streams.hpp"

#include <atomic>

namespace tourlab {
namespace {

/// With fewer cities than this to place, waking the other threads costs more than it saves.
constexpr std::size_t citiesWorthSharing = 8'000;

} // namespace

Breeder::Breeder(const Instance& instance, const CrossoverInfo& crossover, std::size_t threads)
    : instance_(instance), copiesIdenticalParents_(crossover.copiesIdenticalParents),
      workers_(threads) {
    for (std::size_t worker = 0; worker < workers_.size(); ++worker) {
        operators_.push_back(crossover.create(instance));
    }
}

void Breeder::reserve(std::size_t children) {
    pending_.reserve(children);
}

bool Breeder::crosses(const Settings& settings, Generation generation, std::size_t index) {
    return settings.crossoverRate >= 1 || streamFor(settings.seed, generation, Purpose::Pairing)
                                              .fork(index)
                                              .chance(settings.crossoverRate);
}

Random Breeder::streamOfChild(const Settings& settings, Generation generation, std::size_t index) {
    return streamFor(settings.seed, generation, Purpose::Crossover).fork(index);
}

void Breeder::breed(std::span<const Member> pool, const Settings& settings, Generation generation,
                    TourStore& store, std::span<Member> children, const std::stop_token& stop) {
    const auto mateOf = [pool](std::size_t index) {
        return pool[index + 1 < pool.size() ? index + 1 : 0];
    };
    pending_.clear();
    for (std::uint32_t index = 0; index < pool.size(); ++index) {
        children[index] = pool[index];
        if (crosses(settings, generation, index) &&
            !(copiesIdenticalParents_ && store.sameTour(pool[index], mateOf(index)))) {
            children[index].slot = store.acquire();
            pending_.push_back(index);
        }
    }

    std::atomic<std::size_t> claimed = 0;
    const auto work = [&](std::size_t worker) {
        for (std::size_t job = claimed++; job < pending_.size() && !stop.stop_requested();
             job = claimed++) {
            const std::uint32_t index = pending_[job];
            const TourSpan child = store[children[index].slot];
            operators_[worker]->cross({.first = store[pool[index].slot],
                                       .second = store[mateOf(index).slot],
                                       .options = settings.crossoverOptions},
                                      streamOfChild(settings, generation, index), child);
            children[index].cost = instance_.tourCost(child);
        }
    };
    if (workers_.size() > 1 && pending_.size() * instance_.size() >= citiesWorthSharing) {
        workers_.run(std::cref(work));
    } else {
        work(0);
    }
}

} // namespace tourlab
