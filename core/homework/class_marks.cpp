#include "core/homework/class_marks.hpp"

#include "core/formats/escape.hpp"
#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"
#include "core/support/worker_pool.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>
#include <numeric>
#include <set>
#include <thread>

namespace tourlab {
namespace {

/// Calls `mark` for each index, on every core. Rethrows the first exception.
std::vector<StudentMark> markInParallel(std::size_t count, const MarkingControl& control,
                                        const std::function<StudentMark(std::size_t)>& mark) {
    std::vector<StudentMark> marks(count);
    std::atomic<std::size_t> claimed = 0;
    std::mutex mutex;
    std::size_t done = 0;
    std::exception_ptr failure;
    WorkerPool(std::max(std::thread::hardware_concurrency(), 1U)).run([&](std::size_t /*worker*/) {
        for (std::size_t index = claimed++; index < count && !control.stop.stop_requested();
             index = claimed++) {
            try {
                marks[index] = mark(index);
                if (const std::scoped_lock lock(mutex); control.progress) {
                    control.progress(++done);
                }
            } catch (const std::exception&) {
                const std::scoped_lock lock(mutex);
                failure = failure ? failure : std::current_exception();
                claimed = count;
            }
        }
    });
    if (failure && !control.stop.stop_requested()) {
        std::rethrow_exception(failure);
    }
    return marks;
}

StudentMark notChecked(std::string_view cause) {
    return {.feedback = fmt::format("Not checked: {}.", printable(cause))};
}

std::string mixUpInWords(const OperatorVariant& used, const OperatorVariant& meant) {
    if (used.name() == meant.name()) {
        return meant.name() + " with other cuts, positions or order of parents";
    }
    return used.crossover == meant.crossover
               ? "Another book's variant: " + used.name()
               : fmt::format("{} in place of {}", used.name(), meant.name());
}

/// Whether a wrong child surely follows another reading. So many operators can make a child that
/// is only two cities out that it counts as a slip.
bool followsOtherReading(const ChildMark& mark, const CrossoverCase& setup) {
    if (!mark.walk || mark.others.empty() || mark.others.front().luck > 0) {
        return false;
    }
    const std::size_t misplaced =
        std::transform_reduce(mark.child.begin(), mark.child.end(), mark.walk->built().begin(),
                              std::size_t{0}, std::plus(), std::not_equal_to());
    return mark.others.front().crossing.crossover == setup.crossover || misplaced > 2;
}

/// Another reading that explains the child, or else the line of the rule that it breaks.
std::string mistakeInChild(const ChildMark& mark, const CrossoverCase& setup) {
    const std::string name = variantName(setup);
    if (!mark.walk) {
        return "A city is repeated or missing";
    }
    if (followsOtherReading(mark, setup)) {
        const CrossoverCase& other = mark.others.front().crossing;
        return mixUpInWords({.crossover = other.crossover, .options = other.options},
                            {.crossover = setup.crossover, .options = setup.options});
    }
    const std::vector<std::size_t>& lines = mark.walk->step(mark.wrongStep.value_or(0)).ruleLines;
    return lines.empty()
               ? name + ": another slip"
               : fmt::format("{}: a slip at “{}”", name, mark.walk->rule().at(lines.back()));
}

StudentMark markChildOf(const Exercise& exercise, std::span<const std::string> cities,
                        const std::stop_token& stop) {
    const std::string answer = fmt::format("{}", fmt::join(cities, " "));
    const ChildMark mark =
        markChild(exercise.setup, exercise.given, answer, usualMarkingTime, stop);
    StudentMark result{.grade = mark.grade == Grade::NotSure ? Grade::NotChecked : mark.grade,
                       .feedback = mark.headline,
                       .answer = answer};
    if (mark.grade == Grade::Wrong) {
        const bool copied = std::ranges::count(exercise.setup.parents, mark.child) > 0;
        const std::string others =
            followsOtherReading(mark, exercise.setup) ? mark.othersInWords() : "";
        result.feedback = trimmed(fmt::format("{} {} {}", mark.headline, mark.reason,
                                              copied ? "It is a copy of a parent." : others));
        result.mistake = copied ? "It only copies a parent" : mistakeInChild(mark, exercise.setup);
        result.wrongStep = mark.wrongStep ? std::optional(*mark.wrongStep + 1) : std::nullopt;
    }
    return result;
}

/// An answer may be both children of a pair, and is then right only if both are.
StudentMark markAnswerTo(const Exercise& exercise, std::string_view answer,
                         const std::stop_token& stop) {
    const std::size_t cities = exercise.setup.instance->size();
    const std::vector<std::string> numbers = numbersInAnswer(answer);
    if (trimmed(answer).size() <= 1) { // some platforms write "-"
        return notChecked("there is no answer");
    }
    if (numbers.size() == 2 * cities && exercise.setup.makesTwo()) {
        const StudentMark first = markChildOf(exercise, std::span(numbers).first(cities), stop);
        return first.grade == Grade::Right
                   ? markChildOf(exercise, std::span(numbers).last(cities), stop)
                   : first;
    }
    if (2 * numbers.size() <= cities || 2 * numbers.size() >= 3 * cities) {
        return notChecked(fmt::format("{} is not one list of {} cities", quote(answer), cities));
    }
    return markChildOf(exercise, numbers, stop);
}

StudentMark markRow(const CsvRow& row, const AnswerColumns& columns, const std::stop_token& stop) {
    const CodedCell coded = splitAtCode(columns.code ? row.at(*columns.code) : columns.commonCode);
    if (trimmed(coded.code).size() <= 1 && !parseWhole(coded.code)) {
        return notChecked("there is no exercise code");
    }
    try {
        const Exercise exercise =
            exerciseWithCode(coded.code, columns.usual.crossover, columns.usual.options);
        StudentMark mark = markAnswerTo(
            exercise, columns.code == columns.answer ? coded.rest : row.at(columns.answer), stop);
        mark.exercise = exercise;
        return mark;
    } catch (const InputError& error) {
        return notChecked(error.what());
    }
}

/// Where most students have an exercise of their own, says who has handed in the same code.
void remarkOnSharedCodes(std::vector<StudentMark>& marks) {
    std::map<std::string, std::set<std::string>> holders;
    std::size_t pairs = 0;
    for (const StudentMark& mark : marks) {
        if (mark.exercise && holders[mark.exercise->code].insert(mark.student).second) {
            ++pairs;
        }
    }
    for (StudentMark& mark : marks) {
        if (2 * holders.size() > pairs && mark.exercise &&
            holders[mark.exercise->code].size() > 1) {
            mark.feedback += " Another student handed in the same code.";
        }
    }
}

std::string mistakeInCode(const ScriptCheck& check, const OperatorVariant& expected) {
    if (check.fault && check.fault->kind == CrossoverFault::Kind::Time) {
        return "It can loop for ever";
    }
    if (check.fault) {
        return check.fault->kind == CrossoverFault::Kind::NoTour ? "A child is not a tour"
                                                                 : "It fails on some parents";
    }
    if (check.fitting.empty() || check.fitting.front() == expected) {
        return "It follows no rule that TourLab knows";
    }
    return check.fitting.front().crossover == "none"
               ? "It only copies a parent"
               : mixUpInWords(check.fitting.front(), expected);
}

/// Students who hand in the same text under the same name share a Script, which runs beside the
/// files of only one of them at a time.
class ScriptTurns {
public:
    StudentMark mark(const std::filesystem::path& file, const OperatorVariant& expected,
                     const std::stop_token& stop) {
        std::unique_lock all(mutex_);
        std::mutex& turn = turns_[pathText(file.filename()) + readFile(file)];
        all.unlock();
        const std::scoped_lock lock(turn);
        Script& script = loadScript(file, ScriptSource{}.function);
        const auto check = std::make_shared<const ScriptCheck>(checkScript(script, expected, stop));
        const bool wrong = check->grade == Grade::Wrong;
        return {.grade = check->grade == Grade::NotSure ? Grade::NotChecked : check->grade,
                .feedback =
                    printable(check->headline + (wrong ? ' ' + check->identityInWords() : "")),
                .mistake = wrong ? mistakeInCode(*check, expected) : "",
                .script = &script,
                .check = check};
    }

private:
    std::mutex mutex_;
    std::map<std::string, std::mutex> turns_;
};

StudentMark markSubmission(const Submission& submission, const OperatorVariant& expected,
                           ScriptTurns& turns, const std::stop_token& stop) {
    std::optional<StudentMark> best;
    for (const std::filesystem::path& file : submission.files) {
        StudentMark mark;
        try {
            mark = turns.mark(file, expected, stop);
        } catch (const InputError& error) {
            mark = notChecked(error.what());
        }
        if (!best || mark.grade < best->grade) {
            best = std::move(mark);
        }
        if (best->grade == Grade::Right) {
            break;
        }
    }
    return best.value_or(notChecked("no Python file or notebook was handed in"));
}

} // namespace

std::string_view verdictOf(const StudentMark& mark) {
    if (mark.grade == Grade::NotChecked) {
        return "not checked";
    }
    return mark.grade == Grade::Right ? "right" : "wrong";
}

std::size_t ClassMarks::count(Grade grade) const {
    return static_cast<std::size_t>(std::ranges::count(marks, grade, &StudentMark::grade));
}

std::vector<ClassMarks::Mistake> ClassMarks::mistakes() const {
    std::vector<Mistake> all;
    for (const StudentMark& mark : marks) {
        if (mark.grade == Grade::Wrong) {
            const auto found = std::ranges::find(all, mark.mistake, &Mistake::words);
            ++(found != all.end() ? *found : all.emplace_back(Mistake{mark.mistake})).students;
        }
    }
    std::ranges::stable_sort(all, std::greater(), &Mistake::students);
    return all;
}

std::string ClassMarks::csv() const {
    std::string text = columns.byteOrderMark ? "\xEF\xBB\xBF" : "";
    const auto addRow = [&text](CsvRow row, std::initializer_list<std::string> more) {
        row.insert(row.end(), more);
        std::ranges::transform(row, row.begin(), csvCellOfLines);
        text += fmt::format("{}\n", fmt::join(row, ","));
    };
    // Saved marks may be marked again, for the next exercise of a quiz.
    const auto earlier = std::ranges::count_if(columns.heading, [](const std::string& heading) {
        return heading.starts_with("first_wrong_step");
    });
    const std::string suffix = earlier > 0 ? fmt::format("_{}", earlier + 1) : "";
    addRow(columns.heading, {"verdict" + suffix, "first_wrong_step" + suffix, "feedback" + suffix});
    for (std::size_t row = 0; const StudentMark& mark : marks) {
        addRow(columns.rows.at(row++),
               {std::string(verdictOf(mark)), mark.wrongStep ? std::to_string(*mark.wrongStep) : "",
                mark.feedback});
    }
    return text;
}

ClassMarks markAnswers(const AnswerSheet& sheet, const AnswerColumns& columns,
                       const MarkingControl& control) {
    const auto mark = [&](std::size_t row) {
        StudentMark marked = markRow(sheet.rows[row], columns, control.stop);
        marked.student = sheet.studentIn(row);
        return marked;
    };
    ClassMarks result{.marks = markInParallel(sheet.rows.size(), control, mark), .columns = sheet};
    remarkOnSharedCodes(result.marks);
    return result;
}

ClassMarks markSubmissions(const Submissions& submissions, const OperatorVariant& expected,
                           const MarkingControl& control) {
    ScriptTurns turns;
    const auto mark = [&](std::size_t index) {
        const Submission& submission = submissions.all()[index];
        StudentMark marked = markSubmission(submission, expected, turns, control.stop);
        marked.student = submission.student;
        return marked;
    };
    ClassMarks result{.marks = markInParallel(submissions.all().size(), control, mark),
                      .columns = {.heading = {"student"}}};
    for (const Submission& submission : submissions.all()) {
        result.columns.rows.push_back({submission.student});
    }
    return result;
}

} // namespace tourlab
