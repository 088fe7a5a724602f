#include "ui/script/script_panel.hpp"

#include "core/formats/files.hpp"
#include "core/script/python_setup.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/script_drafts.hpp"
#include "ui/script/code_editor.hpp"
#include "ui/script/script_results.hpp"
#include "ui/script/script_start.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/diagnostic_wording.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/question.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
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
               ? ScriptPanel::tr("# From a module of your own Python.\nfrom %1 import %2\n")
                     .arg(fromUtf8(source.module), fromUtf8(source.function))
               : fromUtf8(source.text);
}

} // namespace

ScriptPanel::ScriptPanel(Document& document)
    : document_(document), session_(document), open_(new QAction(tr("&Your own operator…"), this)),
      save_(makeAction(this, {"saveScript", tr("Save and race"),
                              tr("Save the file, and race it again (Ctrl+S in the editor)")})),
      revert_(makeAction(this, {"revertScript", tr("&Discard what you have typed"), {}})),
      raceFile_(makeAction(this, {"raceOwnFile", tr("Race the file as it is now"), {}})),
      title_(makeLabel(tr("Your own operator"), "title")),
      scripts_(makeComboBox("shownScript", tr("Script"), tr("The script on show"))),
      pages_(new QStackedWidget), start_(new ScriptStart(session_)),
      note_(new ElidedLabel("small", Qt::ElideMiddle)), editor_(new CodeEditor),
      results_(new ScriptResults(document)) {
    setObjectName("scriptPanel");
    setProperty("role", "card");
    setTopic(this, "script");
    open_->setObjectName("ownOperator");
    pages_->addWidget(start_);
    pages_->addWidget(makeScriptPage());
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 5, 8, 8);
    column->setSpacing(5);
    column->addWidget(makeHeader());
    column->addWidget(pages_, 1);
    hide();

    draftTimer_.setSingleShot(true);
    draftTimer_.callOnTimeout(this, &ScriptPanel::keepDraft);
    connect(open_, &QAction::triggered, this, [this] {
        if (isVisible()) {
            display(nullptr); // whoever asks again wants another
            return;
        }
        const std::vector<Script*> scripts = document_.state().scripts();
        reveal(script_ != nullptr || scripts.empty() ? script_ : scripts.front());
    });
    connect(start_, &ScriptStart::opened, this, [this](Script& script) {
        display(&script);
        editor_->setFocus();
    });
    connect(scripts_, &QComboBox::activated, this,
            [this](int index) { display(listed_.at(static_cast<std::size_t>(index))); });
    connect(save_, &QAction::triggered, this, &ScriptPanel::save);
    connect(revert_, &QAction::triggered, this, [this] {
        editor_->replaceCode(shownTextOf(*script_));
        display(script_);
    });
    connect(raceFile_, &QAction::triggered, this, &ScriptPanel::raceFile);
    connect(editor_, &CodeEditor::saveWanted, save_, &QAction::trigger);
    connect(editor_, &CodeEditor::textChanged, this, [this] {
        draftTimer_.start(500);
        showState();
    });
    connect(results_, &ScriptResults::lineBlamed, this,
            [this](std::size_t line) { editor_->markLine(edited() ? 0 : line); });
    connectDocument();
    display(nullptr);
}

ScriptPanel::~ScriptPanel() {
    keepDraft();
    editor_->disconnect(this);
}

QSize ScriptPanel::sizeHint() const {
    return {
        std::min(QFontMetrics(codeFont()).horizontalAdvance(u'0') * 64, window()->width() * 2 / 5),
        0};
}

QWidget* ScriptPanel::makeHeader() {
    QAction* more =
        makeAction(this, {"scriptMenu", tr("More"),
                          tr("Another operator, another function, or another Python"), "down"});
    more->setMenu(makeMoreMenu());
    QAction* close = makeAction(
        this, {"closeScript", tr("Close"), tr("Close the editor. The lane stays."), "close"});
    connect(close, &QAction::triggered, this, [this] {
        hide();
        emit openedOrClosed();
    });
    scripts_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    scripts_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    scripts_->setMinimumContentsLength(6);
    title_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    header_ = new ToolStrip;
    header_->add(title_);
    header_->add(scripts_);
    header_->add(save_, Qt::ToolButtonTextOnly, ToolStrip::essential, "primary");
    header_->add(more, Qt::ToolButtonTextBesideIcon, 50);
    header_->add(close);
    return header_;
}

