#pragma once

#include "core/library/problem.hpp"
#include "core/problem/layout.hpp"
#include "core/problem/sketch.hpp"

#include <QWidget>

class QMenu;

namespace tourlab::ui {

/// A problem, and where to draw it.
struct OpenInstance {
    Problem problem;
    Layout layout;
    /// The tour that maps can show underneath: an optimal one, or one that the user opened.
    Tour overlay{};
    Tour handTour{}; ///< the cities that the user has clicked; with all, the line to beat
    std::shared_ptr<const Sketch> sketch{}; ///< what the editor made it from, if it did
    bool ownCosts = false;                  ///< its costs were edited in the step-through

    [[nodiscard]] const Instance& instance() const { return *problem.instance; }
};

/// With its optimal tour as the overlay. See layoutOf.
OpenInstance laidOut(const Problem& problem, const std::stop_token& stop = {});

using SharedInstance = std::shared_ptr<const OpenInstance>;

enum class Severity : std::uint8_t { Notice, Warning, Error };

/// The menus that belong to whichever workspace is showing.
struct WorkspaceMenus {
    QMenu& exports;
    QMenu& commands;
    QMenu& view;
};

/// One of the main window's tabs.
class Workspace : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] virtual QString title() const = 0;

    /// Its part of the window's toolbar, which the window takes over.
    [[nodiscard]] virtual QWidget* toolbar() const = 0;

    virtual void fillMenus(const WorkspaceMenus& menus) const = 0;

    /// If only the overlay is new, the work in hand goes on.
    virtual void setInstance(const SharedInstance& instance) = 0;

    /// The one that it is showing.
    [[nodiscard]] virtual SharedInstance instance() const = 0;

    /// Puts away what an audience need not see, or brings it back.
    virtual void setPresenting(bool presenting) = 0;

signals:
    /// It has turned to another instance of its own accord.
    void instanceChanged();

    /// Plain text for the user.
    void message(tourlab::ui::Severity severity, const QString& text);
};

} // namespace tourlab::ui
