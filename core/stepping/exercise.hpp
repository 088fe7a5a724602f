#pragma once

#include "core/library/problem.hpp"
#include "core/stepping/walkthrough.hpp"

#include <string>
#include <string_view>

namespace tourlab {

/// One piece of homework: a crossover or a mutation to carry out by hand.
struct Exercise {
    std::string code; ///< as it is printed on the sheet
    Problem problem;
    CrossoverCase setup; ///< with every choice as the sheet gives it
    GivenChoices given;  ///< the cuts or positions that an answer must use
};

/// The exercise that a code stands for, in any letter case, and whatever blanks or dashes it has.
/// A number that 0.3.0 printed needs its operator: before it, as in "PMX 101", or as
/// `usualOperator`. Throws InputError, naming the cause, for anything else: a mistyped code is
/// never taken for another.
Exercise exerciseWithCode(std::string_view code, std::string_view usualOperator = {});

/// The same, with the variant for a number of 0.3.0 that names none. A code has its own.
Exercise exerciseWithCode(std::string_view code, std::string_view usualOperator,
                          const CrossoverOptions& usualOptions);

inline constexpr std::size_t fewestExerciseCities = 6;
inline constexpr std::size_t usualExerciseCities = 8;
inline constexpr std::size_t mostExerciseCities = 20;
/// How many exercises there are for each operator, variant and size: 23 to the power of 4.
inline constexpr std::uint32_t exerciseSerials = 279'841;

/// One of those exercises, easy or hard, with its code. Printed codes rely on every detail of it.
/// Throws InputError for a size or a variant that no code can hold, a control, or a script.
Exercise codedExercise(const CrossoverInfo& info, const CrossoverOptions& options,
                       std::size_t cities, std::uint32_t serial);

} // namespace tourlab
