#include "ui/race/lane_card.hpp"

#include "ui/document/commands.hpp"
#include "ui/document/operator_keys.hpp"
#include "ui/document/wording.hpp"
#include "ui/race/race_exports.hpp"
#include "ui/race/settings_form.hpp"
#include "ui/widgets/operator_picker.hpp"

#include <QApplication>
#include <QFrame>
#include <QLineEdit>
#include <QSizePolicy>
#include <QToolButton>

namespace tourlab::ui {

LaneCard::LaneCard(Document& document, const RaceView& view, std::size_t lane)
    : LaneCard(document, view, lane, makeColumn({}, 0)) {}

LaneCard::LaneCard(Document& document, const RaceView& view, std::size_t lane, QBoxLayout* body)
    : FigureCard(document, {}, makeBox(body), [&view, lane] { return toursFigure(view, lane); }),
      document_(document), view_(view), lane_(lane),
      name_(new MenuButton(
          "laneName", tr("Lane %1").arg(lane + 1),
          tr("This lane's operator, name and settings, its generation and its ancestry"))),
      detail_(new FittedLabel("detail",
                              {.least = 0.78, .most = 0.92, .ink = &Theme::muted, .lines = 1.9})),
      cost_(new FittedLabel("cost", {.least = 0.75,
                                     .most = 1.6,
                                     .weight = QFont::DemiBold,
                                     .alignment = Qt::AlignRight | Qt::AlignVCenter,
                                     .lines = 1.6,
                                     .number = true})),
      excess_(new FittedLabel("excess", {.least = 0.7,
                                         .most = 1.1,
                                         .weight = QFont::DemiBold,
                                         .alignment = Qt::AlignRight | Qt::AlignVCenter,
                                         .lines = 1.6,
                                         .number = true})),
      map_(new TourMap) {
    setObjectName(QString("lane%1").arg(lane + 1));
    setTopic(this, "lane");
    map_->setObjectName("map");
    excess_->setToolTip(tr("How far that cost is above the best possible"));
    floatMenu(Qt::AlignBottom | Qt::AlignRight);
    heading().insertWidget(0, name_);
    heading().addWidget(cost_, 100);
    heading().setSpacing(0);
    QBoxLayout* second = makeRow({detail_, excess_}, 2);
    second->setStretch(0, 4);
    second->setStretch(1, 1);

    body->addLayout(second);
    body->addWidget(map_, 1);
    connect(name_, &QToolButton::clicked, this, &LaneCard::openPanel);
    connect(qApp, &QApplication::focusChanged, this, &LaneCard::showMenuButton);
    showMenuButton();
}

/// The map's menu would crowd a row of lanes, so its button shows only when it may be wanted.
void LaneCard::showMenuButton() {
    menuButton()->setVisible(underMouse() || isAncestorOf(QApplication::focusWidget()));
}

bool LaneCard::event(QEvent* event) {
    if (event->type() == QEvent::Enter || event->type() == QEvent::Leave) {
        showMenuButton();
    }
    return FigureCard::event(event);
}

QString LaneCard::standing() const {
    if (const SharedFault& fault = view_.race->lanes.at(lane_)->fault) {
        return fault->kind == CrossoverFault::Kind::NotAllowed ? tr("not run") : tr("failed");
    }
    const Cost cost = view_.history(lane_).bestAt(view_.shown())->cost;
    return view_.opened->instance().penalty().excess(cost, view_.floor()) == 0
               ? tr("optimal")
               : view_.standingOf(cost);
}

QString LaneCard::history() const {
    if (!view_.race) {
        return tr("Its first population is not complete yet.");
    }
    if (const SharedFault& fault = view_.race->lanes.at(lane_)->fault) {
        return fromUtf8(fault->cause) + '.';
    }
    const History& past = view_.history(lane_);
    const Generation found = past.bestAt(view_.shown())->generation;
    return (found == 0 ? tr("Its best tour is from generation 0.")
                       : tr("Its best tour was found in generation %1.").arg(countText(found))) +
           ' ' +
           tr("It has used %1 of processor time.")
               .arg(secondsText(past.sampleAt(view_.shown()).seconds));
}

void LaneCard::refresh() {
    const LaneName& name = view_.names.at(lane_);
    if (name.detail != detail_->text() || accessibleName() != name.brief) {
        setTitle(name.brief);
        name_->showChoice(name.brief);
        detail_->setText(name.detail);
        detail_->setToolTip(plainToolTip(name.crossover));
        map_->setAccessibleName(tr("Best tour of %1").arg(name.brief));
    }
    setLook(view_.looks.at(lane_));
    map_->setScene(view_.sceneOf(lane_));
    if (!view_.race) {
        cost_->setText({});
        excess_->setText({});
        return;
    }
    const LaneSnapshot& lane = *view_.race->lanes.at(lane_);
    setTopic(name_, operatorKey(lane.settings));
    cost_->setText(lengthText(lane.history.bestAt(view_.shown())->cost, view_.opened->instance()));

    cost_->setAccessibleName(tr("%1 costs %2").arg(name.brief, cost_->text()));
    excess_->setText(standing());
    excess_->setEmphasis(QFont::DemiBold, lane.fault ? &Theme::bad : &Theme::text);
}

QLayout* LaneCard::makePanelButtons(QWidget* panel) {
    const auto button = [this, panel](const ActionWords& words, bool enabled,
                                      const std::function<void()>& act) {
        QAction* action = makeAction(panel, words);
        action->setEnabled(enabled);
        // Queued, since the command may delete this card.
        connect(action, &QAction::triggered, &document_, act, Qt::QueuedConnection);
        connect(action, &QAction::triggered, panel, &QWidget::close);
        QToolButton* made = makeTextButton(action);
        made->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        return made;
    };
    const std::vector<Settings> lanes = document_.state().setup.laneSettings();
    QBoxLayout* rows = makeColumn({}, 4);
    QWidget* inside = makeBox(makeRow(
        {button(
             {"laneGeneration", tr("Generation"),
              tr("Look inside this generation: its selection, crossovers, survival and mutation"),
              "inspect"},
             true, [this] { emit generationWanted(lane_); }),
         button(
             {"laneAncestry", tr("Ancestry"), tr("See where its best tour came from"), "ancestry"},
             true, [this] { emit ancestryWanted(lane_); })},
        4));
    rows->addWidget(inside);
    // A rival has no population to look inside, and its tour has no parents.
    const auto offerInside = [this, inside] {
        inside->setHidden(lane_ >= view_.lanes.size() || view_.isRival(lane_));
    };
    connect(&document_, &Document::changed, inside, offerInside);
    if (view_.isRival(lane_)) {
        inside->hide();
    }
    rows->addLayout(makeRow(
        {button({"copyLane", tr("Duplicate"),
                 tr("Add a copy of this lane, to change a setting in it"), "plus"},
                lanes.size() < RaceSetup::mostLanes,
                [&document = document_, settings = lanes[lane_]] { addLane(document, settings); }),
         button({"removeLane", tr("Remove"), tr("Remove this lane"), "bin"}, lanes.size() > 1,
                [&document = document_, lane = lane_] { removeLane(document, lane); })},
        4));
    return rows;
}

void LaneCard::openPanel() {
    QFrame* panel = makeFrame("popUp");
    describe(panel, "lanePanel", name_->accessibleName(), {});
    panel->setParent(this, Qt::Popup);
    panel->setAttribute(Qt::WA_DeleteOnClose);
    panel->setAttribute(Qt::WA_NoMouseReplay); // or a click on the name would close and reopen it

    auto* picker = new OperatorPicker(&document_, "laneOperator", tr("Operator"));
    picker->offerRivals();
    picker->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto showOperator = [this, picker] {
        picker->display({fromUtf8(operatorKey(document_.state().setup.laneSettings().at(lane_)))});
    };
    showOperator();
    connect(picker, &OperatorPicker::picked, panel, [this, showOperator](const std::string& key) {
        setOperator(document_, key, lane_);
        showOperator();
    });
    connect(&document_, &Document::scriptWanted, panel, &QWidget::close);

    const auto& names = document_.state().setup.names;
    auto* name = new QLineEdit(names.contains(lane_) ? fromUtf8(names.at(lane_)) : QString());
    describe(name, "laneOwnName", tr("Name"),
             tr("What the lane is called on its card and on the charts"));
    name->setMaxLength(longestLessonOption);
    name->setPlaceholderText(tr("Your name for it"));
    name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(name, &QLineEdit::textEdited, panel,
            [this](const QString& text) { nameLane(document_, lane_, text); });

    QBoxLayout* settings = makeColumn({new SettingsForm(document_, lane_), nullptr});
    settings->setContentsMargins(0, 0, 6, 0);
    QBoxLayout* column = makeColumn(
        {makeBox(makeRow({picker, name}, 4)), makeParagraph(history(), "small"),
         makeBox(makePanelButtons(panel)), makeLabel(tr("Settings for this lane alone"), "heading"),
         makeScroller(settings)});
    column->setContentsMargins(10, 10, 10, 8);
    panel->setLayout(column);

    const QRect room = window()->geometry();
    QRect box(name_->mapToGlobal(QPoint(0, name_->height())), QSize(scaled(310), scaled(440)));
    box.moveRight(std::min(box.right(), room.right() - 4));
    box.setHeight(std::min(box.height(), room.height() - scaled(60)));
    box.moveBottom(std::min(box.bottom(), room.bottom() - 4));
    panel->setGeometry(box);
    panel->show();
    picker->setFocus();
}

} // namespace tourlab::ui
