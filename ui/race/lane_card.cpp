#include "ui/race/lane_card.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/text_fit.hpp"
#include "ui/views/wording.hpp"

#include <QPainter>
#include <QToolButton>
#include <QtMath>

#include <algorithm>
#include <iterator>
#include <ranges>

namespace tourlab::ui {
namespace {

/// Digits differ in width, so a figure is measured with the widest in each place.
QString atItsWidest(QString figure) {
    for (QChar& character : figure) {
        character = character.isDigit() ? u'4' : character;
    }
    return figure;
}

QSize sizeOfWords(const QString& text, double scale, QFont::Weight weight = QFont::DemiBold) {
    const QFontMetricsF metrics(fontAt(scale, weight));
    return {qCeil(metrics.horizontalAdvance(text)) + 2, qCeil(metrics.height()) + 1};
}

double nameScaleBeside(double costScale) {
    return std::max(1.0, 0.8 * costScale);
}

} // namespace

/// Works out where a card's parts go. They are placed by hand, since a layout would be redone each
/// time a figure changed.
class LaneCard::Arranger {
public:
    struct Places {
        double costScale = 1;
        QRect name{}; ///< with the mark
        QRect detail{};
        QRect cost{};
        QRect excess{};
        QRect improved{};
        QRect time{};
        QRect map{};
        std::array<QRect, buttonCount> buttons{};
        bool costLeft = false;
        bool figuresLeft = false; ///< the excess and the time
    };

    explicit Arranger(const LaneCard& card)
        : longest_(card.longest_), presenting_(card.presenting_),
          room_(card.contentsRect().adjusted(8, 5, -8, -3)), line_(qCeil(lineHeight())),
          gap_(line_ / 3), button_(card.buttons_[0]->sizeHint()),
          growth_(largestScale(1, 1.6,
                               [this](double scale) {
                                   return room_.width() >= 22 * line_ * scale &&
                                          room_.height() >= 20 * line_ * scale;
                               })),
          small_(sizeOfWords({}, smallScale(), QFont::Normal).height()),
          excess_(sizeOfWords(longest_.excess, growth_)) {}

    [[nodiscard]] double growth() const { return growth_; }
    [[nodiscard]] double smallScale() const { return 0.92 * growth_; }
    [[nodiscard]] int smallLine() const { return small_; }

    [[nodiscard]] Places best() const {
        const Places above = wordsAbove();
        const std::optional<Places> beside = wordsBeside();
        return beside && mapWidth(beside->map) > 1.1 * mapWidth(above.map) ? *beside : above;
    }

private:
    [[nodiscard]] double mapWidth(const QRect& map) const {
        return std::min<double>(map.width(), map.height() * longest_.aspect);
    }

    [[nodiscard]] QSize nameSize(double costScale) const {
        const QSize words = sizeOfWords(longest_.name, nameScaleBeside(costScale));
        return words + QSize(words.height(), 0);
    }

    [[nodiscard]] double largestCostScale() const {
        return room_.height() < 13 * line_ ? 1.3 : 1.7 * growth_;
    }

    /// The height of the detail at this width, on as many lines as it needs or as fit in `most`.
    [[nodiscard]] int detailHeight(int width, int most) const {
        const int wrapped = wrappedHeight(longest_.detail, fontAt(smallScale()), width - 2);
        return wrapped <= most ? std::max(wrapped, small_) : small_;
    }

