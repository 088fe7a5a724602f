#include "ui/steps/homework_dialog.hpp"

#include "core/support/input_error.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/operator_picker.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QRandomGenerator>
#include <QSpinBox>

namespace tourlab::ui {

HomeworkDialog::HomeworkDialog(const CrossoverCase& shown, QWidget* parent)
    : QDialog(parent),
      plan_{.options = shown.options, .seed = QRandomGenerator::global()->generate64()},
      operators_(new OperatorPicker(nullptr, "homeworkOperators", tr("Operators"),
                                    OperatorPicker::Picks::Several)),
      summary_(makeParagraph()),
      students_(makeSpinBox("homeworkStudents", tr("Students"),
                            tr("Each gets an exercise of their own for each operator"), 1,
                            mostStudents)),
      cities_(makeSpinBox("homeworkCities", tr("Cities"), tr("The length of each parent"),
                          fewestExerciseCities, mostExerciseCities)),
      files_(makeComboBox("homeworkFiles", tr("Sheets"), tr("To print, or to send to each student"),
                          {tr("One PDF for the class"), tr("One PDF for each student")})),
      rule_(new QCheckBox(tr("Print the rule, and a line for each step"))) {
    setObjectName("homework");
    setWindowTitle(tr("Set homework"));
    if (!shown.info().scripted()) {
        plan_.operators = {shown.crossover};
    }
    operators_->offerMutations();
    summary_->setObjectName("homeworkSummary");
    students_->setValue(20);
    cities_->setValue(usualExerciseCities);
    describe(rule_, "homeworkRule", rule_->text(),
             tr("Without it, a sheet gives only the parents, any costs, and what chance decides"));
    rule_->setChecked(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(operators_, &OperatorPicker::picked, this, [this](const std::string& key) {
        if (std::erase(plan_.operators, key) == 0) {
            plan_.operators.push_back(key);
        }
        showOperators();
    });

    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(tr("Operators"), operators_);
    for (QWidget* field : std::initializer_list<QWidget*>{students_, cities_, files_}) {
        form->addRow(field->accessibleName(), field);
    }
    form->addRow(QString(), rule_);
    form->addRow(summary_);
    form->addRow(makeLabel(tr("The key is saved beside the sheets, as PDF and as CSV.\n"
                              "A student who has TourLab can look the answer up by its code.")));
    form->addRow(buttons);
    showOperators();
}

HomeworkPlan HomeworkDialog::plan() const {
    HomeworkPlan plan = plan_;
    plan.students = static_cast<std::size_t>(students_->value());
    plan.cities = static_cast<std::size_t>(cities_->value());
    return plan;
}

bool HomeworkDialog::printsRule() const {
    return rule_->isChecked();
}

bool HomeworkDialog::fileForEachStudent() const {
    return files_->currentIndex() == 1;
}

void HomeworkDialog::accept() {
    try {
        HomeworkPlan trial = plan();
        trial.students = 1;
        if (dealHomework(trial).front().empty()) {
            throw InputError("choose at least one operator");
        }
        QDialog::accept();
    } catch (const InputError& error) {
        summary_->setText(asSentence(error.what()));
        setRole(summary_, "bad");
    }
}

void HomeworkDialog::showOperators() {
    QStringList keys;
    QStringList names;
    for (const std::string& key : plan_.operators) {
        keys << fromUtf8(key);
        names << fromUtf8(variantName({.crossover = key, .options = plan_.options}));
    }
    operators_->display(keys, tr("Choose…"));
    summary_->setText(keys.isEmpty() ? QString()
                                     : tr("Each student gets %1. Variants are as chosen in Step "
                                          "through.")
                                           .arg(listText(names)));
    setRole(summary_, "muted");
}

} // namespace tourlab::ui
