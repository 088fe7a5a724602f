#include "ui/experiment/setting_rows.hpp"

#include "core/evolution/presets.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/choice_box.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSizePolicy>
#include <QToolButton>

namespace tourlab::ui {
namespace {

QStringList keysIn(const QString& values) {
    return QString(values).replace(',', ' ').split(' ', Qt::SkipEmptyParts);
}

/// Shows how many values a row has, so that "0,1" is seen to be two, or that it cannot be read.
void showCount(QLabel& label, const PlanDraft::Varied& row) {
    setRole(&label, "small");
    try {
        const std::size_t count =
            row.key == PlanDraft::presetsKey
                ? 0
                : parseSweep(settingNamed(row.key.toStdString()), row.values.toStdString())
                      .values.size();
        label.setText(count == 1 ? SettingRows::tr("fixed")
                                 : SettingRows::tr("%1 values").arg(count));
        label.setVisible(count > 0);
    } catch (const InputError&) {
        setRole(&label, "bad");
        label.setText(row.values.isEmpty() ? SettingRows::tr("needs a value")
                                           : SettingRows::tr("check this"));
        label.show();
    }
}

} // namespace

SettingRows::SettingRows()
    : rows_(new QVBoxLayout),
      adder_(makeComboBox("addSetting", tr("Fix or vary a setting"),
                          tr("One value fixes a setting. Several are each tried, in every "
                             "combination with the other rows."))) {
    adder_->setPlaceholderText(tr("Fix or vary a setting…"));
    adder_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    adder_->setMaxVisibleItems(18);
    for (const Setting& setting : settingTable()) {
        if (setting.key != "crossover" && setting.key != "method" && setting.key != "seed") {
            adder_->addItem(coreText(setting.label), fromUtf8(setting.key));
            adder_->setItemData(adder_->count() - 1, coreText(setting.help), Qt::ToolTipRole);
        }
    }
    adder_->addItem(tr("More presets"), QString(PlanDraft::presetsKey));
    adder_->setCurrentIndex(-1);
    connect(adder_, &QComboBox::activated, this, [this] {
        const QString key = adder_->currentData().toString();
        adder_->setCurrentIndex(-1);
        add(key);
    });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(5);
    rows_->setSpacing(3);
    column->addLayout(rows_);
    column->addWidget(adder_);
}

void SettingRows::add(const QString& key) {
    std::vector<PlanDraft::Varied> rows = plan_.varied;
    const auto row = static_cast<std::size_t>(
        std::ranges::find(rows, key, &PlanDraft::Varied::key) - rows.begin());
    if (row == rows.size()) {
        const auto preset = std::ranges::find(presets(), plan_.preset.toStdString(), &Preset::key);
        const Settings usual = preset != presets().end() ? preset->settings : Settings{};
        rows.push_back(
            {.key = key,
             .values = key == PlanDraft::presetsKey
                           ? QString()
                           : fromUtf8(formatSetting(settingNamed(key.toStdString()).get(usual)))});
        emit edited(rows, {});
    }
    if (row < editors_.size()) {
        editors_[row].widget->setFocus();
    }
}

void SettingRows::setValues(std::size_t row, const QString& values, const QString& control) {
    std::vector<PlanDraft::Varied> rows = plan_.varied;
    rows.at(row).values = values;
    emit edited(rows, control);
}

SettingRows::Editor SettingRows::makeNumbersEditor(std::size_t row) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(tr("One value, or several with commas"));
    field->setToolTip(
        tr("One value, a list such as 10, 50, 200, or a range FROM:TO:STEP such as 0:0.5:0.1"));
    connect(field, &QLineEdit::textEdited, this, [this, field, row](const QString& text) {
        setValues(row, text, field->objectName());
        field->setModified(false); // so that Undo goes to the document, not to the field
    });
    return {.widget = field, .show = [field](const QString& values) {
                if (field->text() != values) {
                    field->setText(values);
                }
            }};
}

SettingRows::Editor SettingRows::makeChoicesEditor(std::size_t row, const SettingOptions& choices) {
    auto* group = new QWidget;
    auto* grid = new QGridLayout(group);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    const auto isLong = [](const SettingOption& choice) { return choice.label.size() > 14; };
    const int columns = std::ranges::any_of(choices, isLong) ? 1 : 2;
    std::vector<std::pair<QString, QCheckBox*>> boxes;
    for (const SettingOption& choice : choices) {
        const QString key = fromUtf8(choice.key);
        auto* box = new QCheckBox(coreText(choice.label));
        describe(box, qUtf8Printable(plan_.varied[row].key + ':' + key), box->text(),
                 choice.help.empty() ? box->text() : coreText(choice.help));
        box->setFocusPolicy(Qt::TabFocus);
        grid->addWidget(box, grid->count() / columns, grid->count() % columns);
        connect(box, &QCheckBox::clicked, this, [this, row, key](bool on) {
            QStringList ticked = keysIn(plan_.varied.at(row).values);
            ticked.removeAll(key);
            setValues(row, (on ? ticked << key : ticked).join(", "), {});
        });
        boxes.emplace_back(key, box);
    }
    return {.widget = group, .show = [boxes](const QString& values) {
                for (const auto& [key, box] : boxes) {
                    box->setChecked(keysIn(values).contains(key));
                }
            }};
}

void SettingRows::makeRows() {
    clearLayout(*rows_);
    editors_.clear();
    for (std::size_t row = 0; row < plan_.varied.size(); ++row) {
        const QString key = plan_.varied[row].key;
        const Setting* setting =
            key == PlanDraft::presetsKey ? nullptr : &settingNamed(key.toStdString());
        const QString name = setting != nullptr ? coreText(setting->label) : tr("More presets");
        if (setting == nullptr) {
            editors_.push_back(makeChoicesEditor(row, presetChoices()));
        } else if (const auto* choices = std::get_if<SettingOptions>(&setting->domain)) {
            editors_.push_back(makeChoicesEditor(row, *choices));
        } else {
            editors_.push_back(makeNumbersEditor(row));
        }
        editors_.back().widget->setObjectName("values:" + key);
        editors_.back().widget->setAccessibleName(name);

        auto* block = new QWidget;
        setTopic(block, key.toStdString());
        QAction* remove = makeAction(block, {qUtf8Printable("remove:" + key), tr("Remove"),
                                             tr("Leave this setting to the preset"), "close"});
        connect(remove, &QAction::triggered, this, [this, row] {
            std::vector<PlanDraft::Varied> rows = plan_.varied;
            rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(row));
            emit edited(rows, {});
        });
        editors_.back().count = makeLabel();
        QLabel* label = makeLabel(name);
        label->setToolTip(setting != nullptr ? coreText(setting->help) : QString());
        auto* column = new QVBoxLayout(block);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addLayout(makeRow({label, nullptr, editors_.back().count,
                                   makeButton(remove, Qt::ToolButtonIconOnly, "quiet")}));
        column->addWidget(editors_.back().widget);
        rows_->addWidget(block);
        block->show();
    }
}

void SettingRows::display(const PlanDraft& plan) {
    const bool sameRows = std::ranges::equal(plan.varied, plan_.varied, {}, &PlanDraft::Varied::key,
                                             &PlanDraft::Varied::key);
    plan_ = plan;
    if (!sameRows) {
        makeRows();
    }
    for (std::size_t row = 0; row < editors_.size(); ++row) {
        editors_[row].show(plan.varied[row].values);
        showCount(*editors_[row].count, plan.varied[row]);
    }
}

} // namespace tourlab::ui
