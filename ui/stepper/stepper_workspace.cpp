#include "ui/stepper/stepper_workspace.hpp"

#include "ui/ancestry/ancestry_page.hpp"
#include "ui/generation/generation_page.hpp"
#include "ui/stepper/compare_page.hpp"
#include "ui/stepper/explanation_card.hpp"
#include "ui/stepper/gene_view.hpp"
#include "ui/stepper/mark_card.hpp"
#include "ui/stepper/parents_editor.hpp"
#include "ui/stepper/step_exports.hpp"
#include "ui/stepper/step_graph.hpp"
#include "ui/stepper/step_menus.hpp"
#include "ui/stepper/table_card.hpp"
#include "ui/stepper/transport.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/operator_lists.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace tourlab::ui {

StepperWorkspace::StepperWorkspace(Document& document)
    : document_(document), session_(document),
      example_(makeAction(this, {"example", tr("The &paper's example"),
                                 tr("Go back to the 7-node example, with the paper's choices")})),
      examples_(makeAction(this, {"examples", tr("E&xamples"),
                                  tr("Load the paper's example, or a textbook's"), "down"})),
      useOpen_(makeAction(this, {"useOpen", tr("&Use the open instance"),
                                 tr("Cross two random tours of the race's instance")})),
      shuffle_(makeAction(
          this, {"shuffle", tr("S&huffle"), tr("Deal two random parents"), nullptr, Qt::Key_S})),
      reroll_(
          makeAction(this, {"reroll", tr("&Re-roll"),
                            tr("Draw the operator's random choices afresh"), "dice", Qt::Key_D})),
      practise_(makeToggle(this, {"practise", tr("Pra&ctice"),
                                  tr("Pick each city yourself before it is shown"), "pencil",
                                  Qt::Key_P})),
      exercise_(
          makeAction(this, {"exercise", tr("&New exercise"),
                            tr("Deal new costs and parents to practise on"), nullptr, Qt::Key_N})),
      mark_(
          makeToggle(this, {"mark", tr("&Mark a child"),
                            tr("Check a child that a student has worked out"), "mark", Qt::Key_M})),
      otherChild_(
          makeAction(this, {"otherChild", tr("The &other child"),
                            tr("Step through the other child of the pair"), nullptr, Qt::Key_O})),
      parentTours_(makeToggle(
          this, {"parentTours", tr("&Parents' tours on the graph"), {}, nullptr, Qt::Key_T}, true)),
      goBack_(makeAction(this, {"goBack",
                                {},
                                tr("Go back to where you stepped into this crossover"),
                                "undo",
                                Qt::Key_Backspace})),
      toolbar_(new ToolStrip),
      tabs_(makeTabs("stepperPages", tr("View"),
                     {tr("Steps"), tr("Compare"), tr("Generation"), tr("Ancestry")})),
      operators_(makeComboBox("operator", tr("Operator"), tr("The crossover to step through"))),
      pages_(new QStackedWidget), provenance_(new ElidedLabel("heading")),
      notes_(makeParagraph({}, "small")), graph_(new StepGraphView),
      transport_(new Transport(session_, goBack_)), generation_(new GenerationPage(document)),
      ancestry_(new AncestryPage(document)),
      exports_(new StepExports(*this, {.session = session_,
                                       .parentTours = *parentTours_,
                                       .generation = *generation_,
                                       .ancestry = *ancestry_})) {
    setTopic(this, "steps");
    setObjectName("stepper");
    examples_->setMenu(makeExamplesMenu(session_, example_, this));
    makeToolbar();
    pages_->addWidget(makeStepsPage());
    pages_->addWidget(new ComparePage(document, session_));
    pages_->addWidget(generation_);
    pages_->addWidget(ancestry_);
    setLayout(makeRow({pages_}));
    connectActions();
    connectPages();
    refresh();
}

void StepperWorkspace::makeToolbar() {
    fillWithOperators(*operators_);
    toolbar_->add(tabs_);
    toolbar_->addDivider();
    toolbar_->add(operators_);
    rerollButton_ = toolbar_->add(reroll_, Qt::ToolButtonTextBesideIcon, 40);
    practiseButton_ = toolbar_->add(practise_, Qt::ToolButtonTextBesideIcon, 50);
    toolbar_->addStretch();
}