    [[nodiscard]] Places wordsAbove() const {
        const auto sideBySide = [this](double scale) {
            return nameSize(scale).width() + gap_ + sizeOfWords(longest_.cost, scale).width() <=
                   room_.width();
        };
        Places places{.costScale = largestScale(1, largestCostScale(), sideBySide)};
        const QSize name = nameSize(places.costScale);
        const QSize cost = sizeOfWords(longest_.cost, places.costScale);
        QRect rest = room_;
        QRect first = cutTop(rest, std::max(name.height(), cost.height()));
        QRect second = cutTop(rest, excess_.height());
        places.name = cutLeft(first, name.width());
        if (sideBySide(places.costScale)) {
            places.cost = first;
            places.excess = cutRight(second, excess_.width());
            places.detail = second;
        } else {
            places.detail = first.adjusted(gap_, 0, 0, 0);
            places.cost = cutLeft(second, cost.width());
            places.costLeft = true;
            places.excess = second;
        }
        const int spare = rest.height() - button_.height() - qRound(rest.width() / longest_.aspect);
        if (sizeOfWords(longest_.detail, smallScale(), QFont::Normal).width() >
                places.detail.width() &&
            (spare > small_ || rest.height() > 11 * line_ / 2)) {
            places.detail = cutTop(rest, detailHeight(rest.width(), std::min(spare, 4 * small_)));
        }
        addFooter(places, rest);
        return places;
    }

    void addFooter(Places& places, QRect rest) const {
        QRect narrower = rest;
        QRect column = cutRight(narrower, button_.width());
        QRect footer = cutBottom(rest, std::max(button_.height(), excess_.height()));
        const bool excessFits = places.excess.width() >= excess_.width();
        if (presenting_ && excessFits && column.height() >= buttonCount * button_.height() &&
            mapWidth(narrower) > mapWidth(rest)) {
            places.map = narrower;
            for (QRect& button : places.buttons | std::views::reverse) {
                button = cutBottom(column, button_.height());
            }
            return;
        }
        places.map = rest;
        placeButtons(places, footer, excessFits ? 0 : excess_.width());
        if (!excessFits) {
            places.excess = footer;
            places.figuresLeft = true;
        } else if (!presenting_) {
            placeTime(places, footer, 5 * small_);
            places.improved = footer;
        }
    }

    [[nodiscard]] std::optional<Places> wordsBeside() const {
        const auto widthAt = [this](double scale) {
            return std::max({nameSize(scale).width(), sizeOfWords(longest_.cost, scale).width(),
                             excess_.width(), buttonCount * button_.width()});
        };
        const auto heightAt = [this](double scale) {
            return nameSize(scale).height() + sizeOfWords({}, scale).height() + excess_.height() +
                   small_ + button_.height();
        };
        const int spare = room_.width() - qRound(room_.height() * longest_.aspect) - gap_;
        Places places{.costScale = largestScale(1, largestCostScale(),
                                                [&](double scale) {
                                                    return widthAt(scale) <=
                                                               std::max(spare, room_.width() / 3) &&
                                                           heightAt(scale) <= room_.height();
                                                }),
                      .costLeft = true,
                      .figuresLeft = true};
        if (heightAt(places.costScale) > room_.height()) {
            return std::nullopt;
        }
        places.map = room_;
        QRect column = cutLeft(
            places.map, std::max(widthAt(places.costScale),
                                 std::min(std::max(spare, 3 * room_.width() / 8), 11 * small_)));
        cutLeft(places.map, gap_);
        const int lines = room_.height() - heightAt(places.costScale) + small_;
        places.name = cutTop(column, nameSize(places.costScale).height());
        places.detail = cutTop(column, detailHeight(column.width(), lines));
        places.cost = cutTop(column, sizeOfWords({}, places.costScale).height());
        places.excess = cutTop(column, excess_.height());
        QRect footer = cutBottom(column, button_.height());
        for (QRect& button : places.buttons) {
            button = cutLeft(footer, button_.width());
        }
        if (!presenting_) {
            places.time = column.height() >= 2 * small_ ? cutBottom(column, small_) : QRect();
            places.improved = column.height() >= small_ ? cutBottom(column, small_) : QRect();
        }
        return places;
    }

