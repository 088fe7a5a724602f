#include "ui/script/script_start.hpp"

#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/preferences.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/diagnostic_wording.hpp"
#include "ui/views/exporting.hpp"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLineEdit>
#include <QToolButton>

namespace tourlab::ui {

QString askWhereToSaveScript(QWidget* parent, const QString& name) {
    return askWhereToSave(parent, ScriptStart::tr("Save your operator"), name,
                          {ScriptStart::tr("Python (*.py)")});
}

ScriptStart::ScriptStart(ScriptSession& session)
    : session_(session), error_(makeParagraph({}, "bad")) {
    QAction* start = makeAction(
        this, {"newScript", tr("Start from the template…"),
               tr("Save a short, working operator under a name of yours, and edit it here")});
    QAction* open = makeAction(
        this, {"openScript", tr("Open a file…"), tr("Race a Python file that you have")});
    QAction* importAction =
        makeAction(this, {"importScript", tr("Race"), tr("Import this function, and race it")});
    auto* moduleField = new QLineEdit;
    describe(moduleField, "scriptModule", tr("Module and function"),
             tr("MODULE:FUNCTION, as your Python imports it"));
    moduleField->setPlaceholderText("deap.tools:cxOrdered");
    error_->setObjectName("scriptStartFault");

    auto* column = new QVBoxLayout;
    column->setContentsMargins(0, 0, 4, 0);
    column->setSpacing(10);
    column->addWidget(makeParagraph(tr(
        "Write crossover(a, b) in Python: two lists of cities in, and a child out. It gets a lane "
        "in the race, and races again whenever you save it, here or in any other editor.")));
    column->addWidget(makeButton(start, Qt::ToolButtonTextOnly, "primary"));
    column->addWidget(makeButton(open, Qt::ToolButtonTextOnly, "outlined"));
    column->addWidget(makeParagraph(tr("Or name a function of a module that you have installed:")));
    column->addLayout(
        makeRow({moduleField, makeButton(importAction, Qt::ToolButtonTextOnly, "outlined")}));
    column->addWidget(error_);
    column->addWidget(makeParagraph(
        tr("There is no sandbox: a script can do whatever you can. Run only code that you trust."),
        "muted"));
    column->addStretch();
    setLayout(makeRow({makeScroller(column)}));
    error_->hide();

    connect(start, &QAction::triggered, this, &ScriptStart::startFromTemplate);
    connect(open, &QAction::triggered, this, &ScriptStart::openFile);
    connect(moduleField, &QLineEdit::returnPressed, importAction, &QAction::trigger);
    connect(importAction, &QAction::triggered, this, [this, moduleField] {
        const QString name = moduleField->text().trimmed();
        attempt([&]() -> Script& {
            return session_.openModule(name.isEmpty() ? moduleField->placeholderText() : name);
        });
    });
}

void ScriptStart::startFromTemplate() {
    if (const QString path = askWhereToSaveScript(this, "my"); !path.isEmpty()) {
        attempt([&]() -> Script& {
            writeFile(QFileInfo(path).filesystemFilePath(), scriptTemplate());
            return session_.openFile(path);
        });
    }
}

void ScriptStart::openFile() {
    const QString last = preferences::scriptFiles.get().value(0, preferences::openFolder.get());
    QFileDialog dialog(this, tr("Open an operator"), last, tr("Python (*.py)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    if (dialog.exec() == QDialog::Accepted) {
        attempt([&]() -> Script& { return session_.openFile(dialog.selectedFiles().value(0)); });
    }
}

void ScriptStart::attempt(const std::function<Script&()>& open) {
    try {
        emit opened(open());
        error_->hide();
    } catch (const InputError& error) {
        error_->setText(windowText(error.diagnostic()));
        error_->show();
    }
}

} // namespace tourlab::ui
