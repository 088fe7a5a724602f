#pragma once

#include "core/analysis/pair_tests.hpp"

namespace tourlab {

using Contest = ComparisonGroup;

} // namespace tourlab