QMenu* ScriptPanel::makeMoreMenu() {
    auto* menu = new QMenu(this);
    menu->setObjectName("scriptCommands");
    QAction* another =
        menu->addAction(tr("&Another operator…"), this, [this] { display(nullptr); });
    another->setObjectName("anotherScript");
    QMenu* instead = menu->addMenu(tr("Race another &function instead"));
    QMenu* beside = menu->addMenu(tr("Race another function &beside it"));
    menu->addAction(revert_);
    menu->addSeparator();
    QAction* current = menu->addAction(QString());
    current->setEnabled(false);
    menu->addAction(tr("Choose a &Python…"), this, &ScriptPanel::choosePython)
        ->setObjectName("choosePython");
    QAction* usual = menu->addAction(tr("Use the &usual Python"), this,
                                     [this] { session_.chooseInterpreter({}); });
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        another->setEnabled(script_ != nullptr);
        listFunctions(*instead, false);
        listFunctions(*beside, true);
        const auto found = interpretersFor(script_ != nullptr ? script_->path().parent_path() : "");
        current->setText(found.empty() ? tr("No Python was found")
                                       : plainMenuText(fromUtf8(pathText(found.front()))));
        usual->setEnabled(!preferences::python.get().isEmpty());
    });
    return menu;
}

