#include "ui/stepper/step_menus.hpp"

#include "core/crossover/registry.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenu>

namespace tourlab::ui {
namespace {

class StepMenuWords {
    Q_DECLARE_TR_FUNCTIONS(StepMenus)
};

/// The settings that have variants, of the operator on show and of any that it delegates to.
std::vector<const OperatorSetting*> variedSettings(const Walkthrough& walk) {
    std::vector<const OperatorSetting*> settings;
    for (const CrossoverInfo* info : {&walk.info(), &walk.method()}) {
        for (const OperatorSetting& setting : info->settings) {
            if (!setting.variants.empty() && std::ranges::count(settings, &setting) == 0) {
                settings.push_back(&setting);
            }
        }
    }
    return settings;
}

void fillVariants(QMenu& menu, StepSession& session) {
    menu.clear();
    qDeleteAll(menu.findChildren<QActionGroup*>());
    for (const OperatorSetting* setting : variedSettings(session.view().walk())) {
        menu.addSeparator();
        menu.addAction(coreText(setting->label))->setEnabled(false);
        auto* group = new QActionGroup(&menu);
        for (std::uint32_t value = 0; const Variant& variant : setting->variants) {
            QAction* action =
                menu.addAction(coreText(variant.label), &session,
                               [&session, setting, value] { session.setVariant(*setting, value); });
            action->setObjectName(fromUtf8(setting->key) + '_' + fromUtf8(variant.key));
            action->setToolTip(coreText(variant.help));
            action->setCheckable(true);
            action->setChecked(value++ == setting->in(session.setup().options));
            group->addAction(action);
        }
    }
}

} // namespace

QMenu* makeExamplesMenu(StepSession& session, QAction* paper, QWidget* owner) {
    auto* menu = new QMenu(owner);
    menu->setObjectName("exampleMenu");
    menu->setToolTipsVisible(true);
    menu->addAction(paper);
    for (std::size_t index = 0; const BookExample& example : bookExamples()) {
        if (index == 0 || bookExamples()[index - 1].book != example.book) {
            menu->addSeparator();
        }
        QAction* action = menu->addAction(
            fromUtf8(example.book) + ": " + fromUtf8(crossoverNamed(example.crossover).name),
            &session, [&session, &example] { session.openBookExample(example); });
        action->setObjectName(QString("bookExample%1").arg(++index));
        action->setToolTip(fromUtf8(example.first) + '\n' + fromUtf8(example.second));
    }
    menu->addSeparator();
    menu->addAction(StepMenuWords::tr("Two good tours: GPX's partition"), &session,
                    &StepSession::openPartitionExample)
        ->setObjectName("partitionExample");
    return menu;
}

QAction* makeVariantAction(StepSession& session, QWidget* owner) {
    QAction* action =
        makeAction(owner, {"variant", StepMenuWords::tr("Variant"),
                           StepMenuWords::tr("Books differ: choose the rule to follow"), "down"});
    auto* menu = new QMenu(owner);
    menu->setObjectName("variants");
    menu->setToolTipsVisible(true);
    action->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, menu,
                     [menu, &session] { fillVariants(*menu, session); });
    const auto updateVisibility = [action, &session] {
        action->setVisible(!variedSettings(session.view().walk()).empty());
    };
    QObject::connect(&session, &StepSession::changed, action, updateVisibility);
    updateVisibility();
    return action;
}

} // namespace tourlab::ui
