#pragma once

#include "core/evolution/generation_report.hpp"

namespace tourlab::ui {

/// One generation of a lane of the document's race, on its way to the step-through.
struct GenerationPick {
    std::size_t lane = 0;
    Generation generation = 0;
    std::shared_ptr<const GenerationReport> report{}; ///< null if only a replay can find it
};

} // namespace tourlab::ui
