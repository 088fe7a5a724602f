#include "ui/race/pinned_list.hpp"

#include "ui/document/commands.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

namespace tourlab::ui {
namespace {

PinnedRun pinnedRunOf(const Pin& pin) {
    const RaceRecord& record = pin.saved.race;
    const RaceView view{.names = nameLanes(lanesAtEnd(record)), .changes = record.changes};
    QString description = describeRace(*pin.race);
    for (const SettingChange& change : record.changes) {
        if (const QString label = view.labelOf(change, false); !label.isEmpty()) {
            description +=
                PinnedList::tr("; %1 from generation %2").arg(label, countText(change.generation));
        }
    }
    return {.tag = fromUtf8(pin.saved.tag),
            .description = description,
            .race = pin.race,
            .names = view.names};
}

} // namespace

PinnedList::PinnedList(Document& document) : document_(document), rows_(new QVBoxLayout(this)) {
    rows_->setContentsMargins({});
    rows_->setSpacing(2);
}

std::vector<PinnedRun> PinnedList::refresh() {
    clearLayout(*rows_);
    if (document_.state().pins.empty()) {
        rows_->addWidget(
            makeParagraph(tr("Pin a run, change a setting, and race against it."), "small"));
    }
    std::vector<PinnedRun> runs;
    for (const Pin& pin : document_.state().pins) {
        addRow(pin.saved.tag,
               pin.race ? runs.emplace_back(pinnedRunOf(pin)).description : tr("Being run again…"));
    }
    return runs;
}

void PinnedList::addRow(const std::string& tag, const QString& description) {
    auto* row = new QWidget;
    QAction* remove = makeAction(row, {"unpin", tr("Unpin run %1").arg(fromUtf8(tag)),
                                       tr("Take this run off the chart"), "close"});
    connect(remove, &QAction::triggered, this, [this, tag] { unpin(document_, tag); });
    QBoxLayout* line = makeRow({makeLabel(fromUtf8(tag), "heading"),
                                makeParagraph(description, "small"), makeButton(remove)},
                               8);
    line->setStretch(1, 1);
    row->setLayout(line);
    rows_->addWidget(row);
    row->show();
}

} // namespace tourlab::ui
