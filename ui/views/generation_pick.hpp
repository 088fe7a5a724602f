#pragma once

#include "core/evolution/generation_report.hpp"
#include "ui/document/open_instance.hpp"

#include <QString>

namespace tourlab::ui {

/// A lane's latest generation, on its way from the race to the step-through.
struct GenerationPick {
    SharedInstance place{};
    QString lane{};
    std::shared_ptr<const GenerationReport> report{};
};

} // namespace tourlab::ui
