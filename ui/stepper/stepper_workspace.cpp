#include "ui/stepper/stepper_workspace.hpp"

#include "core/crossover/registry.hpp"
#include "core/library/bundled.hpp"
#include "ui/stepper/compare_page.hpp"
#include "ui/stepper/explanation_card.hpp"
#include "ui/stepper/gene_view.hpp"
#include "ui/stepper/generation_page.hpp"
#include "ui/stepper/parents_editor.hpp"
#include "ui/stepper/step_figure.hpp"
#include "ui/stepper/step_graph.hpp"
#include "ui/stepper/table_card.hpp"
#include "ui/stepper/transport.hpp"
#include "ui/stepper/worksheet.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/question.hpp"
#include "ui/views/wording.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace tourlab::ui {

StepperWorkspace::StepperWorkspace()
    : example_(makeAction(this, {"example", tr("Paper's e&xample"),
                                 tr("Go back to the 7-node example, with the paper's choices")})),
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
      parentTours_(makeToggle(
          this, {"parentTours", tr("&Parents' tours on the graph"), {}, nullptr, Qt::Key_T}, true)),
      toolbar_(new QWidget),
      tabs_(makeTabs("stepperPages", tr("View"), {tr("Steps"), tr("Compare"), tr("Generation")})),
      operators_(makeComboBox("operator", tr("Operator"), tr("The crossover to step through"))),
      pages_(new QStackedWidget), provenance_(new ElidedLabel("heading")),
      graph_(new StepGraphView), transport_(new Transport(session_)),
      generation_(new GenerationPage) {
    setObjectName("stepper");
    makeToolbar();
    pages_->addWidget(makeStepsPage());
    pages_->addWidget(new ComparePage(session_));
    pages_->addWidget(generation_);
    setLayout(makeRow({pages_}));
    makeExportActions();
    connectActions();
    refresh();
}

void StepperWorkspace::makeToolbar() {
    for (const CrossoverInfo& info : crossovers()) {
        operators_->addItem(fromUtf8(info.name), fromUtf8(info.key));
        operators_->setItemData(operators_->count() - 1, coreText(info.idea), Qt::ToolTipRole);
    }
    toolbar_->setLayout(makeRow({operators_, makeButton(reroll_, Qt::ToolButtonTextBesideIcon),
                                 makeFrame("divider"), tabs_, makeFrame("divider"),
                                 makeButton(practise_, Qt::ToolButtonTextBesideIcon),
                                 makeButton(exercise_, Qt::ToolButtonTextOnly), nullptr}));
}

