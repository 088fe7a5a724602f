#include "ui/document/step_state.hpp"

#include "core/crossover/registry.hpp"
#include "core/library/bundled.hpp"
#include "core/stepping/examples.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/stepping/practice.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>

#include <iterator>

namespace tourlab::ui {
namespace {

class StepStateWords {
    Q_DECLARE_TR_FUNCTIONS(StepState)
};

/// As a lab names them, in the order of StepSubject. It has a field of its own for a comparison.
constexpr auto subjectKeys =
    std::to_array<std::string_view>({"", "", "generation", "ancestry", "script"});

/// A comparison's own pages, in the order of CompareTab.
constexpr auto compareTabKeys = std::to_array<std::string_view>({"", "profile", "hidden_search"});

QString exampleProvenance() {
    return StepStateWords::tr("The paper's 7-node example");
}

SharedInstance instanceOfSavedStep(const SavedStep& step, const SharedInstance& open,
                                   const std::stop_token& stop) {
    const Instance& instance = *step.problem.instance;
    const Instance& example = openedExample()->instance();
    if (instance.name() == example.name() && sameCosts(instance, example)) {
        return openedExample();
    }
    const bool ring = step.crossing.costsMadeUp ||
                      (instance.size() == example.size() && instance.points().empty() &&
                       instance.details().displayPoints.empty());
    if (!ring && step.problem.instance == open->problem.instance) {
        return open;
    }
    OpenInstance opened = ring ? *onRing(step.problem) : laidOut(step.problem, stop);
    opened.ownCosts = step.ownCosts;
    return shared(std::move(opened));
}

/// As many as a listener could follow.
TourView firstGenes(const Tour& tour) {
    return TourView(tour).first(std::min<std::size_t>(tour.size(), 60));
}

} // namespace

const SharedInstance& openedExample() {
    static const SharedInstance opened = onRing(openBundled(exampleInstance));
    return opened;
}

CrossoverCase withPossibleChoices(const CrossoverCase& setup, const GivenChoices& given) {
    try {
        return withGiven(setup, given);
    } catch (const InputError&) {
        return setup;
    }
}

SharedInstance onRing(Problem problem) {
    const std::size_t cities = problem.instance->size();
    return shared({.problem = std::move(problem), .layout = ringLayout(cities)});
}

StepView StepView::of(const SharedInstance& opened, CrossoverCase setup, const QString& provenance,
                      const std::stop_token& stop) {
    return {.opened = opened,
            .moment = {.walk = std::make_shared<const Walkthrough>(std::move(setup), stop)},
            .provenance = provenance};
}

bool StepView::crossesAs(const StepView& other) const {
    const CrossoverCase& ours = walk().setup();
    const CrossoverCase& theirs = other.walk().setup();
    return &ours == &theirs ||
           (ours.crossover == theirs.crossover && ours.parents == theirs.parents &&
            ours.script == theirs.script && ours.options == theirs.options &&
            ours.stream.state() == theirs.stream.state() && ours.sibling == theirs.sibling &&
            ours.labels == theirs.labels && ours.secondChild == theirs.secondChild &&
            sameCosts(*ours.instance, *theirs.instance));
}

StepView StepView::marking(const QString& answer, const GivenChoices& given,
                           const std::stop_token& stop) const {
    if (walk().info().scripted()) {
        return *this;
    }
    const auto markWith = [&](const GivenChoices& fixed) {
        return std::make_shared<const ChildMark>(
            markChild(walk().setup(), fixed, answer.toStdString(), usualMarkingTime, stop));
    };
    StepView marked = *this;
    try {
        marked.mark = markWith(given);
    } catch (const InputError&) {
        marked.mark = markWith({});
    }
    if (const auto& shown = marked.mark->walk) {
        marked.moment = {.walk = shown,
                         .index = marked.mark->wrongStep.value_or(shown->lastStep())};
    }
    return marked;
}

StepView StepView::example(std::string_view crossover) {
    return of(openedExample(), paperExample(crossover), exampleProvenance());
}

bool StepView::isExample() const {
    return provenance == exampleProvenance();
}

StepView StepView::exercise(std::string_view crossover, std::uint64_t seed) {
    const SharedInstance opened = onRing(randomExerciseFor(operatorNamed(crossover), seed));
    return of(opened, randomCase(opened->problem, crossover, seed),
              StepStateWords::tr("Exercise %1").arg(seed));
}

StepView StepView::on(const SharedInstance& opened, std::string_view crossover) {
    if (opened->problem.origin == openedExample()->problem.origin) {
        return example(crossover);
    }
    return of(opened, randomCase(opened->problem, crossover, 1),
              (operatorNamed(crossover).needsKin ? StepStateWords::tr("Related parents on %1")
                                                 : StepStateWords::tr("Random parents on %1"))
                  .arg(fromUtf8(opened->instance().name())));
}

bool followsOn(const Moment& last, const Moment& next) {
    return last.walk == next.walk && !next.concealed &&
           next.index == last.index + (last.concealed ? 0 : 1);
}

QString stepWords(const Moment& moment) {
    return fromUtf8(moment.concealed ? questionAt(*moment.walk, moment.index)
                                     : moment.step().sentence)
        .replace(". ", ".\n");
}

QString childInWords(const Moment& moment) {
    QStringList genes;
    for (const City city : firstGenes(moment.walk->built())) {
        genes << (moment.inChild(city) ? fromUtf8(moment.walk->labels()(city))
                                       : StepStateWords::tr("empty"));
    }
    return StepStateWords::tr("Child so far: %1.").arg(genes.join(", "));
}

QString parentsInWords(const Walkthrough& walk) {
    const auto listed = [&walk](std::size_t parent) {
        return fromUtf8(walk.labels().list(firstGenes(walk.trace().parents.at(parent))));
    };
    return walk.info().mutates
               ? StepStateWords::tr("Parent: %1.").arg(listed(0))
               : StepStateWords::tr("Parent 1: %1. Parent 2: %2.").arg(listed(0), listed(1));
}

QString costText(Cost cost, const Walkthrough& walk) {
    return walk.instance().penalty().missingIn(cost) > 0
               ? costText(cost, walk.instance())
               : decimalText(cost, walk.decimals().value_or(0));
}

QString notesText(const Walkthrough& walk) {
    QStringList sentences;
    for (const std::string& note : walk.notes()) {
        sentences << asSentence(note);
    }
    return sentences.join(' ');
}

bool StepState::hasOwnChoices() const {
    const bool published = view.provenance.startsWith(StepStateWords::tr("Exercise %1").arg("")) ||
                           std::ranges::count(bookExamples(), given, &BookExample::given) > 0;
    return given != GivenChoices{} && (typed || !published);
}

void StepState::goTo(std::size_t index) {
    Moment& moment = view.moment;
    index = std::min(index, view.walk().lastStep());
    if (practising) {
        while (revealed <= index && !isQuestion(view.walk().step(revealed))) {
            ++revealed;
        }
        index = std::min(index, revealed);
    }
    if (index != moment.index) {
        score.feedback.clear();
    }
    moment.index = index;
    moment.concealed = practising && index == revealed;
}

void StepState::show(StepView next, std::size_t index) {
    view = std::move(next);
    subject = subject == StepSubject::Comparison ? subject : StepSubject::Crossover;
    revealed = 0;
    score = {.right = score.right, .asked = score.asked};
    goTo(index);
}

SavedStep StepState::saved() const {
    return {.problem = view.opened->problem,
            .crossing = view.walk().setup(),
            .provenance = view.provenance.toStdString(),
            .ownCosts = view.opened->ownCosts,
            .index = view.moment.index,
            .comparing = subject == StepSubject::Comparison,
            .practising = practising,
            .revealed = revealed,
            .typed = typed,
            .cuts = given.cuts,
            .right = static_cast<std::uint32_t>(score.right),
            .asked = static_cast<std::uint32_t>(score.asked),
            .positions = given.positions,
            .marking = marking,
            .answer = answer.toStdString(),
            .page = std::string(subject == StepSubject::Comparison
                                    ? compareTabKeys.at(static_cast<std::size_t>(compareTab))
                                    : subjectKeys.at(static_cast<std::size_t>(subject)))};
}

StepState StepState::of(const SavedStep& step, const SharedInstance& open,
                        const std::stop_token& stop) {
    StepState state{
        .view = StepView::of(instanceOfSavedStep(step, open, stop), step.crossing,
                             fromUtf8(step.provenance), stop),
        .given = {.cuts = step.cuts, .positions = step.positions},
        .typed = step.typed,
        .practising = step.practising,
        .score = {.right = static_cast<int>(step.right), .asked = static_cast<int>(step.asked)},
        .marking = step.marking && !step.practising,
        .answer = fromUtf8(step.answer)};
    if (state.marking && !state.answer.isEmpty()) {
        state.view = state.view.marking(state.answer, state.given, stop);
    }
    state.revealed = std::min(step.revealed, state.view.walk().lastStep() + 1);
    state.goTo(step.index);
    if (const auto index = std::ranges::find(subjectKeys, step.page) - subjectKeys.begin();
        index < std::ssize(subjectKeys)) {
        state.subject = static_cast<StepSubject>(index);
    }
    if (const auto index = std::ranges::find(compareTabKeys, step.page) - compareTabKeys.begin();
        index < std::ssize(compareTabKeys)) {
        state.compareTab = static_cast<CompareTab>(index);
    }
    if (step.comparing && state.subject == StepSubject::Crossover) {
        state.subject = StepSubject::Comparison;
    }
    return state;
}

} // namespace tourlab::ui
