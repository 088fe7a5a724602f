#include "ui/steps/script/script_page.hpp"

#include "core/formats/files.hpp"
#include "core/script/python_setup.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/script_drafts.hpp"
#include "ui/document/wording.hpp"
#include "ui/steps/script/script_results.hpp"
#include "ui/steps/script/script_start.hpp"
#include "ui/widgets/code_editor.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"
#include "ui/widgets/question.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QFrame>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSizePolicy>
#include <QSplitter>
#include <QToolButton>

namespace tourlab::ui {
namespace {

QString homeShortened(const QString& path) {
    const QString home = QDir::homePath();
    return path.startsWith(home + u'/') ? u'~' + path.sliced(home.size()) : path;
}

QString shownTextOf(const Script& script) {
    const ScriptSource& source = script.source();
    return source.file.empty()
               ? ScriptPage::tr("# From a module of your own Python.\nfrom %1 import %2\n")
                     .arg(fromUtf8(source.module), fromUtf8(source.function))
               : fromUtf8(source.text);
}

} // namespace

ScriptPage::ScriptPage(Document& document, ScriptSession& session)
    : document_(document), session_(session),
      save_(makeAction(this, {"saveScript", tr("Save and race"),
                              tr("Save the file, and race it again (Ctrl+S in the editor)")})),
      revert_(makeAction(this, {"revertScript", tr("&Discard what you have typed"), {}})),
      raceFile_(makeAction(this, {"raceOwnFile", tr("Race the file as it is now"), {}})),

      scripts_(makeComboBox("shownScript", tr("Script"), tr("The script on show"))),
      start_(new ScriptStart(document, session)), note_(new ElidedLabel("small", Qt::ElideMiddle)),
      editor_(new CodeEditor), results_(new ScriptResults(document)) {
    setObjectName("scriptPage");
    setTopic(this, "script");
    panes_ = makeSplitter("scriptPanes", tr("Border between the code and its results"),
                          Qt::Horizontal, {{makeEditorCard(), 62}, {results_, 38}});
    setLayout(makeRow({start_, asStage(panes_)}));
    connect(start_, &ScriptStart::opened, this, [this](Script& script) {
        display(&script);
        editor_->setFocus();
    });
    connect(scripts_, &QComboBox::activated, this,
            [this](int index) { display(listed_.at(static_cast<std::size_t>(index))); });
    connect(save_, &QAction::triggered, this, &ScriptPage::save);
    connect(revert_, &QAction::triggered, this, [this] {
        editor_->replaceCode(shownTextOf(*script_));
        display(script_);
    });
    connect(raceFile_, &QAction::triggered, this, &ScriptPage::raceFile);
    connect(editor_, &CodeEditor::saveWanted, save_, &QAction::trigger);
    connect(editor_, &CodeEditor::textChanged, this, [this] {
        keepDraft();
        showState();
    });
    connect(results_, &ScriptResults::lineBlamed, this,
            [this](std::size_t line) { editor_->markLine(edited() ? 0 : line); });
    connect(results_, &ScriptResults::crossoverChosen, this, &ScriptPage::crossoverChosen);
    connect(&document_, &Document::historyChanged, this, &ScriptPage::followDocument);
    connect(&session_, &ScriptSession::filesTouched, this, &ScriptPage::checkFileOnDisk);
    connect(&session_, &ScriptSession::reloaded, this, [this](const Script& former, Script& next) {
        if (&former == script_) {
            display(&next);
        }
    });
    const std::vector<Script*> scripts = document.state().scripts();
    display(scripts.empty() ? nullptr : scripts.front());
}

ScriptPage::~ScriptPage() {
    editor_->disconnect(this);
}

QWidget* ScriptPage::makeEditorCard() {
    auto* more = new MenuButton("scriptMenu", tr("More"),
                                tr("Another operator, another function, or another Python"));
    auto* menu = new QMenu(more);
    more->setText(tr("More"));
    more->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        fillMenu(*menu);
    });
    scripts_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    scripts_->setMinimumContentsLength(14);
    describe(editor_, "scriptCode", tr("Python code"), {});
    editor_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    note_->setObjectName("scriptNote");
    agreement_ = makeAgreement();
    QBoxLayout* column =
        makeColumn({makeBox(makeRow({scripts_, more, nullptr, makeTextButton(save_, "primary")})),
                    agreement_, makeBox(makeRow({note_, nullptr, makeTextButton(raceFile_)}))},
                   5);
    column->addWidget(editor_, 1);
    return makeCard(column);
}

