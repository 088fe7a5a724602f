#pragma once

#include "ui/race/race_controller.hpp"
#include "ui/views/workspace.hpp"

#include <QFrame>

class QBoxLayout;
class QComboBox;
class QLabel;

namespace tourlab::ui {

class SettingsForm;

/// The instance in a few words, the settings, and below them whatever the workspace adds.
class RaceSidebar : public QFrame {
    Q_OBJECT

public:
    explicit RaceSidebar(RaceController& controller);

    void showInstance(const OpenInstance& place);

    /// Adds a heading, with an optional button beside it, over `widgets`.
    void addSection(const QString& heading, QWidget* button,
                    std::initializer_list<QWidget*> widgets);

    [[nodiscard]] QSize sizeHint() const override;

private:
    void showSetup();
    void choosePreset();

    RaceController& controller_;
    QBoxLayout* column_;
    QLabel* name_;
    QLabel* facts_;
    QLabel* description_;
    QComboBox* preset_;
    SettingsForm* form_;
};

} // namespace tourlab::ui
