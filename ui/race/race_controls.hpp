#pragma once

#include "ui/race/race_controller.hpp"
#include "ui/views/settings_form.hpp"

class QMenu;
class QSlider;

namespace tourlab::ui {

/// The race's part of the toolbar: run, step, reset, pace and seed.
class RaceControls : public QWidget {
    Q_OBJECT

public:
    explicit RaceControls(RaceController& controller);

    void fillMenu(QMenu& menu) const;

signals:
    /// The user has set the race going, or moved it on.
    void advanced();

private:
    void connectActions();
    void applyPace();
    void showState();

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
};

} // namespace tourlab::ui
