#pragma once

#include "core/homework/class_marks.hpp"
#include "ui/widgets/operator_picker.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>

namespace tourlab::ui {

// What the user must say before work can be marked, in a row above the marks.

/// Which crossover the work is meant to be, and in which variant.
class ExpectedBar : public QWidget {
    Q_OBJECT

public:
    ExpectedBar();

    [[nodiscard]] const std::optional<OperatorVariant>& expected() const { return expected_; }

signals:
    void changed();

private:
    void choose(const std::string& key);

    OperatorPicker* operator_;
    QBoxLayout* variants_;
    std::optional<OperatorVariant> expected_;
};

/// Where a spreadsheet has its codes and its answers.
class ColumnsBar : public QWidget {
    Q_OBJECT

public:
    ColumnsBar();

    /// Offers the sheet's columns, and chooses those that are not in doubt.
    void display(std::shared_ptr<const AnswerSheet> sheet);
    /// What is still to be chosen or corrected; empty if nothing is.
    [[nodiscard]] QString question() const;
    /// Only while there is no question.
    [[nodiscard]] AnswerColumns columns() const;

signals:
    void changed();

private:
    [[nodiscard]] bool hasCommonCode() const;
    [[nodiscard]] bool needsOperator() const;
    void noteChange();

    QComboBox* answers_;
    QComboBox* codes_; ///< its last item stands for commonCode_
    QLineEdit* commonCode_;
    ExpectedBar* numbered_; ///< for the exercises of 0.3.0, which have numbers and not codes
    std::shared_ptr<const AnswerSheet> sheet_;
};

} // namespace tourlab::ui
