#include "ui/document/step_session.hpp"

#include "core/crossover/registry.hpp"
#include "core/problem/exact.hpp"
#include "core/stepping/homework.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/stepping/practice.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/wording.hpp"

#include <QRandomGenerator>

#include <utility>

namespace tourlab::ui {
namespace {

constexpr std::size_t citiesTracedAtOnce = 500;
constexpr std::size_t citiesSolvedAtOnce = 12;
/// Editing copies the whole matrix.
constexpr std::size_t mostEditableCities = 2'000;

bool slowToTrace(const SharedInstance& opened) {
    return opened->instance().size() > citiesTracedAtOnce;
}

SharedInstance madeUpInstanceOf(const CrossoverCase& setup) {
    return onRing({.instance = setup.instance});
}

/// Scores the question on show, and shows its step.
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

StepSession::StepSession(Document& document)
    : document_(document), shown_(view().moment.walk), job_([this](const Diagnostic& cause) {
          emit document_.message(Severity::Notice, windowCause(cause));
      }) {
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Step)) {
            if (std::exchange(shown_, view().moment.walk).lock() != view().moment.walk) {
                job_.cancel(); // the change being traced is to the old crossover
            }
            emit changed();
        }
    });
    slowScript_.setSingleShot(true);
    slowScript_.setInterval(1'200);
    slowScript_.callOnTimeout(this, [this] {
        if (busy() && awaitsScript_) {
            emit document_.message(Severity::Notice,
                                   tr("The step-through is waiting for the script."));
        }
    });
    connect(&document_, &Document::scriptChanged, this, &StepSession::followScript);
    connect(&document_, &Document::historyChanged, this, [this] {
        if (Script* script = Script::withKey(setup().crossover)) {
            if (const Script& raced = document_.state().racedVersionOf(*script); &raced != script) {
                followScript(script->key(), raced.key());
            }
        }
    });
}

void StepSession::followScript(const std::string& former, const std::string& next) {
    if (setup().crossover == former) {
        make({.text = {},
              .trace =
                  [before = view(), again = setup().under(next)](const std::stop_token& stop) {
                      return StepView::of(before.opened, again, before.provenance, stop);
                  },
              .opens = Opens::InPlace,
              .input = input()});
    }
}

std::uint64_t StepSession::freshSeed() {
    return QRandomGenerator::global()->bounded(1U, 100'000U);
}

QString StepSession::onInstance(const QString& what, const CrossoverCase& setup) {
    return setup.costsMadeUp ? what : tr("%1 on %2").arg(what, fromUtf8(setup.instance->name()));
}

StepSession::Input StepSession::input() const {
    return {.given = step().given, .typed = step().typed, .answer = step().answer};
}

void StepSession::finish() {
    if (awaitsScript_) {
        job_.cancel();
    }
    job_.finish();
}

void StepSession::make(Change change) {
    awaitsScript_ = change.scripted || setup().method().scripted();
    change.slow = change.slow || awaitsScript_;
    if ((marking() || change.opens == Opens::AsExercise) && !change.input.answer.isEmpty()) {
        change.slow = true;
        change.trace = [trace = change.trace, input = change.input](const std::stop_token& stop) {
            return trace(stop).marking(input.answer, input.given, stop);
        };
    }
    slowScript_.start();
    job_.startIf(change.slow, [this, change](const std::stop_token& stop) {
        return [this, change, traced = change.trace(stop)] { commit(change, traced); };
    });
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
            next.subject = StepSubject::Crossover;
            next.marking = false;
        }
        if (change.opens == Opens::AsExercise) {
            next.subject = StepSubject::Crossover;
            next.marking = next.marking || !change.input.answer.isEmpty();
            next.practising = next.practising && !next.marking;
        }
        if (traced.walk().setup().crossover != next.view.walk().setup().crossover) {
            next.score = {};
        }
        if (traced.walk().info().scripted()) { // TourLab does not know a script's rule
            next.practising = next.marking = false;
        }
        const StepSubject subject = next.subject;
        next.given = change.input.given;
        next.answer = change.input.answer;
        next.typed = change.input.typed;
        const std::size_t usual =
            change.opens == Opens::AtStart || change.opens == Opens::AsExercise ? 0 : index;
        next.show(traced, traced.markedChild() != nullptr ? traced.moment.index : usual);
        next.subject = change.opens == Opens::InPlace ? subject : next.subject;
    };
    if (change.opens == Opens::InPlace) {
        document_.adjust(Part::Step, edit);
    } else {
        document_.perform({change.text, Part::Step, edit});
    }
}

