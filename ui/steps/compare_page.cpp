#include "ui/steps/compare_page.hpp"

#include "core/analysis/hidden_permutation.hpp"
#include "core/crossover/registry.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>

namespace tourlab::ui {
namespace {

/// More operators than this do not fit side by side on a projector.
constexpr qsizetype mostCompared = 4;

} // namespace

ComparePage::ComparePage(Document& document, StepSession& session, QWidget* example)
    : document_(document), session_(session),
      tabs_(makeTabs("comparisons", tr("Comparison"),
                     {tr("Their children"), tr("What they pass on"), tr("When that pays")})),
      picker_(new OperatorPicker(&document, "compared", tr("Operators to compare, up to four"),
                                 OperatorPicker::Picks::Several)),
      example_(example), children_(new ChildrenView(document, session)),
      profile_(new ProfileView(document)), search_(new HiddenSearchView(document)) {
    setLayout(makeColumn(
        {makeBox(makeRow({picker_, tabs_, example, nullptr})), children_, profile_, search_}));
    profile_->hide();
    search_->hide();
    connect(tabs_, &QTabBar::currentChanged, this,
            [this](int tab) { session_.setCompareTab(static_cast<CompareTab>(tab)); });
    connect(profile_, &ProfileView::measured, this, &ComparePage::captionChanged);
    connect(&document, &Document::replaced, this, [this] {
        ticked_.reset();
        refresh();
    });
    connect(picker_, &OperatorPicker::picked, this, &ComparePage::tick);
    connect(&session_, &StepSession::changed, this, &ComparePage::refresh);
    connect(&document, &Document::changed, this, [this](Parts parts) {
        if (parts.testAnyFlags(Part::Race | Part::Instance) && !parts.testFlag(Part::Step)) {
            refresh();
        }
    });
}

QString ComparePage::caption() const {
    switch (session_.compareTab()) {
    case CompareTab::Profile:
        return profile_->finding();
    case CompareTab::HiddenSearch:
        return tr("Other problems reward other things. Here the operators breed guesses at a "
                  "hidden "
                  "list of %1 cities, and are told only how far off each guess is.")
            .arg(hiddenCities);
    case CompareTab::Children:
        break;
    }
    return tr("Each operator crosses the same two parents. An edge's colour says which parent it "
              "came from.");
}

void ComparePage::fillMenu(QMenu& menu) {
    if (session_.compareTab() == CompareTab::Profile) {
        profile_->playBar().fillMenu(menu);
    }
}

QStringList ComparePage::tickedKeys() const {
    QStringList raced;
    for (const Settings& lane : document_.state().setup.laneSettings()) {
        if (rivalIn(lane) == nullptr && !crossoverNamed(lane.crossover).scripted()) {
            raced << fromUtf8(lane.crossover);
        }
    }
    return ticked_.value_or(raced);
}

QStringList ComparePage::chosenKeys() const {
    QStringList keys = tickedKeys();
    for (const Script* script : document_.state().scripts()) {
        if (!untickedScripts_.contains(fromUtf8(script->info().spelling()))) {
            keys << fromUtf8(script->key());
        }
    }
    const QString stepped = fromUtf8(session_.setup().crossover);
    if (!session_.setup().info().mutates || keys.isEmpty()) {
        keys << (session_.setup().info().mutates ? fromUtf8(Settings{}.crossover) : stepped);
    }
    keys.removeDuplicates();
    while (keys.size() > mostCompared) { // the earliest ticks give way
        keys.removeAt(keys.front() == stepped ? 1 : 0);
    }
    return keys;
}

std::vector<LaneRecord> ComparePage::chosenLanes() const {
    const RaceRecord race = document_.race().record();
    std::vector<LaneRecord> lanes;
    for (const QString& key : chosenKeys()) {
        LaneRecord& chosen = lanes.emplace_back(LaneRecord{document_.state().setup.common});
        chosen.settings.crossover = key.toStdString();
        chosen.settings.method = Settings{}.method;
        const auto raced = std::ranges::find_if(race.lanes, [&chosen](const Settings& lane) {
            return lane.crossover == chosen.settings.crossover && rivalIn(lane) == nullptr;
        });
        if (raced != race.lanes.end()) {
            chosen = laneOf(race, static_cast<std::size_t>(raced - race.lanes.begin()));
        } else if (chosen.settings.crossover == session_.setup().crossover) {
            chosen.settings.crossoverOptions = session_.setup().options;
        }
    }
    return lanes;
}

void ComparePage::tick(const std::string& key) {
    const QStringList chosen = chosenKeys();
    QStringList ticked = tickedKeys();
    ticked.removeIf([&chosen](const QString& one) { return !chosen.contains(one); });
    const bool script = crossoverNamed(key).scripted();
    QStringList& list = script ? untickedScripts_ : ticked;
    const QString name = fromUtf8(crossoverNamed(key).spelling());
    list.removeAll(name);
    if (chosen.contains(fromUtf8(key)) == script) {
        list << name;
    }
    ticked_ = ticked;
    refresh();
}

void ComparePage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ComparePage::refresh() {
    if (!isVisible()) {
        return;
    }
    const CompareTab shown = session_.compareTab();
    const QSignalBlocker quiet(tabs_);
    tabs_->setCurrentIndex(static_cast<int>(shown));
    picker_->display(chosenKeys());
    for (const auto& [view, comparison] :
         {std::pair<QWidget*, CompareTab>(example_, CompareTab::Children),
          {children_, CompareTab::Children},
          {profile_, CompareTab::Profile},
          {search_, CompareTab::HiddenSearch}}) {
        view->setVisible(comparison == shown);
    }
    if (shown == CompareTab::Children) {
        children_->compute(chosenKeys());
    } else if (shown == CompareTab::Profile) {
        profile_->display(chosenLanes());
    } else {
        search_->display(chosenLanes());
    }
}

} // namespace tourlab::ui
