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

} // namespace tourlab
