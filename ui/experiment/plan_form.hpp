#pragma once

#include "ui/document/document.hpp"
#include "ui/experiment/plan_instances.hpp"

#include <QFrame>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QListWidget;
class QSpinBox;

namespace tourlab::ui {

class SettingRows;

/// The document's plan for an experiment. A ready-made plan fills the form in, and can then be
/// changed.
class PlanForm : public QFrame {
    Q_OBJECT

public:
    explicit PlanForm(Document& document);

    /// Throws InputError if a list of values cannot be read.
    [[nodiscard]] PlanRequest request();

    /// Looks again at what instances there are, and shows the plan.
    void refresh();

    /// Fills the form in with one of listedPlans().
    void choosePlan(std::size_t index);

    /// The form as it would have to be to give this plan, if it can.
    [[nodiscard]] std::optional<PlanDraft> draftOf(const Plan& plan) const;
    void fillIn(const PlanDraft& chosen);

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void tsplibWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QGridLayout* makeOperatorGrid();
    QCheckBox* makeOperatorBox(const CrossoverInfo& info);
    /// Those of the document, and any others that the plan has.
    void listScripts();
    QGridLayout* makeEffortGrid();
    /// `control` names what was used, so that a burst of typing is undone as one.
    void edit(const QString& control, const std::function<void(PlanDraft&)>& change);
    /// The ready-made ones, and then the user's earlier ones.
    void listPlans();
    void listInstances();
    void showPlan();
    void showStatus();

    Document& document_;
    PlanInstances instances_;
    std::vector<PlanDraft> listed_;
    QComboBox* plans_;
    QListWidget* list_;
    std::vector<QCheckBox*> operators_; ///< in the registry's order, then scripts
    std::vector<std::string> keys_;     ///< of those
    QLabel* scriptHeading_ = nullptr;
    QBoxLayout* scriptBoxes_ = nullptr;
    QComboBox* preset_;
    QComboBox* limitKind_;
    QSpinBox* limit_; ///< generations or evaluations
    QSpinBox* runs_;
    QSpinBox* seed_;
    SettingRows* settings_;
    QCheckBox* ablation_;
    QLabel* status_;
    QWidget* getTsplib_;
    bool editing_ = false; ///< the change to the plan comes from a control of this form
};

} // namespace tourlab::ui
