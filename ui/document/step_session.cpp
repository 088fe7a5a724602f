#include "ui/document/step_session.hpp"

#include "core/crossover/registry.hpp"
#include "core/problem/exact.hpp"
#include "core/stepping/practice.hpp"
#include "ui/views/diagnostic_wording.hpp"
#include "ui/views/wording.hpp"

#include <QRandomGenerator>

#include <utility>

namespace tourlab::ui {
namespace {

constexpr std::size_t citiesTracedAtOnce = 500;
constexpr std::size_t citiesSolvedAtOnce = 12;
/// Editing copies the whole matrix.
constexpr std::size_t mostEditableCities = 2'000;

bool slowToTrace(const SharedInstance& place) {
    return place->instance().size() > citiesTracedAtOnce;
}

/// As it is, if its operator makes no cuts or not that many.
StepView cutAt(StepView view, const std::vector<std::uint32_t>& cuts) {
    const std::vector<TraceStep>& steps = view.walk().trace().steps;
    const auto cutting = std::ranges::find(steps, ChoiceKind::Cut, &TraceStep::draws);
    if (cuts.empty() || cutting == steps.end()) {
        return view;
    }
    try {
        return StepView::of(
            view.place,
            view.walk().choosing(static_cast<std::size_t>(cutting - steps.begin()), cuts),
            view.provenance);
    } catch (const InputError&) {
        return view;
    }
}

void reveal(StepState& step, bool right) {
    PracticeScore& score = step.score;
    const bool counted = std::exchange(score.missedThisOne, false);
    score.asked += counted ? 0 : 1;
    score.right += right && !counted ? 1 : 0;
    score.lastWasRight = right;
    score.feedback = right ? StepSession::tr("Right.") : QString();
    ++step.revealed;
    step.goTo(step.view.moment.index);
}

} // namespace

StepSession::StepSession(Document& document) : document_(document), shown_(view().moment.walk) {
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Step)) {
            if (std::exchange(shown_, view().moment.walk).lock() != view().moment.walk) {
                job_.cancel(); // what is on its way was made from another crossover
            }
            emit changed();
        }
    });
}

