#pragma once

#include "ui/document/document.hpp"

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
    explicit SetupPanel(Document& document);

    void fillMenu(QMenu& menu) const;

private:
    /// Nothing while the common settings are being edited.
    [[nodiscard]] std::optional<std::size_t> lane() const;

    void showSetup();

    void choosePreset();
    /// Lists what a new lane could be.
    void offerLanes();
    void addLane(const Settings& settings);
    void removeLane();

    Document& document_;
    RaceSetup shown_;
    QMenu* newLanes_;
    QAction* addLane_;
    QAction* removeLane_;
    QAction* paperRace_;
    QAction* more_;
    QComboBox* scope_;
    QComboBox* preset_;
    SettingsForm* form_;
};

} // namespace tourlab::ui
