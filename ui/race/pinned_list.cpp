#include "ui/race/pinned_list.hpp"

#include "ui/document/commands.hpp"
#include "ui/document/wording.hpp"
#include "ui/race/race_view.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QCoreApplication>

namespace tourlab::ui {
namespace {

class PinWords {
    Q_DECLARE_TR_FUNCTIONS(PinnedList)
};

void listPins(QBoxLayout& rows, Document& document) {
    clearLayout(rows);
    if (document.state().pins.empty()) {
        rows.addWidget(makeParagraph(
            PinWords::tr("Pin a run, change a setting, and race against it."), "small"));
    }
    for (const Pin& pin : document.state().pins) {
        const QString tag = fromUtf8(pin.saved.tag);
        auto* row = new QWidget;
        QAction* remove = makeAction(row, {"unpin", PinWords::tr("Unpin run %1").arg(tag),
                                           PinWords::tr("Take this run off the chart"), "close"});
        QObject::connect(remove, &QAction::triggered, row,
                         [&document, tag] { unpin(document, tag.toStdString()); });
        const QString description =
            pin.race ? pinnedRunOf(pin).description : PinWords::tr("Being run again…");
        QBoxLayout* line = makeRow(
            {makeLabel(tag, "heading"), makeParagraph(description, "small"), makeButton(remove)},
            8);
        line->setStretch(1, 1);
        row->setLayout(line);
        rows.addWidget(row);
    }
}

} // namespace

QWidget* makePinnedList(Document& document) {
    QBoxLayout* rows = makeColumn({}, 2);
    QObject::connect(&document, &Document::changed, rows, [rows, &document](Parts parts) {
        if (parts.testFlag(Part::Pins)) {
            listPins(*rows, document);
        }
    });
    listPins(*rows, document);
    return makeBox(rows);
}

} // namespace tourlab::ui
