#include "ui/experiment/past_experiments.hpp"

#include "core/crossover/registry.hpp"
#include "core/experiment/plan_file.hpp"
#include "core/formats/files.hpp"
#include "ui/document/preferences.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/wording.hpp"

#include <QCoreApplication>
#include <QDir>

namespace tourlab::ui {
namespace {

class PastWords {
    Q_DECLARE_TR_FUNCTIONS(PastExperiments)
};

constexpr qsizetype mostFoldersRemembered = 50;

/// Counts the lines of runs.csv after its heading, without parsing them.
std::size_t runsMadeIn(const QFileInfo& runs) {
    const std::string rows = runs.exists() ? readFile(runs.filesystemFilePath()) : std::string();
    return static_cast<std::size_t>(
        std::max<std::ptrdiff_t>(std::ranges::count(rows, '\n') - 1, 0));
}

} // namespace

QString whatItRan(const Plan& plan, std::size_t made) {
    QStringList operators;
    QStringList presets;
    for (const Configuration& configuration : plan.configurations) {
        operators << fromUtf8(crossoverNamed(configuration.settings.crossover).name);
        presets << fromUtf8(configuration.preset);
    }
    presets.removeDuplicates();
    operators.removeDuplicates();
    QStringList varied;
    for (const Setting* setting : plan.varyingSettings()) {
        if (setting->key != "crossover") {
            varied << settingName(*setting);
        }
    }
    const QString first = fromUtf8(plan.instances.front().name);
    const QString where =
        plan.instances.size() == 1
            ? first
            : PastWords::tr("%1 and %2 more").arg(first, countText(plan.instances.size() - 1));
    QString how;
    if (plan.aim == Aim::Confirmation) {
        how = PastWords::tr(", the leaders on fresh seeds");
    } else if (plan.aim == Aim::Ablation) {
        how = PastWords::tr(", one change at a time");
    } else if (presets.size() == 1 && !varied.isEmpty()) {
        how = PastWords::tr(", varying %1").arg(varied.join(", "));
    }
    if (plan.evaluations) {
        presets << PastWords::tr("%1 evaluations").arg(countText(*plan.evaluations));
    } else if (std::ranges::count(plan.varyingSettings(), "generations", &Setting::key) == 0) {
        presets << PastWords::tr("%1 generations")
                       .arg(countText(plan.configurations.front().settings.generations));
    }
    presets << (plan.runs == 1 ? PastWords::tr("seed %1").arg(plan.firstSeed)
                               : PastWords::tr("seeds %1 to %2")
                                     .arg(plan.firstSeed)
                                     .arg(plan.firstSeed + plan.runs - 1));
    const QString runs = counted(plan.size(), PastWords::tr("1 run"), PastWords::tr("%1 runs"));
    return PastWords::tr("%1 on %2%3: %4, %5")
        .arg(operators.join(", "), where, how, presets.join(", "),
             made < plan.size() ? PastWords::tr("%1 of %2").arg(countText(made), runs) : runs);
}

std::filesystem::path experimentsFolder() {
    return userDataFolder() / "experiments";
}

std::vector<PastExperiment> pastExperiments() {
    QStringList folders = preferences::experiments.get();
    for (const QFileInfo& folder :
         QDir(experimentsFolder()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        folders << folder.absoluteFilePath();
    }
    folders.removeDuplicates();
    std::vector<PastExperiment> past;
    for (const QString& folder : folders) {
        const QFileInfo plan(QDir(folder), "plan.json");
        const QFileInfo runs(QDir(folder), "runs.csv");
        try {
            past.push_back({.folder = folder,
                            .what = whatItRan(readPlan(readFile(plan.filesystemFilePath()), ""),
                                              runsMadeIn(runs)),
                            .when = std::max(plan.lastModified(), runs.lastModified())});
        } catch (const InputError&) {
            continue; // missing or damaged; opening it with "Another folder…" gives the reason
        }
    }
    std::ranges::sort(past, std::greater(), &PastExperiment::when);
    return past;
}

void rememberExperiment(const std::filesystem::path& folder) {
    QStringList folders = preferences::experiments.get();
    folders.prepend(QFileInfo(folder).absoluteFilePath());
    folders.removeDuplicates();
    preferences::experiments.set(folders.mid(0, mostFoldersRemembered));
}

std::filesystem::path lastExperiment() {
    const QFileInfo folder(preferences::experiments.get().value(0));
    return folder.isDir() ? folder.filesystemFilePath() : std::filesystem::path();
}

} // namespace tourlab::ui
