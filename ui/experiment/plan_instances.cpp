#include "ui/experiment/plan_instances.hpp"

#include "core/formats/tsplib.hpp"
#include "core/lab/lab.hpp"
#include "core/library/bundled.hpp"
#include "core/support/text.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLatin1String>

namespace tourlab::ui {
namespace {

class PlanInstanceWords {
    Q_DECLARE_TR_FUNCTIONS(PlanInstances)
};

/// A held instance's key is this prefix, its fingerprint, a slash and its name, as they were before
/// any edits. No path or bundled name starts with the prefix.
constexpr QLatin1String heldKeyPrefix("open:");

QString nameInKey(const QString& key) {
    return key.startsWith(heldKeyPrefix) ? key.section('/', 1) : QFileInfo(key).fileName();
}

} // namespace

void PlanInstances::update(const SharedInstance& open, const PlanDraft& plan) {
    open_ = open;
    for (const RecentFile& file : recentFiles()) {
        if (!file.path.endsWith(fromUtf8(labExtension))) {
            files_[file.path] = file;
        }
    }
    // An edited instance keeps its `sheet`, which therefore identifies it across edits.
    const auto isOpen = [&open](const auto& held) { return held.second->sheet == open->sheet; };
    const InstanceOrigin& origin = open->problem.origin;
    const bool hasFile =
        origin.kind == InstanceOrigin::Kind::File || origin.kind == InstanceOrigin::Kind::Bundled;
    std::erase_if(held_, [&](const auto& held) {
        return !plan.instances.contains(held.first) &&
               (hasFile || held.second->problem.instance != open->problem.instance);
    });
    if (origin.kind == InstanceOrigin::Kind::File) {
        files_[fromUtf8(origin.name)].path = fromUtf8(origin.name);
        files_[fromUtf8(origin.name)].reading = origin.reading;
    } else if (const auto held = std::ranges::find_if(held_, isOpen);
               !hasFile && held != held_.end()) {
        held->second = open;
    } else if (!hasFile) {
        held_[heldKeyPrefix + QString::number(open->instance().fingerprint(), 16) + '/' +
              fromUtf8(open->instance().name())] = open;
    }
}

QString PlanInstances::keyOf(const PlannedInstance& planned) const {
    if (open_ && planned.hasCostsOf(open_->instance())) {
        return openKey();
    }
    QString source = fromUtf8(planned.source);
    const auto file = files_.find(source);
    if (planned.origin.kind == InstanceOrigin::Kind::Bundled ||
        (file != files_.end() && file->second.reading == planned.origin.reading)) {
        return source;
    }
    const bool inTsplib =
        planned.origin.reading == ReadOptions{} && tsplibFiles().contains(QFileInfo(source));
    return inTsplib ? fromUtf8(instanceNameOf(planned.source)) : QString();
}

QString PlanInstances::nameOf(const QString& key) const {
    return held_.contains(key) ? fromUtf8(held_.at(key)->instance().name()) : nameInKey(key);
}

QString PlanInstances::openKey() const {
    for (const auto& [key, opened] : held_) {
        if (opened == open_) {
            return key;
        }
    }
    return open_ ? fromUtf8(open_->problem.origin.name) : QString();
}

std::vector<PlanInstances::Entry> PlanInstances::entries(const PlanDraft& plan) const {
    std::vector<Entry> entries;
    const auto add = [&entries](const QString& key, const QString& label) {
        if (std::ranges::count(entries, key, &Entry::key) == 0) {
            entries.push_back(
                {.key = key,
                 .label = label,
                 .own = key.startsWith(heldKeyPrefix) || QFileInfo(key).isAbsolute()});
        }
    };
    for (const auto& [key, opened] : held_) {
        const QString words = opened == open_ ? PlanInstanceWords::tr("%1 · %2, open now")
                                              : PlanInstanceWords::tr("%1 · %2");
        add(key, words.arg(fromUtf8(opened->instance().name()),
                           cityCountText(opened->instance().size())));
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
        add(key, nameInKey(key));
    }
    return entries;
}

Recipe PlanInstances::recipeFor(const PlanDraft& plan) const {
    Recipe recipe = plan.recipe();
    recipe.bounds = true;
    for (const QString& key : plan.instances) {
        if (held_.contains(key)) {
            recipe.opened.push_back(held_.at(key)->problem);
        } else if (isOpenFile(key)) {
            recipe.opened.push_back(open_->problem);
        } else if (files_.contains(key)) {
            recipe.origins.push_back({.kind = InstanceOrigin::Kind::File,
                                      .name = key.toStdString(),
                                      .reading = files_.at(key).reading});
        } else if (key.startsWith(heldKeyPrefix) || QFileInfo(key).isAbsolute()) {
            // Its reading options are no longer known, and a guess could give other costs.
            throw InputError(quote(nameInKey(key).toStdString()) + " is not open: " +
                             (key.startsWith(heldKeyPrefix)
                                  ? "bring it back from its lab or from File > Earlier work"
                                  : "open its file again") +
                             ", or untick it");
        } else {
            recipe.instances.push_back(key.toStdString());
        }
    }
    return recipe;
}

QStringList PlanInstances::warningsFor(const PlanDraft& plan) const {
    QStringList warnings;
    for (const auto& [key, file] : files_) {
        if (file.changedSince && plan.instances.contains(key) && !isOpenFile(key)) {
            warnings << file.warning();
        }
    }
    return warnings;
}

bool PlanInstances::isOpenFile(const QString& key) const {
    const InstanceOrigin& origin = open_->problem.origin;
    return origin.kind == InstanceOrigin::Kind::File && origin.name == key.toStdString();
}

} // namespace tourlab::ui
