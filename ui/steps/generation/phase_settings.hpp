#pragma once

#include "core/evolution/setting_table.hpp"
#include "core/stepping/generation_story.hpp"

#include <QLabel>
#include <QWidget>

namespace tourlab::ui {

/// A row of controls for the example's selection, survival or mutation: whichever is on show.
class PhaseSettings : public QWidget {
    Q_OBJECT

public:
    PhaseSettings();

    void display(const Settings& settings, Phase phase);

signals:
    void edited(const tourlab::Setting& setting, const tourlab::SettingValue& value);

private:
    struct Control {
        Phase phase;
        const Setting* setting;
        QWidget* editor;
    };

    QWidget* makeEditor(const Setting& setting);

    QLabel* label_;
    std::vector<Control> controls_;
};

} // namespace tourlab::ui
