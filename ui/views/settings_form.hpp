#pragma once

#include "core/evolution/setting_table.hpp"

#include <QWidget>

#include <functional>

class QGridLayout;
class QLabel;

namespace tourlab::ui {

/// A control for one row of the settings table.
struct SettingEditor {
    QWidget* widget;
    std::function<void(const SettingValue&)> show; ///< sets the value without calling `edited`

    /// `edited` gets each value that the user settles on.
    static SettingEditor make(const Setting& setting,
                              const std::function<void(const SettingValue&)>& edited);
};

/// A labelled control for each row of the settings table.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    struct RowState {
        bool visible = true;
        bool enabled = true;
        bool marked = false; ///< its label is bold, because a lane has a value of its own
    };

    SettingsForm();

    /// Goes above the settings.
    void addLeadingRow(const QString& label, QWidget* control);

    /// Goes between the paper's settings and the rest.
    void setDivider(QWidget* widget);

    void showSettings(const Settings& settings,
                      const std::function<RowState(const Setting&)>& stateOf);

signals:
    void edited(const tourlab::Setting& setting, const tourlab::SettingValue& value);

private:
    struct Row {
        const Setting* setting;
        QLabel* label;
        SettingEditor editor;
    };

    QGridLayout* grid_;
    int dividerRow_ = 0;
    std::vector<Row> rows_;
};

} // namespace tourlab::ui
