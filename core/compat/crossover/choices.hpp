#pragma once

#include "core/crossover/choices.hpp"

namespace tourlab {

using ChoiceScript = ChoiceList;
using ScriptedChoices = ListedChoices;

} // namespace tourlab