std::uint64_t StepSession::freshSeed() {
    return QRandomGenerator::global()->bounded(1U, 100'000U);
}

QString StepSession::instanceName() const {
    return fromUtf8(view().place->instance().name());
}

void StepSession::make(const Change& change) {
    auto work = [this, change](const std::stop_token& stop) -> BackgroundJob::Delivery {
        try {
            return [this, change, traced = change.trace(stop)] { commit(change, traced); };
        } catch (const std::exception& error) {
            return [this, fault = diagnosticOf(error)] { emit failed(windowCause(fault)); };
        }
    };
    if (change.slow) {
        job_.start(work);
    } else {
        job_.cancel();
        work({})();
    }
}

void StepSession::commit(const Change& change, const StepView& traced) {
    const auto edit = [&](DocumentState& state) {
        StepState& next = state.step;
        const bool atEnd = next.view.moment.index == next.view.walk().lastStep();
        const std::size_t index = atEnd || change.opens == Opens::AtFirstQuestion
                                      ? traced.walk().lastStep()
                                      : next.view.moment.index;
        if (change.opens == Opens::AtFirstQuestion) {
            next.score = next.practising ? next.score : PracticeScore{};
            next.practising = true;
            next.comparing = false;
        }
        next.cuts = change.input.cuts;
        next.typed = change.input.typed;
        next.show(traced, change.opens == Opens::AtStart ? 0 : index);
    };
    document_.perform({change.text, Part::Step, edit});
}

void StepSession::open(const SharedInstance& place, const CrossoverCase& setup,
                       const QString& provenance) {
    make({.text = tr("Step through a crossover"),
          .trace = [=](const std::stop_token&) { return StepView::of(place, setup, provenance); },
          .slow = slowToTrace(place)});
}

/// A change made from the view in hand would undo the one on its way.
bool StepSession::refuseWhileBusy() {
    if (busy()) {
        emit changed();
        emit failed(tr("The last change is still being worked out. Try again in a moment."));
    }
    return busy();
}

void StepSession::replace(const QString& text, const CrossoverCase& setup,
                          const QString& provenance, Opens opens, const Input& input) {
    if (!refuseWhileBusy()) {
        const std::vector<std::uint32_t> cuts = input.cuts;
        const bool chosen =
            setup.script.contains(ChoiceKind::Cut) && setup.script.at(ChoiceKind::Cut) == cuts;
        make({.text = text,
              .trace =
                  [=, place = view().place](const std::stop_token&) {
                      const StepView traced = StepView::of(place, setup, provenance);
                      return chosen ? traced : cutAt(traced, cuts);
                  },
              .slow = slowToTrace(view().place),
              .opens = opens,
              .input = input});
    }
}

void StepSession::openExample() {
    make({.text = tr("Go to the paper's example"),
          .trace = [key = setup().crossover](const std::stop_token&) {
              return StepView::example(key);
          }});
}

void StepSession::openInstance(const SharedInstance& place) {
    make({.text = tr("Step through on %1").arg(fromUtf8(place->instance().name())),
          .trace = [place, key = setup().crossover](
                       const std::stop_token&) { return StepView::on(place, key); },
          .slow = slowToTrace(place)});
}

void StepSession::dealExercise(std::uint64_t seed) {
    make({.text = tr("New exercise"),
          .trace =
              [seed, key = setup().crossover](const std::stop_token&) {
                  const SharedInstance place = onRing(randomExercise(seed));
                  return StepView::of(place, randomCase(place->problem, key, seed),
                                      tr("Exercise %1").arg(seed));
              },
          .opens = Opens::AtFirstQuestion});
}

void StepSession::setCrossover(std::string_view key) {
    if (key != setup().crossover) {
        replace(tr("Step through %1").arg(fromUtf8(crossoverNamed(key).name)), setup().under(key),
                view().provenance, Opens::AtStart, {step().cuts, step().typed});
    }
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
    replace(tr("Change a parent"), edited.under(edited.crossover),
            tr("Your own parents on %1").arg(instanceName()), Opens::AtThisStep,
            {step().cuts, true});
}

void StepSession::shuffleParents(std::uint64_t seed) {
    CrossoverCase shuffled = randomCase(view().place->problem, setup().crossover, seed);
    shuffled.options = setup().options;
    replace(tr("Shuffle the parents"), shuffled, tr("Random parents on %1").arg(instanceName()),
            Opens::AtStart, {step().cuts, false});
}

void StepSession::reroll(std::uint64_t seed) {
    CrossoverCase rolled = setup();
    rolled.script.clear();
    rolled.stream = Random(seed);
    replace(tr("Re-roll"), rolled, tr("Re-rolled on %1").arg(instanceName()), Opens::AtThisStep,
            {{}, step().typed});
}

void StepSession::choose(const std::vector<std::uint32_t>& values) {
    const Moment& moment = view().moment;
    replace(tr("Overrule chance"), moment.walk->choosing(moment.index, values),
            tr("Your own choices on %1").arg(instanceName()), Opens::AtThisStep,
            {moment.step().draws == ChoiceKind::Cut ? values : step().cuts, true});
}

bool StepSession::costsEditable() const {
    return view().place->instance().size() <= mostEditableCities;
}

void StepSession::editCost(City from, City to, Cost cost) {
    if (refuseWhileBusy()) {
        return;
    }
    const auto trace = [=, old = view().place, before = setup()](const std::stop_token& stop) {
        const Instance& original = old->instance();
        std::vector<Cost> costs = original.costMatrix();
        costs[(from * original.size()) + to] = cost;
        if (original.symmetric()) {
            costs[(to * original.size()) + from] = cost;
        }
        InstanceDetails details = original.details();
        details.name += old->ownCosts ? "" : " (edited)";
        if (old->layout.kind != LayoutKind::Schematic) {
            details.displayPoints = old->layout.points; // so that a lab keeps the map
        }
        const SharedInstance place =
            shared({.problem = problemOf(
                        Instance::fromMatrix(original.size(), std::move(costs), details), stop),
                    .layout = old->layout,
                    .ownCosts = true});
        CrossoverCase edited = before;
        edited.instance = place->problem.instance;
        edited.optimum = place->problem.optimum;
        return StepView::of(place, edited, tr("Your own costs, on a copy"));
    };
    const std::size_t cities = view().place->instance().size();
    make({.text = tr("Edit a cost"),
          .trace = trace,
          .slow = cities > citiesTracedAtOnce ||
                  (cities > citiesSolvedAtOnce && cities <= maxExactCities),
          .opens = Opens::AtThisStep,
          .input = {step().cuts, step().typed}});
}

void StepSession::adjust(const std::function<void(StepState&)>& edit) {
    document_.adjust(Part::Step, [&edit](DocumentState& state) { edit(state.step); });
}

void StepSession::goTo(std::size_t index) {
    adjust([index](StepState& next) { next.goTo(index); });
}

void StepSession::forward() {
    if (busy()) {
        return;
    }
    if (view().moment.concealed) {
        adjust([](StepState& next) { reveal(next, false); });
    } else {
        goTo(view().moment.index + 1);
    }
}

void StepSession::setComparing(bool comparing) {
    if (comparing != step().comparing) {
        adjust([comparing](StepState& next) { next.comparing = comparing; });
    }
}

void StepSession::setPractising(bool practising) {
    if (practising == step().practising) {
        return;
    }
    document_.perform({practising ? tr("Start practice") : tr("End practice"), Part::Step,
                       [practising](DocumentState& state) {
                           StepState& next = state.step;
                           next.practising = practising;
                           next.comparing = false;
                           next.score = {};
                           next.show(next.view, practising ? next.view.walk().lastStep()
                                                           : next.view.moment.index);
                       }});
}

void StepSession::guess(std::optional<City> city) {
    const Moment moment = view().moment;
    if (!moment.concealed || busy()) {
        return;
    }
    adjust([&](StepState& next) {
        if (const auto mistake = mistakeIn(*moment.walk, moment.index, city)) {
            next.score.asked += std::exchange(next.score.missedThisOne, true) ? 0 : 1;
            next.score.lastWasRight = false;
            next.score.feedback = fromUtf8(*mistake);
            return;
        }
        if (city && city != moment.step().placed) { // a tie, which now goes the student's way
            next.view.moment.walk = std::make_shared<const Walkthrough>(
                moment.walk->choosing(moment.index, {cityNumber(*city)}));
        }
        reveal(next, true);
    });
}

} // namespace tourlab::ui
