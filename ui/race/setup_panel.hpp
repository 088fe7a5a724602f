#pragma once

#include "ui/race/race_controller.hpp"

#include <QWidget>

class QComboBox;
class QMenu;

namespace tourlab::ui {

class SettingsForm;

/// The lanes and their settings. It edits either what all lanes have in common, or what one does
/// differently; the paper's parameters come first, and the rest are folded away.
class SetupPanel : public QWidget {
    Q_OBJECT

public:
    explicit SetupPanel(RaceController& controller);

    void fillMenu(QMenu& menu) const;
    void editAllLanes();

private:
    /// Nothing while the common settings are being edited.
    [[nodiscard]] std::optional<std::size_t> lane() const;

    void showSetup();
    void edit(const Setting& setting, const SettingValue& value);
    void choosePreset();
    void addLane();
    void removeLane();

    RaceController& controller_;
    QAction* addLane_;
    QAction* removeLane_;
    QAction* paperRace_;
    QAction* more_;
    QComboBox* scope_;
    QComboBox* preset_;
    SettingsForm* form_;
};

} // namespace tourlab::ui
