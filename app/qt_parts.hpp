#pragma once

#include "app/qt_arguments.hpp"

namespace tourlab {
class Summary;
struct ReportFigure;
} // namespace tourlab

namespace tourlab::app {

/// What only a program with Qt can do. In tourlab-cli both are null.
struct QtParts {
    /// Opens the window on an instance or a lab, or on the last work if `file` is empty, and
    /// returns when it closes. Throws if there is no such file or no display.
    int (*runWindow)(const std::string& file, const QtOptions& options) = nullptr;
    /// Needs no display.
    std::vector<ReportFigure> (*drawFigures)(const Summary& summary) = nullptr;
};

/// Defined only where Qt is linked.
QtParts qtParts();

} // namespace tourlab::app
