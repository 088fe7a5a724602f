#pragma once

#include "ui/document/document.hpp"
#include "ui/experiment/plan_instances.hpp"
#include "ui/experiment/plan_words.hpp"
#include "ui/widgets/operator_picker.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QListWidget>
#include <QShowEvent>
#include <QSpinBox>
#include <QWidget>

namespace tourlab::ui {

class SettingRows;

/// The form behind the plan's sentence. It edits the document's plan.
class PlanForm : public QWidget {
    Q_OBJECT

public:
    explicit PlanForm(Document& document);

    /// Throws InputError if a list of values cannot be read.
    [[nodiscard]] Recipe recipe();
    /// For the plan's sentence. Throws InputError if the plan cannot be run.
    [[nodiscard]] PlanOutline outline();
    [[nodiscard]] QStringList warnings() const {
        return instances_.warningsFor(document_.state().plan);
    }

    /// Lists the instances and the plans afresh, and shows the document's plan.
    void refresh();
    void focusOn(PlanPart part);
    /// Fills the form in with one of listedPlans().
    void choosePlan(std::size_t index);
    /// The contents of the form that would give `plan`; nothing if the form cannot express it.
    [[nodiscard]] std::optional<PlanDraft> draftOf(const Plan& plan) const;
    void fillIn(const PlanDraft& chosen);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QGridLayout* makeRunSettingsGrid();
    /// Changes the document's plan. Successive edits with the same `control` are undone as one.
    void edit(const QString& control, const std::function<void(PlanDraft&)>& change);
    /// Lists the ready-made plans, and then the user's earlier ones.
    void listPlans();
    void listInstances();
    void showPlan();

    Document& document_;
    PlanInstances instances_;
    std::vector<PlanDraft> listedPlans_;
    QComboBox* plans_;
    QListWidget* instanceList_;
    OperatorPicker* operators_;
    QComboBox* preset_;
    QComboBox* limitKind_;
    QSpinBox* limit_; ///< generations or evaluations
    QSpinBox* runs_;
    QSpinBox* seed_;
    SettingRows* settings_;
    QCheckBox* ablation_;
    bool editing_ = false; ///< the change to the plan comes from a control of this form
};

} // namespace tourlab::ui
