#include "core/experiment/follow_up.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/solve.hpp"
#include "core/evolution/solver.hpp"
#include "core/experiment/ablation.hpp"
#include "core/support/input_error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

namespace tourlab {
namespace {

Plan followUpPlan(Plan plan, Aim aim, std::vector<Configuration> configurations) {
    plan.aim = aim;
    plan.keepsMilestones = true;
    plan.configurations = std::move(configurations);
    checkRunCount(plan.size());
    return plan;
}

/// How many tours each configuration may make in a run, in ascending order.
std::vector<std::uint64_t> toursAllowed(const Plan& plan) {
    std::vector<std::uint64_t> tours;
    tours.reserve(plan.configurations.size());
    for (const Configuration& one : plan.configurations) {
        const std::uint32_t brood = rivalIn(one.settings) != nullptr ? 1 : one.settings.brood;
        tours.push_back((one.settings.generations + 1) * one.settings.population * brood);
    }
    std::ranges::sort(tours);
    return tours;
}

} // namespace

std::optional<Configuration> untunedOf(const Plan& plan, std::size_t configuration) {
    const Configuration& first = plan.configurations.front();
    const bool onePreset = std::ranges::all_of(
        plan.configurations, [&](const Configuration& one) { return one.preset == first.preset; });
    const Configuration& tuned = onePreset ? plan.configurations.at(configuration) : first;
    const auto preset = std::ranges::find(presets(), tuned.preset, &Preset::key);
    const bool tunes = std::ranges::any_of(plan.varyingSettings(), [](const Setting* setting) {
        return setting->key != "crossover" && setting->key != "generations";
    });
    if (preset == presets().end() || !tunes || plan.hasRival()) {
        return std::nullopt;
    }
    Configuration untuned{.label = fmt::format("{}, {} unchanged",
                                               crossoverNamed(tuned.settings.crossover).name,
                                               tuned.preset),
                          .preset = tuned.preset,
                          .settings = preset->settings};
    untuned.settings.crossover = tuned.settings.crossover;
    untuned.settings.generations = tuned.settings.generations;
    if (plan.evaluations && *plan.evaluations < untuned.settings.population) {
        return std::nullopt;
    }
    const auto planned = plan.find(untuned.settings);
    return planned ? plan.configurations[*planned] : untuned;
}

Plan confirmationOf(const Summary& summary) {
    constexpr std::size_t mostLeaders = 4;
    constexpr std::uint32_t fewestFreshSeeds = 30;
    Plan plan = summary.plan();
    const std::vector<std::size_t> ranking = summary.ranking();
    if (ranking.size() < 2) {
        throw InputError("there is nothing to confirm until two configurations have results");
    }
    std::vector<std::size_t> chosen;
    for (const std::size_t one : ranking) {
        if (chosen.size() < 2 ||
            (chosen.size() < mostLeaders &&
             summary.between(ranking.front(), one).verdict != Verdict::FirstIsBetter)) {
            chosen.push_back(one);
        }
    }
    std::ranges::sort(chosen);
    std::vector<Configuration> leaders;
    if (const auto untuned = untunedOf(plan, ranking.front())) {
        leaders.push_back(*untuned);
    }
    for (const std::size_t one : chosen) {
        leaders.push_back(plan.configurations[one]);
    }
    const std::uint32_t earlierRuns =
        std::exchange(plan.runs, std::max(plan.runs, fewestFreshSeeds));
    if (plan.firstSeed > std::numeric_limits<std::uint64_t>::max() - earlierRuns - plan.runs) {
        throw InputError("the seeds would run past the largest there is");
    }
    plan.firstSeed += earlierRuns;
    if (plan.aim == Aim::Ablation) {
        return followUpPlan(plan, Aim::Ablation, plan.configurations);
    }
    Plan confirmation = followUpPlan(plan, Aim::Confirmation, withoutDuplicates(leaders));
    confirmation.earlierLeader =
        confirmation.find(plan.configurations[ranking.front()].settings).value_or(0);
    return confirmation;
}

double workRatioOf(const Plan& plan) {
    const Configuration& first = plan.configurations.front();
    const bool variesGenerations =
        std::ranges::any_of(plan.configurations, [&](const Configuration& one) {
            return one.preset == first.preset &&
                   one.settings.generations != first.settings.generations;
        });
    const std::vector<std::uint64_t> tours = toursAllowed(plan);
    return plan.evaluations || plan.timeLimit || variesGenerations
               ? 1
               : static_cast<double>(tours.back()) / static_cast<double>(tours.front());
}

Plan atEqualWork(const Plan& plan) {
    Plan equal = plan;
    std::uint64_t budget = toursAllowed(plan).at(plan.configurations.size() / 2);
    for (const Configuration& one : plan.configurations) {
        budget = std::max<std::uint64_t>(budget, one.settings.population);
    }
    budget = std::min(roundGenerationFrom(budget), mostEvaluations);
    equal.evaluations = budget;
    for (Configuration& one : equal.configurations) {
        one.settings.generations = budget;
    }
    return followUpPlan(equal, plan.aim == Aim::Ablation ? Aim::Ablation : Aim::Comparison,
                        equal.configurations);
}

Plan ablationOf(const Plan& plan, const Configuration& from, const Configuration& to) {
    return followUpPlan(plan, Aim::Ablation, ablationBetween(from, to));
}

} // namespace tourlab
