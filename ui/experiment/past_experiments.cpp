#include "ui/experiment/past_experiments.hpp"

#include "core/crossover/registry.hpp"
#include "core/experiment/plan_file.hpp"
#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "ui/document/preferences.hpp"
#include "ui/experiment/plan_words.hpp"

#include <QDir>
#include <QFileInfo>

namespace tourlab::ui {
namespace {

constexpr qsizetype mostFoldersRemembered = 50;

/// Counts the lines of runs.csv after its heading, without parsing them.
std::size_t runsMadeIn(const QFileInfo& runs) {
    const std::string rows = runs.exists() ? readFile(runs.filesystemFilePath()) : std::string();
    return static_cast<std::size_t>(
        std::max<std::ptrdiff_t>(std::ranges::count(rows, '\n') - 1, 0));
}

} // namespace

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

} // namespace tourlab::ui