QWidget* StepperWorkspace::toolbar() const {
    return toolbar_;
}

QWidget* StepperWorkspace::makeGenesCard() {
    provenance_->setObjectName("provenance");
    QFrame* card = makeFrame("card");
    auto* header = new ToolStrip;
    header->add(provenance_);
    header->addStretch();
    header->add(examples_, Qt::ToolButtonTextBesideIcon, 60, "outlined");
    header->add(exercise_, Qt::ToolButtonTextOnly, 45, "outlined");
    header->add(mark_, Qt::ToolButtonTextBesideIcon, 55, "outlined");
    header->add(useOpen_, Qt::ToolButtonTextOnly, 50, "outlined");
    header->add(makeEnlargeAction(card, tr("the parents and the child")));
    parentsEditor_ =
        new ParentsEditor(session_, makeButton(shuffle_, Qt::ToolButtonTextOnly, "outlined"));
    genesHeader_ = header;

    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(14, 4, 6, 8);
    column->setSpacing(0);
    column->addWidget(header);
    column->addWidget(new GeneView(session_), 1);
    notes_->setObjectName("parentNotes");
    column->addWidget(notes_);
    column->addWidget(parentsEditor_);
    return card;
}

QWidget* StepperWorkspace::makeStepsPage() {
    auto* table = new TableCard(session_);
    tableCard_ = table;
    setTopic(table, "matrix");
    setTopic(graph_, "edge");
    graphPane_ = makePane(graph_, tr("the graph"));
    markCard_ = new MarkCard(session_);
    connect(table, &TableCard::refused, this, &StepperWorkspace::showNotice);

    QSplitter* pictures =
        makeSplitter("stepPictures", tr("Border between the genes and the graph"), Qt::Horizontal,
                     {{makeGenesCard(), 65}, {graphPane_, 35}, {markCard_, 35}});
    QSplitter* words = makeSplitter(
        "stepWords", tr("Borders between the step, the rule and the table"), Qt::Horizontal,
        {{new ExplanationCard(session_), 34}, {new RuleCard(session_), 31}, {table, 35}});
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(8);
    rows_ = makeSplitter("stepRows", tr("Border between the pictures and the words"), Qt::Vertical,
                         {{pictures, 1}, {words, 1}});
    column->addWidget(rows_, 1);
    column->addWidget(transport_);
    return page;
}

void StepperWorkspace::connectActions() {
    connect(&session_, &StepSession::changed, this, &StepperWorkspace::refresh);
    connect(&session_, &StepSession::failed, this, &StepperWorkspace::showNotice);
    connect(&document_, &Document::changed, this, &StepperWorkspace::updateUseOpenAction);
    connect(&document_, &Document::changed, this, &StepperWorkspace::showParentsEditor);
    connect(&document_, &Document::historyChanged, this, &StepperWorkspace::showOperator);
    connect(operators_, &QComboBox::activated, this, [this] {
        const std::string key = operators_->currentData().toString().toStdString();
        if (page() == OneGeneration) {
            generation_->showExample(key);
        } else {
            session_.setCrossover(key);
        }
    });
    connect(example_, &QAction::triggered, &session_, &StepSession::openExample);
    connect(otherChild_, &QAction::triggered, &session_, &StepSession::showOtherChild);
    connect(mark_, &QAction::triggered, this, [this](bool on) {
        session_.setMarking(on);
        turnTo(Steps);
        (on ? markCard_ : this)->setFocus();
    });
    connect(useOpen_, &QAction::triggered, this,
            [this] { session_.openInstance(document_.state().opened); });
    connect(shuffle_, &QAction::triggered, this, [this] { session_.shuffleParents(); });
    connect(reroll_, &QAction::triggered, this, [this] {
        if (page() == OneGeneration) {
            const Settings settings = generation_->shown().report().settings;
            generation_->showExample(settings.crossover, settings.seed + 1);
        } else {
            session_.reroll();
        }
    });
    connect(parentTours_, &QAction::toggled, this, &StepperWorkspace::refresh);
    connect(practise_, &QAction::triggered, this, [this](bool on) {
        session_.setPractising(on);
        turnTo(Steps);
    });
    connect(exercise_, &QAction::triggered, this, [this] { session_.dealExercise(); });
    connect(graph_, &StepGraphView::cityClicked, &session_, &StepSession::guess);
}

