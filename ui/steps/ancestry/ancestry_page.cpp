#include "ui/steps/ancestry/ancestry_page.hpp"

#include "core/evolution/solver.hpp"
#include "ui/document/lane_names.hpp"
#include "ui/document/wording.hpp"
#include "ui/steps/ancestry/family_tree.hpp"
#include "ui/steps/ancestry/origin_map.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QSplitter>
#include <QTabBar>

namespace tourlab::ui {
namespace {

/// How far a race that has not begun is run, so that there is something to see.
constexpr Generation generationsAhead = 100;

/// Whether `records` has this ancestor and its parents.
bool holdsFamily(const Ancestry& records, std::uint64_t id) {
    const Ancestor* ancestor = records.find(id);
    return ancestor != nullptr &&
           std::ranges::all_of(ancestor->parents, [&records](const auto& parent) {
               return !parent || records.find(parent->creation.id) != nullptr;
           });
}

} // namespace

AncestryPage::AncestryPage(Document& document)
    : document_(document),
      toParent_{
          makeAction(this, {"toParent1", tr("Back to parent &1"), {}, nullptr, Qt::Key_Left}),
          makeAction(this, {"toParent2", tr("Back to parent &2"), {}, nullptr, Qt::Key_Right})},
      toChild_(
          makeAction(this, {"toChild", tr("&Down the tree"),
                            tr("Come back down, towards the best tour"), "down", Qt::Key_Down})),
      toBest_(makeAction(this, {"toBest", tr("&Best tour"), tr("Come back to the best tour"),
                                "reset", Qt::Key_Home})),
      stepThrough_(makeAction(
          this,
          {"stepThroughAncestor", tr("&Step into this crossover"), {}, nullptr, Qt::Key_Return})),
      retry_(makeAction(
          this, {"traceAgain", tr("&Trace it"), tr("Run the lane again, to find its ancestors")})),
      title_(new FittedLabel("ancestryTitle",
                             {.most = 1.35, .weight = QFont::DemiBold, .lines = 1.5})),
      summary_(new FittedLabel("ancestrySummary",
                               {.most = 1.2, .alignment = Qt::AlignTop, .lines = 2.6})),
      lanes_(makeComboBox("tracedLane", tr("Lane"), tr("The lane whose best tour is traced"))),
      map_(new OriginMap), tree_(new FamilyTree),
      chart_(new ChartCard(document, "creditChart", tr("What made the improvement"),
                           [this] { return captioned(tr("what made the improvement")); })),
      progress_(new ProgressCard(this)) {
    setTopic(this, "ancestry");
    toParent_[0]->setShortcuts({Qt::Key_Left, Qt::Key_Up});
    layOut();
    connectControls();
    showUntraced({});
}

void AncestryPage::layOut() {
    const auto cardAround = [this](auto* view, const QString& title) {
        return new FigureCard(document_, title, view, [=, this] {
            return captioned(title, view->size(),
                             [view](QPainter& painter, const QRectF& area, const Theme& theme) {
                                 painter.translate(area.topLeft());
                                 view->paint(painter, theme);
                             });
        });
    };
    FigureCard* mapCard = cardAround(map_, tr("The best tour's edges"));
    connect(mapCard, &FigureCard::menuOpening, this, [this](QMenu& menu) {
        addSwitch(menu, "byTime", tr("Colour by &when each edge came"), map_->byTime(),
                  [this](bool on) { map_->setByTime(on); });
    });
    treeCard_ = cardAround(tree_, tr("Family tree"));
    treeCard_->addTool(makeButton(toChild_));
    treeCard_->addTool(makeButton(toBest_));
    chart_->floatMenu(Qt::AlignBottom | Qt::AlignRight); // the curves' names are at the top
    connect(chart_, &FigureCard::menuOpening, chart_, &ChartCard::addAxisOptions);
    lanes_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    lanes_->setMinimumContentsLength(10);
    QWidget* left = makeSplitter("ancestryMapAndChart", tr("Border between the map and the chart"),
                                 Qt::Vertical, {{mapCard, 62}, {chart_, 38}});
    setLayout(makeColumn(
        {makeCard(makeColumn(
             {makeBox(makeRow({title_, makeTextButton(retry_, "primary"), lanes_})), summary_}, 0)),
         asStage(makeSplitter("ancestryPanes", tr("Border of the family tree"), Qt::Horizontal,
                              {{left, 40}, {treeCard_, 60}}))},
        8));
}

Figure AncestryPage::captioned(const QString& part, QSize size, const Painting& paint) const {
    if (!shown_) {
        return {};
    }
    const QString instance = fromUtf8(request_.opened->instance().name());
    return {.name = instance + "-ancestry",
            .title = tr("%1 on %2, seed %3: %4")
                         .arg(request_.name, instance, QString::number(request_.lane.settings.seed),
                              part),
            .note = title_->text() + ". " + summary_->text(),
            .size = size + QSize(40, 140),
            .paint = paint};
}

void AncestryPage::saveChart() const {
    chart_->saveAction()->trigger();
}

void AncestryPage::connectControls() {
    for (const std::size_t parent : {0U, 1U}) {
        connect(toParent_.at(parent), &QAction::triggered, this,
                [this, parent] { goToParent(parent); });
    }
    connect(toChild_, &QAction::triggered, this,
            [this] { goToAncestor({path_.begin(), path_.end() - 1}); });
    connect(toBest_, &QAction::triggered, this, [this] { goToAncestor({path_.front()}); });
    connect(stepThrough_, &QAction::triggered, this, [this] { stepInto(path_.back().id); });
    connect(retry_, &QAction::triggered, this, &AncestryPage::trace);
    connect(lanes_, &QComboBox::activated, this, [this](int lane) {
        lane_ = static_cast<std::size_t>(lane);
        followRace();
    });
    connect(map_, &OriginMap::ancestorChosen, this, [this](const Creation& creation) {
        goToAncestor(creation == path_.front() ? std::vector{creation}
                                               : std::vector{path_.front(), creation});
    });
    connect(tree_, &FamilyTree::ancestorChosen, this, [this](std::vector<Creation> path) {
        path.insert(path.begin(), path_.begin(), path_.end());
        goToAncestor(std::move(path));
    });
    connect(tree_, &FamilyTree::crossoverChosen, this, &AncestryPage::stepInto);
    connect(progress_, &ProgressCard::cancelled, this, [this] {
        if (!shown_) {
            showUntraced(tr("The trace was cancelled."));
        }
    });
    connect(progress_, &ProgressCard::failed, this, [this](const QString& reason) {
        if (shown_) {
            emit document_.message(Severity::Notice, reason);
        } else {
            showUntraced(reason);
        }
    });
    connect(&document_.race(), &RaceController::restarted, this, [this] { until_.reset(); });
    connect(&document_.race(), &RaceController::settled, this, &AncestryPage::followRace);
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testAnyFlags(Part::Instance | Part::Race)) {
            followRace();
        }
    });
}

