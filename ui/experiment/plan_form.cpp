#include "ui/experiment/plan_form.hpp"

#include "core/analysis/pair_tests.hpp"
#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/operator_keys.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/setting_rows.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/choice_box.hpp"
#include "ui/widgets/controls.hpp"

#include <QAbstractSpinBox>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QGridLayout>
#include <QListWidget>
#include <QListWidgetItem>
#include <QSizePolicy>
#include <QSpinBox>
#include <QToolButton>

#include <algorithm>

namespace tourlab::ui {
namespace {

void tick(QStringList& ticked, const QString& key, bool on) {
    ticked.removeAll(key);
    if (on) {
        ticked << key;
    }
}

} // namespace

PlanForm::PlanForm(Document& document)
    : document_(document),
      plans_(makeComboBox("plan", tr("Plan"), tr("A ready-made plan, which fills in the form"))),
      instanceList_(new QListWidget),
      operators_(new OperatorPicker(&document, "planOperators", tr("Operators"),
                                    OperatorPicker::Picks::Several)),
      preset_(makeChoiceBox(presetChoices())),
      limitKind_(
          makeComboBox("planLimitKind", tr("What ends a run"),
                       tr("Equal evaluations are fair between populations of different sizes"),
                       {tr("Generations"), tr("Evaluations")})),
      limit_(
          makeSpinBox("planGenerations", tr("Limit"), tr("Where each run ends"), 0, 1'000'000'000)),
      runs_(makeSpinBox("planRuns", tr("Seeds"),
                        tr("How many seeds each configuration gets on each instance"), 1, 100'000)),
      seed_(makeSpinBox("planSeed", tr("First seed"), tr("The seeds count up from this one"), 0,
                        2'000'000'000)),
      settings_(new SettingRows), ablation_(new QCheckBox(tr("One change at a time"))) {
    describe(preset_, "planPreset", tr("Preset"),
             tr("The settings that every configuration starts from"));

    plans_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    plans_->setPlaceholderText(tr("Your own plan"));
    describe(instanceList_, "planInstances", tr("Instances"),
             tr("Tick the instances to run on. What you open, draw or paste is added."));
    instanceList_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    instanceList_->setMinimumHeight(scaled(90));
    instanceList_->setProperty("role", "framed");
    instanceList_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QBoxLayout* column = makeColumn({plans_, instanceList_});
    column->setStretch(1, 1);
    column->addLayout(makeRunSettingsGrid());
    column->addWidget(settings_);
    column->addWidget(ablation_);
    setLayout(column);
    operators_->offerRivals();
    connect(operators_, &OperatorPicker::picked, this, [this](const std::string& key) {
        edit({}, [name = fromUtf8(key)](PlanDraft& plan) {
            tick(plan.operators, name, !plan.operators.contains(name));
        });
    });

    describe(ablation_, "planAblation", tr("Ablation"),
             tr("An ablation: go from the first preset and values to the last, and find out which "
                "change makes the difference"));
    connect(ablation_, &QCheckBox::clicked, this,
            [this](bool on) { edit({}, [on](PlanDraft& plan) { plan.ablation = on; }); });
    connect(settings_, &SettingRows::edited, this,
            [this](const std::vector<PlanDraft::Varied>& rows, const QString& control) {
                edit(control, [&rows](PlanDraft& plan) { plan.varied = rows; });
            });

    connect(instanceList_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        edit({}, [item](PlanDraft& plan) {
            tick(plan.instances, item->data(Qt::UserRole).toString(),
                 item->checkState() == Qt::Checked);
        });
    });
    connect(plans_, &QComboBox::activated, this,
            [this](int index) { choosePlan(static_cast<std::size_t>(index)); });
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testAnyFlags(Part::Instance | Part::Plan)) {
            instances_.update(document_.state().opened, document_.state().plan);
        }
        if (editing_) {
            showPlan();
        } else if (isVisible() && parts.testAnyFlags(Part::Instance | Part::Plan)) {
            refresh();
        }
    });
    instances_.update(document_.state().opened, document_.state().plan);
}

Recipe PlanForm::recipe() {
    instances_.update(document_.state().opened, document_.state().plan); // a file may have changed
    return instances_.recipeFor(document_.state().plan);
}

PlanOutline PlanForm::outline() {
    const Recipe wanted = recipe();
    const ConfigurationSet configurations = configurationsOf(wanted);
    PlanOutline outline{.configurations = configurations.kept,
                        .runs = wanted.runs,
                        .firstSeed = wanted.firstSeed,
                        .evaluations = configurations.evaluations,
                        .aim = wanted.ablation ? Aim::Ablation : Aim::Comparison,
                        .dropped = configurations.dropped};
    for (const QString& key : document_.state().plan.instances) {
        outline.instances << instances_.nameOf(key);
    }
    return outline;
}

void PlanForm::focusOn(PlanPart part) {
    const std::array<QWidget*, 6> controls{operators_, instanceList_, preset_,
                                           settings_,  limit_,        runs_};
    focusFirstIn(*controls.at(static_cast<std::size_t>(part)));
}

void PlanForm::showEvent(QShowEvent* /*event*/) {
    refresh();
}

QGridLayout* PlanForm::makeRunSettingsGrid() {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(4);
    const auto addRow = [grid](QWidget* left, QWidget* right) {
        const int row = grid->rowCount();
        for (int column = 0; QWidget * widget : {left, right}) {
            widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            grid->addWidget(widget, row, column++);
        }
    };
    addRow(makeLabel(tr("Operators")), operators_);
    addRow(makeLabel(tr("Preset")), preset_);
    connect(preset_, &QComboBox::activated, this, [this] {
        edit({}, [this](PlanDraft& plan) { plan.preset = preset_->currentText(); });
    });
    for (QSpinBox* box : {limit_, runs_, seed_}) {
        addRow(box == limit_ ? static_cast<QWidget*>(limitKind_) : makeLabel(box->accessibleName()),
               box);
        box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this, [this, box](int value) {
            edit(box->objectName(), [&](PlanDraft& plan) {
                if (box == runs_) {
                    plan.runs = value;
                } else if (box == seed_) {
                    plan.firstSeed = value;
                } else if (plan.evaluations > 0) {
                    plan.evaluations = value;
                } else {
                    plan.generations = value;
                }
            });
        });
    }
    connect(limitKind_, &QComboBox::activated, this, [this](int kind) {
        constexpr int usualBudget = 100'000;
        edit({}, [kind](PlanDraft& plan) {
            if ((kind == 1) != (plan.evaluations > 0)) {
                plan.evaluations = kind == 1 ? usualBudget : 0;
            }
        });
    });
    return grid;
}

void PlanForm::listPlans() {
    plans_->clear();
    listedPlans_ = listedPlans(document_.drafts(), instances_.openKey());
    for (const ReadyMadePlan& plan : readyMadePlans()) {
        plans_->addItem(coreText(plan.title));
    }
    for (const PlanDraft& plan : std::span(listedPlans_).subspan(readyMadePlans().size())) {
        QStringList names;
        std::ranges::transform(plan.operators, std::back_inserter(names), operatorName);
        const QString where =
            plan.instances.size() == 1
                ? QDir::fromNativeSeparators(plan.instances.front()).section('/', -1)
                : tr("%1 instances").arg(plan.instances.size());
        plans_->addItem(
            tr("Yours: %1 on %2, %3")
                .arg(names.isEmpty() ? plan.preset : names.join(", "), where,
                     counted(static_cast<std::size_t>(plan.runs), tr("1 seed"), tr("%1 seeds"))));
    }
}

void PlanForm::choosePlan(std::size_t index) {
    if (!isVisible()) {
        refresh();
    }
    fillIn(PlanDraft(listedPlans_.at(index))); // a copy, since the list is made anew
}

std::optional<PlanDraft> PlanForm::draftOf(const Plan& plan) const {
    std::optional<PlanDraft> draft = PlanDraft::of(plan);
    for (const PlannedInstance& instance : plan.instances) {
        const QString key = instances_.keyOf(instance);
        if (!draft || key.isEmpty()) {
            return std::nullopt;
        }
        draft->instances << key;
    }
    return draft;
}

void PlanForm::fillIn(const PlanDraft& chosen) {
    const PlanDraft before = document_.state().plan;
    if (chosen == before) {
        return;
    }
    const bool unlisted = keepPlan(document_.drafts(), before, instances_.openKey());
    document_.perform({tr("Choose a plan"), Part::Plan,
                       [&chosen](DocumentState& state) { state.plan = chosen; }});
    if (unlisted && isVisible()) {
        emit document_.message(Severity::Undoable,
                               tr("The plan that you made stays in the list of plans."));
    }
}

void PlanForm::edit(const QString& control, const std::function<void(PlanDraft&)>& change) {
    PlanDraft plan = document_.state().plan;
    change(plan);
    if (plan != document_.state().plan) {
        editing_ = true;
        document_.perform({tr("Change the plan"), Part::Plan,
                           [&plan](DocumentState& state) { state.plan = plan; }, control});
        editing_ = false;
    }
}

void PlanForm::refresh() {
    instances_.update(document_.state().opened, document_.state().plan);
    listPlans();
    listInstances();

    showPlan();
}

/// The user's own instances come first. In each group the ticked ones lead, in the plan's order.
void PlanForm::listInstances() {
    const QStringList& ticked = document_.state().plan.instances;
    std::vector<PlanInstances::Entry> entries = instances_.entries(document_.state().plan);
    std::ranges::stable_sort(entries, {}, [&ticked](const PlanInstances::Entry& entry) {
        const qsizetype place = ticked.indexOf(entry.key);
        return std::pair(!entry.own, place < 0 ? ticked.size() : place);
    });
    instanceList_->clear();
    for (const PlanInstances::Entry& entry : entries) {
        auto* item = new QListWidgetItem(entry.label);
        item->setData(Qt::UserRole, entry.key);
        item->setToolTip(plainToolTip(entry.label));
        item->setCheckState(ticked.contains(entry.key) ? Qt::Checked : Qt::Unchecked);
        instanceList_->addItem(item);
    }
}

void PlanForm::showPlan() {
    const PlanDraft& plan = document_.state().plan;
    const auto listed = std::ranges::find(listedPlans_, plan);
    plans_->setCurrentIndex(
        listed != listedPlans_.end() ? static_cast<int>(listed - listedPlans_.begin()) : -1);
    operators_->display(plan.operators, tr("as the preset"));
    preset_->setCurrentText(plan.preset);
    const bool budget = plan.evaluations > 0;
    limitKind_->setCurrentIndex(budget ? 1 : 0);
    limit_->setSpecialValueText(budget ? QString() : tr("as the preset"));
    limit_->setEnabled(
        budget || std::ranges::count(plan.varied, "generations", &PlanDraft::Varied::key) == 0);
    const QSignalBlocker quietLimit(limit_);
    limit_->setMinimum(budget ? 1 : 0);
    for (const auto& [box, value] :
         {std::pair(limit_, budget ? plan.evaluations : plan.generations),
          {runs_, plan.runs},
          {seed_, plan.firstSeed}}) {
        const QSignalBlocker quiet(box);
        box->setValue(value);
    }
    settings_->display(plan);
    ablation_->setChecked(plan.ablation);
    ablation_->setVisible(plan.ablation || !plan.varied.empty());
}

} // namespace tourlab::ui
