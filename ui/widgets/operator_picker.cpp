#include "ui/widgets/operator_picker.hpp"

#include "core/stepping/mutation_steps.hpp"
#include "ui/document/operator_keys.hpp"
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
    void mousePressEvent(QMouseEvent* event) override {
        pressed_ = rect().contains(event->pos());
        QMenu::mousePressEvent(event);
    }

    /// A tall menu opens under the pointer, so the click that opened it must tick nothing.
    void mouseReleaseEvent(QMouseEvent* event) override {
        if (std::exchange(pressed_, false) && !tick(actionAt(event->pos()))) {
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

    bool pressed_ = false;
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
    if (offersMutations_) {
        CrossoverGroup group{.title = "Mutations", .idea = "A small random change to one tour"};
        for (const CrossoverInfo& info : steppedMutations()) {
            group.operators.push_back(&info);
        }
        addGroup(group);
    }
    if (offersRivals_) {
        addHeading(tr("Rivals, with no crossover"),
                   tr("Simpler searches, which are compared with the genetic algorithm at equal "
                      "evaluations"));
        for (const SolverInfo& rival : rivals()) {
            const QString key = fromUtf8(operatorKey(rival));
            addChoice(key, coreText(rival.label), coreText(rival.help))
                ->setObjectName("pick_" + key);
        }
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
    addHeading(coreText(group.title), coreText(group.idea));
    for (const CrossoverInfo* info : group.operators) {
        addChoice(fromUtf8(info->key), fromUtf8(info->name) + " · " + coreText(info->title),
                  coreText(info->idea))
            ->setObjectName("pick_" + fromUtf8(info->spelling()));
    }
}

void OperatorPicker::addHeading(const QString& title, const QString& idea) {
    QAction* heading = menu()->addAction(title);
    heading->setToolTip(idea);
    heading->setEnabled(false);
}

QAction* OperatorPicker::addChoice(const QString& key, const QString& text, const QString& idea) {
    QAction* action = menu()->addAction(plainMenuText(text), this,
                                        [this, key] { emit picked(key.toStdString()); });
    action->setData(key);
    action->setToolTip(idea);
    action->setCheckable(!keys_.isEmpty() || !choices_->isExclusive());
    action->setChecked(keys_.contains(key));
    choices_->addAction(action);
    if (action->isChecked() && menu()->activeAction() == nullptr) {
        menu()->setActiveAction(action);
    }
    return action;
}

} // namespace tourlab::ui