QWidget* StepperWorkspace::makeGenesCard() {
    provenance_->setObjectName("provenance");
    auto* header = new QWidget;
    header->setLayout(
        makeRow({provenance_, nullptr, makeButton(example_, Qt::ToolButtonTextOnly, "outlined"),
                 makeButton(useOpen_, Qt::ToolButtonTextOnly, "outlined")}));
    auto* editor =
        new ParentsEditor(session_, makeButton(shuffle_, Qt::ToolButtonTextOnly, "outlined"));
    hiddenWhenPresenting_ = {header, editor};

    QFrame* card = makeFrame("card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(14, 7, 10, 9);
    column->setSpacing(0);
    column->addWidget(header);
    column->addWidget(new GeneView(session_), 1);
    column->addWidget(editor);
    return card;
}

QWidget* StepperWorkspace::makeStepsPage() {
    QFrame* graphCard = makeFrame("card");
    graphCard->setLayout(makeRow({graph_}));
    graphCard->layout()->setContentsMargins(8, 8, 8, 8);
    auto* table = new TableCard(session_);
    connect(table, &TableCard::refused, this,
            [this](const QString& reason) { emit message(Severity::Notice, reason); });

    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins({});
    grid->setSpacing(8);
    grid->addWidget(makeGenesCard(), 0, 0, 1, 2);
    grid->addWidget(graphCard, 0, 2);
    grid->addWidget(new ExplanationCard(session_), 1, 0);
    grid->addWidget(new RuleCard(session_), 1, 1);
    grid->addWidget(table, 1, 2);
    for (QWidget* card : page->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        card->setSizePolicy(QSizePolicy::Ignored,
                            QSizePolicy::Ignored); // so that no step moves them
    }
    grid->addWidget(transport_, 2, 0, 1, 3);
    grid->setColumnStretch(0, 34);
    grid->setColumnStretch(1, 31);
    grid->setColumnStretch(2, 35);
    grid->setRowStretch(0, 56);
    grid->setRowStretch(1, 44);
    return page;
}

void StepperWorkspace::makeExportActions() {
    const auto fileName = [this](const QString& part) {
        return fromUtf8(session_.setup().instance->name() + '-' + session_.setup().crossover) +
               '-' + part;
    };
    exports_ << makeAction(this, {"exportStep",
                                  tr("This &step as a picture…"),
                                  {},
                                  nullptr,
                                  QKeySequence(Qt::CTRL | Qt::Key_E)});
    connect(exports_.back(), &QAction::triggered, this, [=, this] {
        Exporter(*this).saveFigure(
            tr("Export this step"),
            fileName(QString("step%1").arg(session_.view().moment.index + 1)),
            stepFigure(session_.view(), parentTours_->isChecked()));
    });
    for (const bool answers : {false, true}) {
        exports_ << makeAction(this, {answers ? "exportAnswers" : "exportWorksheet",
                                      answers ? tr("Worksheet with &answers…") : tr("&Worksheet…"),
                                      {}});
        connect(exports_.back(), &QAction::triggered, this, [=, this] {
            Exporter(*this).save(tr("Export a worksheet"),
                                 fileName(answers ? "answers" : "worksheet"),
                                 {tr("PDF document (*.pdf)")},
                                 [answers, walk = session_.view().moment.walk](const QString&) {
                                     return worksheetPdf(*walk, answers);
                                 });
        });
    }
}

void StepperWorkspace::connectActions() {
    connect(&session_, &StepSession::changed, this, &StepperWorkspace::refresh);
    connect(&session_, &StepSession::failed, this,
            [this](const QString& reason) { emit message(Severity::Notice, reason); });
    connect(tabs_, &QTabBar::currentChanged, pages_, &QStackedWidget::setCurrentIndex);
    connect(tabs_, &QTabBar::currentChanged, this, [this](int page) {
        operators_->setEnabled(page != Generation);
        emit instanceChanged();
    });
    connect(operators_, &QComboBox::activated, this, [this] {
        session_.setCrossover(operators_->currentData().toString().toStdString());
        tabs_->setCurrentIndex(tabs_->currentIndex() == Compare ? Compare : Steps);
    });
    connect(example_, &QAction::triggered, this, [this] {
        if (mayDropCosts()) {
            session_.openExample();
        }
    });
    connect(useOpen_, &QAction::triggered, this, [this] {
        if (mayDropCosts()) {
            session_.openInstance(offered_);
        }
    });
    connect(shuffle_, &QAction::triggered, &session_, &StepSession::shuffleParents);
    connect(reroll_, &QAction::triggered, &session_, &StepSession::reroll);
    connect(parentTours_, &QAction::toggled, this, &StepperWorkspace::refresh);
    connect(practise_, &QAction::toggled, this, [this](bool on) {
        tabs_->setCurrentIndex(Steps);
        session_.setPractising(on);
    });
    connect(exercise_, &QAction::triggered, this, [this] {
        if (!mayDropCosts()) {
            return;
        }
        practise_->setChecked(true);
        tabs_->setCurrentIndex(Steps);
        session_.dealExercise();
        session_.goTo(session_.view().walk().lastStep()); // which stops at the first question
    });
    connect(graph_, &StepGraphView::cityClicked, &session_, &StepSession::guess);
    connect(
        generation_, &GenerationPage::crossoverChosen, this,
        [this](const SharedInstance& place, const CrossoverCase& setup, const QString& provenance) {
            if (!mayDropCosts()) {
                return;
            }
            session_.open(place, setup, provenance);
            tabs_->setCurrentIndex(Steps);
            setFocus();
        });
}

bool StepperWorkspace::mayDropCosts() {
    return !session_.view().place->ownCosts ||
           askBeforeLosing(this, {.text = tr("Give up the costs that you edited?"),
                                  .detail = tr("To keep them, cancel, and save a lab.")}) ==
               Answer::Discard;
}

void StepperWorkspace::fillMenus(const WorkspaceMenus& menus) const {
    menus.exports.addActions(exports_);
    menus.commands.setTitle(tr("&Steps"));
    transport_->fillMenu(menus.commands);
    menus.commands.addSeparator();
    menus.commands.addActions({example_, useOpen_, shuffle_, reroll_});
    menus.commands.addSeparator();
    menus.commands.addActions({practise_, exercise_});
    menus.view.addAction(parentTours_);
}

void StepperWorkspace::setInstance(const SharedInstance& place) {
    const bool following = offered_ && session_.setup().instance == offered_->problem.instance;
    // A new overlay or file name is no reason to leave the crossover in hand.
    const bool touchedUp =
        offered_ && offered_ != place && offered_->problem.instance == place->problem.instance;
    if (offered_ == place && !mayDropCosts()) { // picked again, so the window has not asked
        emit instanceChanged();
        return;
    }
    offered_ = place;
    if (!touchedUp && (isVisible() || following) &&
        session_.setup().instance != place->problem.instance) {
        session_.openInstance(place);
        tabs_->setCurrentIndex(tabs_->currentIndex() == Compare ? Compare : Steps);
    }
    refresh();
}

SharedInstance StepperWorkspace::instance() const {
    return tabs_->currentIndex() == Generation && generation_->place() ? generation_->place()
                                                                       : session_.view().place;
}

void StepperWorkspace::showExample(std::string_view crossover) {
    practise_->setChecked(false);
    tabs_->setCurrentIndex(Steps);
    session_.openExample();
    session_.setCrossover(crossover);
}

SavedStep StepperWorkspace::saved() const {
    SavedStep step = session_.saved();
    step.comparing = tabs_->currentIndex() == Compare;
    return step;
}

void StepperWorkspace::restore(const SavedStep& step) {
    practise_->setChecked(step.practising);
    session_.restore(step, offered_);
    tabs_->setCurrentIndex(step.comparing ? Compare : Steps);
}

void StepperWorkspace::setPresenting(bool presenting) {
    for (QWidget* widget : hiddenWhenPresenting_) {
        widget->setVisible(!presenting);
    }
}

void StepperWorkspace::showGeneration(const GenerationPick& pick) {
    tabs_->setCurrentIndex(Generation);
    generation_->display(pick);
    emit instanceChanged();
}

void StepperWorkspace::refresh() {
    const StepView& view = session_.view();
    graph_->display(view, parentTours_->isChecked());
    provenance_->setText(view.provenance);
    operators_->setCurrentIndex(operators_->findData(fromUtf8(session_.setup().crossover)));
    reroll_->setEnabled(!view.walk().trace().choices.empty());
    const bool byCity =
        view.walk().info().focus != TraceFocus::Cycles; // EAX has no next city to ask for
    practise_->setEnabled(byCity || practise_->isChecked());
    exercise_->setEnabled(byCity);
    useOpen_->setEnabled(offered_ && offered_->problem.instance != session_.setup().instance &&
                         offered_->problem.source != exampleInstance);
    if (offered_) {
        useOpen_->setIconText(
            tr("Use %1").arg(fromUtf8(offered_->instance().name()).left(16).replace('&', "&&")));
    }
    if (std::exchange(shown_, view.place) != view.place) {
        emit instanceChanged();
    }
}

} // namespace tourlab::ui