void ScriptPage::fillMenu(QMenu& menu) {
    menu.addAction(tr("&Another operator…"), this, [this] { display(nullptr); })
        ->setObjectName("anotherScript");
    listFunctions(*menu.addMenu(tr("Race another &function instead")), false);
    listFunctions(*menu.addMenu(tr("Race another function &beside it")), true);
    menu.addActions({save_, revert_});
    menu.addSeparator();
    const auto found = interpretersFor(script_ != nullptr ? script_->path().parent_path() : "");
    menu.addAction(found.empty() ? tr("No Python was found")
                                 : plainMenuText(fromUtf8(pathText(found.front()))))
        ->setEnabled(false);
    menu.addAction(tr("Choose a &Python…"), this, &ScriptPage::choosePython)
        ->setObjectName("choosePython");
    menu.addAction(tr("Use the &usual Python"), this, [this] { session_.chooseInterpreter({}); })
        ->setEnabled(!preferences::python.get().isEmpty());
}

void ScriptPage::listFunctions(QMenu& menu, bool beside) {
    menu.clear();
    for (const std::string& name :
         functionsIn(script_ != nullptr && script_->allowed() ? script_->source().text : "")) {
        if (name != script_->source().function) {
            menu.addAction(fromUtf8(name), this, [this, beside, function = fromUtf8(name)] {
                display(&session_.chooseFunction(*script_, function, beside));
            });
        }
    }
    menu.setEnabled(!menu.isEmpty());
}

QWidget* ScriptPage::makeAgreement() {
    QAction* run = makeAction(
        this, {"agreeToScript", tr("Run this code"), tr("Agree to run it, until you quit")});
    connect(run, &QAction::triggered, this, &ScriptPage::agree);
    QFrame* frame = makeFrame("warning");
    auto* column = new QVBoxLayout(frame);
    column->setContentsMargins(10, 6, 8, 6);
    column->addWidget(makeParagraph(
        tr("This code came with saved work, and has not been run. There is no sandbox: it "
           "can do whatever you can. Read it first.")));
    column->addLayout(makeRow({nullptr, makeButton(run, Qt::ToolButtonTextOnly, "outlined")}));
    return frame;
}

void ScriptPage::display(Script* script) {
    const QScopedValueRollback loading(loading_, true);
    const Script* former = std::exchange(script_, script);
    if (script != nullptr) {
        // Only the code that would run is shown to someone who has yet to agree.
        const auto draft = script->allowed() ? draftOf(document_.drafts(), *script) : std::nullopt;
        const QString text = draft ? draft->text : shownTextOf(*script);
        basis_ = draft ? draft->basis : text;
        if (former != nullptr && former->source().file == script->source().file) {
            editor_->replaceCode(text);
        } else {
            editor_->setPlainText(text);
        }
        editor_->markLine(0);
    }
    start_->setVisible(script == nullptr);
    panes_->setVisible(script != nullptr);
    results_->display(script);
    listScripts();
    checkFileOnDisk();
}

bool ScriptPage::differsOnDisk(const QString& path) const {
    return textOfScriptFile(path).value_or(basis_) != basis_;
}

void ScriptPage::checkFileOnDisk() {
    changedFile_.clear();
    if (script_ != nullptr) {
        const QString file =
            script_->path().empty() ? ScriptSession::namesakeOf(*script_) : pathOf(*script_);
        changedFile_ = !file.isEmpty() && differsOnDisk(file) ? file : QString();
    }
    showState();
}

void ScriptPage::followDocument() {
    // An undo can give the race another version of the script that is on show.
    if (script_ != nullptr && &document_.state().racedVersionOf(*script_) != script_) {
        display(&document_.state().racedVersionOf(*script_));
    }
    listScripts();
}

void ScriptPage::listScripts() {
    listed_ = scriptsIn(document_.state().lab());
    if (script_ != nullptr && std::ranges::count(listed_, script_) == 0) {
        listed_.push_back(script_);
    }
    scripts_->clear();
    const std::vector<Script*> inUse = document_.state().scripts();
    for (const Script* script : listed_) {
        QString name = fromUtf8(script->info().spelling());
        if (scripts_->findText(name, Qt::MatchStartsWith) >= 0 &&
            std::ranges::count(inUse, script) == 0) {
            name = tr("%1, earlier").arg(name);
        }
        scripts_->addItem(script->allowed() ? name : tr("%1 (not run)").arg(name));
    }
    scripts_->setCurrentIndex(
        static_cast<int>(std::ranges::find(listed_, script_) - listed_.begin()));
}

