#include "ui/experiment/plan_form.hpp"

#include "core/analysis/pair_tests.hpp"
#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/support/input_error.hpp"
#include "ui/experiment/setting_rows.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/diagnostic_wording.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/operator_lists.hpp"
#include "ui/views/wording.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QGridLayout>
#include <QListWidget>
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
      preset_(makeComboBox("planPreset", tr("Preset"),
                           tr("The settings that every configuration starts from"))),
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
      settings_(new SettingRows), ablation_(new QCheckBox(tr("One change at a time"))),
      status_(makeParagraph()) {
    setProperty("role", "card");

    plans_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    plans_->setPlaceholderText(tr("Your own plan"));
    describe(instanceList_, "planInstances", tr("Instances"),
             tr("Tick the instances to run on. What you open, draw or paste is added."));
    instanceList_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    instanceList_->setMinimumHeight(80);
    instanceList_->setProperty("role", "framed");
    instanceList_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    status_->setObjectName("planStatus");
    QAction* fetch =
        makeAction(this, {"planFetch", tr("Get TSPLIB…"), tr("Download TSPLIB, or import a copy")});
    getTsplib_ = makeButton(fetch, Qt::ToolButtonTextOnly, "outlined");

    auto* column = new QVBoxLayout;
    column->setContentsMargins(11, 10, 11, 4);
    column->addWidget(plans_);
    column->addWidget(instanceList_, 1);
    column->addLayout(makeOperatorGrid());
    column->addLayout(makeRunSettingsGrid());
    column->addWidget(settings_);
    column->addWidget(ablation_);
    auto* foot = new QVBoxLayout;
    foot->setContentsMargins(11, 0, 11, 8);
    foot->addWidget(status_);
    foot->addWidget(getTsplib_);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(2);
    whole->addWidget(makeScroller(column), 1);
    whole->addLayout(foot);

    describe(ablation_, "planAblation", tr("Ablation"),
             tr("An ablation: go from the first preset and values to the last, and find out which "
                "change makes the difference"));
    connect(ablation_, &QCheckBox::clicked, this,
            [this](bool on) { edit({}, [on](PlanDraft& plan) { plan.ablation = on; }); });
    connect(settings_, &SettingRows::edited, this,
            [this](const std::vector<PlanDraft::Varied>& rows, const QString& control) {
                edit(control, [&rows](PlanDraft& plan) { plan.varied = rows; });
            });
    connect(fetch, &QAction::triggered, this, &PlanForm::tsplibWanted);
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
        } else if (isVisible() && parts.testAnyFlags(Part::Race | Part::Step)) {
            listScripts();
            showPlan();
        }
    });
}

Recipe PlanForm::recipe() {
    instances_.update(document_.state().opened, document_.state().plan); // a file may have changed
    return instances_.recipeFor(document_.state().plan);
}

void PlanForm::showEvent(QShowEvent* /*event*/) {
    refresh();
}

QSize PlanForm::sizeHint() const {
    return {fontMetrics().height() * 19, 0};
}

QGridLayout* PlanForm::makeOperatorGrid() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(2);
    for (const CrossoverInfo& info : crossovers()) {
        makeOperatorBox(info);
    }
    constexpr int columns = 3;
    int row = 0;
    for (const CrossoverGroup& group : crossoverGroups()) {
        const int rows = (static_cast<int>(group.operators.size()) + columns - 1) / columns;
        QLabel* heading = makeParagraph(coreText(group.title), "small");
        heading->setToolTip(coreText(group.idea));
        heading->setContentsMargins(0, 2, 0, 0);
        grid->addWidget(heading, row, 0, rows, 1, Qt::AlignTop);
        int place = 0;
        for (const CrossoverInfo* info : group.operators) {
            grid->addWidget(operators_.at(static_cast<std::size_t>(info - crossovers().data())),
                            row + (place / columns), 1 + (place % columns));
            ++place;
        }
        grid->setRowMinimumHeight(row + rows, fontMetrics().height() / 4);
        row += rows + 1;
    }
    scriptHeading_ = makeParagraph(coreText(scriptGroup({}).title), "small");
    scriptHeading_->setContentsMargins(0, 2, 0, 0);
    scriptBoxes_ = new QVBoxLayout;
    grid->addWidget(scriptHeading_, row, 0, Qt::AlignTop);
    grid->addLayout(scriptBoxes_, row, 1, 1, columns);
    return grid;
}

