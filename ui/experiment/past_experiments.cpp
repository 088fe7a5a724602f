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

QDateTime lastChangeIn(const QString& folder) {
    return std::max(QFileInfo(QDir(folder), "plan.json").lastModified(),
                    QFileInfo(QDir(folder), "runs.csv").lastModified());
}

} // namespace

std::filesystem::path experimentsFolder() {
    return userDataFolder() / "experiments";
}

std::vector<PastExperiment> pastExperiments(std::size_t most) {
    QStringList folders = preferences::experiments.get();
    for (const QFileInfo& folder :
         QDir(experimentsFolder()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        folders << folder.absoluteFilePath();
    }
    folders.removeDuplicates();
    std::ranges::stable_sort(folders, std::greater(), lastChangeIn);
    std::vector<PastExperiment> past;
    for (const QString& folder : folders) {
        if (past.size() == most) {
            break; // the others' runs may take long to read
        }
        const QFileInfo plan(QDir(folder), "plan.json");
        try {
            past.push_back({.folder = folder,
                            .what = whatItRan(readPlan(readFile(plan.filesystemFilePath()), ""),
                                              runsMadeIn(QFileInfo(QDir(folder), "runs.csv"))),
                            .when = lastChangeIn(folder)});
        } catch (const InputError&) {
            continue; // missing or damaged; opening it with "Another folder…" gives the reason
        }
    }
    return past;
}

void rememberExperiment(const std::filesystem::path& folder) {
    QStringList folders = preferences::experiments.get();
    folders.prepend(QFileInfo(folder).absoluteFilePath());
    folders.removeDuplicates();
    preferences::experiments.set(folders.mid(0, mostFoldersRemembered));
}

} // namespace tourlab::ui
