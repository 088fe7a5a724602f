#include "ui/steps/profile_view.hpp"

#include "core/crossover/registry.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/panes.hpp"

#include <QBoxLayout>

#include <algorithm>
#include <utility>

namespace tourlab::ui {
namespace {

/// 0, 1, 2, 3, 5, 7, 10, 20, 30, 50 and so on, up to `last`.
std::vector<Generation> stopsUpTo(Generation last) {
    std::vector<Generation> stops{0};
    for (Generation decade = 1; decade <= last; decade *= 10) {
        for (const Generation multiple : {1U, 2U, 3U, 5U, 7U}) {
            if (multiple * decade <= last) {
                stops.push_back(multiple * decade);
            }
        }
    }
    return stops;
}

/// Goes on with `replay` if it has not passed the generation.
ProfileEntry profileAt(Generation generation, const SharedInstance& opened, const LaneRecord& lane,
                       std::shared_ptr<LaneReplay>& replay, const std::stop_token& stop,
                       const ProgressReport& report) {
    const Instance& instance = opened->instance();
    ProfileEntry entry{.crossover = lane.settings.crossover};
    try {
        if (generation == 0) {
            entry.profile = profileOf(instance, lane.settings,
                                      randomPairs(instance.size(), lane.settings.seed), stop);
            return entry;
        }
        if (!replay || replay->run().generation() > generation) {
            replay = std::make_shared<LaneReplay>(opened->problem.instance, lane, stop);
        }
        const Solver& run = replay->run();
        while (run.generation() < generation && !run.converged() && replay->advance(stop)) {
            report(run.generation());
        }
        if (run.generation() < generation) {
            entry.convergedIn = run.generation();
        }
        if (!stop.stop_requested()) {
            entry.profile = profileOf(instance, run.settings(), pairsIn(run), stop);
        }
    } catch (const std::runtime_error& error) { // such as a script's failure
        replay.reset();
        entry.failure = asSentence(error.what());
    }
    return entry;
}

QString findingIn(std::vector<ProfileEntry> entries) {
    std::erase_if(entries, [](const ProfileEntry& entry) { return !entry.failure.isEmpty(); });
    std::ranges::stable_sort(entries, {}, [](const ProfileEntry& entry) {
        return entry.profile.inherited[Feature::Edges];
    });
    QStringList blind;
    QStringList seeing;
    for (const ProfileEntry& entry : entries) {
        const CrossoverInfo& info = crossoverNamed(entry.crossover);
        const QString name = fromUtf8(info.name);
        if (info.needsCosts()) {
            seeing << name;
        } else if (info.heritage != Heritage::Control && !info.scripted()) {
            blind << ProfileView::tr("%1 for %2")
                         .arg(percentText(1 - entry.profile.inherited[Feature::Edges]), name);
        }
    }
    QString text = ProfileView::tr("A tour's cost is the sum of its edges.");
    if (!blind.isEmpty()) {
        text += ' ' + ProfileView::tr("Those that a child does not inherit are blind guesses: %1.")
                          .arg(listText(blind));
    }
    if (!seeing.isEmpty()) {
        text += ' ' + ProfileView::tr("%1 can afford new edges, by looking at costs to pick cheap "
                                      "ones.")
                          .arg(listText(seeing));
    }
    return text;
}

} // namespace

ProfileView::ProfileView(Document& document)
    : document_(document), finding_(findingIn({})),
      inheritance_(new ChartCard(document, "inheritance", {},
                                 [this] { return caption("inheritance", *inheritance_); })),
      heritability_(new ChartCard(document, "heritability", {},
                                  [this] { return caption("heritability", *heritability_); })),
      counter_(new FittedLabel("profileParents", {.weight = QFont::DemiBold, .lines = 1.2})),
      position_(makeSlider("profileSlider", tr("Parents"),
                           tr("From random parents to those that each lane has late in its race"))),
      playBar_(new PlayBar(makeBox(makeRow({counter_, position_})), 900)),
      progress_(new ProgressCard(this)) {
    setTopic(inheritance_, "inheritance");
    setTopic(heritability_, "heritability");
    setLayout(makeColumn({asStage(makeSplitter("profilePanes", tr("Shares and costs"), Qt::Vertical,
                                               {{inheritance_, 45}, {heritability_, 55}})),
                          playBar_}));
    const auto moveBy = [this](int steps) {
        if (!progress_->busy()) {
            position_->setValue(position_->value() + steps);
        }
    };
    connect(playBar_, &PlayBar::toStart, this, [this] { position_->setValue(0); });
    connect(playBar_, &PlayBar::back, this, [moveBy] { moveBy(-1); });
    connect(playBar_, &PlayBar::forward, this, [moveBy] { moveBy(1); });
    connect(playBar_, &PlayBar::toEnd, this, [this] { position_->setValue(position_->maximum()); });
    connect(position_, &QSlider::valueChanged, this, &ProfileView::measure);
    connect(progress_, &ProgressCard::cancelled, this, [this] {
        playBar_->setRunning(false);
        const QSignalBlocker quiet(position_);
        position_->setValue(
            static_cast<int>(std::ranges::lower_bound(stops_, shown_) - stops_.begin()));
        showPosition();
    });
    connect(&document, &Document::replaced, this, [this] { // such as by a lesson
        const QSignalBlocker quiet(position_);
        position_->setValue(0);
        lanes_.clear();
    });
    connect(progress_, &ProgressCard::failed, &document,
            [&document](const QString& reason) { emit document.message(Severity::Error, reason); });
}

void ProfileView::display(const std::vector<LaneRecord>& lanes) {
    if (opened_ == document_.state().opened && lanes_ == lanes) {
        return;
    }
    opened_ = document_.state().opened;
    lanes_ = lanes;
    replays_.clear();
    stops_ = stopsUpTo(document_.state().setup.common.generations);
    const QSignalBlocker quiet(position_);
    position_->setMaximum(static_cast<int>(stops_.size()) - 1);
    shown_ = 0;
    showTitles();
    for (ChartCard* card : {inheritance_, heritability_}) {
        card->display(messagePicture(tr("Crossing…")));
    }
    measure();
}

void ProfileView::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) { // a large instance's populations take much memory
        progress_->cancel();
        replays_.clear();
        lanes_.clear();
    }
}

