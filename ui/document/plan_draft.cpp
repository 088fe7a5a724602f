#include "ui/document/plan_draft.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"

#include <QRegularExpression>
#include <QVariant>

#include <algorithm>
#include <iterator>
#include <tuple>

namespace tourlab::ui {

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
    for (const Sweep& sweep : recipe.sweeps) {
        QStringList values;
        for (const SettingValue& value : sweep.values) {
            values << fromUtf8(formatSetting(value));
        }
        if (sweep.key == "crossover") {
            draft.operators = values;
        } else if (sweep.key == "generations" && values.size() == 1) {
            draft.generations = values.front().toInt();
        } else {
            draft.varied.push_back({.key = fromUtf8(sweep.key), .values = values.join(", ")});
        }
    }
    return draft;
}

std::optional<PlanDraft> PlanDraft::of(const Plan& plan) {
    const auto addOnce = [](auto& list, const auto& value) {
        if (std::ranges::count(list, value) == 0) {
            list.push_back(value);
        }
    };
    if (plan.timeLimit || plan.target || plan.firstSeed > 2'000'000'000 ||
        plan.aim == Aim::Ablation) {
        return std::nullopt;
    }
    Recipe recipe{.presets = {},
                  .runs = plan.runs,
                  .firstSeed = plan.firstSeed,
                  .evaluations = plan.evaluations};
    try {
        for (const Setting& setting : settingTable()) {
            Sweep sweep{.key = std::string(setting.key), .values = {}};
            bool departs =
                setting.key == "crossover" &&
                std::ranges::count(plan.varyingSettings(), "crossover", &Setting::key) == 0;
            for (const Configuration& one : plan.configurations) {
                Settings usual = presetNamed(one.preset).settings;
                usual.generations = plan.evaluations.value_or(usual.generations);
                departs = departs || setting.get(one.settings) != setting.get(usual);
                addOnce(recipe.presets, one.preset);
                addOnce(sweep.values, setting.get(one.settings));
            }
            if (departs) {
                recipe.sweeps.push_back(std::move(sweep));
            }
        }
        const PlanDraft draft = of(recipe);
        const bool same =
            std::ranges::is_permutation(configurationsOf(draft.recipe()).kept, plan.configurations,
                                        {}, &Configuration::settings, &Configuration::settings);
        return same ? std::optional(draft) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt; // such as for a preset of another release
    }
}

Recipe PlanDraft::recipe() const {
    Recipe recipe{.presets = {preset.toStdString()},
                  .runs = static_cast<std::uint32_t>(runs),
                  .firstSeed = static_cast<std::uint64_t>(firstSeed),
                  .ablation = ablation};
    if (!operators.isEmpty()) {
        Sweep& sweep = recipe.sweeps.emplace_back(Sweep{.key = "crossover", .values = {}});
        for (const QString& key : operators) {
            sweep.values.emplace_back(key.toStdString());
        }
    }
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
        return std::ranges::is_permutation(instances, other.instances) &&
               std::tie(runs, firstSeed, evaluations) ==
                   std::tie(other.runs, other.firstSeed, other.evaluations) &&
               std::ranges::is_permutation(configurationsOf(recipe()).kept,
                                           configurationsOf(other.recipe()).kept, {},
                                           &Configuration::settings, &Configuration::settings);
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