QCheckBox* PlanForm::makeOperatorBox(const CrossoverInfo& info) {
    const QString name = fromUtf8(info.name);
    auto* box = operators_.emplace_back(new QCheckBox(plainMenuText(name)));
    keys_.emplace_back(info.key);
    describe(box, qUtf8Printable("plan" + name), name, coreText(info.idea));
    box->setFocusPolicy(Qt::TabFocus);
    connect(box, &QCheckBox::clicked, this, [this] {
        edit({}, [this](PlanDraft& plan) {
            plan.operators.clear();
            for (std::size_t place = 0; place < keys_.size(); ++place) {
                tick(plan.operators, fromUtf8(keys_[place]), operators_[place]->isChecked());
            }
        });
    });
    return box;
}

void PlanForm::listScripts() {
    std::vector<std::string> wanted;
    for (const Script* script : document_.state().scripts()) {
        wanted.push_back(script->key());
    }
    for (const QString& key : document_.state().plan.operators) {
        wanted.push_back(key.toStdString());
    }
    operators_.resize(crossovers().size());
    keys_.resize(crossovers().size());
    clearLayout(*scriptBoxes_);
    for (const Script* script : scriptsAmong(wanted)) {
        QCheckBox* box = makeOperatorBox(script->info());
        if (std::ranges::count(operators_, box->text(), &QCheckBox::text) > 1) {
            box->setText(tr("%1, another version").arg(box->text()));
        }
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        scriptBoxes_->addWidget(box);
    }
    scriptHeading_->setVisible(scriptBoxes_->count() > 0);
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
    for (const Preset& preset : presets()) {
        preset_->addItem(fromUtf8(preset.key));
    }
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
    listedPlans_ = listedPlans(instances_.openKey());
    for (const ReadyMadePlan& plan : readyMadePlans()) {
        plans_->addItem(coreText(plan.title));
    }
    for (const PlanDraft& plan : std::span(listedPlans_).subspan(readyMadePlans().size())) {
        QStringList names;
        for (const QString& key : plan.operators) {
            const CrossoverInfo* script = addedCrossover(key.toStdString());
            names << (script != nullptr ? fromUtf8(script->name) : key.toUpper());
        }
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
    const bool unlisted = keepPlan(before, instances_.openKey());
    document_.perform({tr("Choose a plan"), Part::Plan,
                       [&chosen](DocumentState& state) { state.plan = chosen; }});
    if (unlisted) {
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
    listScripts();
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
    for (std::size_t index = 0; index < keys_.size(); ++index) {
        operators_[index]->setChecked(plan.operators.contains(fromUtf8(keys_[index])));
    }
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
    showStatus();
}

void PlanForm::showStatus() {
    getTsplib_->hide();
    setRole(status_, "bad");
    try {
        const Recipe wanted = recipe();
        if (const std::size_t missing = missingInstances(wanted, userTsplibFolder()).size();
            missing > 0) {
            status_->setText(tr("This plan needs TSPLIB, which may not be shipped with TourLab. "
                                "Instances missing: %1.")
                                 .arg(missing));
            getTsplib_->show();
            return;
        }
        const ConfigurationSet configurations = configurationsOf(wanted);
        const auto instances = static_cast<std::uint64_t>(document_.state().plan.instances.size());
        if (instances == 0) {
            status_->setText(tr("Tick an instance."));
            return;
        }
        QStringList sentences{tr("%1: %2 × %3 × %4.")
                                  .arg(counted(instances * configurations.kept.size() * wanted.runs,
                                               tr("1 run"), tr("%1 runs")),
                                       counted(instances, tr("1 instance"), tr("%1 instances")),
                                       counted(configurations.kept.size(), tr("1 configuration"),
                                               tr("%1 configurations")),
                                       counted(wanted.runs, tr("1 seed"), tr("%1 seeds")))};
        if (configurations.dropped > 0) {
            sentences << tr("%1 more cannot differ from these, and will not be run.")
                             .arg(countText(configurations.dropped));
        }
        const bool tooFew = configurations.kept.size() > 1 && wanted.runs < fewestSeedsForVerdict;
        if (tooFew) {
            sentences << tr("Too few seeds: a verdict needs %1.").arg(fewestSeedsForVerdict);
        }
        setRole(status_, tooFew ? "unsure" : "muted");
        status_->setText(sentences.join(' '));
    } catch (const InputError& error) {
        status_->setText(windowCause(error.diagnostic()));
    }
}

} // namespace tourlab::ui
