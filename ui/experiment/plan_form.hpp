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
    [[nodiscard]] Recipe recipe();
    [[nodiscard]] QStringList warnings() const {
        return instances_.warningsFor(document_.state().plan);
    }

    /// Lists the instances, plans and scripts afresh, and shows the document's plan.
    void refresh();

    /// Fills the form in with one of listedPlans().
    void choosePlan(std::size_t index);

    /// The contents of the form that would give `plan`; nothing if the form cannot express it.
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
    /// Makes a check box for each script of the document or of the plan.
    void listScripts();
    QGridLayout* makeRunSettingsGrid();
    /// Changes the document's plan. Successive edits with the same `control` are undone as one.
    void edit(const QString& control, const std::function<void(PlanDraft&)>& change);
    /// Lists the ready-made plans, and then the user's earlier ones.
    void listPlans();
    void listInstances();
    void showPlan();
    void showStatus();

    Document& document_;
    PlanInstances instances_;
    std::vector<PlanDraft> listedPlans_;
    QComboBox* plans_;
    QListWidget* instanceList_;
    std::vector<QCheckBox*> operators_; ///< in the registry's order, then scripts
    std::vector<std::string> keys_;     ///< the key of each of `operators_`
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