void AncestryPage::fillMenu(QMenu& menu) const {
    menu.addActions({toParent_[0], toParent_[1], toChild_, toBest_, stepThrough_});
}

void AncestryPage::display(const GenerationPick& pick) {
    lane_ = pick.lane;
    until_ = pick.generation < document_.race().generation() ? std::optional(pick.generation)
                                                             : std::nullopt;
    followRace();
}

void AncestryPage::showEvent(QShowEvent* /*event*/) {
    followRace();
}

void AncestryPage::hideEvent(QHideEvent* event) {
    if (busy() && !event->spontaneous()) {
        progress_->cancel();
        request_ = shown_ ? request_ : Request{};
    }
}

void AncestryPage::followRace() {
    if (!isVisible()) {
        return;
    }
    const DocumentState& state = document_.state();
    const RaceController& race = document_.race();
    const std::vector<Settings> lanes = state.setup.laneSettings();
    const std::vector<LaneName> names = nameLanes(state.setup);
    lane_ = std::min(lane_, lanes.size() - 1);
    lanes_->clear();
    for (const LaneName& name : names) {
        lanes_->addItem(tr("Lane: %1").arg(name.brief));
    }
    lanes_->setCurrentIndex(static_cast<int>(lane_));
    const bool rival = rivalIn(lanes[lane_]) != nullptr;
    if (rival || !race.snapshot() || race.replaying()) {
        request_ = {};
        progress_->cancel();
        showUntraced({});
        if (rival) {
            summary_->setText(
                tr("%1 has no crossover, so its tour has no parents. Choose another lane.")
                    .arg(names[lane_].brief));
        }
        return;
    }
    Request wanted{
        .opened = state.opened, .lane = laneOf(race.record(), lane_), .name = names[lane_].brief};
    if (race.generation() == 0) {
        wanted.found = wanted.reached = std::min(generationsAhead, lanes[lane_].generations);
        wanted.ahead = true;
    } else {
        const History& history = race.snapshot()->lanes.at(lane_)->history;
        wanted.reached =
            std::min(until_.value_or(race.generation()), history.samples().back().generation);
        wanted.found = history.bestAt(wanted.reached)->generation;
    }
    if (std::exchange(request_, wanted) != wanted) {
        trace();
    }
}

void AncestryPage::trace() {
    showUntraced({});
    const auto work =
        [this, request = request_](const std::stop_token& stop,
                                   const ProgressReport& report) -> BackgroundJob::Delivery {
        std::optional<Ancestry> found =
            traceAncestry(request.opened->problem.instance, request.lane,
                          {.generation = request.found, .onProgress = report}, stop);
        if (!found) {
            return {};
        }
        return
            [this, shown = std::make_shared<const ShownAncestry>(
                       request.opened, std::move(*found), request.reached)] { showTraced(shown); };
    };
    progress_->start(tr("Running the lane again, to generation %1").arg(countText(request_.found)),
                     request_.found, work);
}

