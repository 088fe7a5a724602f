#pragma once

#include <QString>

namespace tourlab::ui {

/// A widget that paints itself, and so must put into words what it shows, for a screen reader.
class Summarised {
public:
    virtual ~Summarised() = default;
    [[nodiscard]] virtual QString summary() const = 0;
};

} // namespace tourlab::ui
