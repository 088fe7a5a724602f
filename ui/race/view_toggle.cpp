#include "ui/race/view_toggle.hpp"

#include <QAction>

namespace tourlab::ui {

QAction* makeViewToggle(QWidget* owner, Document& document, bool ViewOptions::* option,
                        const ActionWords& words) {
    QAction* action = makeToggle(owner, words, document.state().view.*option);
    QObject::connect(action, &QAction::triggered, &document, [&document, option](bool on) {
        document.adjust(Part::View, [=](DocumentState& state) { state.view.*option = on; });
    });
    QObject::connect(&document, &Document::changed, action, [&document, action, option] {
        action->setChecked(document.state().view.*option);
    });
    return action;
}

} // namespace tourlab::ui
