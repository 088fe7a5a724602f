#include "ui/learn/lesson_words.hpp"

#include "core/lessons/verdict.hpp"
#include "ui/document/lane_names.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>

namespace tourlab::ui {
namespace {

class LessonWords {
    Q_DECLARE_TR_FUNCTIONS(Lesson)
};

std::size_t openingLessons() {
    return static_cast<std::size_t>(std::ranges::count_if(lessons(), &Lesson::opening));
}

/// What the race did, in the figures that the verdict rests on.
QString evidenceFor(const Lesson& lesson, const LessonVerdict& verdict, const Instance& instance) {
    const std::vector<LaneName> names = nameLanes(lesson.race);
    const auto eachLane = [&](const auto& words) {
        QStringList parts;
        for (std::size_t lane = 0; const std::optional<double>& figure : verdict.figures) {
            parts << LessonWords::tr("%1 for %2")
                         .arg(figure ? words(*figure) : LessonWords::tr("never"),
                              names.at(lane++).brief);
        }
        return parts.join(", ");
    };
    const auto generation = [](double figure) {
        return LessonWords::tr("in generation %1").arg(costText(figure));
    };
    const std::optional<double> figure =
        verdict.figures.empty() ? std::nullopt : verdict.figures.front();
    const QString lane = names.at(lesson.judging.lane).brief;
    switch (lesson.judging.kind) {
    case Judging::Kind::CheapestLane:
    case Judging::Kind::PlaceOfLane:
        return LessonWords::tr("The lanes ended at %1.").arg(eachLane([&instance](Cost cost) {
            return rankText(cost, instance);
        }));
    case Judging::Kind::FirstToLoseVariety:
        return LessonWords::tr("Nine tenths of the variety had gone %1.").arg(eachLane(generation));
    case Judging::Kind::LaneAtOptimum:
        return LessonWords::tr("The optimum was reached %1.").arg(eachLane(generation));
    case Judging::Kind::EarlyInheritance:
        return LessonWords::tr("Early on, a parent had %1 of the edges of %2's children.")
            .arg(percentText(figure.value_or(0)), lane);
    case Judging::Kind::FinalExcess:
        return LessonWords::tr("%1 ended at %2.").arg(lane, excessText(figure.value_or(0)));
    case Judging::Kind::GenerationsToOvertake:
        return figure ? LessonWords::tr("%1 did it %2.").arg(lane, generation(*figure))
                      : LessonWords::tr("%1 never did it.").arg(lane);
    case Judging::Kind::ParentsBeaten:
        return LessonWords::tr("The child costs %1, and its parents %2 and %3.")
            .arg(costText(figure.value_or(0)), costText(verdict.figures.at(1).value_or(0)),
                 costText(verdict.figures.at(2).value_or(0)));
    case Judging::Kind::Fixed:
        break;
    }
    return {};
}

/// How the student's own tour or practice went; empty for other activities.
QString achievement(const DocumentState& state, Activity activity) {
    const Instance& instance = state.opened->instance();
    if (activity == Activity::HandTour) {
        const Cost cost = instance.tourCost(state.opened->handTour);
        const double excess = excessPercent(cost, state.opened->problem.optimum).value_or(0);
        return excess > 0 ? LessonWords::tr("Your tour is %1, %2 longer than the shortest.")
                                .arg(lengthText(cost, instance), gapText(excess))
                          : LessonWords::tr("Your tour is %1, and none is shorter.")
                                .arg(lengthText(cost, instance));
    }
    const PracticeScore& score = state.step.score;
    return activity == Activity::Practice && score.asked > 0
               ? LessonWords::tr("You got %1 of %2 cities at the first try.")
                     .arg(score.right)
                     .arg(score.asked)
               : QString();
}

QString rightOrWrong(const Lesson& lesson, std::optional<std::size_t> truth,
                     std::optional<std::size_t> prediction) {
    const auto option = [&lesson](std::size_t index) { return coreText(lesson.options.at(index)); };
    if (!truth) {
        return LessonWords::tr("This time none of the answers holds.");
    }
    if (truth == prediction) {
        return LessonWords::tr("You were right.");
    }
    return prediction ? LessonWords::tr("The answer is “%1”, not “%2”.")
                            .arg(option(*truth), option(*prediction))
                      : LessonWords::tr("The answer is “%1”.").arg(option(*truth));
}

} // namespace

std::size_t lessonNumber(std::size_t index) {
    return index + 1 - (lessons()[index].opening ? 0 : openingLessons());
}

QString lessonHeading(const LessonState& state) {
    QString title = coreText(state.taught().title);
    if (state.own || state.taught().retired) {
        return title;
    }
    const QString number = countText(lessonNumber(state.index));
    return state.taught().opening ? LessonWords::tr("Step %1 of %2: %3")
                                        .arg(number, countText(openingLessons()), title)
                                  : LessonWords::tr("Lesson %1: %2").arg(number, title);
}

QString lessonVerdict(const Document& document, const LessonState& state) {
    const Lesson& lesson = state.taught();
    const DocumentState& work = document.state();
    const bool raced = lesson.activity == Activity::Race;
    QStringList sentences;
    if (!lesson.options.empty()) {
        const LessonVerdict verdict =
            raced ? judge(lesson, *document.race().snapshot(), work.opened->problem.optimum)
                  : judge(lesson, work.step.view.walk().trace());
        sentences << rightOrWrong(lesson, verdict.option, state.prediction)
                  << evidenceFor(lesson, verdict, work.opened->instance());
        if (!state.own && verdict.option != lesson.answer) {
            sentences << LessonWords::tr("With the lesson's own seed and settings it is “%1”.")
                             .arg(coreText(lesson.options.at(lesson.answer)));
        }
    }
    sentences << achievement(work, lesson.activity);
    sentences.removeAll(QString());
    return sentences.join(' ');
}

} // namespace tourlab::ui
