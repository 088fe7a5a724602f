#include "ui/race/lane_card.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace tourlab::ui {

TourScene sceneOf(const RaceView& view, std::size_t lane, const MapOptions& options) {
    TourScene scene{
        .place = view.place, .lane = lane, .labels = options.labels, .overlay = options.overlay};
    if (view.race) {
        const auto& best = view.history(lane).bestAt(view.shown());
        scene.tour = {best, &best->tour};
        scene.cloud = options.edges ? view.history(lane).insightAt(view.shown()).edges : nullptr;
    }
    return scene;
}

LaneCard::LaneCard(std::size_t lane)
    : lane_(lane), markSpace_(new QWidget), name_(makeLabel({}, "title")),
      detail_(new ElidedLabel("small")), detailBelow_(new ElidedLabel("small")),
      cost_(new ElidedLabel("figure")), excess_(makeLabel({}, "heading")),
      improved_(new ElidedLabel("small")), time_(makeLabel({}, "small")), map_(new TourMap) {
    setProperty("role", "card");
    setObjectName(QString("lane%1").arg(lane + 1));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    markSpace_->setFixedWidth(14);
    name_->setObjectName("name");
    detail_->setObjectName("detail");
    detailBelow_->setObjectName("detailBelow");
    cost_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    describe(cost_, "cost", tr("Cost"), tr("The cost of the best tour so far"));
    describe(excess_, "excess", tr("Excess"), tr("How far that cost is above the optimum"));
    describe(improved_, "improved", tr("Last improvement"), tr("When the best tour was found"));
    describe(time_, "time", tr("Compute time"),
             tr("Processor time used by this lane, without the waits of pacing"));
    map_->setObjectName("map");
    map_->setAccessibleDescription(
        tr("Scroll or press + and - to zoom, drag to pan, double-click to see the whole tour"));

    QAction* inspect = makeAction(
        this,
        {"inspect", tr("Inspect"),
         tr("Pause, look inside the latest generation, and step through any of its crossovers"),
         "inspect"});
    connect(inspect, &QAction::triggered, this, [this] { emit inspectionWanted(lane_); });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 7, 10, 2);
    column->setSpacing(0);
    column->addLayout(makeRow({markSpace_, name_, nullptr, cost_}));
    column->addLayout(makeRow({detail_, nullptr, excess_}));
    column->addWidget(detailBelow_);
    column->addWidget(map_, 1);
    column->addLayout(makeRow({improved_, nullptr, time_, makeButton(inspect)}));
}

void LaneCard::display(const RaceView& view, const MapOptions& options) {
    const LaneName& name = view.names.at(lane_);
    const bool narrow = view.names.size() > 4;
    setRole(name_, narrow ? "heading" : "title");
    setRole(cost_, narrow ? "title" : "figure");
    name_->setText(name.brief);
    name_->setToolTip(name.help);
    // A narrow lane gives what sets it apart a line of its own, after the first item.
    const QString rest = narrow ? name.detail.section(", ", 1) : QString();
    const bool splits = !rest.isEmpty();
    detail_->setText(narrow && !splits ? QString() : name.detail.section(", ", 0, narrow ? 0 : -1));
    detailBelow_->setText(splits ? rest : name.detail);
    detailBelow_->setVisible(narrow);
    for (QLabel* label : {detail_, detailBelow_}) {
        label->setToolTip(plainToolTip(name.detail + '\n' + name.help));
    }
    map_->setAccessibleName(tr("Best tour of %1").arg(name.brief));
    map_->setScene(sceneOf(view, lane_, options));
    if (!view.race) {
        for (QLabel* figure : {cost_, excess_, time_}) {
            figure->clear();
        }
        improved_->setText(tr("Making the first population…"));
        return;
    }
    const History& history = view.history(lane_);
    const BestTour& best = *history.bestAt(view.shown());
    const auto excess = excessPercent(best.cost, view.optimum());
    cost_->setText(costText(best.cost));
    const QString above = excess ? excessText(*excess) : QString();
    excess_->setText(excess == 0 ? tr("optimal") : above);
    const QString found = countText(best.generation);
    const QString inFull = best.generation == 0 ? tr("Best of the first population")
                                                : tr("Improved in generation %1").arg(found);
    improved_->setText(view.names.size() > 3 ? tr("Best at %1").arg(found) : inFull);
    time_->setText(secondsText(history.sampleAt(view.shown()).seconds));
}

void LaneCard::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    paintLaneMark(painter, lane_, QRectF(markSpace_->geometry()).center(), 6, Theme::current());
}

} // namespace tourlab::ui
