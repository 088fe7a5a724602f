#pragma once

#include "core/evolution/setting_table.hpp"
#include "ui/document/document.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QWidget>

#include <functional>

class QLabel;

namespace tourlab::ui {

/// The preset, and a control for each setting that has an effect: those that all lanes share, or
/// those of one lane. An operator's own settings are offered only for a lane.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    SettingsForm(Document& document, std::optional<std::size_t> lane);

    /// A control for one row of the settings table.
    struct Editor {
        QWidget* widget;
        std::function<void(const SettingValue&)> show; ///< sets the value, as no edit
    };

private:
    struct Row {
        const Setting* setting;
        QLabel* label;
        Editor editor;
    };

    void addRow(QFormLayout& form, const Setting& setting);
    void refresh();

    Document& document_;
    std::optional<std::size_t> lane_;
    QComboBox* preset_;
    std::vector<Row> rows_;
};

} // namespace tourlab::ui
