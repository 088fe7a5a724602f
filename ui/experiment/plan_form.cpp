#include "ui/experiment/plan_form.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/formats/tsplib.hpp"
#include "core/library/bundled.hpp"
#include "core/support/input_error.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/wording.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>
#include <QToolButton>

#include <algorithm>

namespace tourlab::ui {
namespace {

QSpinBox* makeWholeBox(const char* id, const QString& name, const QString& help, int least,
                       int most) {
    auto* box = new QSpinBox;
    describe(box, id, name, help);
    box->setRange(least, most);
    box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    box->setFocusPolicy(Qt::StrongFocus);
    return box;
}

} // namespace

PlanForm::PlanForm()
    : plans_(makeComboBox("plan", tr("Plan"), tr("A ready-made plan, which fills in the form"))),
      instances_(new QListWidget),
      preset_(makeComboBox("planPreset", tr("Preset"),
                           tr("The settings that every configuration starts from"))),
      generations_(makeWholeBox("planGenerations", tr("Generations"),
                                tr("The generation at which each run ends"), 0, 1'000'000'000)),
      runs_(makeWholeBox("planRuns", tr("Runs"),
                         tr("How many seeds each configuration gets on each instance"), 1,
                         100'000)),
      seed_(makeWholeBox("planSeed", tr("First seed"), tr("The seeds count up from this one"), 0,
                         2'000'000'000)),
      status_(makeParagraph()) {
    setProperty("role", "card");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    plans_->setPlaceholderText(tr("Your own plan"));
    plans_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const ReadyMadePlan& plan : readyMadePlans()) {
        plans_->addItem(coreText(plan.title));
    }
    describe(instances_, "planInstances", tr("Instances"),
             tr("Tick the instances to run on. Files that you open are added."));
    instances_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    instances_->setMinimumHeight(80);
    instances_->setProperty("role", "framed");
    for (const BundledInstance& bundled : bundledInstances()) {
        addInstance(fromUtf8(bundled.name), fromUtf8(bundled.name));
    }
    status_->setObjectName("planStatus");
    QAction* fetch =
        makeAction(this, {"planFetch", tr("Get TSPLIB…"), tr("Download TSPLIB, or import a copy")});
    getTsplib_ = makeButton(fetch, Qt::ToolButtonTextOnly, "outlined");

    auto* column = new QVBoxLayout;
    column->setContentsMargins(11, 10, 11, 9);
    column->addWidget(plans_);
    column->addWidget(instances_, 1);
    column->addLayout(makeOperatorGrid());
    column->addLayout(makeSettingGrid());
    column->addWidget(status_);
    column->addWidget(getTsplib_);
    setLayout(makeRow({makeScroller(column)}));

    connect(fetch, &QAction::triggered, this, &PlanForm::tsplibWanted);
    connect(instances_, &QListWidget::itemChanged, this, &PlanForm::edited);
    connect(plans_, &QComboBox::activated, this, [this](int index) {
        fillIn(readyMadePlans()[static_cast<std::size_t>(index)].recipe);
    });
    plans_->setCurrentIndex(0);
    fillIn(readyMadePlans().front().recipe);
}

QSize PlanForm::sizeHint() const {
    return {fontMetrics().height() * 19, 0};
}

QGridLayout* PlanForm::makeOperatorGrid() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(2);
    for (int index = 0; const CrossoverInfo& info : crossovers()) {
        auto* box = operators_.emplace_back(new QCheckBox(fromUtf8(info.name)));
        describe(box, qPrintable("plan" + box->text()), box->text(), coreText(info.idea));
        box->setFocusPolicy(Qt::TabFocus);
        grid->addWidget(box, index / 4, index % 4);
        connect(box, &QCheckBox::toggled, this, &PlanForm::edited);
        ++index;
    }
    return grid;
}

QGridLayout* PlanForm::makeSettingGrid() {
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
    connect(preset_, &QComboBox::activated, this, &PlanForm::edited);
    generations_->setSpecialValueText(tr("as the preset"));
    for (QSpinBox* box : {generations_, runs_, seed_}) {
        addRow(makeLabel(box->accessibleName()), box);
        connect(box, &QSpinBox::valueChanged, this, &PlanForm::edited);
    }
    for (int number = 1; SweepRow & row : sweeps_) {
        row = {.setting =
                   makeComboBox(qPrintable(QString("sweep%1").arg(number)), tr("Setting to vary"),
                                tr("A setting to vary, or to fix"), {tr("Vary…")}),
               .values = new QLineEdit};
        describe(row.values, qPrintable(QString("sweepValues%1").arg(number++)), tr("Its values"),
                 tr("A list such as 10, 50, 200, or a range FROM:TO:STEP such as 0:0.5:0.1"));
        for (const Setting& setting : settingTable()) {
            if (setting.key != "crossover" && setting.key != "seed" &&
                setting.key != "generations") {
                row.setting->addItem(coreText(setting.label), fromUtf8(setting.key));
            }
        }
        addRow(row.setting, row.values);
        connect(row.setting, &QComboBox::activated, this, [this, row] {
            const std::string key = row.setting->currentData().toString().toStdString();
            row.values->setText(key.empty() ? QString()
                                            : fromUtf8(formatSetting(settingNamed(key).get({}))));
            row.values->setFocus();
            edited();
        });
        connect(row.values, &QLineEdit::textEdited, this, &PlanForm::edited);
    }
    return grid;
}

void PlanForm::addInstance(const QString& name, const QString& source) {
    if (instances_->model()
            ->match(instances_->model()->index(0, 0), Qt::UserRole, source, 1, Qt::MatchExactly)
            .isEmpty()) {
        auto* item = new QListWidgetItem(name);
        item->setData(Qt::UserRole, source);
        item->setCheckState(Qt::Unchecked);
        instances_->addItem(item);
    }
}

void PlanForm::offer(const Problem& problem) {
    if (const QFileInfo file(fromUtf8(problem.source)); file.isFile()) {
        addInstance(file.fileName(), file.absoluteFilePath());
    }
}

void PlanForm::fillIn(const Recipe& recipe) {
    fillingIn_ = true;
    for (int row = 0; row < instances_->count(); ++row) {
        instances_->item(row)->setCheckState(Qt::Unchecked);
    }
    // The plan's instances go to the top, in its own order.
    for (int top = 0; const std::string& name : recipe.instances) {
        addInstance(fromUtf8(name), fromUtf8(name));
        const QModelIndex found = instances_->model()
                                      ->match(instances_->model()->index(0, 0), Qt::UserRole,
                                              fromUtf8(name), 1, Qt::MatchExactly)
                                      .front();
        instances_->insertItem(top, instances_->takeItem(found.row()));
        instances_->item(top++)->setCheckState(Qt::Checked);
    }
    instances_->scrollToTop();
    preset_->setCurrentText(fromUtf8(recipe.presets.front()));
    generations_->setValue(0);
    runs_->setValue(static_cast<int>(recipe.runs));
    seed_->setValue(static_cast<int>(recipe.firstSeed));
    for (const SweepRow& row : sweeps_) {
        row.setting->setCurrentIndex(0);
        row.values->clear();
    }
    for (std::size_t used = 0; const Sweep& sweep : recipe.sweeps) {
        QStringList values;
        for (const SettingValue& value : sweep.values) {
            values << fromUtf8(formatSetting(value));
        }
        if (sweep.key == "crossover") {
            for (QCheckBox* box : operators_) {
                box->setChecked(values.contains(box->text(), Qt::CaseInsensitive));
            }
        } else if (sweep.key == "generations") {
            generations_->setValue(values.front().toInt());
        } else {
            const SweepRow& row = sweeps_.at(used++);
            row.setting->setCurrentIndex(row.setting->findData(fromUtf8(sweep.key)));
            row.values->setText(values.join(", "));
            row.values->setCursorPosition(0);
        }
    }
    fillingIn_ = false;
    refresh();
}

Recipe PlanForm::recipe() const {
    Recipe recipe{.presets = {preset_->currentText().toStdString()},
                  .sweeps = {{.key = "crossover", .values = {}}},
                  .runs = static_cast<std::uint32_t>(runs_->value()),
                  .firstSeed = static_cast<std::uint64_t>(seed_->value())};
    for (int row = 0; row < instances_->count(); ++row) {
        if (instances_->item(row)->checkState() == Qt::Checked) {
            recipe.instances.push_back(
                instances_->item(row)->data(Qt::UserRole).toString().toStdString());
        }
    }
    for (std::size_t index = 0; const CrossoverInfo& info : crossovers()) {
        if (operators_[index++]->isChecked()) {
            recipe.sweeps.front().values.emplace_back(std::string(info.key));
        }
    }
    if (generations_->value() > 0) {
        recipe.sweeps.push_back(
            {.key = "generations", .values = {static_cast<std::uint64_t>(generations_->value())}});
    }
    for (const SweepRow& row : sweeps_) {
        if (row.setting->currentIndex() > 0) {
            recipe.sweeps.push_back(
                parseSweep(settingNamed(row.setting->currentData().toString().toStdString()),
                           row.values->text().toStdString()));
        }
    }
    return recipe;
}

void PlanForm::edited() {
    if (!fillingIn_) {
        plans_->setCurrentIndex(-1);
        refresh();
    }
}

void PlanForm::refresh() {
    {
        const QSignalBlocker quiet(instances_);
        for (const QFileInfo& file : tsplibFiles()) {
            const QString name = fromUtf8(instanceNameOf(file.fileName().toStdString()));
            addInstance(name, name);
        }
    }
    for (const SweepRow& row : sweeps_) {
        row.values->setEnabled(row.setting->currentIndex() > 0);
    }
    getTsplib_->hide();
    setRole(status_, "bad");
    try {
        const Recipe wanted = recipe();
        if (const std::size_t missing = missingInstances(wanted, tsplibFolder()).size();
            missing > 0) {
            status_->setText(tr("This plan needs TSPLIB, which may not be shipped with TourLab. "
                                "Instances missing: %1.")
                                 .arg(missing));
            getTsplib_->show();
            return;
        }
        std::uint64_t configurations = 1;
        for (const Sweep& sweep : wanted.sweeps) {
            configurations *= sweep.values.size();
        }
        setRole(status_, "muted");
        status_->setText(
            tr("Runs: %1 × %2 × %3 = %4")
                .arg(countText(wanted.instances.size()), countText(configurations),
                     countText(wanted.runs),
                     countText(wanted.instances.size() * configurations * wanted.runs)));
    } catch (const InputError& error) {
        status_->setText(asSentence(error.what()));
    }
}

} // namespace tourlab::ui
