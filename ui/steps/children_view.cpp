#include "ui/steps/children_view.hpp"

#include "ui/charts/row_chart.hpp"
#include "ui/document/wording.hpp"
#include "ui/steps/step_figure.hpp"
#include "ui/steps/step_graph.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"

#include <QBoxLayout>
#include <QSizePolicy>

namespace tourlab::ui {
namespace {

constexpr std::size_t sampledChildren = 1'000;

ChildrenView::Entry entryFor(const CrossoverCase& setup, const GivenChoices& given,
                             const std::stop_token& stop) {
    ChildrenView::Entry entry{
        .walk = std::make_shared<const Walkthrough>(withPossibleChoices(setup, given), stop)};
    entry.fault = entry.walk->trace().fault;
    try {
        entry.sample = entry.fault ? ChildSample{} : sampleChildren(setup, sampledChildren, stop);
    } catch (const CrossoverError& error) {
        entry.fault = error.fault();
    }
    return entry;
}

QWidget* makeChildCard(Document& document, StepView view, const ChildrenView::Entry& entry) {
    const Walkthrough& walk = *entry.walk;
    view.moment = {.walk = entry.walk, .index = walk.lastStep()};
    view.mark.reset();
    auto* words = new FittedLabel(entry.fault ? "compareFault" : "child",
                                  {.least = 0.75,
                                   .most = 1.15,
                                   .ink = entry.fault ? &Theme::bad : &Theme::muted,
                                   .lines = entry.fault ? 0 : 1.7});
    QBoxLayout* body = makeColumn({words}, 0);
    auto* card = new FigureCard(
        document, fromUtf8(walk.info().name), makeBox(body),
        [view, failed = entry.fault != nullptr] {
            return failed ? Figure{}
                          : stepPart(
                                view, ChildrenView::tr("the child"),
                                [view](QPainter& painter, const QRectF& area, const Theme& theme) {
                                    paintStepGraph(painter, area, view, false, theme);
                                });
        });
    card->setObjectName(fromUtf8(walk.info().key) + "Child");
    card->setLook(lookOf(walk.info().key));
    if (entry.fault) {
        words->setText(fromUtf8(entry.fault->cause) + '.');
        return card;
    }
    const Tour& child = walk.built();
    const QString inherited =
        ChildrenView::tr("%1 of %2 edges inherited")
            .arg(countText(child.size() - walk.newEdges().size()), countText(child.size()));
    words->setText(child.size() <= 20 ? fromUtf8(walk.labels().list(child)) + "; " + inherited
                                      : inherited);
    const Cost cost = walk.trace().cost;
    QLabel* figure =
        makeLabel(walk.instance().penalty().missingIn(cost) > 0 ? rankText(cost, walk.instance())
                                                                : costText(cost, walk),
                  "title");
    figure->setObjectName("cost");
    card->addTool(figure);
    auto* graph = new StepGraphView;
    graph->setAccessibleName(
        ChildrenView::tr("Graph of the child of %1").arg(fromUtf8(walk.info().name)));
    graph->setMinimumSize(40, 40);
    graph->display(view, false);
    body->addWidget(graph, 1);
    return card;
}

/// A histogram of child cost for each operator. Children that use a missing road are left out.
Picture spreadOfChildren(const std::vector<ChildrenView::Entry>& entries) {
    const Walkthrough& first = *entries.front().walk;
    const auto lacksRoads = [&first](Cost cost) {
        return first.instance().penalty().missingIn(cost) > 0;
    };
    RowChart chart;
    std::vector<Cost> all;
    for (const std::size_t parent : {0U, 1U}) {
        if (const Cost cost = first.trace().parentCosts.at(parent); !lacksRoads(cost)) {
            chart.lines.push_back(
                {cost, ChildrenView::tr("parent %1").arg(parent + 1),
                 [parent](const Theme& theme) { return theme.parents.at(parent); }});
            all.push_back(cost);
        }
    }
    for (const ChildrenView::Entry& entry : entries) {
        if (entry.fault) {
            continue;
        }
        std::vector<Cost> costs = entry.sample.costs;
        const double lacking = static_cast<double>(std::erase_if(costs, lacksRoads)) /
                               static_cast<double>(sampledChildren);
        QString note = ChildrenView::tr("%1 use missing roads").arg(percentText(lacking));
        if (lacking == 0) {
            note = costs.front() == costs.back()
                       ? ChildrenView::tr("always %1").arg(costText(costs.front(), *entry.walk))
                       : ChildrenView::tr("mean %1").arg(meanText(entry.sample.mean));
        }
        all.insert(all.end(), costs.begin(), costs.end());
        chart.rows.push_back({.name = fromUtf8(entry.walk->info().name),
                              .content = RowChart::Histogram{costs},
                              .note = ChildrenView::tr("%1, %2 beat both parents")
                                          .arg(note, percentText(entry.sample.shareBeatingBoth)),
                              .look = lookOf(entry.walk->info().key)});
    }
    const auto [low, high] =
        all.empty() ? std::ranges::minmax_result<Cost>{0, 0} : std::ranges::minmax(all);
    const double margin = high > low ? 0.04 * (high - low) : 1;
    chart.axis = {.low = low - margin, .high = high + margin};
    return chart.picture();
}

} // namespace

ChildrenView::ChildrenView(Document& document, StepSession& session)
    : document_(document), session_(session), grid_(new CardGrid),
      spread_(new ChartCard(document, "histograms", {},
                            [this] {
                                return Figure{.name = "children",
                                              .title = spread_->accessibleName(),
                                              .note = session_.view().provenance + ". " +
                                                      parentsInWords(session_.view().walk())};
                            })),
      panes_(asStage(makeSplitter("comparePanes", tr("Children and histograms"), Qt::Vertical,
                                  {{grid_, 56}, {spread_, 44}}))),
      notice_(
          makeParagraph(tr("Compare shows the finished child, which would give away the answers. "
                           "It opens when you reach the summary, or turn Practice off with P."),
                        "lead")) {
    notice_->setObjectName("compareNotice");
    notice_->setAlignment(Qt::AlignCenter);
    notice_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    grid_->setContentAspect(1.3);
    setLayout(makeColumn({panes_, notice_}));
}

void ChildrenView::hideEvent(QHideEvent* /*event*/) {
    job_.cancel();
}

void ChildrenView::compute(const QStringList& keys) {
    const Moment& moment = session_.view().moment;
    const bool givesAwayAnswers =
        moment.concealed || (session_.practising() && moment.step().kind != StepKind::Summary);
    restoreEnlarged(this);
    panes_->setVisible(!givesAwayAnswers);
    notice_->setVisible(givesAwayAnswers);

    if (givesAwayAnswers) {
        job_.cancel();
        return;
    }
    const CrossoverCase& shown = session_.setup();
    std::vector<CrossoverCase> cases;
    for (const QString& key : keys) {
        // Every child shows its cost, even if the costs are made up. The title says so then.
        cases.push_back(key == fromUtf8(shown.crossover) ? shown : shown.under(key.toStdString()));
        cases.back().costsMadeUp = false;
    }
    spread_->setTitle((shown.costsMadeUp
                           ? tr("Made-up costs of %1 children of the same two parents")
                           : tr("Costs of %1 children of the same two parents"))
                          .arg(countText(sampledChildren)));
    spread_->display(messagePicture(tr("Crossing…")));
    job_.start([this, cases, view = session_.view(),
                given = session_.given()](const std::stop_token& stop) {
        std::vector<Entry> entries;
        for (const CrossoverCase& setup : cases) {
            if (!stop.stop_requested()) {
                entries.push_back(entryFor(setup, given, stop));
            }
        }
        return [this, view, entries] { display(view, entries); };
    });
}

void ChildrenView::display(const StepView& parents, const std::vector<Entry>& entries) {
    restoreEnlarged(this);
    qDeleteAll(grid_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    for (const Entry& entry : entries) {
        grid_->add(makeChildCard(document_, parents, entry));
    }
    spread_->display(spreadOfChildren(entries));
}

} // namespace tourlab::ui