void AncestryPage::showUntraced(const QString& why) {
    shown_.reset();
    records_.reset();
    path_.clear();
    title_->setText(tr("Where did the best tour come from?"));
    summary_->setText(
        why.isEmpty() ? tr("The lane is run again, to follow each tour from its parents.") : why);
    retry_->setVisible(!why.isEmpty());
    treeCard_->setTitle(tr("Family tree"));
    map_->display(nullptr);
    tree_->display(nullptr, nullptr, 0);
    chart_->display(Plot{});
    for (QAction* action : {toParent_[0], toParent_[1], toChild_, toBest_, stepThrough_}) {
        action->setEnabled(false);
    }
}

void AncestryPage::showTraced(std::shared_ptr<const ShownAncestry> shown) {
    shown_ = std::move(shown);
    const Ancestor& best = shown_->best();
    title_->setText(tr("%1's best tour %2, and came %3")
                        .arg(request_.name, outcomeText(best.cost, shown_->opened()->instance()),
                             ShownAncestry::arrivalText(best.creation)));
    summary_->setText(request_.ahead
                          ? tr("The race has not begun, so this looks ahead to generation %1. %2")
                                .arg(countText(request_.reached), shown_->summary())
                          : shown_->summary());
    map_->display(shown_);
    chart_->plotView().setZoomWindow(std::nullopt);
    chart_->display(shown_->plot());
    goToAncestor({best.creation});
}

void AncestryPage::goToAncestor(std::vector<Creation> path) {
    const Creation bottom = path.back();
    if (holdsFamily(shown_->ancestry(), bottom.id)) {
        records_ = {shown_, &shown_->ancestry()};
    } else if (!records_ || (records_->subject != bottom && !holdsFamily(*records_, bottom.id))) {
        const auto work =
            [=, this, request = request_](const std::stop_token& stop,
                                          const ProgressReport& report) -> BackgroundJob::Delivery {
            std::optional<Ancestry> found = traceAncestry(
                request.opened->problem.instance, request.lane,
                {.generation = bottom.generation, .ancestor = bottom.id, .onProgress = report},
                stop);
            if (!found || found->subject != bottom) {
                return {};
            }
            return [=, this, records = std::make_shared<const Ancestry>(std::move(*found))] {
                records_ = records;
                goToAncestor(path);
            };
        };
        progress_->start(
            tr("Running the lane again, to generation %1").arg(countText(bottom.generation)),
            bottom.generation, work);
        return;
    }
    progress_->cancel();
    path_ = std::move(path);
    const Ancestor& ancestor = *records_->find(bottom.id);
    const auto brought =
        static_cast<std::size_t>(std::ranges::count(shown_->ancestry().edges, bottom));
    if (path_.size() == 1) {
        treeCard_->setTitle(tr("Family tree: bold edges reach the best tour"));
    } else {
        treeCard_->setTitle(
            brought == 0 ? tr("This ancestor only passed on edges that were older")
                         : tr("This ancestor brought in %1 of the best tour's edges: see the glow")
                               .arg(countText(brought)));
    }
    tree_->display(shown_, records_, bottom.id);
    map_->highlight(path_.size() > 1 ? std::optional(bottom.id) : std::nullopt);
    for (QAction* action : toParent_) {
        action->setEnabled(ancestor.parents[0].has_value());
    }
    toChild_->setEnabled(path_.size() > 1);
    toBest_->setEnabled(path_.size() > 1);
    stepThrough_->setEnabled(bottom.cause == Cause::Crossover);
}

void AncestryPage::goToParent(std::size_t parent) {
    const auto& parents = records_->find(path_.back().id)->parents;
    if (const auto& link = parents.at(parents[1] ? parent : 0)) {
        std::vector<Creation> path = path_;
        path.push_back(link->creation);
        goToAncestor(std::move(path));
    }
}

void AncestryPage::stepInto(std::uint64_t ancestor) {
    const Ancestor& child = *records_->find(ancestor);
    if (const auto parents = records_->crossedParents(child)) {
        const Problem& problem = request_.opened->problem;
        emit crossoverChosen(request_.opened,
                             {.instance = problem.instance,
                              .optimum = problem.optimum,
                              .crossover = request_.lane.settings.crossover,
                              .parents = *parents,
                              .options = child.options,
                              .stream = child.stream,
                              .sibling = child.sibling},
                             tr("An ancestor of %1's best tour, in generation %2")
                                 .arg(request_.name, countText(child.creation.generation)));
    }
}

} // namespace tourlab::ui
