#include "core/analysis/profile.hpp"

#include "core/crossover/registry.hpp"
#include "core/crossover/running.hpp"
#include "core/support/input_error.hpp"

#include <algorithm>
#include <cmath>

namespace tourlab {
namespace {

/// Enough for a steady correlation, but no more than half a million cities' worth.
std::size_t pairsToSample(std::size_t cities) {
    return std::clamp<std::size_t>(500'000 / cities, 30, 2'000);
}

/// Pearson's coefficient.
std::optional<double> correlationIn(std::span<const Profile::Family> families,
                                    const Profile::Family& mean) {
    double together = 0;
    double ofParents = 0;
    double ofChildren = 0;
    for (const Profile::Family& family : families) {
        together += (family.parents - mean.parents) * (family.child - mean.child);
        ofParents += (family.parents - mean.parents) * (family.parents - mean.parents);
        ofChildren += (family.child - mean.child) * (family.child - mean.child);
    }
    const auto varies = [families](Cost Profile::Family::* cost) {
        const auto [low, high] = std::ranges::minmax(families, {}, cost);
        return !reaches(high.*cost, low.*cost);
    };
    if (!varies(&Profile::Family::parents) || !varies(&Profile::Family::child)) {
        return std::nullopt;
    }
    return std::clamp(together / std::sqrt(ofParents * ofChildren), -1.0, 1.0);
}

} // namespace

std::vector<ParentPair> randomPairs(std::size_t cities, std::uint64_t seed) {
    Random random(seed);
    std::vector<ParentPair> pairs(pairsToSample(cities), {Tour(cities), Tour(cities)});
    for (ParentPair& pair : pairs) {
        randomiseTour(pair[0], random);
        randomiseTour(pair[1], random);
    }
    return pairs;
}

std::vector<ParentPair> pairsIn(const Solver& run) {
    const std::optional<GenerationReport> report = run.report();
    if (!report) {
        throw InputError("the run has bred no generation to take parents from");
    }
    // The mating pool is in random order, so the first pairs are a fair sample.
    std::vector<ParentPair> pairs(
        std::min(report->children.size(), pairsToSample(run.instance().size())));
    for (std::size_t index = 0; index < pairs.size(); ++index) {
        pairs[index] = report->parentsOf(report->children[index], run.instance());
    }
    return pairs;
}

Profile profileOf(const Instance& instance, const Settings& settings,
                  std::span<const ParentPair> pairs, const std::stop_token& stop) {
    const Interrupt interrupt(stop);
    std::vector<Tour> children(pairs.size(), Tour(instance.size()));
    std::vector<ChildOrder> orders;
    orders.reserve(pairs.size());
    for (const auto& [first, second] : pairs) {
        orders.push_back({.mating = {.first = first,
                                     .second = second,
                                     .options = settings.crossoverOptions,
                                     .interrupt = &interrupt,
                                     .unrotated = true},
                          .random = Random(settings.seed).fork(orders.size()),
                          .child = children[orders.size()]});
    }
    const auto crossover = makeRunnable(crossoverNamed(settings.crossover), instance);
    crossover->prepare(settings.crossoverOptions);
    crossover->crossAll(orders, {.stop = stop});

    Profile profile;
    for (const auto& [mating, random, child] : orders) {
        if (stop.stop_requested()) {
            return profile;
        }
        const bool symmetric = instance.symmetric();
        const ByFeature inherited = inheritedShares(mating.first, mating.second, child, symmetric);
        const ByFeature chance = sharesByChance(mating.first, mating.second, symmetric);
        for (const Feature feature : features) {
            profile.inherited[feature] += inherited[feature];
            profile.chance[feature] += chance[feature];
        }
        const Profile::Family family{
            .parents = (instance.tourCost(mating.first) + instance.tourCost(mating.second)) / 2,
            .child = instance.tourCost(child)};
        profile.families.push_back(family);
        profile.mean.parents += family.parents;
        profile.mean.child += family.child;
    }
    const auto count = static_cast<double>(pairs.size());
    for (const Feature feature : features) {
        profile.inherited[feature] /= count;
        profile.chance[feature] /= count;
    }
    profile.mean = {.parents = profile.mean.parents / count, .child = profile.mean.child / count};
    profile.heritability = correlationIn(profile.families, profile.mean);
    return profile;
}

} // namespace tourlab
