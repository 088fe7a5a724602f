#include "ui/stepper/step_session.hpp"

#include "core/library/bundled.hpp"
#include "core/problem/exact.hpp"
#include "core/stepping/practice.hpp"
#include "core/support/input_error.hpp"
#include "ui/views/wording.hpp"

#include <QRandomGenerator>

namespace tourlab::ui {
namespace {

constexpr std::size_t citiesTracedAtOnce = 500;
constexpr std::size_t citiesSolvedAtOnce = 12;
/// Editing copies the whole matrix.
constexpr std::size_t mostEditableCities = 2'000;

std::uint64_t freshSeed() {
    return QRandomGenerator::global()->bounded(1U, 100'000U);
}

SharedInstance placeOf(Problem problem) {
    const std::size_t cities = problem.instance->size();
    return std::make_shared<const OpenInstance>(
        OpenInstance{.problem = std::move(problem), .layout = ringLayout(cities)});
}

} // namespace

QString stepWords(const Moment& moment) {
    return fromUtf8(moment.concealed ? questionAt(*moment.walk, moment.index)
                                     : moment.step().sentence)
        .replace(". ", ".\n");
}

StepSession::StepSession() {
    openExample();
}

QString StepSession::instanceName() const {
    return fromUtf8(view_.place->instance().name());
}

void StepSession::retrace(const Prepare& prepare, bool slow, const QString& provenance, Keep keep) {
    auto work = [=, this](const std::stop_token& stop) -> BackgroundJob::Delivery {
        try {
            auto [newPlace, setup] = prepare(stop);
            return [=, this, place = newPlace,
                    walk = std::make_shared<const Walkthrough>(std::move(setup))] {
                const bool atEnd =
                    view_.moment.walk && view_.moment.index == view_.walk().lastStep();
                const std::size_t index = atEnd ? walk->lastStep() : view_.moment.index;
                view_ = {.place = place, .moment = {.walk = walk}, .provenance = provenance};
                if (keep != Keep::Progress) {
                    revealed_ = 0;
                    score_ = {.right = score_.right, .asked = score_.asked};
                }
                view_.moment.index = std::min(index, walk->lastStep());
                goTo(keep == Keep::Nothing ? 0 : index);
            };
        } catch (const std::exception& error) {
            return [this, reason = std::string(error.what())] { emit failed(asSentence(reason)); };
        }
    };
    if (slow) {
        job_.start(work);
    } else {
        job_.cancel();
        work({})();
    }
}

void StepSession::open(const SharedInstance& place, CrossoverCase setup,
                       const QString& provenance) {
    retrace([place,
             setup = std::move(setup)](const std::stop_token&) { return std::pair(place, setup); },
            place->instance().size() > citiesTracedAtOnce, provenance, Keep::Nothing);
}

/// A change made from the view in hand would undo the one on its way.
bool StepSession::refuseWhileBusy() {
    if (busy()) {
        emit changed();
        emit failed(tr("The last change is still being worked out. Try again in a moment."));
    }
    return busy();
}

void StepSession::replace(CrossoverCase setup, const QString& provenance, Keep keep) {
    if (refuseWhileBusy()) {
        return;
    }
    retrace([place = view_.place,
             setup = std::move(setup)](const std::stop_token&) { return std::pair(place, setup); },
            view_.place->instance().size() > citiesTracedAtOnce, provenance, keep);
}

void StepSession::openExample() {
    open(placeOf(openBundled(exampleInstance)),
         paperExample(view_.moment.walk ? setup().crossover : "scx"), tr("The paper's example"));
}

void StepSession::openInstance(const SharedInstance& place) {
    if (place->problem.source == exampleInstance) {
        openExample();
        return;
    }
    open(place, randomCase(place->problem, setup().crossover, 1),
         tr("Random parents on %1").arg(fromUtf8(place->instance().name())));
}

void StepSession::dealExercise() {
    const std::uint64_t seed = freshSeed();
    const SharedInstance place = placeOf(randomExercise(seed));
    open(place, randomCase(place->problem, setup().crossover, seed), tr("Exercise %1").arg(seed));
}

SavedStep StepSession::saved() const {
    return {.problem = view_.place->problem,
            .crossing = setup(),
            .provenance = view_.provenance.toStdString(),
            .ownCosts = view_.place->ownCosts,
            .index = view_.moment.index,
            .practising = practising_,
            .revealed = revealed_};
}

void StepSession::restore(const SavedStep& step, const SharedInstance& open) {
    constexpr std::size_t citiesOnRing = 7;
    const auto prepare = [step, open](const std::stop_token& stop) {
        const Instance& instance = *step.problem.instance;
        const bool ring = instance.size() == citiesOnRing && instance.points().empty() &&
                          instance.details().displayPoints.empty();
        if (!ring && step.problem.instance == open->problem.instance) {
            return std::pair(open, step.crossing);
        }
        OpenInstance place = ring ? *placeOf(step.problem) : laidOut(step.problem, stop);
        place.ownCosts = step.ownCosts;
        return std::pair(std::make_shared<const OpenInstance>(place), step.crossing);
    };
    retrace(prepare, false, fromUtf8(step.provenance), Keep::Nothing);
    practising_ = step.practising;
    score_ = {};
    revealed_ = std::min(step.revealed, view_.walk().lastStep() + 1);
    goTo(step.index);
}

void StepSession::setCrossover(std::string_view key) {
    replace(setup().under(key), view_.provenance, Keep::Nothing);
}

void StepSession::setParents(Parents parents) {
    for (Tour& parent : parents) {
        rotateToFirstCity(parent);
    }
    if (parents == setup().parents) {
        emit changed();
        return;
    }
    CrossoverCase edited = setup();
    edited.parents = std::move(parents);
    replace(edited.under(edited.crossover), tr("Your own parents on %1").arg(instanceName()),
            Keep::Step);
}

void StepSession::shuffleParents() {
    CrossoverCase shuffled = randomCase(view_.place->problem, setup().crossover, freshSeed());
    shuffled.options = setup().options;
    replace(shuffled, tr("Random parents on %1").arg(instanceName()), Keep::Nothing);
}

void StepSession::reroll() {
    CrossoverCase rolled = setup();
    rolled.script.clear();
    rolled.stream = Random(freshSeed());
    replace(rolled, tr("Re-rolled on %1").arg(instanceName()), Keep::Step);
}

void StepSession::choose(std::vector<std::uint32_t> values) {
    replace(view_.walk().choosing(view_.moment.index, std::move(values)),
            tr("Your own choices on %1").arg(instanceName()), Keep::Step);
}

bool StepSession::costsEditable() const {
    return view_.place->instance().size() <= mostEditableCities;
}

void StepSession::editCost(City from, City to, Cost cost) {
    if (refuseWhileBusy()) {
        return;
    }
    const auto prepare = [=, old = view_.place, before = setup()](const std::stop_token& stop) {
        const Instance& original = old->instance();
        std::vector<Cost> costs = original.costMatrix();
        costs[(from * original.size()) + to] = cost;
        if (original.symmetric()) {
            costs[(to * original.size()) + from] = cost;
        }
        InstanceDetails details = original.details();
        details.name += old->problem.source.empty() ? "" : " (edited)";
        const auto place = std::make_shared<const OpenInstance>(OpenInstance{
            .problem =
                problemOf(Instance::fromMatrix(original.size(), std::move(costs), details), stop),
            .layout = old->layout,
            .ownCosts = true});
        CrossoverCase edited = before;
        edited.instance = place->problem.instance;
        edited.optimum = place->problem.optimum;
        return std::pair(SharedInstance(place), edited);
    };
    const std::size_t cities = view_.place->instance().size();
    const bool slow =
        cities > citiesTracedAtOnce || (cities > citiesSolvedAtOnce && cities <= maxExactCities);
    retrace(prepare, slow, tr("Your own costs, on a copy"), Keep::Step);
}

void StepSession::goTo(std::size_t index) {
    Moment& moment = view_.moment;
    index = std::min(index, view_.walk().lastStep());
    if (practising_) {
        while (revealed_ <= index && !isQuestion(view_.walk().step(revealed_))) {
            ++revealed_;
        }
        index = std::min(index, revealed_);
    }
    if (index != moment.index) {
        score_.feedback.clear();
    }
    moment.index = index;
    moment.concealed = practising_ && index == revealed_;
    emit changed();
}

void StepSession::forward() {
    if (busy()) {
        return;
    }
    if (view_.moment.concealed) {
        reveal(false);
        goTo(view_.moment.index);
    } else {
        goTo(view_.moment.index + 1);
    }
}

void StepSession::setPractising(bool practising) {
    practising_ = practising;
    revealed_ = 0;
    score_ = {};
    goTo(practising ? view_.walk().lastStep() : view_.moment.index);
}

void StepSession::reveal(bool right) {
    const bool counted = std::exchange(score_.missedThisOne, false);
    score_.asked += counted ? 0 : 1;
    score_.right += right && !counted ? 1 : 0;
    score_.lastWasRight = right;
    score_.feedback = right ? tr("Right.") : QString();
    ++revealed_;
}

void StepSession::guess(std::optional<City> city) {
    const Moment moment = view_.moment;
    if (!moment.concealed || busy()) {
        return;
    }
    if (const auto mistake = mistakeIn(*moment.walk, moment.index, city)) {
        score_.asked += std::exchange(score_.missedThisOne, true) ? 0 : 1;
        score_.lastWasRight = false;
        score_.feedback = fromUtf8(*mistake);
        emit changed();
        return;
    }
    reveal(true);
    if (city && city != moment.step().placed) { // a tie, which now goes the student's way
        replace(moment.walk->choosing(moment.index, {cityNumber(*city)}), view_.provenance,
                Keep::Progress);
    } else {
        goTo(moment.index);
    }
}

} // namespace tourlab::ui