void StepSession::open(const SharedInstance& opened, const CrossoverCase& setup,
                       const QString& provenance) {
    make({.text = tr("Step through a crossover"),
          .trace =
              [=](const std::stop_token& stop) {
                  return StepView::of(opened, setup, provenance, stop);
              },
          .slow = slowToTrace(opened),
          .scripted = setup.method().scripted()});
}

/// A change based on the present view would overwrite the one that is still being traced.
bool StepSession::refuseWhileBusy() {
    if (busy()) {
        emit changed();
        emit document_.message(
            Severity::Notice,
            tr("The last change is still being worked out. Try again in a moment."));
    }
    return busy();
}

void StepSession::replace(const QString& text, const CrossoverCase& setup,
                          const QString& provenance, Opens opens, const Input& input) {
    if (!refuseWhileBusy()) {
        const SharedInstance opened =
            setup.instance == this->setup().instance ? view().opened : madeUpInstanceOf(setup);
        make({.text = text,
              .trace =
                  [=](const std::stop_token& stop) {
                      return StepView::of(opened, withPossibleChoices(setup, input.given),
                                          provenance, stop);
                  },
              .slow = slowToTrace(opened),
              .scripted = setup.method().scripted(),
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

void StepSession::openBookExample(const BookExample& example) {
    make({.text = tr("Go to the example of %1").arg(fromUtf8(example.book)),
          .trace =
              [&example](const std::stop_token&) {
                  const CrossoverCase setup = example.crossing();
                  return StepView::of(madeUpInstanceOf(setup), setup,
                                      tr("From %1").arg(fromUtf8(example.book)));
              },
          .input = {example.given, false}});
}

void StepSession::openPartitionExample() {
    make({.text = tr("Go to the example of a partition"), .trace = [](const std::stop_token& stop) {
              const PartitionExample example = partitionExample();
              return StepView::of(
                  shared(laidOut(example.problem, stop)), example.crossing,
                  tr("Two local optima on %1").arg(fromUtf8(example.problem.instance->name())));
          }});
}

void StepSession::openInstance(const SharedInstance& opened) {
    make({.text = tr("Step through on %1").arg(fromUtf8(opened->instance().name())),
          .trace = [opened, key = setup().crossover](
                       const std::stop_token&) { return StepView::on(opened, key); },
          .slow = slowToTrace(opened)});
}

void StepSession::dealExercise(std::uint64_t seed) {
    try {
        const Homework dealt = dealHomework({.operators = {setup().crossover},
                                             .options = setup().options,
                                             .cities = setup().info().needsKin ? 9U : 7U,
                                             .seed = seed});
        showExercise(tr("New exercise"), dealt.front().front(), Opens::AtFirstQuestion);
    } catch (const InputError&) { // a control has no homework, but can be practised
        make({.text = tr("New exercise"),
              .trace = [seed, key = setup().crossover](
                           const std::stop_token&) { return StepView::exercise(key, seed); },
              .opens = Opens::AtFirstQuestion});
    }
}

void StepSession::openExercise(const Exercise& exercise, const QString& answer) {
    showExercise(tr("Open an exercise"), exercise, Opens::AsExercise, answer.trimmed());
    document_.turnTo(ScreenId::Steps);
}

void StepSession::showExercise(const QString& text, const Exercise& exercise, Opens opens,
                               const QString& answer) {
    make({.text = text,
          .trace =
              [exercise](const std::stop_token& stop) {
                  // Marking needs no optimum, so an exercise comes without one.
                  const Problem problem = exercise.setup.costsMadeUp
                                              ? exercise.problem
                                              : problemOf(*exercise.problem.instance, stop);
                  CrossoverCase setup = exercise.setup;
                  setup.instance = problem.instance;
                  setup.optimum = problem.optimum;
                  return StepView::of(onRing(problem), setup,
                                      tr("Exercise %1").arg(fromUtf8(exercise.code)));
              },
          .opens = opens,
          .input = {exercise.given, false, answer}});
}

void StepSession::setCrossover(std::string_view key) {
    if (key != setup().crossover) {
        replace(tr("Step through %1").arg(fromUtf8(operatorNamed(key).name)), setup().under(key),
                view().provenance, Opens::AtStart, input());
    }
}

void StepSession::setVariant(const OperatorSetting& setting, std::uint32_t value) {
    CrossoverCase varied = setup();
    setting.set(varied.options, value);
    if (varied.options != setup().options) {
        varied.secondChild = false;
        varied.script.erase(ChoiceKind::NextCity); // the variant meets other ties
        replace(tr("Change the variant"), varied, view().provenance, Opens::AtThisStep, input());
    }
}

void StepSession::setParents(Parents parents) {
    typeParents({.tours = std::move(parents), .labels = setup().labels});
}

void StepSession::typeParents(const TypedParents& typed) {
    if (typed.tours == setup().parents && typed.labels == setup().labels && typed.cuts.empty()) {
        emit changed();
        return;
    }
    const CrossoverCase edited = setup().withParents(typed);
    GivenChoices kept = given();
    if (!typed.cuts.empty()) {
        kept.cuts = typed.cuts;
        std::ignore = withGiven(edited, {.cuts = typed.cuts});
    }
    replace(tr("Change a parent"), edited, onInstance(tr("Your own parents"), edited),
            Opens::AtThisStep, {kept, true});
}

void StepSession::give(const GivenChoices& given) {
    replace(given.cuts != step().given.cuts ? tr("Change the cuts") : tr("Change the positions"),
            withGiven(setup(), given), onInstance(tr("Your own choices"), setup()),
            Opens::AtThisStep, {given, true, answer()});
}

void StepSession::showOtherChild() {
    if (const Walkthrough* twin = view().walk().twin()) {
        replace(tr("Step through child %1").arg(twin->childNumber()), twin->setup(),
                view().provenance, Opens::AtThisStep, {given(), step().typed});
    }
}

void StepSession::shuffleParents(std::uint64_t seed) {
    if (refuseWhileBusy()) {
        return;
    }
    const auto trace = [seed, opened = view().opened, before = setup(), fixed = given(),
                        provenance = onInstance(setup().info().needsKin ? tr("Related parents")
                                                                        : tr("Random parents"),
                                                setup())](const std::stop_token& stop) {
        CrossoverCase shuffled = randomCase(opened->problem, before.crossover, seed);
        shuffled.options = before.options;
        shuffled.labels = before.labels;
        shuffled.costsMadeUp = before.costsMadeUp;
        return StepView::of(opened, withPossibleChoices(shuffled, fixed), provenance, stop);
    };
    make({.text = tr("Random parents"),
          .trace = trace,
          .slow = slowToTrace(view().opened),
          .input = {given(), false}});
}

void StepSession::reroll(std::uint64_t seed) {
    CrossoverCase rolled = setup();
    rolled.script.clear();
    rolled.stream = Random(seed);
    replace(tr("Other random choices"), rolled, onInstance(tr("Other random choices"), rolled),
            Opens::AtThisStep, {{}, step().typed});
}

void StepSession::choose(const std::vector<std::uint32_t>& values) {
    const Moment& moment = view().moment;
    Input chosen{given(), true};
    if (moment.step().draws == ChoiceKind::Cut) {
        chosen.given.cuts = values;
    } else if (moment.step().draws == ChoiceKind::Position) {
        chosen.given.positions = values;
    }
    replace(tr("Overrule chance"), moment.walk->choosing(moment.index, values),
            onInstance(tr("Your own choices"), setup()), Opens::AtThisStep, chosen);
}

bool StepSession::costsEditable() const {
    return view().opened->instance().size() <= mostEditableCities;
}

void StepSession::editCost(City from, City to, Cost cost) {
    if (refuseWhileBusy()) {
        return;
    }
    const auto trace = [=, old = view().opened, before = setup()](const std::stop_token& stop) {
        const Instance& original = old->instance();
        std::vector<Cost> costs = original.roadMatrix();
        costs[(from * original.size()) + to] = cost;
        if (original.symmetric()) {
            costs[(to * original.size()) + from] = cost;
        }
        InstanceDetails details = original.details();
        details.name += old->ownCosts ? "" : " (edited)";
        if (old->layout.kind != LayoutKind::Schematic) {
            details.displayPoints = old->layout.points; // so that a lab keeps the map
        }
        const SharedInstance opened =
            shared({.problem = problemOf(
                        Instance::fromRoads(original.size(), std::move(costs), details), stop),
                    .layout = old->layout,
                    .ownCosts = true});
        CrossoverCase edited = before;
        edited.instance = opened->problem.instance;
        edited.optimum = opened->problem.optimum;
        edited.costsMadeUp = false;
        return StepView::of(opened, edited, tr("Your own costs, on a copy"), stop);
    };
    const std::size_t cities = view().opened->instance().size();
    make({.text = tr("Edit a cost"),
          .trace = trace,
          .slow = cities > citiesTracedAtOnce ||
                  (cities > citiesSolvedAtOnce && cities <= maxExactCities),
          .opens = Opens::AtThisStep,
          .input = input()});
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
        adjust([](StepState& next) {
            reveal(next, false);
            next.score.feedback = tr("Skipped, so it scores nothing.");
            next.score.lastWasRight = false;
        });
    } else {
        goTo(view().moment.index + 1);
    }
}

void StepSession::setSubject(StepSubject subject) {
    if (subject != step().subject) {
        adjust([subject](StepState& next) { next.subject = subject; });
    }
}

void StepSession::setCompareTab(CompareTab compareTab) {
    if (compareTab != step().compareTab) {
        adjust([compareTab](StepState& next) { next.compareTab = compareTab; });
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
                           next.subject = StepSubject::Crossover;
                           next.marking = false;
                           next.view.mark.reset();
                           next.score = {};
                           next.show(next.view, practising ? next.view.walk().lastStep()
                                                           : next.view.moment.index);
                       }});
}

void StepSession::setMarking(bool marking) {
    if (marking == step().marking) {
        return;
    }
    finish();
    document_.perform(
        {marking ? tr("Start marking") : tr("End marking"), Part::Step,
         [marking](DocumentState& state) {
             StepState& next = state.step;
             next.marking = marking;
             next.practising = false;
             next.subject = StepSubject::Crossover;
             next.answer.clear();
             // Any child is some scramble, so a mutation is held to its positions.
             if (const Walkthrough& walk = next.view.walk(); marking && walk.info().mutates) {
                 next.given.positions = walk.drawnAt(0);
             }
             if (next.view.mark && next.view.walk().setup().secondChild) {
                 next.view.moment = {
                     .walk = std::make_shared<const Walkthrough>(next.view.walk().setup().twin())};
             }
             next.view.mark.reset();
             next.show(next.view, next.view.moment.index);
         }});
}

void StepSession::mark(const QString& answer) {
    finish();
    CrossoverCase unswapped = setup(); // the last answer may have been a second child
    unswapped.secondChild = false;
    replace(tr("Mark a child"), unswapped, view().provenance, Opens::AtThisStep,
            {given(), step().typed, answer.trimmed()});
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
