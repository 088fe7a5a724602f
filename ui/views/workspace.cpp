#include "ui/views/workspace.hpp"

namespace tourlab::ui {

OpenInstance laidOut(const Problem& problem, const std::stop_token& stop) {
    return {.problem = problem,
            .layout = layoutOf(*problem.instance, stop),
            .overlay = problem.optimalTour};
}

} // namespace tourlab::ui
