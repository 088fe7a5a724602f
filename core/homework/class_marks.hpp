#pragma once

#include "core/homework/answer_sheet.hpp"
#include "core/homework/submissions.hpp"
#include "core/stepping/exercise.hpp"
#include "core/stepping/script_check.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// The verdict on one row of answers, or one submission.
struct StudentMark {
    std::string student{};
    Grade grade = Grade::NotChecked;        ///< never NotSure, which counts as not checked
    std::optional<std::size_t> wrongStep{}; ///< from 1
    std::string feedback{};                 ///< a sentence or two, for the student
    std::string mistake{};                  ///< of a wrong one, in words that all who made it share

    // For a written answer.
    std::optional<Exercise> exercise{};
    std::string answer{}; ///< the child that the verdict is about; empty if none could be read

    // For code.
    const Script* script = nullptr;
    std::shared_ptr<const ScriptCheck> check{};
};

struct ClassMarks {
    struct Mistake {
        std::string words;
        std::size_t students = 0;
    };

    std::vector<StudentMark> marks{};
    AnswerSheet columns{}; ///< what is saved before each mark, with a row for each

    [[nodiscard]] std::size_t count(Grade grade) const;

    /// The commonest first.
    [[nodiscard]] std::vector<Mistake> mistakes() const;

    /// `columns`, and then the verdict, the first wrong step and the feedback.
    [[nodiscard]] std::string csv() const;
};

/// "right", "wrong" or "not checked"
std::string_view verdictOf(const StudentMark& mark);

/// How to run a long marking. If it is stopped, its marks are incomplete.
struct MarkingControl {
    std::stop_token stop{};
    std::function<void(std::size_t done)> progress{}; ///< called on any thread, one at a time
};

/// Where each row's exercise and answer are.
struct AnswerColumns {
    std::size_t answer = 0;
    std::optional<std::size_t> code{};
    std::string commonCode{}; ///< for every row, if there is no column of codes
    OperatorVariant usual{};  ///< for an exercise that has only a number
};

ClassMarks markAnswers(const AnswerSheet& sheet, const AnswerColumns& columns,
                       const MarkingControl& control = {});

/// Runs the students' code, on every core: call it only once the user has agreed to that. Of a
/// student's files, the best counts. Throws CrossoverError if there is no Python.
ClassMarks markSubmissions(const Submissions& submissions, const OperatorVariant& expected,
                           const MarkingControl& control = {});

} // namespace tourlab
