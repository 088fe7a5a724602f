#pragma once

#include "core/experiment/plan.hpp"

namespace tourlab {

/// The newest format of an experiment's folder. A release must go on reading every earlier one.
inline constexpr int experimentFormat = 2;

/// The text of plan.json.
std::string writePlan(const Plan& plan);

/// A setting that the file does not mention keeps its default, so older files can be read after
/// settings are added. Throws InputError, naming `file`, if it is damaged or from a newer format.
Plan readPlan(std::string_view text, const std::string& file);

} // namespace tourlab
