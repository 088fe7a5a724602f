#pragma once

#include "core/experiment/plan.hpp"

#include <QFrame>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace tourlab::ui {

/// What an experiment is to run. A ready-made plan fills the form in, and can then be changed.
class PlanForm : public QFrame {
    Q_OBJECT

public:
    PlanForm();

    /// Throws InputError if a list of values cannot be read.
    [[nodiscard]] Recipe recipe() const;

    /// Adds a file to the list of instances, unticked.
    void offer(const Problem& problem);

    /// Looks again at what the TSPLIB folder holds.
    void refresh();

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void tsplibWanted();

private:
    struct SweepRow {
        QComboBox* setting;
        QLineEdit* values;
    };

    QGridLayout* makeOperatorGrid();
    QGridLayout* makeSettingGrid();
    void fillIn(const Recipe& recipe);
    void addInstance(const QString& name, const QString& source);
    void edited();

    QComboBox* plans_;
    QListWidget* instances_;
    std::vector<QCheckBox*> operators_;
    QComboBox* preset_;
    QSpinBox* generations_;
    QSpinBox* runs_;
    QSpinBox* seed_;
    std::array<SweepRow, 2> sweeps_{};
    QLabel* status_;
    QWidget* getTsplib_;
    bool fillingIn_ = false;
};

} // namespace tourlab::ui
