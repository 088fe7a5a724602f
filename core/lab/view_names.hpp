#pragma once

#include "core/lab/lab.hpp"

#include <array>
#include <string_view>
#include <utility>

namespace tourlab {

/// Each switch of ViewOptions as a lab file names it.
inline constexpr auto viewSwitches =
    std::to_array<std::pair<std::string_view, bool ViewOptions::*>>({
        {"excess", &ViewOptions::excess},
        {"against_time", &ViewOptions::againstTime},
        {"log_x", &ViewOptions::logX},
        {"log_y", &ViewOptions::logY},
        {"means", &ViewOptions::means},
        {"city_labels", &ViewOptions::labels},
        {"overlay", &ViewOptions::overlay},
        {"population_edges", &ViewOptions::edges},
        {"against_evaluations", &ViewOptions::againstEvaluations},
        {"many_seeds", &ViewOptions::manySeeds},
    });

} // namespace tourlab
