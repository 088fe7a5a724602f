#include "ui/race/pinned_list.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QToolButton>

#include <algorithm>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostPinnedRuns = 8;

} // namespace

PinnedList::PinnedList() : rows_(new QVBoxLayout(this)) {
    rows_->setContentsMargins({});
    rows_->setSpacing(2);
    rebuild();
}

bool PinnedList::canPin(const RaceView& view) const {
    return view.latest() > 0 && runs_.size() < mostPinnedRuns &&
           std::ranges::count(runs_, view.race, &PinnedRun::race) == 0;
}

void PinnedList::pin(const RaceView& view) {
    char letter = 'A';
    while (std::ranges::count(runs_, QString(letter), &PinnedRun::tag) > 0) {
        ++letter;
    }
    QString description = describeRace(*view.race);
    for (const SettingChange& change : view.changes) {
        const QString label = view.labelOf(change, false);
        if (!label.isEmpty() && change.generation < view.latest()) {
            description += tr("; %1 from generation %2").arg(label, countText(change.generation));
        }
    }
    runs_.push_back({.tag = QString(letter),
                     .description = description,
                     .race = view.race,
                     .names = view.names});
    rebuild();
}

void PinnedList::clear() {
    runs_.clear();
    rebuild();
}

void PinnedList::rebuild() {
    clearLayout(*rows_);
    if (runs_.empty()) {
        rows_->addWidget(
            makeParagraph(tr("Pin a run, change a setting, and race against it."), "small"));
    }
    for (const PinnedRun& run : runs_) {
        auto* row = new QWidget;
        QAction* remove = makeAction(row, {"unpin", tr("Unpin run %1").arg(run.tag),
                                           tr("Take this run off the chart"), "close"});
        connect(remove, &QAction::triggered, this, [this, tag = run.tag] {
            std::erase_if(runs_, [&tag](const PinnedRun& pinned) { return pinned.tag == tag; });
            rebuild();
        });
        QToolButton* button = makeButton(remove);
        button->setIconSize({12, 12});
        QBoxLayout* line = makeRow(
            {makeLabel(run.tag, "heading"), makeParagraph(run.description, "small"), button}, 8);
        line->setStretch(1, 1);
        row->setLayout(line);
        rows_->addWidget(row);
    }
    emit changed();
}

} // namespace tourlab::ui
