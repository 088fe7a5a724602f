#include "ui/steps/step_menus.hpp"

#include "core/crossover/registry.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/menu_button.hpp"

#include <QActionGroup>
#include <QCoreApplication>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QWidget>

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

void addBookExamples(QMenu& menu, StepSession& session) {
    for (std::size_t index = 0; const BookExample& example : bookExamples()) {
        if (index > 0 && bookExamples()[index - 1].book != example.book) {
            menu.addSeparator();
        }
        QAction* action = menu.addAction(
            fromUtf8(example.book) + ": " + fromUtf8(crossoverNamed(example.crossover).name),
            &session, [&session, &example] { session.openBookExample(example); });
        action->setObjectName(QString("bookExample%1").arg(++index));
        action->setToolTip(fromUtf8(example.first) + '\n' + fromUtf8(example.second));
    }
    menu.addSeparator();
    menu.addAction(StepMenuWords::tr("Two good tours: GPX's partition"), &session,
                   &StepSession::openPartitionExample)
        ->setObjectName("partitionExample");
}

void askForExercise(QWidget* parent, StepSession& session) {
    QInputDialog dialog(parent);
    dialog.setObjectName("exerciseCode");
    dialog.setWindowTitle(StepMenuWords::tr("Open an exercise"));
    dialog.setLabelText(StepMenuWords::tr("The code on the homework sheet:"));
    dialog.findChild<QLabel*>()->setTextFormat(Qt::PlainText); // an error quotes what was typed
    while (dialog.exec() == QDialog::Accepted) {
        try {
            session.openExercise(exerciseWithCode(dialog.textValue().toStdString(),
                                                  session.setup().crossover,
                                                  session.setup().options));
            return;
        } catch (const InputError& error) {
            dialog.setLabelText(asSentence(error.what()));
        }
    }
}

QWidget* makeVariantButton(StepSession& session) {
    auto* button = new MenuButton("variant", StepMenuWords::tr("Variant"),
                                  StepMenuWords::tr("Books differ: choose the rule to follow"));
    auto* menu = new QMenu(button);
    menu->setToolTipsVisible(true);
    button->setText(StepMenuWords::tr("Variant"));
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, menu,
                     [menu, &session] { fillVariants(*menu, session); });
    QObject::connect(&session, &StepSession::changed, button, [button, &session] {
        button->setVisible(!variedSettings(session.view().walk()).empty());
    });
    if (variedSettings(session.view().walk()).empty()) {
        button->hide();
    }
    return button;
}

} // namespace tourlab::ui