void ProfileView::measure() {
    const Generation generation = stops_.at(static_cast<std::size_t>(position_->value()));
    showPosition();
    const auto work = [this, generation, opened = opened_, lanes = lanes_,
                       borrowed = std::exchange(replays_, {})](const std::stop_token& stop,
                                                               const ProgressReport& report) {
        Replays replays = borrowed;
        replays.resize(lanes.size());
        std::vector<ProfileEntry> entries;
        for (std::size_t lane = 0; lane < lanes.size() && !stop.stop_requested(); ++lane) {
            entries.push_back(
                profileAt(generation, opened, lanes[lane], replays[lane], stop,
                          [&](std::uint64_t done) { report((lane * generation) + done); }));
        }
        return [this, generation, replays, entries] {
            shown_ = generation;
            replays_ = replays;
            showTitles();
            inheritance_->display(inheritanceFigure(entries));
            heritability_->display(heritabilityFigure(entries, generation == 0));
            finding_ = findingIn(entries);
            emit measured();
        };
    };
    progress_->start(parentsText(generation), lanes_.size() * generation, work);
}

void ProfileView::showTitles() {
    inheritance_->setTitle(
        (shown_ == 0 ? tr("What a child has from its parents, on %1")
                     : tr("What a child has from its parents, on %1. Once they are alike, there is "
                          "little to lose"))
            .arg(fromUtf8(opened_->instance().name()).left(30)));
    const Instance& instance = opened_->instance();
    heritability_->setTitle(
        tr("Each child's cost (up) against its parents' (across).") + ' ' +
        (instance.missingRoads() > 0
             ? tr("A missing road counts as %1").arg(costText(instance.penalty().each))
             : tr("Under the line, the child is cheaper")));
}

void ProfileView::showPosition() {
    const int index = position_->value();
    counter_->setText(parentsText(stops_.at(static_cast<std::size_t>(index))));
    playBar_->display({.atStart = index == 0, .atEnd = index == position_->maximum()});
}

QString ProfileView::parentsText(Generation generation) {
    return generation == 0 ? tr("Random parents")
                           : tr("Each lane's parents in generation %1").arg(countText(generation));
}

Figure ProfileView::caption(const QString& name, const ChartCard& card) const {
    const QString instance = fromUtf8(opened_->instance().name());
    return {.name = instance + '-' + name,
            .title = card.accessibleName(),
            .note = tr("%1, on %2.").arg(parentsText(shown_), instance)};
}

} // namespace tourlab::ui
