#include "ui/widgets/operator_picker.hpp"

#include "core/stepping/mutation_steps.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"

#include <QActionGroup>
#include <QKeyEvent>
#include <QMenu>
#include <QMouseEvent>

namespace tourlab::ui {
namespace {

/// Stays open while entries are ticked.
class TickMenu : public QMenu {
public:
    using QMenu::QMenu;

protected:
    void mouseReleaseEvent(QMouseEvent* event) override {
        if (!tick(actionAt(event->pos()))) {
            QMenu::mouseReleaseEvent(event);
        }
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Space || !tick(activeAction())) {
            QMenu::keyPressEvent(event);
        }
    }

private:
    static bool tick(QAction* action) {
        const bool tickable = action != nullptr && action->isCheckable();
        if (tickable) {
            action->trigger();
        }
        return tickable;
    }
};

} // namespace

OperatorPicker::OperatorPicker(Document* document, const char* id, const QString& name, Picks picks)
    : MenuButton(id, name, name), document_(document), choices_(new QActionGroup(this)) {
    choices_->setExclusive(picks != Picks::Several);
    setMenu(picks == Picks::Several ? new TickMenu(this) : new QMenu(this));
    menu()->setToolTipsVisible(true);
    connect(menu(), &QMenu::aboutToShow, this, &OperatorPicker::fillMenu);
}

void OperatorPicker::display(const QStringList& keys, const QString& placeholder) {
    keys_ = keys;
    QStringList names;
    for (const QString& key : keys) {
        names << operatorName(key);
    }
    showChoice(keys.isEmpty() ? placeholder : names.join(", "));
    setTopic(this, keys.size() == 1 ? keys.front().toStdString() : "crossover");
    for (QAction* action : menu()->actions()) {
        action->setChecked(keys.contains(action->data().toString()));
    }
}

void OperatorPicker::fillMenu() {
    menu()->clear();
    for (const CrossoverGroup& group : crossoverGroups()) {
        addGroup(group);
    }
    if (mutations_) {
        CrossoverGroup group{.title = "Mutations", .idea = "A small random change to one tour"};
        for (const CrossoverInfo& info : steppedMutations()) {
            group.operators.push_back(&info);
        }
        addGroup(group);
    }
    if (document_ == nullptr) {
        return;
    }
    std::vector<std::string> keys;
    for (const Script* script : document_->state().scripts()) {
        keys.push_back(script->key());
    }
    std::ranges::transform(keys_, std::back_inserter(keys), &QString::toStdString);
    CrossoverGroup own{.title = "Yours", .idea = "Your own operators, in Python"};
    for (const Script* script : scriptsAmong(keys)) {
        own.operators.push_back(&script->info());
    }
    addGroup(own);
    menu()
        ->addAction(tr("Write or open one in Python…"), this,
                    [this] { emit document_->scriptWanted({}); })
        ->setObjectName("pick_own");
}

void OperatorPicker::addGroup(const CrossoverGroup& group) {
    QAction* heading = menu()->addAction(coreText(group.title));
    heading->setToolTip(coreText(group.idea));
    heading->setEnabled(false);
    for (const CrossoverInfo* info : group.operators) {
        const QString key = fromUtf8(info->key);
        QAction* action =
            menu()->addAction(plainMenuText(fromUtf8(info->name) + " · " + coreText(info->title)),
                              this, [this, key] { emit picked(key.toStdString()); });
        action->setObjectName("pick_" + fromUtf8(info->spelling()));
        action->setData(key);
        action->setToolTip(coreText(info->idea));
        action->setCheckable(!keys_.isEmpty() || !choices_->isExclusive());
        action->setChecked(keys_.contains(key));
        choices_->addAction(action);
        if (action->isChecked() && menu()->activeAction() == nullptr) {
            menu()->setActiveAction(action);
        }
    }
}

} // namespace tourlab::ui
