#pragma once

#include "core/evolution/setting_table.hpp"

#include <QWidget>

#include <functional>

namespace tourlab::ui {

/// A control for one row of the settings table.
struct SettingEditor {
    QWidget* widget;
    std::function<void(const SettingValue&)> show; ///< reports no edit

    /// `edited` gets each value that the user settles on.
    static SettingEditor make(const Setting& setting,
                              const std::function<void(const SettingValue&)>& edited);
};

/// Labelled controls for some rows of the settings table.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    explicit SettingsForm(const std::function<bool(const Setting&)>& includes);

    void showSettings(const Settings& settings);

signals:
    void edited(const tourlab::Setting& setting, const tourlab::SettingValue& value);

private:
    std::vector<std::pair<const Setting*, SettingEditor>> editors_;
};

} // namespace tourlab::ui
