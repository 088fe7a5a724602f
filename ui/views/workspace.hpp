#pragma once

#include "ui/document/open_instance.hpp"
#include "ui/document/severity.hpp"

#include <QWidget>

class QMenu;

namespace tourlab::ui {

/// The menus that belong to whichever workspace is showing.
struct WorkspaceMenus {
    QMenu& exports;
    QMenu& commands;
    QMenu& view;
};

/// One of the main window's tabs. It shows the document, and sends it commands.
class Workspace : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] virtual QString title() const = 0;
    /// Its part of the window's toolbar, which the window takes over.
    [[nodiscard]] virtual QWidget* toolbar() const = 0;
    virtual void fillMenus(const WorkspaceMenus& menus) const = 0;

    /// The instance that it is showing; null on a blank sheet.
    [[nodiscard]] virtual SharedInstance instance() const = 0;

    /// Hides what an audience need not see, or brings it back.
    virtual void setPresenting(bool /*presenting*/) {}
    /// Shows or hides its sidebar, or whatever else holds its settings.
    virtual void showSettings(bool shown) = 0;

    /// Waits for any command that is being prepared in the background.
    virtual void finish() {}

signals:
    /// It shows another instance, though the document has not changed.
    void instanceChanged();
    /// Its menus should be filled afresh.
    void menusChanged();
    /// Plain text for the user.
    void message(tourlab::ui::Severity severity, const QString& text);
};

} // namespace tourlab::ui
