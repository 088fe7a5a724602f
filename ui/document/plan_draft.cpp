#include "ui/document/plan_draft.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/equivalence.hpp"
#include "core/evolution/presets.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/operator_keys.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"

#include <QRegularExpression>
#include <QVariant>

#include <algorithm>
#include <iterator>
#include <tuple>

namespace tourlab::ui {

namespace {

/// What a rival moves by, unless the form sets the mutation.
constexpr Mutation rivalsMove = Mutation::Inversion;

bool giveSameRuns(std::span<const Configuration> some, std::span<const Configuration> others) {
    const auto asRun = [](const Configuration& one) {
        return rivalIn(one.settings) != nullptr ? reduced(one.settings) : one.settings;
    };
    return std::ranges::is_permutation(some, others, {}, asRun, asRun);
}

/// The operators once a sweep of `methods` is allowed for.
QStringList withRivals(QStringList crossovers, const QStringList& methods) {
    if (!methods.isEmpty() && !methods.contains(fromUtf8(Settings{}.method))) {
        crossovers.clear();
    }
    for (const QString& method : methods) {
        if (const SolverInfo* rival = rivalIn({.method = method.toStdString()})) {
            crossovers << fromUtf8(operatorKey(*rival));
        }
    }
    return crossovers;
}

/// A sweep of the crossovers among `operators`, and one of the methods if there is a rival.
std::vector<Sweep> sweepsOfOperators(const QStringList& operators) {
    Sweep crossover{.key = "crossover", .values = {}};
    Sweep method{.key = "method", .values = {}};
    for (const QString& key : operators) {
        if (const SolverInfo* rival = rivalWithKey(key.toStdString())) {
            method.values.emplace_back(std::string(rival->key));
        } else {
            crossover.values.emplace_back(key.toStdString());
        }
    }
    if (!crossover.values.empty() && !method.values.empty()) {
        method.values.emplace(method.values.begin(), Settings{}.method);
    }
    std::vector sweeps{crossover, method};
    std::erase_if(sweeps, [](const Sweep& sweep) { return sweep.values.empty(); });
    return sweeps;
}

/// The sweep that gives the plan's values of `setting`. Nothing if its presets give them already.
std::optional<Sweep> sweepIn(const Plan& plan, const Setting& setting) {
    Sweep sweep{.key = std::string(setting.key), .values = {}};
    bool departs = false;
    for (const Configuration& one : plan.configurations) {
        Settings usual = presetNamed(one.preset).settings;
        usual.generations = plan.evaluations.value_or(usual.generations);
        if (rivalIn(one.settings) != nullptr) {
            usual.mutation = rivalsMove;
            if (!hasEffect(setting, one.settings) ||
                (setting.key == "population" && plan.evaluations)) {
                continue;
            }
        }
        const SettingValue value = setting.get(one.settings);
        departs = departs || value != setting.get(usual);
        if (std::ranges::count(sweep.values, value) == 0) {
            sweep.values.push_back(value);
        }
    }
    return departs || (setting.key == "crossover" && sweep.values.size() == 1)
               ? std::optional(sweep)
               : std::nullopt;
}

} // namespace

PlanDraft PlanDraft::of(const Recipe& recipe) {
    PlanDraft draft{.preset = fromUtf8(recipe.presets.front()),
                    .runs = static_cast<int>(recipe.runs),
                    .firstSeed = static_cast<int>(recipe.firstSeed),
                    .evaluations = static_cast<int>(recipe.evaluations.value_or(0)),
                    .ablation = recipe.ablation};
    if (recipe.presets.size() > 1) {
        QStringList others;
        std::ranges::transform(std::span(recipe.presets).subspan(1), std::back_inserter(others),
                               fromUtf8);
        draft.varied.push_back({.key = presetsKey, .values = others.join(", ")});
    }
    for (const std::string& name : recipe.instances) {
        draft.instances << fromUtf8(name);
    }
    QStringList methods;
    for (const Sweep& sweep : recipe.sweeps) {
        QStringList values;
        for (const SettingValue& value : sweep.values) {
            values << fromUtf8(formatSetting(value));
        }
        if (sweep.key == "crossover") {
            draft.operators = values;
        } else if (sweep.key == "method") {
            methods = values;
        } else if (sweep.key == "generations" && values.size() == 1) {
            draft.generations = values.front().toInt();
        } else {
            draft.varied.push_back({.key = fromUtf8(sweep.key), .values = values.join(", ")});
        }
    }
    draft.operators = withRivals(draft.operators, methods);
    return draft;
}

std::optional<PlanDraft> PlanDraft::of(const Plan& plan) {
    if (plan.timeLimit || plan.target || plan.firstSeed > 2'000'000'000 ||
        plan.aim == Aim::Ablation) {
        return std::nullopt;
    }
    Recipe recipe{.presets = {},
                  .runs = plan.runs,
                  .firstSeed = plan.firstSeed,
                  .evaluations = plan.evaluations};
    for (const Configuration& one : plan.configurations) {
        if (std::ranges::count(recipe.presets, one.preset) == 0) {
            recipe.presets.push_back(one.preset);
        }
    }
    try {
        for (const Setting& setting : settingTable()) {
            if (const std::optional<Sweep> sweep = sweepIn(plan, setting)) {
                recipe.sweeps.push_back(*sweep);
            }
        }
        const PlanDraft draft = of(recipe);
        const bool same = giveSameRuns(configurationsOf(draft.recipe()).kept, plan.configurations);
        return same ? std::optional(draft) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt; // such as for a preset of another release
    }
}

Recipe PlanDraft::recipe() const {
    Recipe recipe{.presets = {preset.toStdString()},
                  .sweeps = sweepsOfOperators(operators),
                  .runs = static_cast<std::uint32_t>(runs),
                  .firstSeed = static_cast<std::uint64_t>(firstSeed),
                  .ablation = ablation,
                  .rivalMutation = rivalsMove};
    if (evaluations > 0) {
        recipe.evaluations = evaluations;
    } else if (generations > 0 && std::ranges::count(varied, "generations", &Varied::key) == 0) {
        recipe.sweeps.push_back(
            {.key = "generations", .values = {static_cast<std::uint64_t>(generations)}});
    }
    for (const auto& [key, values] : varied) {
        if (key != presetsKey) {
            recipe.sweeps.push_back(
                parseSweep(settingNamed(key.toStdString()), values.toStdString()));
            continue;
        }
        for (const QString& other : values.split(", ", Qt::SkipEmptyParts)) {
            if (other != preset) {
                recipe.presets.emplace_back(presetNamed(other.toStdString()).key);
            }
        }
    }
    return recipe;
}

bool PlanDraft::asksTheSameAs(const PlanDraft& other) const {
    try {
        const ConfigurationSet ours = configurationsOf(recipe());
        const ConfigurationSet theirs = configurationsOf(other.recipe());
        return std::ranges::is_permutation(instances, other.instances) &&
               std::tie(runs, firstSeed, ours.evaluations) ==
                   std::tie(other.runs, other.firstSeed, theirs.evaluations) &&
               giveSameRuns(ours.kept, theirs.kept);
    } catch (const InputError&) {
        return false;
    }
}

QVariantMap PlanDraft::stored() const {
    QStringList pairs;
    for (const auto& [key, values] : varied) {
        pairs << key << values;
    }
    return {{"instances", instances}, {"operators", operators},
            {"preset", preset},       {"generations", generations},
            {"runs", runs},           {"firstSeed", firstSeed},
            {"varied", pairs},        {"evaluations", evaluations},
            {"ablation", ablation}};
}

PlanDraft PlanDraft::of(const QVariantMap& stored) {
    QVariantMap all = of(readyMadePlans().front().recipe).stored();
    all.insert(stored);
    PlanDraft draft{.instances = all["instances"].toStringList(),
                    .operators = all["operators"].toStringList(),
                    .preset = all["preset"].toString(),
                    .generations = all["generations"].toInt(),
                    .runs = all["runs"].toInt(),
                    .firstSeed = all["firstSeed"].toInt(),
                    .evaluations = all["evaluations"].toInt(),
                    .ablation = all["ablation"].toBool()};
    // A script's text is not stored with the plan, so its key may mean nothing now.
    draft.operators.removeIf([](const QString& key) {
        return key.contains(QRegularExpression("[@:]")) &&
               addedCrossover(key.toStdString()) == nullptr;
    });
    const QStringList pairs = all["varied"].toStringList();
    for (qsizetype index = 0; index < pairs.size(); index += 2) {
        const std::string key = pairs[index].toStdString();
        if (pairs[index] == presetsKey ||
            std::ranges::count(settingTable(), key, &Setting::key) > 0) {
            draft.varied.push_back({.key = pairs[index], .values = pairs.value(index + 1)});
        }
    }
    return draft;
}

std::vector<PlanDraft> listedPlans(const Drafts& drafts, const QString& instance) {
    std::vector<PlanDraft> plans;
    for (const ReadyMadePlan& plan : readyMadePlans()) {
        plans.push_back(PlanDraft::of(plan.recipe));
        if (plan.anyInstance && !instance.isEmpty()) {
            plans.back().instances = {instance};
        }
    }
    for (const QVariant& stored : drafts.value("plans").toList()) {
        plans.push_back(PlanDraft::of(stored.toMap()));
    }
    return plans;
}

bool keepPlan(Drafts& drafts, const PlanDraft& plan, const QString& instance) {
    constexpr qsizetype mostOwnPlans = 8;
    if (std::ranges::count(listedPlans(drafts), plan) +
            std::ranges::count(listedPlans(drafts, instance), plan) >
        0) {
        return false;
    }
    drafts.set("plans",
               (QVariantList{plan.stored()} + drafts.value("plans").toList()).mid(0, mostOwnPlans));
    return true;
}

} // namespace tourlab::ui
