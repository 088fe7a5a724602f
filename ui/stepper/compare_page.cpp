#include "ui/stepper/compare_page.hpp"

#include "core/crossover/registry.hpp"
#include "ui/stepper/step_graph.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QCheckBox>

namespace tourlab::ui {
namespace {

constexpr std::size_t sampledChildren = 1'000;
constexpr std::size_t operatorsOfThePaper = 3;
/// More do not fit side by side on a projector.
constexpr std::size_t mostCompared = 4;

QWidget* makeChildCard(const StepView& view) {
    const Walkthrough& walk = view.walk();
    const Tour& child = walk.trace().child;
    QFrame* card = makeFrame("card");
    card->setObjectName(fromUtf8(walk.info().key) + "Child");
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    QLabel* cost = makeLabel(costText(walk.trace().cost), "figure");
    cost->setObjectName("cost");
    auto* genes = new ElidedLabel;
    genes->setText(
        fromUtf8(formatTour(std::span(child).first(std::min<std::size_t>(child.size(), 60)))));
    auto* inherited = new ElidedLabel("muted");
    inherited->setText(
        ComparePage::tr("%1 of %2 edges inherited")
            .arg(countText(child.size() - walk.newEdges().size()), countText(child.size())));
    auto* graph = new StepGraphView;
    graph->display(view, false);

    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(12, 7, 12, 7);
    column->setSpacing(1);
    column->addLayout(makeRow({makeLabel(fromUtf8(walk.info().name), "title"), nullptr, cost}));
    QBoxLayout* facts = makeRow({genes, inherited}, 12);
    facts->setStretch(0, 1);
    column->addLayout(facts);
    column->addWidget(graph, 1);
    return card;
}

} // namespace

ComparePage::ComparePage(StepSession& session)
    : session_(session), cards_(makeRow({}, 8)), histograms_(new Histograms) {
    QBoxLayout* heading = makeRow(
        {makeLabel(tr("%1 crossovers of the same two parents").arg(countText(sampledChildren)),
                   "heading"),
         nullptr},
        12);
    for (const CrossoverInfo& info : crossovers()) {
        auto* box = operators_.emplace_back(new QCheckBox(fromUtf8(info.name)));
        describe(box, qPrintable("compare" + box->text()), box->text(),
                 coreText(info.idea) + ' ' + tr("Up to four can be compared."));
        box->setFocusPolicy(Qt::TabFocus);
        box->setChecked(operators_.size() <= operatorsOfThePaper);
        heading->addWidget(box);
        connect(box, &QCheckBox::clicked, this, &ComparePage::compute);
    }
    QFrame* spread = makeFrame("card");
    auto* inner = new QVBoxLayout(spread);
    inner->setContentsMargins(12, 9, 12, 7);
    inner->addLayout(heading);
    inner->addWidget(histograms_, 1);

    auto* children = new QWidget;
    children->setLayout(cards_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addWidget(children, 11);
    column->addWidget(spread, 9);
    connect(&session_, &StepSession::changed, this, &ComparePage::compute);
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
    const CrossoverCase& shown = session_.setup();
    // The operator being stepped through always takes part.
    std::vector<CrossoverCase> cases;
    for (std::size_t index = 0, others = 0; const CrossoverInfo& info : crossovers()) {
        QCheckBox& box = *operators_[index++];
        const bool own = info.key == shown.crossover;
        box.setChecked(own || (box.isChecked() && ++others < mostCompared));
        if (box.isChecked()) {
            cases.push_back(own ? shown : shown.under(info.key));
        }
    }
    for (std::size_t index = 0; const CrossoverInfo& info : crossovers()) {
        QCheckBox& box = *operators_[index++];
        box.setEnabled(info.key != shown.crossover &&
                       (box.isChecked() || cases.size() < mostCompared));
    }
    histograms_->display({}, {}, tr("Crossing…"));
    job_.start([this, cases, place = session_.view().place](const std::stop_token& stop) {
        std::vector<Entry> entries;
        for (const CrossoverCase& setup : cases) {
            if (!stop.stop_requested()) {
                auto walk = std::make_shared<const Walkthrough>(setup);
                entries.push_back(
                    {.walk = walk,
                     .row = {.name = fromUtf8(walk->info().name),
                             .lane = entries.size(),
                             .sample = sampleChildren(setup, sampledChildren, stop)}});
            }
        }
        return [this, place, entries] { display(place, entries); };
    });
}

void ComparePage::display(const SharedInstance& place, const std::vector<Entry>& entries) {
    clearLayout(*cards_);
    std::vector<Histograms::Row> rows;
    for (const Entry& entry : entries) {
        cards_->addWidget(
            makeChildCard(
                {.place = place, .moment = {.walk = entry.walk, .index = entry.walk->lastStep()}}),
            1);
        rows.push_back(entry.row);
    }
    histograms_->display(std::move(rows), entries.front().walk->trace().parentCosts);
}

} // namespace tourlab::ui
