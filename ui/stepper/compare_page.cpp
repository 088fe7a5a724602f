#include "ui/stepper/compare_page.hpp"

#include "core/crossover/registry.hpp"
#include "ui/stepper/step_graph.hpp"
#include "ui/views/card_grid.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/operator_lists.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/text_fit.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QMenu>
#include <QPainter>
#include <QSplitter>
#include <QStackedLayout>
#include <QToolButton>

namespace tourlab::ui {
namespace {

constexpr std::size_t sampledChildren = 1'000;
/// The first operators of the registry, which are ticked to begin with.
constexpr std::size_t operatorsOfThePaper = 3;
/// More operators than this do not fit side by side on a projector.
constexpr std::size_t mostCompared = 4;

/// An operator's name, after the coloured symbol that stands for it in charts.
class OperatorNameLabel : public QLabel {
public:
    explicit OperatorNameLabel(const CrossoverInfo& info) : look_(lookOf(info.key)) {
        setTextFormat(Qt::PlainText);
        setText(fromUtf8(info.name));
        setProperty("role", "title");
        whenRoomChanges(this, [this] { setIndent(fontMetrics().height()); });
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QLabel::paintEvent(event);
        QPainter painter(this);
        const double line = fontMetrics().height();
        look_.paintMark(painter, {0.4 * line, height() / 2.0}, 0.27 * line, Theme::current());
    }

private:
    LaneLook look_;
};

QWidget* makeChildCard(const StepView& view) {
    const Walkthrough& walk = view.walk();
    const Tour& child = walk.built();
    const QString name = ComparePage::tr("the child of %1").arg(fromUtf8(walk.info().name));
    QFrame* card = makeFrame("card");
    card->setObjectName(fromUtf8(walk.info().key) + "Child");
    const QString costWords = rankText(walk.trace().cost, walk.instance());
    QLabel* cost = makeLabel(costWords, costWords.size() > 7 ? "heading" : "figure");
    cost->setObjectName("cost");
    auto* genes = new ElidedLabel;
    genes->setText(fromUtf8(
        walk.labels().list(std::span(child).first(std::min<std::size_t>(child.size(), 60)))));
    auto* inherited = new ElidedLabel("small");
    inherited->setText(
        ComparePage::tr("%1 of %2 edges inherited")
            .arg(countText(child.size() - walk.newEdges().size()), countText(child.size())));
    auto* graph = new StepGraphView;
    graph->setAccessibleName(ComparePage::tr("Graph of %1").arg(name));
    graph->display(view, false);

    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(10, 4, 6, 5);
    column->setSpacing(0);
    column->addLayout(
        makeRow({new OperatorNameLabel(walk.info()), nullptr, cost,
                 makeButton(makeEnlargeAction(card, name), Qt::ToolButtonIconOnly, "quiet")}));
    auto* facts = new ToolStrip;
    facts->add(genes);
    facts->addStretch();
    facts->add(inherited);
    facts->setContentsMargins(0, 0, 4, 0);
    column->addWidget(facts);
    column->addWidget(graph, 1);
    return card;
}

QWidget* makeFaultCard(const CrossoverInfo& info, const CrossoverFault& fault) {
    QLabel* cause = makeParagraph(fromUtf8(fault.cause) + '.', "bad");
    cause->setObjectName("compareFault");
    cause->setAlignment(Qt::AlignTop);
    cause->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QFrame* card = makeFrame("card");
    auto* column = new QVBoxLayout(card);
    column->addWidget(new OperatorNameLabel(info));
    column->addWidget(cause, 1);
    return card;
}

QWidget* makeSpoilerNotice() {
    QLabel* words = makeParagraph(
        ComparePage::tr("Compare shows the finished child, which would give away the answers. It "
                        "opens when you reach the summary, or turn Practice off."),
        "lead");
    words->setObjectName("compareNotice");
    words->setAlignment(Qt::AlignCenter);
    QFrame* card = makeFrame("card");
    card->setLayout(makeRow({words}));
    card->layout()->setContentsMargins(60, 20, 60, 20);
    return card;
}

} // namespace

ComparePage::ComparePage(const Document& document, StepSession& session)
    : document_(document), session_(session), title_(new ElidedLabel("heading")),
      grid_(new CardGrid), histograms_(new Histograms), notice_(makeSpoilerNotice()) {
    QFrame* spread = makeFrame("card");
    title_->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Preferred);
    auto* heading = new ToolStrip;
    heading->add(title_);
    heading->addStretch();
    heading->add(makeOperatorsAction(), Qt::ToolButtonTextBesideIcon, ToolStrip::essential,
                 "outlined");
    heading->add(makeEnlargeAction(spread, tr("the histograms")), Qt::ToolButtonIconOnly,
                 ToolStrip::essential, "quiet");
    auto* inner = new QVBoxLayout(spread);
    inner->setContentsMargins(12, 4, 6, 5);
    inner->setSpacing(0);
    inner->addWidget(heading);
    inner->addWidget(histograms_, 1);

    grid_->setContentAspect(1.3);
    panes_ = makeSplitter("comparePanes", tr("Children and histograms"), Qt::Vertical,
                          {{grid_, 3}, {spread, 2}});
    auto* pages = new QStackedLayout(this);
    pages->addWidget(panes_);
    pages->addWidget(notice_);
    connect(&session_, &StepSession::changed, this, &ComparePage::compute);
    connect(&document, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Race) && !parts.testFlag(Part::Step)) {
            compute();
        }
    });
}

