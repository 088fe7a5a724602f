#pragma once

#include <array>
#include <string_view>

// How a lab file is recognised. It is here, below core/lab, because a lab also opens as an
// instance.
namespace tourlab {

/// The newest version of the lab file. Every earlier one stays readable.
inline constexpr int labFormat = 2;
inline constexpr std::string_view labKind = "tourlab-lab";
inline constexpr std::string_view labExtension = ".tourlab";

// A lab lists under "needs" the features without which it would be misread.

/// The step's parents have their own labels, or must not be rotated to start at city 1.
inline constexpr std::string_view typedParentsNeed = "typed_parents";
/// The lab holds the text of a lesson that is not built in.
inline constexpr std::string_view ownLessonNeed = "own_lesson";
/// The lab holds Python operators.
inline constexpr std::string_view scriptsNeed = "scripts";

/// A lane is a rival of the genetic algorithm, such as annealing.
inline constexpr std::string_view rivalsNeed = "rivals";

/// The step-through shows a mutation, and not a crossover.
inline constexpr std::string_view mutationStepsNeed = "mutation_steps";

inline constexpr std::array knownNeeds{typedParentsNeed, ownLessonNeed, scriptsNeed, rivalsNeed,
                                       mutationStepsNeed};

} // namespace tourlab
