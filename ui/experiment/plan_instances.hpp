#pragma once

#include "ui/document/open_instance.hpp"
#include "ui/document/plan_draft.hpp"
#include "ui/document/recent_files.hpp"

namespace tourlab::ui {

/// A plan whose files have yet to be read, each with its own options.
struct PlanRequest {
    Recipe recipe;
    std::vector<RecentFile> files{};
};

/// The instances that a plan can tick: the open one, recent files, the bundled ones and TSPLIB.
class PlanInstances {
public:
    struct Entry {
        QString key; ///< as a PlanDraft lists it
        QString label;
        bool own; ///< neither bundled nor TSPLIB's
    };

    /// The open instance runs as it is. One with no file of its own is held, through any edits, for
    /// as long as it is open or ticked.
    void offer(const SharedInstance& open, const PlanDraft& plan);

    /// The key of the instance that was last offered.
    [[nodiscard]] QString openKey() const;

    /// Empty if it cannot be ticked as it was read.
    [[nodiscard]] QString keyOf(const PlannedInstance& planned) const;

    /// With all that `plan` ticks, even what cannot be found.
    [[nodiscard]] std::vector<Entry> entries(const PlanDraft& plan) const;

    /// Throws InputError if a list of values cannot be read, or a held instance has gone.
    [[nodiscard]] PlanRequest requestFor(const PlanDraft& plan) const;

private:
    SharedInstance open_;
    std::map<QString, SharedInstance> held_;
    std::map<QString, RecentFile> files_; ///< all that have been recent since the launch
};

} // namespace tourlab::ui