    /// The middle button is left out if that is needed to keep `rest` pixels of the footer free;
    /// its command is in the menu too.
    void placeButtons(Places& places, QRect& footer, int rest) const {
        const bool roomy = footer.width() >= (buttonCount * button_.width()) + gap_ + rest;
        for (QRect& button : places.buttons | std::views::reverse) {
            if (roomy || &button != &places.buttons[1]) {
                button = cutRight(footer, button_.width());
            }
        }
        cutRight(footer, gap_);
    }

    /// The time is left out unless `rest` pixels of the footer stay free.
    void placeTime(Places& places, QRect& footer, int rest) const {
        const int width = sizeOfWords(secondsText(0.444), smallScale()).width() + gap_;
        if (footer.width() >= width + rest) {
            places.time = cutRight(footer, width);
        }
    }

    // Each takes a strip off `from`, and returns it.
    static QRect cutTop(QRect& from, int height) {
        from.setTop(from.top() + height);
        return {from.left(), from.top() - height, from.width(), height};
    }
    static QRect cutBottom(QRect& from, int height) {
        from.setBottom(from.bottom() - height);
        return {from.left(), from.bottom() + 1, from.width(), height};
    }
    static QRect cutLeft(QRect& from, int width) {
        width = std::min(width, from.width());
        from.setLeft(from.left() + width);
        return {from.left() - width, from.top(), width, from.height()};
    }
    static QRect cutRight(QRect& from, int width) {
        from.setRight(from.right() - width);
        return {from.right() + 1, from.top(), width, from.height()};
    }

