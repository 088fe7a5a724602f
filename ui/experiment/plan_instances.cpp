#include "ui/experiment/plan_instances.hpp"

#include "core/formats/tsplib.hpp"
#include "core/lab/lab.hpp"
#include "core/library/bundled.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/wording.hpp"

#include <QCoreApplication>

namespace tourlab::ui {
namespace {

class PlanInstanceWords {
    Q_DECLARE_TR_FUNCTIONS(PlanInstances)
};

/// Before the name of a held instance. No path or bundled name starts with it.
constexpr QLatin1String heldMark("open:");

} // namespace

void PlanInstances::offer(const Problem& open, const PlanDraft& plan) {
    std::erase_if(held_,
                  [&plan](const auto& held) { return !plan.instances.contains(held.first); });
    const InstanceOrigin& origin = open.origin;
    for (const RecentFile& file : recentFiles()) {
        if (!file.path.endsWith(fromUtf8(labExtension))) {
            files_[file.path] = file;
        }
    }
    if (origin.kind == InstanceOrigin::Kind::File) {
        files_[fromUtf8(origin.name)] = {.path = fromUtf8(origin.name), .reading = origin.reading};
    } else if (origin.kind != InstanceOrigin::Kind::Bundled) {
        held_[heldMark + fromUtf8(open.instance->name())] = open;
    }
}

std::vector<PlanInstances::Entry> PlanInstances::entries(const PlanDraft& plan) const {
    std::vector<Entry> entries;
    const auto add = [&entries](const QString& key, const QString& label) {
        if (std::ranges::count(entries, key, &Entry::key) == 0) {
            entries.push_back({.key = key,
                               .label = label,
                               .own = key.startsWith(heldMark) || QFileInfo(key).isAbsolute()});
        }
    };
    for (const auto& [key, problem] : held_) {
        add(key, PlanInstanceWords::tr("%1 · %2").arg(fromUtf8(problem.instance->name()),
                                                      cityCountText(problem.instance->size())));
    }
    for (const auto& [path, file] : files_) {
        const QString name = QFileInfo(path).fileName();
        add(path, file.reading == ReadOptions{}
                      ? name
                      : PlanInstanceWords::tr("%1 · %2").arg(name, readingText(file.reading)));
    }
    for (const BundledInstance& bundled : bundledInstances()) {
        add(fromUtf8(bundled.name), fromUtf8(bundled.name));
    }
    for (const QFileInfo& file : tsplibFiles()) {
        const QString name = fromUtf8(instanceNameOf(file.fileName().toStdString()));
        add(name, name);
    }
    for (const QString& key : plan.instances) {
        add(key, key.startsWith(heldMark) ? key.mid(heldMark.size()) : QFileInfo(key).fileName());
    }
    return entries;
}

PlanRequest PlanInstances::requestFor(const PlanDraft& plan) const {
    PlanRequest request{.recipe = plan.recipe()};
    for (const QString& key : plan.instances) {
        if (held_.contains(key)) {
            request.recipe.opened.push_back(held_.at(key));
        } else if (files_.contains(key)) {
            request.files.push_back(files_.at(key));
        } else if (key.startsWith(heldMark) || QFileInfo(key).isAbsolute()) {
            // Its reading options are no longer known, and a guess could give other costs.
            throw InputError(QFileInfo(key.startsWith(heldMark) ? key.mid(heldMark.size()) : key)
                                 .fileName()
                                 .toStdString() +
                             " is no longer at hand: open it again, or untick it");
        } else {
            request.recipe.instances.push_back(key.toStdString());
        }
    }
    return request;
}

} // namespace tourlab::ui
