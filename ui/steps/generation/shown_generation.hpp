#pragma once

#include "core/stepping/generation_story.hpp"
#include "ui/document/open_instance.hpp"

#include <QString>

namespace tourlab::ui {

/// What the views of a generation draw.
struct ShownGeneration {
    SharedInstance opened{};
    QString run{}; ///< "SCX on uniform50"
    std::shared_ptr<const GenerationStory> story{};

    [[nodiscard]] const Instance& instance() const { return opened->instance(); }
    [[nodiscard]] const GenerationReport& report() const { return *story->report; }
};

} // namespace tourlab::ui
