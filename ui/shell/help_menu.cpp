// The part of MainWindow that makes the Help menu, and lists every command for its dialog.

#include "ui/document/commands.hpp"
#include "ui/shell/appearance.hpp"
#include "ui/shell/help_dialog.hpp"
#include "ui/shell/main_window.hpp"
#include "ui/shell/message_line.hpp"
#include "ui/widgets/controls.hpp"

#include <QApplication>
#include <QCursor>
#include <QMenuBar>
#include <QMessageBox>

namespace tourlab::ui {
namespace {

/// Adds each command in `menu`, and in the menus within it.
void listCommands(const QMenu& menu, const QString& path,
                  const std::function<void(const QString&, QAction&)>& add) {
    for (QAction* action : menu.actions()) {
        const QString name = path + " > " + QAction(action->text()).iconText().remove(u'…');
        if (action->menu() != nullptr) {
            listCommands(*action->menu(), name, add);
        } else if (!action->isSeparator() && action->isVisible()) {
            add(name, *action);
        }
    }
}

QString keysOf(const QAction& action) {
    return QKeySequence::listToString(action.shortcuts(), QKeySequence::NativeText)
        .replace("; ", ", ");
}

} // namespace

void MainWindow::addHelpMenu() {
    QMenu* helpMenu = menuBar()->addMenu(tr("&Help"));
    QAction* find =
        makeAction(this, {"showHelp", tr("&Find a term or a command…"), {}, nullptr, Qt::Key_F1});
    connect(find, &QAction::triggered, this, [this] {
        const QWidget* pointedAt = childAt(mapFromGlobal(QCursor::pos()));
        const Term& term = termFor(pointedAt != nullptr ? pointedAt : focusWidget());
        help().showTerm(term);
    });
    helpMenu->addAction(find);
    helpMenu->addAction(tr("&Keys"), this, [this] { help().showKeys(); })
        ->setObjectName("showKeys");
    helpMenu->addAction(tr("The three-minute &start"), this, [this] { beginLesson(document_, 0); });
    helpMenu->addAction(tr("&About TourLab"), this, &MainWindow::showAbout);
}

HelpDialog& MainWindow::help() {
    if (help_ != nullptr) {
        return *help_;
    }
    // Every screen's commands go into menus that the dialog keeps, and that are never shown.
    auto* menus = new QMenu(this);
    std::vector<MenuCommand> commands;
    const auto list = [&](const QMenu& menu, const QString& title, std::optional<ScreenId> id) {
        listCommands(menu, QAction(title).iconText(), [&](const QString& path, QAction& action) {
            const auto run = [this, id, kept = QPointer(&action)] {
                turnTo(id.value_or(document_.state().screen));
                if (kept != nullptr && kept->isEnabled()) {
                    kept->trigger();
                } else {
                    messages_->tell(Severity::Notice, tr("That command cannot be used just now."));
                }
            };
            commands.push_back(
                {.path = path,
                 .screen =
                     id ? screenActions_.at(static_cast<std::size_t>(*id))->text() : QString(),
                 .help = action.toolTip(),
                 .keys = keysOf(action),
                 .run = run});
        });
    };
    exportMenu_->clear(); // it has only the present screen's
    for (const QAction* title : menuBar()->actions()) {
        if (title->menu() != commandMenu_ && title->menu() != viewMenu_) {
            list(*title->menu(), title->text(), std::nullopt);
        }
    }
    menus->addActions({screenActions_.begin(), screenActions_.end()});
    appearance_->fillMenu(*menus);
    menus->addAction(present_);
    list(*menus, viewMenu_->title(), std::nullopt);
    for (const ScreenId id : {ScreenId::Race, ScreenId::Steps, ScreenId::Experiment,
                              ScreenId::Learn, ScreenId::Editor}) {
        const ScreenMenus own{
            .exports = *new QMenu(menus), .commands = *new QMenu(menus), .view = *new QMenu(menus)};
        screenFor(id).fillMenus(own);
        list(own.commands, own.commands.title(), id);
        list(own.view, viewMenu_->title(), id);
        list(own.exports, tr("File > Export"), id);
    }
    fillScreenMenus();
    help_ = new HelpDialog(this, std::move(commands));
    menus->setParent(help_, Qt::Popup);
    help_->addAction(findChild<QAction*>("showHelp")); // so that F1 works on from there
    return *help_;
}

void MainWindow::showAbout() {
    QMessageBox::about(
        this, tr("About TourLab"),
        tr("<h3>TourLab %1</h3><p>A laboratory for crossover operators on the travelling salesman "
           "problem.</p><p>The algorithm is that of Z. H. Ahmed, <i>Genetic Algorithm for the "
           "Traveling Salesman Problem using Sequential Constructive Crossover Operator</i>, "
           "IJBB 3(6), 2010.</p><p>Built with Qt %2 and Qt Charts, which puts the built program "
           "under the GNU GPL, version 3.</p><p>Coastlines are made with Natural Earth.</p>")
            .arg(QApplication::applicationVersion(), qVersion()));
}

} // namespace tourlab::ui
