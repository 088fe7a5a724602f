#include "ui/steps/crossover_page.hpp"

#include "ui/document/wording.hpp"
#include "ui/steps/explanation_card.hpp"
#include "ui/steps/gene_view.hpp"
#include "ui/steps/mark_card.hpp"
#include "ui/steps/parents_editor.hpp"
#include "ui/steps/step_figure.hpp"
#include "ui/steps/table_card.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/panes.hpp"

#include <QMenu>

namespace tourlab::ui {

CrossoverPage::CrossoverPage(Document& document, StepSession& session, const QList<QWidget*>& tools,
                             QAction* typing)
    : session_(session),
      parentTours_(makeToggle(
          this, {"parentTours", tr("Parents' t&ours on the graph"), {}, nullptr, Qt::Key_T}, true)),
      allPanes_(makeToggle(this, {"allPanes", tr("Graph and &costs for every operator"),
                                  tr("Show them even if the operator does not use them")})),
      graph_(new StepGraphView),
      graphCard_(new FigureCard(
          document, tr("Graph"), graph_,
          [this] { return stepPart(session_.view(), tr("the graph"), graph_->painting()); })),
      markCard_(new MarkCard(session, document.drafts())),
      ownTable_(new TableCard(document, session, operatorTable)),
      costTable_(new TableCard(document, session, costTable)),
      counter_(new FittedLabel("stepCounter", {.weight = QFont::DemiBold, .lines = 1.2})),
      position_(makeSlider("stepSlider", tr("Step"), tr("Drag to any step"))),
      playBar_(new PlayBar(makeBox(makeRow({counter_, position_})), 2'500)) {
    auto* parents = new ParentsEditor(session, document.drafts());
    auto* genes =
        new FigureCard(document, {}, makeBox(makeColumn({new GeneView(session), parents}, 0)),
                       [this] { return figure(); });
    genes->menuButton()->defaultAction()->setText(tr("Menu of the genes"));
    for (int index = 0; QWidget * tool : tools) {
        genes->heading().insertWidget(index++, tool);
    }
    genes->layout()->setSpacing(6);
    graphCard_->floatMenu();
    setTopic(graph_, "edge");
    auto* explanation = new ExplanationCard(session);
    setFocusProxy(explanation);
    QWidget* pictures =
        makeSplitter("stepPictures", tr("Border between the genes and the graph"), Qt::Horizontal,
                     {{genes, 66}, {graphCard_, 34}, {markCard_, 34}});
    QWidget* words = makeSplitter(
        "stepWords", tr("Borders between the step, the rule and the tables"), Qt::Horizontal,
        {{explanation, 35}, {makeRuleCard(session), 31}, {ownTable_, 34}, {costTable_, 34}});
    rows_ = makeSplitter("stepRows", tr("Border between the pictures and the words"), Qt::Vertical,
                         {{pictures, 55}, {words, 45}});
    setLayout(makeColumn({asStage(rows_), playBar_}));

    typing->setChecked(parents->halfTyped() || session.marking());
    parents->setVisible(typing->isChecked());
    connect(typing, &QAction::toggled, parents, [this, parents](bool shown) {
        parents->setVisible(shown);
        shown ? focusFirstIn(*parents) : setFocus();
    });
    connect(genes, &FigureCard::menuOpening, this,
            [this](QMenu& menu) { menu.addAction(allPanes_); });
    connect(graphCard_, &FigureCard::menuOpening, this,
            [this](QMenu& menu) { menu.addAction(parentTours_); });
    connect(graph_, &StepGraphView::cityClicked, &session_, &StepSession::guess);
    connect(&session_, &StepSession::changed, this, &CrossoverPage::refresh);
    connect(parentTours_, &QAction::toggled, this, &CrossoverPage::refresh);
    connect(allPanes_, &QAction::toggled, this, &CrossoverPage::refresh);
    connectPlayBar();
    refresh();
}

void CrossoverPage::connectPlayBar() {
    connect(playBar_, &PlayBar::toStart, this, [this] { session_.goTo(0); });
    connect(playBar_, &PlayBar::back, this,
            [this] { session_.goTo(session_.view().moment.index - 1); });
    connect(playBar_, &PlayBar::forward, &session_, &StepSession::forward);
    connect(playBar_, &PlayBar::toEnd, this,
            [this] { session_.goTo(session_.view().walk().lastStep()); });
    connect(position_, &QSlider::valueChanged, this,
            [this](int index) { session_.goTo(static_cast<std::size_t>(index)); });
}

Figure CrossoverPage::figure() const {
    return stepFigure(session_.view(), parentTours_->isChecked());
}

Deck CrossoverPage::deck() const {
    return stepDeck(session_.view(), parentTours_->isChecked());
}

void CrossoverPage::focusAnswer() {
    markCard_->setFocus();
}

void CrossoverPage::refresh() {
    const StepView& view = session_.view();
    const Walkthrough& walk = view.walk();
    const bool all = allPanes_->isChecked();
    const bool ownTable = operatorTable(view.moment) != nullptr;
    // While marking, the verdict takes the place of the graph.
    const std::array shown{!session_.marking() && (all || usesGraph(walk)), session_.marking(),
                           ownTable, walk.hasCosts() && (all || (usesCosts(walk) && !ownTable))};
    if (std::exchange(panesShown_, shown) != shown) {
        restoreEnlarged(this);
        for (std::size_t index = 0; QWidget * pane : std::initializer_list<QWidget*>{
                                        graphCard_, markCard_, ownTable_, costTable_}) {
            pane->setVisible(shown.at(index++));
        }
        // Rows of positions need more height, and the words less, than with a graph.
        rows_->setSizes(all || usesGraph(walk) ? QList{5'500, 4'500} : QList{6'000, 4'000});
    }
    graph_->display(view, parentTours_->isChecked());

    const std::size_t index = view.moment.index;
    const QSignalBlocker quiet(position_);
    position_->setMaximum(static_cast<int>(walk.lastStep()));
    position_->setValue(static_cast<int>(index));
    counter_->setText(
        tr("Step %1 of %2").arg(countText(index + 1), countText(walk.lastStep() + 1)));
    playBar_->display({.atStart = index == 0,
                       .atEnd = index == walk.lastStep(),
                       .canRun = !session_.practising()});
}

} // namespace tourlab::ui