void StepperWorkspace::connectPages() {
    connect(tabs_, &QTabBar::currentChanged, this, [this](int tab) {
        if (const auto lane = generation_->lane();
            lane && page() == OneGeneration && tab == Ancestors) {
            ancestry_->display(
                {.lane = *lane, .generation = std::numeric_limits<Generation>::max()});
        }
        turnTo(static_cast<Page>(tab));
    });
    connect(goBack_, &QAction::triggered, this,
            [this] { turnTo(cameFrom_ ? cameFrom_->first : Steps); });
    connect(generation_, &GenerationPage::failed, this, &StepperWorkspace::showNotice);
    connect(ancestry_, &AncestryPage::failed, this, &StepperWorkspace::showNotice);
    connect(generation_, &GenerationPage::crossoverChosen, this, &StepperWorkspace::stepInto);
    connect(ancestry_, &AncestryPage::crossoverChosen, this, &StepperWorkspace::stepInto);
    connect(generation_, &GenerationPage::lastPhaseReached, this,
            &StepperWorkspace::generationSeen);
    connect(generation_, &GenerationPage::changed, this, [this] {
        showOperator();
        emit instanceChanged();
    });
}

StepperWorkspace::Page StepperWorkspace::page() const {
    switch (session_.subject()) {
    case StepSubject::OneGeneration:
        return OneGeneration;
    case StepSubject::Ancestors:
        return Ancestors;
    case StepSubject::Crossover:
        break;
    }
    return session_.comparing() ? Compare : Steps;
}

void StepperWorkspace::turnTo(Page page) {
    if (page == Steps || page == Compare) {
        session_.setComparing(page == Compare);
        session_.setSubject(StepSubject::Crossover);
    } else {
        session_.setSubject(page == Ancestors ? StepSubject::Ancestors
                                              : StepSubject::OneGeneration);
    }
}

void StepperWorkspace::stepInto(const SharedInstance& opened, const CrossoverCase& setup,
                                const QString& provenance) {
    cameFrom_ = {page(), setup.stream.state()};
    goBack_->setText(page() == Ancestors ? tr("Back to the family tree")
                                         : tr("Back to the generation"));
    session_.setComparing(false);
    session_.open(opened, setup, provenance);
    setFocus();
}

void StepperWorkspace::fillMenus(const WorkspaceMenus& menus) const {
    exports_->fillMenu(menus.exports, session_.subject());
    menus.commands.setTitle(tr("&Steps"));
    if (page() == OneGeneration) {
        generation_->fillMenu(menus.commands);
        menus.commands.addAction(reroll_);
        return;
    }
    if (page() == Ancestors) {
        ancestry_->fillMenu(menus.commands);
        return;
    }
    transport_->fillMenu(menus.commands);
    menus.commands.addSeparator();
    menus.commands.addActions({examples_, useOpen_, shuffle_, reroll_, otherChild_});
    menus.commands.addSeparator();
    menus.commands.addActions({practise_, exercise_, mark_});
    menus.view.addAction(parentTours_);
}

SharedInstance StepperWorkspace::instance() const {
    if (page() == Ancestors) {
        return document_.state().opened;
    }
    return page() == OneGeneration ? generation_->shown().opened : session_.view().opened;
}

void StepperWorkspace::showSettings(bool shown) {
    settingsShown_ = shown;
    showParentsEditor();
}

/// The editor is hidden during a lesson on a crossover, which fixes the parents and needs the room.
void StepperWorkspace::showParentsEditor() {
    const std::optional<LessonState>& lesson = document_.state().lesson;
    const bool editable = !lesson || lesson->taught().steppedOperator.empty();
    parentsEditor_->setVisible(settingsShown_ && editable);
    genesHeader_->setVisible(settingsShown_ && (editable || !document_.state().fitsLesson()));
}

