#include "ui/race/seed_watcher.hpp"

#include "core/evolution/equivalence.hpp"
#include "core/evolution/solver.hpp"
#include "ui/document/wording.hpp"

namespace tourlab::ui {
namespace {

/// Changes closer together than this count as one, as when an arrow key is held on a field.
constexpr qint64 oneChangeMilliseconds = 1000;

std::vector<Settings> withoutSeeds(std::vector<Settings> lanes) {
    for (Settings& lane : lanes) {
        lane.seed = 0;
    }
    return lanes;
}

QString changeText(const Settings& from, const Settings& to) {
    if (from.method != to.method) {
        return SeedWatcher::tr("%1 → %2").arg(fromUtf8(nameOfRun(from)), fromUtf8(nameOfRun(to)));
    }
    const std::vector<const Setting*> changed = differences(from, to);
    if (changed.size() > 2) {
        return SeedWatcher::tr("%1 settings").arg(changed.size());
    }
    QStringList parts;
    for (const Setting* setting : changed) {
        const SettingValue before = setting->get(from);
        parts << SeedWatcher::tr("%1 → %2").arg(setting->key == "crossover"
                                                    ? valueText(*setting, before)
                                                    : settingText(*setting, before),
                                                valueText(*setting, setting->get(to)));
    }
    if (from.population * from.brood != to.population * to.brood &&
        from.generations == to.generations) {
        parts << SeedWatcher::tr("so unequal work");
    }
    return parts.join(", ");
}

} // namespace

SeedWatcher::SeedWatcher(Document& document) : document_(document) {
    timer_.callOnTimeout(this, &SeedWatcher::poll);
    connect(&document, &Document::changed, this, [this](Parts parts) {
        if (parts.testAnyFlags(Part::Instance | Part::Race | Part::View)) {
            follow();
        }
    });
    connect(&document, &Document::replaced, this, [this] { lanes_.clear(); });
    // A script may have been agreed to.
    connect(&document, &Document::scriptChanged, this, &SeedWatcher::follow, Qt::QueuedConnection);
}

void SeedWatcher::setWatched(bool watched) {
    watched_ = watched;
    follow();
}

void SeedWatcher::noteChanges(const std::vector<Settings>& lanes) {
    if (lanes == lanes_) {
        return;
    }
    const bool sameChange =
        sinceChange_.isValid() && !sinceChange_.hasExpired(oneChangeMilliseconds);
    if (lanes.size() != lanes_.size()) {
        before_.assign(lanes.size(), std::nullopt);
        sinceChange_.invalidate();
    } else {
        for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
            std::optional<Settings>& before = before_[lane];
            if (!sameChange || !before) {
                before = lanes_[lane];
            }
            if (reduced(before.value_or(lanes[lane])) == reduced(lanes[lane])) {
                before.reset();
            }
        }
        sinceChange_.start();
    }
    lanes_ = lanes;
}

void SeedWatcher::follow() {
    const DocumentState& state = document_.state();
    const Problem& problem = state.opened->problem;
    const std::vector<Settings> lanes = withoutSeeds(state.setup.laneSettings());
    const bool wasOn = std::exchange(on_, state.view.manySeeds);
    if (std::exchange(instance_, problem.instance) != problem.instance) {
        lanes_.clear();
    }
    if (on_ && !wasOn && !state.pins.empty()) { // to be compared with the last pin
        lanes_.clear();
        noteChanges(withoutSeeds(state.pins.back().saved.race.lanes));
    }
    noteChanges(lanes);

    SeedSurvey::Request request{.instance = problem.instance, .optimum = problem.optimum};
    for (std::size_t lane = 0; on_ && watched_ && lane < lanes_.size(); ++lane) {
        request.first.push_back(lanes_[lane]);
        if (const std::optional<Settings>& before = before_[lane]) {
            request.later.push_back(*before);
        }
    }
    survey_.want(request);
    if (survey_.busy()) {
        timer_.start(25);
    }
    collect();
}

bool SeedWatcher::collect() {
    std::vector<LaneSeeds> seeds;
    for (std::size_t lane = 0; on_ && lane < lanes_.size(); ++lane) {
        LaneSeeds& one = seeds.emplace_back(LaneSeeds{.now = survey_.runsOf(lanes_[lane])});
        if (const std::optional<Settings>& before = before_[lane]) {
            one.before = survey_.runsOf(*before);
            one.change = changeText(*before, lanes_[lane]);
        }
    }
    return std::exchange(seeds_, seeds) != seeds;
}

void SeedWatcher::poll() {
    // Asked before the results are taken, so that the last one is never missed.
    if (survey_.busy()) {
        timer_.setInterval(std::min(timer_.interval() * 5 / 4, 400));
    } else {
        timer_.stop();
    }
    if (collect()) {
        emit progressed();
    }
}

} // namespace tourlab::ui