QAction* ComparePage::addOperatorAction(QMenu& menu, const CrossoverInfo& info, bool ticked) {
    QAction* action =
        menu.addAction(plainMenuText(operatorTitle(info)), this, &ComparePage::compute);
    action->setObjectName("compare" + fromUtf8(info.name));
    action->setData(fromUtf8(info.key));
    action->setToolTip(coreText(info.idea));
    action->setCheckable(true);
    action->setChecked(ticked);
    return action;
}

void ComparePage::listScriptActions() {
    QStringList unticked;
    for (; operators_.size() > crossovers().size(); operators_.pop_back()) {
        unticked << (operators_.back()->isChecked() ? QString() : operators_.back()->objectName());
        menu_->removeAction(operators_.back());
        operators_.back()->setObjectName({});
        operators_.back()->deleteLater();
    }
    for (const Script* script : document_.state().scripts()) {
        operators_.push_back(addOperatorAction(
            *menu_, script->info(), !unticked.contains("compare" + fromUtf8(script->info().name))));
    }
}

QAction* ComparePage::makeOperatorsAction() {
    menu_ = new QMenu(this);
    operators_.resize(crossovers().size());
    for (const CrossoverGroup& group : crossoverGroups()) {
        QMenu* inner = addGroupMenu(*menu_, group);
        for (const CrossoverInfo* info : group.operators) {
            const auto index = static_cast<std::size_t>(info - crossovers().data());
            operators_[index] = addOperatorAction(*inner, *info, index < operatorsOfThePaper);
        }
    }
    QAction* action =
        makeAction(this, {"compared", tr("Operators"), tr("Choose up to four to compare"), "down"});
    action->setMenu(menu_);
    return action;
}

void ComparePage::showEvent(QShowEvent* /*event*/) {
    compute();
}

void ComparePage::hideEvent(QHideEvent* /*event*/) {
    job_.cancel();
}

void ComparePage::compute() {
    if (!isVisible()) {
        return;
    }
    const Moment& moment = session_.view().moment;
    const bool givesAwayAnswers =
        moment.concealed || (session_.practising() && moment.step().kind != StepKind::Summary);
    static_cast<QStackedLayout*>(layout())->setCurrentWidget(givesAwayAnswers ? notice_ : panes_);
    if (givesAwayAnswers) {
        job_.cancel();
        return;
    }
    const std::vector<CrossoverCase> cases = chosenCases();
    histograms_->display({}, {}, tr("Crossing…"));
    const QString title = session_.setup().costsMadeUp
                              ? tr("%1 crossovers of the same two parents, on made-up costs")
                              : tr("%1 crossovers of the same two parents");
    title_->setText(title.arg(countText(sampledChildren)));
    job_.start([this, cases, opened = session_.view().opened,
                given = session_.given()](const std::stop_token& stop) {
        std::vector<Entry> entries;
        for (const CrossoverCase& setup : cases) {
            if (!stop.stop_requested()) {
                entries.push_back(entryFor(setup, given, stop));
            }
        }
        return [this, opened, entries] { display(opened, entries); };
    });
}

ComparePage::Entry ComparePage::entryFor(const CrossoverCase& setup, const GivenChoices& given,
                                         const std::stop_token& stop) {
    const auto walk = std::make_shared<const Walkthrough>(withPossibleChoices(setup, given), stop);
    Entry entry{.walk = walk,
                .row = {.name = fromUtf8(walk->info().name),
                        .look = lookOf(walk->info().key),
                        .sample = {}},
                .fault = walk->trace().fault};
    try {
        entry.row.sample =
            entry.fault ? ChildSample{} : sampleChildren(setup, sampledChildren, stop);
    } catch (const CrossoverError& error) {
        entry.fault = error.fault();
    }
    return entry;
}

std::vector<CrossoverCase> ComparePage::chosenCases() {
    listScriptActions();
    const CrossoverCase& shown = session_.setup();
    // The operator being stepped through always takes part.
    std::vector<CrossoverCase> cases;
    for (std::size_t others = 0; QAction * action : operators_) {
        const std::string key = action->data().toString().toStdString();
        const bool stepped = key == shown.crossover;
        action->setChecked(stepped || (action->isChecked() && ++others < mostCompared));
        if (action->isChecked()) {
            // Every child shows its cost, even if the costs are made up. The title says so then.
            cases.push_back(stepped ? shown : shown.under(key));
            cases.back().costsMadeUp = false;
        }
    }
    for (QAction* action : operators_) {
        action->setEnabled(action->data() != fromUtf8(shown.crossover) &&
                           (action->isChecked() || cases.size() < mostCompared));
    }
    return cases;
}

void ComparePage::display(const SharedInstance& opened, const std::vector<Entry>& entries) {
    std::vector<QWidget*> cards;
    std::vector<Histograms::Row> rows;
    for (const Entry& entry : entries) {
        if (entry.fault) {
            cards.push_back(makeFaultCard(entry.walk->info(), *entry.fault));
            continue;
        }
        cards.push_back(makeChildCard(
            {.opened = opened, .moment = {.walk = entry.walk, .index = entry.walk->lastStep()}}));
        rows.push_back(entry.row);
    }
    grid_->setCards(cards);
    for (QWidget* old : std::exchange(cards_, cards)) {
        old->deleteLater();
    }
    histograms_->display(std::move(rows), entries.front().walk->trace().parentCosts, {},
                         entries.front().walk->instance().penalty());
}

} // namespace tourlab::ui