void StepperWorkspace::showCrossover(const SharedInstance& opened, const CrossoverCase& setup,
                                     const QString& provenance) {
    turnTo(Steps);
    session_.open(opened, setup, provenance);
}

void StepperWorkspace::showGeneration(const GenerationPick& pick) {
    turnTo(OneGeneration);
    generation_->display(pick);
}

void StepperWorkspace::showAncestry(const GenerationPick& pick) {
    ancestry_->display(pick);
    turnTo(Ancestors);
}

void StepperWorkspace::showPage() {
    const Page wanted = page();
    toolbar_->setShown(practiseButton_, wanted == Steps || wanted == Compare);
    if (pages_->currentIndex() != wanted) {
        restoreEnlarged(this);
        pages_->setCurrentIndex(wanted);
        const QSignalBlocker quiet(tabs_);
        tabs_->setCurrentIndex(wanted);
        emit menusChanged();
        emit instanceChanged();
    }
}

/// The list of operators is hidden while a lane is on show, since only the race can change a lane.
void StepperWorkspace::showOperator() {
    const bool showsGeneration = page() == OneGeneration;
    const std::string& key = showsGeneration ? generation_->shown().report().settings.crossover
                                             : session_.setup().crossover;
    const bool choosable = showsGeneration ? generation_->showsExample() : page() != Ancestors;
    listScripts(*operators_,
                showsGeneration ? std::vector<Script*>() : document_.state().scripts());
    operators_->setCurrentIndex(operators_->findData(fromUtf8(key)));
    setTopic(operators_, key);
    toolbar_->setShown(operators_, choosable);
    toolbar_->setShown(rerollButton_, choosable);
    reroll_->setEnabled(choosable && (showsGeneration || crossoverNamed(key).scripted() ||
                                      !session_.view().walk().trace().choices.empty()));
}

void StepperWorkspace::refresh() {
    const StepView& view = session_.view();
    graph_->display(view, parentTours_->isChecked());
    provenance_->setText(view.provenance);
    showOperator();
    goBack_->setVisible(cameFrom_ && cameFrom_->second == session_.setup().stream.state());
    notes_->setText(notesText(view.walk()));
    notes_->setVisible(!notes_->text().isEmpty());
    otherChild_->setEnabled(view.walk().twin() != nullptr);
    mark_->setChecked(session_.marking());
    showPanes();
    mark_->setEnabled(!view.walk().info().scripted());
    // Practice asks for each city in turn. EAX does not place cities one by one, and a script has
    // no rule to find them by.
    const bool canPractise = view.walk().focus() != TraceFocus::Cycles && mark_->isEnabled();
    practise_->setChecked(session_.practising());
    practise_->setEnabled(canPractise || session_.practising());
    exercise_->setEnabled(canPractise);
    showPage();
    updateUseOpenAction();
}

/// While marking, the mark card replaces the graph. The table card is hidden if it has no table.
void StepperWorkspace::showPanes() {
    const std::pair wanted(session_.marking(), TableCard::hasTable(session_.view().moment));
    if (std::exchange(panesShown_, wanted) != wanted) {
        restoreEnlarged(this);
        graphPane_->setVisible(!wanted.first);
        markCard_->setVisible(wanted.first);
        tableCard_->setVisible(wanted.second);
        const int pictures = wanted.second ? 54 : 60; // with no table the text needs fewer lines
        setShares(*rows_, {pictures, 100 - pictures});
    }
}

void StepperWorkspace::updateUseOpenAction() {
    const Problem& open = document_.state().opened->problem;
    const Problem& shown = session_.view().opened->problem;
    const bool sameBundled =
        open.origin.kind == InstanceOrigin::Kind::Bundled && open.origin == shown.origin;
    useOpen_->setEnabled(open.instance != shown.instance && !sameBundled);
    const QString name = fromUtf8(open.instance->name());
    useOpen_->setIconText(
        tr("Use %1").arg(plainMenuText(name.size() <= 18 ? name : name.left(16) + "…")));
}

} // namespace tourlab::ui
