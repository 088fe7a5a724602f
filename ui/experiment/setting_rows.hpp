#pragma once

#include "ui/document/plan_draft.hpp"

#include <QWidget>

#include <functional>

class QComboBox;
class QBoxLayout;
class QLabel;

namespace tourlab::ui {

/// The settings that a plan fixes or varies, each in a row of its own, and a way to add another.
class SettingRows : public QWidget {
    Q_OBJECT

public:
    SettingRows();

    void display(const PlanDraft& plan);

signals:
    /// `control` names the field if the edit was typed, so that a run of typing is undone as one.
    void edited(const std::vector<tourlab::ui::PlanDraft::Varied>& rows, const QString& control);

private:
    struct Editor {
        QWidget* widget;
        std::function<void(const QString&)> show;
        QLabel* count = nullptr;
    };

    void add(const QString& key);
    void setValues(std::size_t row, const QString& values, const QString& control);
    void makeRows();
    Editor makeNumbersEditor(std::size_t row);
    Editor makeChoicesEditor(std::size_t row, const SettingOptions& choices);

    PlanDraft plan_;
    std::vector<Editor> editors_; ///< for each of the plan's rows
    QBoxLayout* rows_;
    QComboBox* adder_;
};

} // namespace tourlab::ui
