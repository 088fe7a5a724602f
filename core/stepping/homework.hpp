#pragma once

#include "core/stepping/exercise.hpp"

#include <stop_token>

namespace tourlab {

inline constexpr std::size_t mostStudents = 1'000;

/// Each student gets one exercise for each operator.
struct HomeworkPlan {
    std::vector<std::string> operators{}; ///< keys of crossovers or mutations
    CrossoverOptions options{};
    std::size_t students = 1;
    std::size_t cities = usualExerciseCities;
    std::uint64_t seed = 0;
};

/// Each student's exercises.
using Homework = std::vector<std::vector<Exercise>>;

/// Exercises that all differ, and whose children all need the hard part of their rule and are
/// unlike their parents. If stopped, it leaves students out. Throws InputError if the size is too
/// small for that, and as codedExercise does.
Homework dealHomework(const HomeworkPlan& plan, const std::stop_token& stop = {});

/// The answer key, with a row for each exercise.
std::string homeworkKeyCsv(const Homework& homework);

} // namespace tourlab