bool ScriptPage::edited() const {
    return script_ != nullptr && !editor_->isReadOnly() && editor_->code() != shownTextOf(*script_);
}

QString ScriptPage::note() const {
    const QString path = pathOf(*script_);
    if (!changedFile_.isEmpty() && !path.isEmpty()) {
        return (edited() ? tr("Not saved. The race runs %1, which has changed meanwhile.")
                         : tr("%1 has changed since this version."))
            .arg(homeShortened(path));
    }
    if (edited()) {
        return tr("Not saved, so the race does not have these changes.");
    }
    if (!changedFile_.isEmpty()) {
        return tr("Your own %1 differs from this.").arg(homeShortened(changedFile_));
    }
    if (path.isEmpty()) {
        return tr("In the lab only: saving makes a file of it.");
    }
    return QFileInfo::exists(path)
               ? homeShortened(path)
               : tr("%1 has gone: saving makes it again.").arg(homeShortened(path));
}

void ScriptPage::showState() {
    const bool allowed = script_ != nullptr && script_->allowed();
    const bool editable = allowed && !script_->source().file.empty();

    editor_->setReadOnly(!editable);
    save_->setVisible(editable);
    revert_->setEnabled(edited());
    agreement_->setVisible(!allowed);
    results_->setEnabled(allowed);
    results_->setUnsaved(edited());
    note_->setText(script_ != nullptr ? note() : QString());
    note_->setVisible(editable || !changedFile_.isEmpty());
    raceFile_->setToolTip(plainToolTip(changedFile_));
    raceFile_->setVisible(!changedFile_.isEmpty() && !edited());
}

void ScriptPage::keepDraft() {
    if (!loading_ && script_ != nullptr && !editor_->isReadOnly()) {
        keepDraftOf(document_.drafts(), *script_,
                    edited() ? std::optional(ScriptDraft{.text = editor_->code(), .basis = basis_})
                             : std::nullopt);
    }
}

void ScriptPage::save() {
    Script& former = *script_;
    const QString path =
        former.path().empty()
            ? askWhereToSaveScript(QFileInfo(fromUtf8(former.source().file)).completeBaseName())
            : pathOf(former);
    if (path.isEmpty()) {
        return;
    }
    if (!former.path().empty() && differsOnDisk(path) &&
        askBeforeLosing(this,
                        {.text = tr("Replace %1?").arg(QFileInfo(path).fileName()),
                         .detail = tr("It has been saved with other code since this version."),
                         .discard = tr("Replace")}) != Answer::Discard) {
        return;
    }
    try {
        // Cleared first, or the editor's text would be kept as a draft of `former` during the save.
        script_ = nullptr;
        script_ = &session_.save(former, editor_->code(), path);
        keepDraftOf(document_.drafts(), former, std::nullopt);
        display(script_);
    } catch (const InputError& error) {
        script_ = &former;
        emit document_.message(Severity::Error, windowText(error.diagnostic()));
    }
}

void ScriptPage::raceFile() {
    try {
        display(&session_.openFile(QString(changedFile_), script_->source().function));
        if (!session_.waiting().empty()) {
            emit document_.message(Severity::Warning,
                                   tr("Other code has not been run, such as a pinned run's. Choose "
                                      "it in the list above the editor."));
        }
    } catch (const InputError& error) {
        emit document_.message(Severity::Error, windowText(error.diagnostic()));
    }
}

void ScriptPage::agree() {
    session_.agreeTo(*script_);
    const std::vector<Script*> waiting = session_.waiting();
    display(waiting.empty() ? script_ : waiting.front());
    if (!waiting.empty()) {
        emit document_.message(Severity::Notice, tr("There is more code to read."));
    }
}

void ScriptPage::choosePython() {
    QFileDialog dialog(this, tr("Choose a Python, such as a virtual environment's bin/python"),
                       preferences::python.get());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setOption(QFileDialog::DontResolveSymlinks); // venvs depend on the link's path
    dialog.setFilter(dialog.filter() | QDir::Hidden);
    if (dialog.exec() == QDialog::Accepted) {
        session_.chooseInterpreter(dialog.selectedFiles().value(0));
        results_->display(script_);
    }
}

} // namespace tourlab::ui