void ScriptPanel::listFunctions(QMenu& menu, bool beside) {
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

QWidget* ScriptPanel::makeAgreement() {
    QAction* run = makeAction(
        this, {"agreeToScript", tr("Run this code"), tr("Agree to run it, until you quit")});
    connect(run, &QAction::triggered, this, &ScriptPanel::agree);
    QFrame* frame = makeFrame("warning");
    auto* column = new QVBoxLayout(frame);
    column->setContentsMargins(10, 6, 8, 6);
    column->addWidget(makeParagraph(
        tr("This code came with saved work, and has not been run. There is no sandbox: it "
           "can do whatever you can. Read it first.")));
    column->addLayout(makeRow({nullptr, makeButton(run, Qt::ToolButtonTextOnly, "outlined")}));
    return frame;
}

QWidget* ScriptPanel::makeScriptPage() {
    describe(editor_, "scriptCode", tr("Python code"), {});
    editor_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    editor_->setMinimumHeight(3 * fontMetrics().height());
    note_->setObjectName("scriptNote");
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(5);
    column->addWidget(agreement_ = makeAgreement());
    column->addWidget(note_);
    column->addWidget(raceFileButton_ = makeButton(raceFile_, Qt::ToolButtonTextOnly, "outlined"));
    column->addWidget(makeSplitter("scriptPanes", tr("Border between the code and its output"),
                                   Qt::Vertical, {{editor_, 66}, {results_, 34}}),
                      1);
    return page;
}

void ScriptPanel::connectDocument() {
    connect(&document_, &Document::historyChanged, this, &ScriptPanel::followDocument);
    connect(&document_, &Document::replaced, this, [this] {
        for (const Script* script : document_.state().scripts()) {
            announced_.erase(script);
        }
    });
    connect(&session_, &ScriptSession::filesTouched, this, &ScriptPanel::checkFileOnDisk);
    connect(&document_.race(), &RaceController::progressed, this, &ScriptPanel::followRace);
    connect(&document_.race(), &RaceController::restarted, this, [this] { faultsSeen_.clear(); });
    connect(&document_, &Document::scriptWanted, this,
            [this](const std::string& key) { reveal(Script::withKey(key)); });
    connect(&session_, &ScriptSession::reloaded, this, [this](const Script& former, Script& next) {
        if (&former == script_) {
            display(&next);
        }
    });
}

void ScriptPanel::reveal(Script* script) {
    if (script != script_) {
        display(script);
    }
    if (isHidden()) {
        show();
        emit openedOrClosed();
    }
}

void ScriptPanel::display(Script* script) {
    keepDraft();
    const Script* former = std::exchange(script_, script);
    if (script != nullptr) {
        // Only the code that would run is shown to someone who has yet to agree.
        const auto draft = script->allowed() ? draftOf(*script) : std::nullopt;
        const QString text = draft ? draft->text : shownTextOf(*script);
        basis_ = draft ? draft->basis : text;
        if (former != nullptr && former->source().file == script->source().file) {
            editor_->replaceCode(text);
        } else {
            editor_->setPlainText(text);
        }
        editor_->markLine(0);
    }
    pages_->setCurrentIndex(script != nullptr ? 1 : 0);
    results_->display(script);
    listScriptChoices();
    checkFileOnDisk();
}

bool ScriptPanel::differsOnDisk(const QString& path) const {
    return textOfScriptFile(path).value_or(basis_) != basis_;
}

void ScriptPanel::checkFileOnDisk() {
    changedFile_.clear();
    if (script_ != nullptr) {
        const QString file =
            script_->path().empty() ? ScriptSession::namesakeOf(*script_) : pathOf(*script_);
        changedFile_ = !file.isEmpty() && differsOnDisk(file) ? file : QString();
    }
    showState();
}

void ScriptPanel::followDocument() {
    // An undo can give the race another version of the script that is on show.
    if (script_ != nullptr && &document_.state().racedVersionOf(*script_) != script_) {
        display(&document_.state().racedVersionOf(*script_));
    }
    const std::vector<Script*> waiting = session_.waiting();
    if (!waiting.empty() && !announced_.contains(waiting.front())) {
        announced_.insert(waiting.begin(), waiting.end());
        reveal(waiting.front());
    }
    listScriptChoices();
}

void ScriptPanel::followRace() {
    const auto snapshot = document_.race().snapshot();
    for (std::size_t index = 0; snapshot && index < snapshot->lanes.size(); ++index) {
        const LaneSnapshot& lane = *snapshot->lanes[index];
        if (lane.fault && lane.fault->kind != CrossoverFault::Kind::NotAllowed &&
            faultsSeen_.insert(lane.fault).second) {
            // The user is not taken away from the script that they are working on.
            reveal(isVisible() && script_ != nullptr ? script_
                                                     : Script::withKey(lane.settings.crossover));
            if (script_->key() != lane.settings.crossover) {
                emit document_.message(Severity::Error, fromUtf8(lane.fault->cause) + '.');
            }
        }
    }
}

void ScriptPanel::listScriptChoices() {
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

bool ScriptPanel::edited() const {
    return script_ != nullptr && !editor_->isReadOnly() && editor_->code() != shownTextOf(*script_);
}

QString ScriptPanel::note() const {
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

void ScriptPanel::showState() {
    const bool allowed = script_ != nullptr && script_->allowed();
    const bool editable = allowed && !script_->source().file.empty();
    header_->setShown(title_, script_ == nullptr);
    header_->setShown(scripts_, script_ != nullptr);
    editor_->setReadOnly(!editable);
    save_->setVisible(editable);
    revert_->setEnabled(edited());
    agreement_->setVisible(!allowed);
    results_->setVisible(allowed);
    results_->setUnsaved(edited());
    note_->setText(script_ != nullptr ? note() : QString());
    note_->setVisible(editable || !changedFile_.isEmpty());
    raceFile_->setToolTip(plainToolTip(changedFile_));
    raceFileButton_->setVisible(!changedFile_.isEmpty() && !edited());
}

void ScriptPanel::keepDraft() {
    draftTimer_.stop();
    if (script_ != nullptr && !editor_->isReadOnly()) {
        keepDraftOf(*script_,
                    edited() ? std::optional(ScriptDraft{.text = editor_->code(), .basis = basis_})
                             : std::nullopt);
    }
}

void ScriptPanel::save() {
    Script& former = *script_;
    const QString path =
        former.path().empty()
            ? askWhereToSaveScript(this,
                                   QFileInfo(fromUtf8(former.source().file)).completeBaseName())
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
        keepDraftOf(former, std::nullopt);
        display(script_);
    } catch (const InputError& error) {
        script_ = &former;
        emit document_.message(Severity::Error, windowText(error.diagnostic()));
    }
}

void ScriptPanel::raceFile() {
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

void ScriptPanel::agree() {
    session_.agreeTo(*script_);
    const std::vector<Script*> waiting = session_.waiting();
    display(waiting.empty() ? script_ : waiting.front());
    if (!waiting.empty()) {
        emit document_.message(Severity::Notice, tr("There is more code to read."));
    }
}

void ScriptPanel::choosePython() {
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
