#include "ui/experiment/plan_words.hpp"

#include "ui/document/operator_keys.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>

namespace tourlab::ui {
namespace {

class PlanWords {
    Q_DECLARE_TR_FUNCTIONS(PlanWords)
};

/// A list of more than `most` items ends in how many are left out.
QString shortList(QStringList items, qsizetype most) {
    items.removeDuplicates();
    if (items.size() > most) {
        items = items.first(most - 1) << PlanWords::tr("%1 more").arg(items.size() - most + 1);
    }
    return listText(items);
}

/// "SCX", or "Annealing (inversion)"
QString runName(const Settings& settings) {
    const QString name = operatorName(fromUtf8(operatorKey(settings)));
    const SolverInfo* rival = rivalIn(settings);
    return rival != nullptr && rival->mutates
               ? name + " (" + coreText(infoOf(settings.mutation).label) + ')'
               : name;
}

/// "varying population and mutation rate", or the values that differ from the preset's.
QString settingsWords(const PlanOutline& plan) {
    QStringList varied;
    QStringList fixed;
    // Beside the genetic algorithm, a rival's settings are in its name.
    std::vector<Configuration> described = plan.configurations;
    if (!std::ranges::all_of(described, rivalIn, &Configuration::settings)) {
        std::erase_if(described,
                      [](const Configuration& one) { return rivalIn(one.settings) != nullptr; });
    }
    const Configuration& first = described.front();
    for (const Setting& setting : settingTable()) {
        const auto isPresets = [&setting](const Configuration& one) {
            const auto preset = std::ranges::find(presets(), one.preset, &Preset::key);
            return preset == presets().end() ||
                   setting.get(preset->settings) == setting.get(one.settings);
        };
        const bool constant = std::ranges::all_of(described, [&](const Configuration& one) {
            return setting.get(one.settings) == setting.get(first.settings);
        });
        if (setting.key == "crossover" || setting.key == "method" || setting.key == "seed" ||
            (rivalIn(first.settings) != nullptr &&
             (constant || !hasEffect(setting, first.settings))) ||
            (setting.key == "generations" && (constant || plan.evaluations)) ||
            std::ranges::all_of(described, isPresets)) {
            continue;
        }
        (constant ? fixed : varied) << (constant ? settingText(setting, setting.get(first.settings))
                                                 : settingName(setting));
    }
    if (plan.aim == Aim::Ablation) {
        fixed << PlanWords::tr("changing one setting at a time");
    } else if (!varied.isEmpty()) {
        fixed << PlanWords::tr("varying %1").arg(shortList(varied, 4));
    }
    return shortList(fixed, 4);
}

} // namespace

PlanOutline PlanOutline::of(const Plan& plan) {
    PlanOutline outline{.configurations = plan.configurations,
                        .runs = plan.runs,
                        .firstSeed = plan.firstSeed,
                        .evaluations = plan.evaluations,
                        .aim = plan.aim};
    for (const PlannedInstance& instance : plan.instances) {
        outline.instances << fromUtf8(instance.name);
    }
    return outline;
}

QString planWords(const PlanOutline& plan,
                  const std::function<QString(PlanPart, const QString&)>& word) {
    QStringList operators;
    QStringList presetKeys;
    QStringList generations;
    for (const Configuration& one : plan.configurations) {
        operators << runName(one.settings);
        presetKeys << fromUtf8(one.preset);
        generations << countText(one.settings.generations);
    }
    presetKeys.removeDuplicates();
    const QString settings = settingsWords(plan);
    const QString limit = plan.evaluations
                              ? PlanWords::tr("%1 evaluations").arg(countText(*plan.evaluations))
                              : PlanWords::tr("%1 generations").arg(shortList(generations, 3));
    const QString seeds = plan.runs == 1 ? PlanWords::tr("seed %1").arg(plan.firstSeed)
                                         : PlanWords::tr("seeds %1 to %2")
                                               .arg(plan.firstSeed)
                                               .arg(plan.firstSeed + plan.runs - 1);
    return PlanWords::tr("%1 on %2, with %3%4, for %5, on %6%7")
        .arg(word(PlanPart::Operators, shortList(operators, 5)),
             word(PlanPart::Instances, plan.instances.isEmpty() ? PlanWords::tr("no instance")
                                                                : shortList(plan.instances, 3)),
             word(PlanPart::Preset, (presetKeys.size() == 1 ? PlanWords::tr("the %1 preset")
                                                            : PlanWords::tr("the %1 presets"))
                                        .arg(shortList(presetKeys, 4))),
             settings.isEmpty() ? QString() : ", " + word(PlanPart::Settings, settings),
             word(PlanPart::Limit, limit), word(PlanPart::Seeds, seeds),
             plan.aim == Aim::Confirmation ? PlanWords::tr(" (the leaders only)") : QString());
}

QString planSize(const PlanOutline& plan) {
    const auto instances = static_cast<std::uint64_t>(plan.instances.size());
    const std::uint64_t configurations = plan.configurations.size();
    const QString size =
        PlanWords::tr("%1: %2 × %3 × %4.")
            .arg(counted(instances * configurations * plan.runs, PlanWords::tr("1 run"),
                         PlanWords::tr("%1 runs")),
                 counted(instances, PlanWords::tr("1 instance"), PlanWords::tr("%1 instances")),
                 counted(configurations, PlanWords::tr("1 configuration"),
                         PlanWords::tr("%1 configurations")),
                 counted(plan.runs, PlanWords::tr("1 seed"), PlanWords::tr("%1 seeds")));
    return plan.dropped == 0
               ? size
               : PlanWords::tr("%1 %2 more cannot differ from these, and will not be run.")
                     .arg(size, countText(plan.dropped));
}

QString whatItRan(const Plan& plan, std::size_t made) {
    const QString runs = counted(plan.size(), PlanWords::tr("1 run"), PlanWords::tr("%1 runs"));
    return planWords(PlanOutline::of(plan), [](PlanPart, const QString& text) { return text; }) +
           ": " +
           (made < plan.size() ? PlanWords::tr("%1 of %2").arg(countText(made), runs) : runs);
}

} // namespace tourlab::ui
