#include "ui/steps/script/script_start.hpp"

#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/script_drafts.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/code_editor.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/exporting.hpp"

#include <QBoxLayout>
#include <QDialog>
#include <QFileDialog>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QToolButton>

namespace tourlab::ui {

QString askWhereToSaveScript(const QString& name) {
    return askWhereToSave(ScriptStart::tr("Save your operator"), name,
                          {ScriptStart::tr("Python (*.py)")});
}

ScriptStart::ScriptStart(Document& document, ScriptSession& session)
    : document_(document), session_(session), waysBack_(makeColumn({})),
      error_(makeParagraph({}, "bad")) {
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

    keepTyping(moduleField, document.drafts());
    setProperty("role", "card");
    QBoxLayout* column = makeColumn(
        {makeLabel(tr("Your own operator"), "figure"),
         makeParagraph(
             tr("Write crossover(a, b) in Python: two lists of cities in, and a child out."),
             "lead"),
         makeBox(makeRow({makeTextButton(start, "primary"), makeTextButton(open), nullptr})),
         makeParagraph(tr("Or name a function of a module that you have installed:")),
         makeBox(makeRow({moduleField, makeTextButton(importAction), nullptr})), error_,
         makeBox(waysBack_),
         makeParagraph(tr("There is no sandbox: a script can do whatever you can. Run only code "
                          "that you trust."),
                       "muted"),
         nullptr},
        12);
    moduleField->setMinimumWidth(scaled(220));
    column->setContentsMargins(20, 4, 20, 4);
    auto* preview = new CodeEditor;
    describe(preview, "scriptTemplate", tr("The template"), {});
    preview->setPlainText(fromUtf8(scriptTemplate()));
    preview->setReadOnly(true);
    QBoxLayout* row = makeRow({});
    row->addWidget(makeScroller(column), 1);
    row->addWidget(makeBox(makeColumn({makeLabel(tr("The template"), "heading"), preview})), 1);
    row->setContentsMargins(0, 10, 10, 10);
    setLayout(row);
    error_->hide();

    connect(start, &QAction::triggered, this, [this] { startFrom(fromUtf8(scriptTemplate())); });
    connect(open, &QAction::triggered, this, &ScriptStart::openFile);
    connect(moduleField, &QLineEdit::returnPressed, importAction, &QAction::trigger);
    connect(importAction, &QAction::triggered, this, [this, moduleField] {
        const QString name = moduleField->text().trimmed();
        attempt([&]() -> Script& {
            return session_.openModule(name.isEmpty() ? moduleField->placeholderText() : name);
        });
    });
}

void ScriptStart::showEvent(QShowEvent* /*event*/) {
    clearLayout(*waysBack_);
    if (const std::vector<Script*> racing = document_.state().scripts(); !racing.empty()) {
        Script* script = racing.front();
        QPushButton* back = makePushButton(
            "backToScript", plainMenuText(tr("Back to %1").arg(fromUtf8(script->info().name))),
            tr("Show the operator that is in the race"));
        connect(back, &QPushButton::clicked, this, [this, script] { emit opened(*script); });
        waysBack_->addWidget(makeBox(makeRow({back, nullptr})));
    }
    for (const QString& key : draftsWithoutFile(document_.drafts())) {
        QPushButton* rescue = makePushButton("rescueDraft", tr("Save it…"),
                                             tr("Save this code under a new name, and race it"));
        connect(rescue, &QPushButton::clicked, this, [this, key] {
            if (startFrom(document_.drafts().value(key).toStringList().value(0))) {
                document_.drafts().set(key, {});
            }
        });
        waysBack_->addWidget(
            makeBox(makeRow({makeLabel(tr("You have unsaved code from %1.")
                                           .arg(QFileInfo(key).fileName().section('@', 0, 0))),
                             rescue, nullptr})));
    }
}

bool ScriptStart::startFrom(const QString& text) {
    const QString path = askWhereToSaveScript("my");
    if (!path.isEmpty()) {
        attempt([&]() -> Script& {
            writeFile(QFileInfo(path).filesystemFilePath(), text.toStdString());
            return session_.openFile(path);
        });
    }
    return !path.isEmpty() && error_->isHidden();
}

void ScriptStart::openFile() {
    const QString last = preferences::scriptFiles.get()
                             .filter(QRegularExpression(R"(\.py$)"))
                             .value(0, preferences::openFolder.get());
    QFileDialog dialog(this, tr("Open an operator"), last, tr("Python (*.py *.ipynb)"));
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
