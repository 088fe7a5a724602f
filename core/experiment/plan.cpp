#include "core/experiment/plan.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/equivalence.hpp"
#include "core/evolution/solver.hpp"
#include "core/experiment/instance_copies.hpp"
#include "core/formats/files.hpp"
#include "core/search/lower_bound.hpp"
#include "core/support/input_error.hpp"
#include "core/support/random.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace tourlab {
namespace {

std::uint64_t coordinatesHashOf(const Instance& instance) {
    if (instance.metric() != Metric::GreatCircle) {
        return 0;
    }
    std::uint64_t hash = instance.size();
    for (const Point& point : instance.points()) {
        for (const double degrees : {point.x, point.y}) {
            hash = scramble(hash + std::bit_cast<std::uint64_t>(degrees + 0.0)); // -0 is 0
        }
    }
    return hash;
}

void appendRange(const Setting& setting, std::string_view text, std::vector<SettingValue>& values) {
    const std::vector<std::string_view> parts = splitWords(text, ":");
    std::vector<double> numbers;
    for (const std::string_view part : parts) {
        if (const auto number = parseReal(trimmed(part))) {
            numbers.push_back(*number);
        }
    }
    if (parts.size() != 3 || numbers.size() != 3 || numbers[2] <= 0 || numbers[1] < numbers[0]) {
        throw InputError(Diagnostic{.kind = Diagnostic::Kind::SweepRangeRefused,
                                    .arguments = {std::string(setting.key), quote(text)}});
    }
    const double steps = std::floor(((numbers[1] - numbers[0]) / numbers[2]) + 1e-9);
    for (std::size_t step = 0;
         static_cast<double>(step) <= steps && values.size() <= maxConfigurations; ++step) {
        // Rounded by formatting and parsing, so that 0.1 + 0.2 is the 0.3 that a user would type.
        values.push_back(
            setting.parse(formatNumber(numbers[0] + (static_cast<double>(step) * numbers[2]))));
    }
}

/// Resolves links and ".." in the path, so that it does not depend on the folder from which the
/// file was opened.
InstanceOrigin canonicalOrigin(InstanceOrigin origin) {
    if (origin.kind == InstanceOrigin::Kind::File || origin.kind == InstanceOrigin::Kind::Lab) {
        std::error_code error;
        const std::filesystem::path file =
            std::filesystem::canonical(pathFromText(origin.name), error);
        origin.name = error ? origin.name : pathText(file);
    }
    return origin;
}

PlannedInstance plannedFrom(const Problem& problem, const std::vector<PlannedInstance>& earlier) {
    const std::string name =
        problem.instance->name().empty() ? "untitled" : problem.instance->name();
    const InstanceOrigin origin = canonicalOrigin(problem.origin);
    PlannedInstance planned{.name = name,
                            .source = origin.name,
                            .fingerprint = problem.instance->fingerprint(),
                            .cities = problem.instance->size(),
                            .optimum = problem.optimum,
                            .origin = origin,
                            .penalty = problem.instance->penalty()};
    if (!hasFileOfItsOwn(origin) || needsCopy(problem)) {
        planned.open = std::make_shared<const Problem>(problem);
    }
    planned.coordinatesHash = coordinatesHashOf(*problem.instance);
    if (std::ranges::count(earlier, planned.fingerprint, &PlannedInstance::fingerprint) > 0) {
        throw InputError(problem.source.empty() ? name : problem.source,
                         "this instance is in the experiment twice");
    }
    for (int copy = 2; std::ranges::count(earlier, planned.name, &PlannedInstance::name) > 0;
         ++copy) {
        planned.name = fmt::format("{} ({})", name, copy);
    }
    return planned;
}

} // namespace

Sweep parseSweep(const Setting& setting, std::string_view text) {
    Sweep sweep{.key = std::string(setting.key), .values = {}};
    for (const std::string_view item : splitWords(text, ", ")) {
        if (item.find(':') != std::string_view::npos) {
            appendRange(setting, item, sweep.values);
        } else {
            sweep.values.push_back(setting.parse(item));
        }
    }
    if (sweep.values.empty()) {
        sweep.values.push_back(setting.parse(text)); // throws, saying which values are valid
    }
    for (const SettingValue& value : sweep.values) {
        if (std::ranges::count(sweep.values, value) > 1) {
            throw InputError(Diagnostic{.kind = Diagnostic::Kind::SweepRepeatsValue,
                                        .arguments = {sweep.key, formatSetting(value)}});
        }
    }
    return sweep;
}

RunKey Plan::keyOf(std::size_t run) const {
    return {.instance = run / runs / configurations.size(),
            .configuration = run / runs % configurations.size(),
            .repeat = run % runs};
}

std::size_t Plan::runOf(const RunKey& key) const {
    return ((key.instance * configurations.size() + key.configuration) * runs) + key.repeat;
}

Settings Plan::settingsOf(const RunKey& key) const {
    Settings settings = configurations.at(key.configuration).settings;
    settings.seed = firstSeed + key.repeat;
    return settings;
}

std::optional<std::size_t> Plan::find(const Settings& settings) const {
    const Settings wanted = reduced(settings);
    const auto found = std::ranges::find_if(configurations, [&wanted](const Configuration& one) {
        return one.settings.population == wanted.population && reduced(one.settings) == wanted;
    });
    return found == configurations.end()
               ? std::nullopt
               : std::optional(static_cast<std::size_t>(found - configurations.begin()));
}

