#pragma once

#include "core/stepping/walkthrough.hpp"

namespace tourlab {

/// Whether a student can be asked to predict this step.
bool isQuestion(const TraceStep& step);

std::string questionAt(const Walkthrough& walk, std::size_t index);

/// Why `guess` is not what the rule does at a step, without giving the answer away; nothing if it
/// is right. Where chance decides, every city that it may pick is right. A guess of nothing means
/// that the position stays empty.
std::optional<std::string> mistakeIn(const Walkthrough& walk, std::size_t index,
                                     std::optional<City> guess);

} // namespace tourlab