    const Longest& longest_;
    bool presenting_;
    QRect room_;
    int line_;
    int gap_;
    QSize button_;
    double growth_; ///< of all text, in a large card
    int small_;     ///< the height of a line of small text
    QSize excess_;
};

TourScene sceneOf(const RaceView& view, std::size_t lane, const MapOptions& options) {
    TourScene scene{.opened = view.opened,
                    .look = view.names.at(lane).look,
                    .labels = options.labels,
                    .overlay = options.overlay};
    if (view.race) {
        const auto& best = view.history(lane).bestAt(view.shown());
        scene.tour = {best, &best->tour};
        scene.cloud = options.edges ? view.history(lane).insightAt(view.shown()).edges : nullptr;
    }
    return scene;
}

LaneCard::LaneCard(std::size_t lane)
    : lane_(lane), name_(new ElidedLabel("title")), detail_(new ElidedLabel("small")),
      wrappedDetail_(makeParagraph({}, "small")), cost_(makeLabel({}, "figure")),
      excess_(makeLabel({}, "heading")), improved_(new ElidedLabel("small")),
      time_(new ElidedLabel("small")), map_(new TourMap),
      enlarge_(makeEnlargeAction(this, tr("this lane"))) {
    setProperty("role", "card");
    setObjectName(QString("lane%1").arg(lane + 1));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setTopic(this, "lane");
    name_->setObjectName("name");
    detail_->setObjectName("detail");
    wrappedDetail_->setObjectName("detail");
    wrappedDetail_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    describe(cost_, "cost", tr("Cost"), tr("The cost of the best tour so far"));
    describe(excess_, "excess", tr("Excess"), tr("How far that cost is above the best possible"));
    describe(improved_, "improved", tr("Last improvement"), tr("When the best tour was found"));
    describe(time_, "time", tr("Compute time"),
             tr("Processor time used by this lane, without the waits of pacing"));
    map_->setObjectName("map");
    map_->setAccessibleDescription(
        tr("Scroll or press + and - to zoom, drag to pan, double-click to see the whole tour"));

    QAction* inspect = makeAction(
        this, {"inspect", tr("Inspect"),
               tr("Look inside this generation: its selection, crossovers, survival and mutation"),
               "inspect"});
    connect(inspect, &QAction::triggered, this, [this] { emit inspectionWanted(lane_); });
    QAction* trace = makeAction(
        this, {"traceAncestry", tr("Ancestry"), tr("Where did this tour come from?"), "ancestry"});
    connect(trace, &QAction::triggered, this, [this] { emit ancestryWanted(lane_); });
    buttons_ = {makeButton(inspect, Qt::ToolButtonIconOnly, "quiet"),
                makeButton(trace, Qt::ToolButtonIconOnly, "quiet"),
                makeButton(enlarge_, Qt::ToolButtonIconOnly, "quiet")};
    for (QWidget* part :
         std::initializer_list<QWidget*>{name_, detail_, wrappedDetail_, cost_, excess_, map_,
                                         improved_, time_, buttons_[0], buttons_[1], buttons_[2]}) {
        part->setParent(this);
    }
    whenRoomChanges(this, [this] { arrange(); });
}

void LaneCard::display(const RaceView& view, const MapOptions& options) {
    const LaneName& name = view.names.at(lane_);
    if (std::exchange(look_, name.look) != name.look) {
        update();
    }
    if (name.brief != name_->text() || name.detail != detail_->text()) {
        name_->setText(name.brief);
        name_->setToolTip(plainToolTip(name.detail + '\n' + name.help));
        for (QLabel* label : {detail_, wrappedDetail_}) {
            label->setText(name.detail);
            label->setToolTip(name_->toolTip());
        }
        map_->setAccessibleName(tr("Best tour of %1").arg(name.brief));
        nameEnlargeAction(*enlarge_, tr("the map of %1").arg(name.brief));
    }
    makeRoomFor(view);
    map_->setScene(sceneOf(view, lane_, options));
    improvedAt_.reset();
    const SharedFault before =
        std::exchange(fault_, view.race ? view.race->lanes.at(lane_)->fault : nullptr);
    if (fault_ != before) {
        setRole(excess_, fault_ ? "bad" : "heading");
        excess_->setToolTip(fault_ ? plainToolTip(fromUtf8(fault_->cause)) : QString());
    }
    if (view.race) {
        for (QLabel* label : {name_, detail_, wrappedDetail_}) {
            setTopic(label, view.race->lanes.at(lane_)->settings.crossover);
        }
        const History& history = view.history(lane_);
        const BestTour& best = *history.bestAt(view.shown());
        const Instance& instance = view.opened->instance();
        cost_->setText(lengthText(best.cost, instance));
        excess_->setText(instance.penalty().excess(best.cost, view.floor()) == 0
                             ? tr("optimal")
                             : view.standingOf(best.cost));
        if (fault_) {
            excess_->setText(fault_->kind == CrossoverFault::Kind::NotAllowed ? tr("not run")
                                                                              : tr("failed"));
        }
        time_->setText(secondsText(history.sampleAt(view.shown()).seconds));
        improvedAt_ = best.generation;
    } else {
        for (QLabel* figure : {cost_, excess_, time_}) {
            figure->clear();
        }
    }
    showProgress();
}

void LaneCard::makeRoomFor(const RaceView& view) {
    Longest longest = longest_;
    if (view.opened && view.opened != map_->scene().opened) {
        longest = {.aspect = aspectOf(view.opened->layout)};
    }
    const auto keepLonger = [](QString& kept, const QString& text) {
        kept = text.size() > kept.size() ? text : kept;
    };
    // Measuring text at every frame would slow the race.
    if (longest.name.isEmpty() ||
        !std::ranges::equal(view.names, measuredNames_, {}, &LaneName::brief)) {
        measuredNames_.clear();
        std::ranges::transform(view.names, std::back_inserter(measuredNames_), &LaneName::brief);
        longest.name = std::ranges::max(measuredNames_, {},
                                        [metrics = QFontMetricsF(font())](const QString& name) {
                                            return metrics.horizontalAdvance(name);
                                        });
    }
    longest.detail.clear();
    for (std::size_t lane = 0; lane < view.names.size(); ++lane) {
        keepLonger(longest.detail, view.names[lane].detail);
        if (!view.race) {
            continue;
        }
        keepLonger(longest.excess,
                   view.race->lanes.at(lane)->fault ? atItsWidest(tr("not run")) : QString());
        for (const Generation generation : {Generation{0}, view.shown()}) {
            const Cost cost = view.history(lane).bestAt(generation)->cost;
            keepLonger(longest.cost, atItsWidest(lengthText(cost, view.opened->instance())));
            if (view.opened->instance().penalty().missingIn(cost) > 0) {
                keepLonger(longest.excess, atItsWidest(outcomeText(cost, view.opened->instance())));
            } else if (const auto excess = excessPercent(cost, view.floor())) {
                keepLonger(longest.excess,
                           atItsWidest((view.lowerBound() ? atMostText
                                                          : excessText)(std::max(*excess, 44.4))));
            }
        }
    }
    if (longest != longest_) {
        longest_ = longest;
        updateGeometry();
        arrange();
    }
}

void LaneCard::showProgress() {
    if (!improvedAt_) {
        improved_->setText(tr("Making the first population…"));
        return;
    }
    const QString found = countText(*improvedAt_);
    const QString inFull = *improvedAt_ == 0 ? tr("Best of the first population")
                                             : tr("Improved in generation %1").arg(found);
    const bool roomy = improved_->width() > 11 * improved_->fontMetrics().height();
    improved_->setText(roomy ? inFull : tr("Best at %1").arg(found));
}

void LaneCard::setPresenting(bool presenting) {
    presenting_ = presenting;
    arrange();
}

QSize LaneCard::minimumSizeHint() const {
    const int line = qCeil(lineHeight()) + 1;
    const int buttons = (buttonCount - 1) * buttons_[0]->sizeHint().width();
    const int words = std::max({sizeOfWords(longest_.cost, 1).width(),
                                sizeOfWords(longest_.excess, 1).width() + buttons + (line / 3),
                                qRound(7.2 * line)});
    return QSize(words + 16,
                 (5 * line / 2) + 8 + map_->minimumHeight() + buttons_[0]->sizeHint().height())
        .grownBy(contentsMargins());
}

void LaneCard::arrange() {
    const Arranger arranger(*this);
    const Arranger::Places places = arranger.best();
    const auto put = [&arranger](QLabel* label, const QRect& box, double scale) {
        setTextScale(*label, scale);
        label->setGeometry(box);
        label->setVisible(box.width() >= 2 * arranger.smallLine());
    };
    const int mark = sizeOfWords({}, nameScaleBeside(places.costScale)).height();
    markBox_ = QRectF(places.name.topLeft(), QSizeF(0.7 * mark, places.name.height()));
    setTextScale(*name_, nameScaleBeside(places.costScale));
    name_->setGeometry(places.name.adjusted(mark, 0, 0, 0));
    setTextScale(*cost_, places.costScale);
    cost_->setGeometry(places.cost);
    setTextScale(*excess_, arranger.growth());
    excess_->setGeometry(places.excess);

    const bool wraps = places.detail.height() > 3 * arranger.smallLine() / 2;
    put(detail_, wraps ? QRect() : places.detail, arranger.smallScale());
    put(wrappedDetail_, wraps ? places.detail : QRect(), arranger.smallScale());
    put(improved_, places.improved, arranger.smallScale());
    put(time_, places.time, arranger.smallScale());
    const auto towards = [](bool left) {
        return Qt::AlignVCenter | (left ? Qt::AlignLeft : Qt::AlignRight);
    };
    cost_->setAlignment(towards(places.costLeft));
    excess_->setAlignment(towards(places.figuresLeft));
    time_->setAlignment(towards(places.figuresLeft));
    map_->setGeometry(places.map);
    for (std::size_t button = 0; button < buttons_.size(); ++button) {
        buttons_.at(button)->setGeometry(places.buttons.at(button));
        buttons_.at(button)->setVisible(!places.buttons.at(button).isNull());
    }
    showProgress();
    update();
}

void LaneCard::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    look_.paintMark(painter, markBox_.center(), 0.38 * markBox_.width(), Theme::current());
}

} // namespace tourlab::ui