std::vector<const Setting*> Plan::varyingSettings() const {
    std::vector<const Setting*> varying;
    for (const Setting& setting : settingTable()) {
        const auto differs = [&](const Configuration& one) {
            return setting.get(one.settings) != setting.get(configurations.front().settings);
        };
        if (std::ranges::any_of(configurations, differs)) {
            varying.push_back(&setting);
        }
    }
    return varying;
}

bool Plan::hasRival() const {
    return std::ranges::any_of(configurations, rivalIn, &Configuration::settings);
}

std::vector<Script*> Plan::scripts() const {
    std::vector<std::string> keys;
    keys.reserve(configurations.size());
    for (const Configuration& configuration : configurations) {
        keys.push_back(configuration.settings.crossover);
    }
    return scriptsAmong(keys);
}

std::string Plan::describe(std::size_t run) const {
    const RunKey key = keyOf(run);
    return fmt::format("{}, {}, seed {}", instances[key.instance].name,
                       configurations[key.configuration].label, firstSeed + key.repeat);
}

bool PlannedInstance::hasCostsOf(const PlannedInstance& other) const {
    return fingerprint == other.fingerprint ||
           (coordinatesHash != 0 && coordinatesHash == other.coordinatesHash);
}

bool PlannedInstance::hasCostsOf(const Instance& instance) const {
    return (coordinatesHash != 0 && coordinatesHash == coordinatesHashOf(instance)) ||
           fingerprint == instance.fingerprint();
}

std::optional<std::string> Plan::differenceFrom(const Plan& other) const {
    const auto sameCosts = [](const PlannedInstance& one, const PlannedInstance& another) {
        return one.hasCostsOf(another);
    };
    if (!std::ranges::equal(instances, other.instances, sameCosts)) {
        return "its instances, or their costs, differ";
    }
    if (configurations.size() != other.configurations.size()) {
        return fmt::format("it has {} configurations, not {}", configurations.size(),
                           other.configurations.size());
    }
    for (std::size_t index = 0; index < configurations.size(); ++index) {
        const Settings& ours = configurations[index].settings;
        const Settings& theirs = other.configurations[index].settings;
        if (const std::string_view name = crossoverNamed(ours.crossover).spelling();
            ours.crossover != theirs.crossover &&
            name == crossoverNamed(theirs.crossover).spelling()) {
            return fmt::format("the script {} has changed", name);
        }
        if (const auto differing = differences(ours, theirs); !differing.empty()) {
            const Setting& setting = *differing.front();
            return fmt::format("its {} is {}, not {}", setting.flag().substr(2),
                               formatSetting(setting.get(ours)),
                               formatSetting(setting.get(theirs)));
        }
    }
    if (runs != other.runs || firstSeed != other.firstSeed) {
        return fmt::format("it has {} runs from seed {}, not {} from seed {}", runs, firstSeed,
                           other.runs, other.firstSeed);
    }
    if (timeLimit != other.timeLimit || target != other.target) {
        return "its time limit or target differs";
    }
    if (evaluations != other.evaluations) {
        return "its budget of evaluations differs";
    }
    return std::nullopt;
}

void checkRunCount(std::size_t runs) {
    if (runs > maxExperimentRuns) {
        throw InputError(fmt::format("{} runs is past the limit of {}", runs, maxExperimentRuns));
    }
}

Experiment prepareExperiment(const Recipe& recipe, const std::filesystem::path& tsplibFolder,
                             const std::stop_token& stop) {
    ConfigurationSet configurations = configurationsOf(recipe);
    Experiment experiment{.plan = {.configurations = std::move(configurations.kept),
                                   .runs = recipe.runs,
                                   .firstSeed = recipe.firstSeed,
                                   .timeLimit = recipe.timeLimit,
                                   .target = recipe.target,
                                   .evaluations = configurations.evaluations,
                                   .aim = recipe.ablation ? Aim::Ablation : Aim::Comparison},
                          .problems = {},
                          .dropped = configurations.dropped};
    Plan& plan = experiment.plan;
    const std::size_t instances =
        recipe.instances.size() + recipe.opened.size() + recipe.origins.size();
    const std::size_t runs = instances * plan.configurations.size() * plan.runs;
    if (runs == 0) {
        throw InputError("an experiment needs an instance, an operator and a run");
    }
    checkRunCount(runs);
    if (plan.firstSeed > std::numeric_limits<std::uint64_t>::max() - (plan.runs - 1)) {
        throw InputError("the seeds would run past the largest there is");
    }
    const auto add = [&](Problem problem) {
        plan.instances.push_back(plannedFrom(problem, plan.instances));
        for (const Configuration& configuration : plan.configurations) {
            checkSettings(configuration.settings, problem.instance->size());
        }
        if (const auto bound = recipe.bounds && !problem.optimum
                                   ? findLowerBound(*problem.instance, stop)
                                   : std::nullopt) {
            plan.instances.back().lowerBound =
                bound->proved() ? problem.instance->tourCost(bound->optimalTour) : bound->cost;
            plan.instances.back().boundProved = bound->proved();
        }
        experiment.problems.push_back(std::move(problem));
    };
    for (const std::string& name : recipe.instances) {
        add(openProblem(name, tsplibFolder, stop, recipe.reading));
    }
    std::ranges::for_each(recipe.opened, add);
    for (const InstanceOrigin& origin : recipe.origins) {
        add(openOrigin(origin, stop));
    }
    return experiment;
}

} // namespace tourlab
