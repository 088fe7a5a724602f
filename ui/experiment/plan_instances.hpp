#pragma once

#include "ui/document/open_instance.hpp"
#include "ui/document/plan_draft.hpp"
#include "ui/document/recent_files.hpp"

namespace tourlab::ui {

/// The instances that a plan can tick: the open one, recent files, the bundled ones and TSPLIB.
class PlanInstances {
public:
    struct Entry {
        QString key; ///< as a PlanDraft lists it
        QString label;
        bool own; ///< neither bundled nor TSPLIB's
    };

    /// Takes note of the open instance and the recent files. An open instance that has no file is
    /// held in memory, with any later edits, for as long as it is open or ticked.
    void update(const SharedInstance& open, const PlanDraft& plan);

    /// The key of the open instance, as of the last update.
    [[nodiscard]] QString openKey() const;

    [[nodiscard]] QString nameOf(const QString& key) const;
    /// The key of an earlier experiment's instance; empty if no entry would be read the same way.
    [[nodiscard]] QString keyOf(const PlannedInstance& planned) const;

    /// Includes every instance that `plan` ticks, even one that cannot be found.
    [[nodiscard]] std::vector<Entry> entries(const PlanDraft& plan) const;

    /// Throws InputError if a list of values cannot be read, or a held instance has gone.
    [[nodiscard]] Recipe recipeFor(const PlanDraft& plan) const;

    /// For each ticked file that has changed since its lines and columns were chosen.
    [[nodiscard]] QStringList warningsFor(const PlanDraft& plan) const;

private:
    [[nodiscard]] bool isOpenFile(const QString& key) const;

    SharedInstance open_;
    std::map<QString, SharedInstance> held_;
    std::map<QString, RecentFile> files_; ///< all that have been recent since the launch
};

} // namespace tourlab::ui
