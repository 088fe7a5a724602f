#pragma once

#include "core/stepping/homework.hpp"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace tourlab::ui {

class OperatorPicker;

/// Asks what homework to set. It is accepted only if such exercises can be made.
class HomeworkDialog : public QDialog {
    Q_OBJECT

public:
    /// Starts from the operator of `shown`, and keeps its variants.
    HomeworkDialog(const CrossoverCase& shown, QWidget* parent);

    [[nodiscard]] HomeworkPlan plan() const;
    [[nodiscard]] bool printsRule() const;
    [[nodiscard]] bool fileForEachStudent() const;

    void accept() override;

private:
    void showOperators();

    HomeworkPlan plan_;
    OperatorPicker* operators_;
    QLabel* summary_; ///< or what is wrong
    QSpinBox* students_;
    QSpinBox* cities_;
    QComboBox* files_;
    QCheckBox* rule_;
};

} // namespace tourlab::ui
