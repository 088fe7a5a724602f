#pragma once

#include "ui/document/document.hpp"
#include "ui/views/settings_form.hpp"
#include "ui/views/tool_strip.hpp"

class QMenu;
class QSlider;

namespace tourlab::ui {

/// The race's part of the toolbar: run, step, reset, pace and seed.
class RaceControls : public ToolStrip {
    Q_OBJECT

public:
    explicit RaceControls(Document& document);

    void fillMenu(QMenu& menu) const;
    void setPresenting(bool presenting);

signals:
    /// The user has set the race going, or moved it on.
    void advanced();

protected:
    void changeEvent(QEvent* event) override;

private:
    void fitWidths();
    void connectActions();
    void applyPace();
    void showState();

    Document& document_;
    RaceController& controller_;
    QAction* run_;
    QAction* step_;
    QAction* reset_;
    QAction* slower_;
    QAction* faster_;
    QAction* fullSpeed_;
    QAction* newSeed_;
    QSlider* pace_;
    SettingEditor seed_;
    QWidget* seedGroup_;
};

} // namespace tourlab::ui
