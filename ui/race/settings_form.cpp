#include "ui/race/settings_form.hpp"

#include "core/evolution/presets.hpp"
#include "core/evolution/solver.hpp"
#include "core/support/text.hpp"
#include "ui/document/commands.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/choice_box.hpp"
#include "ui/widgets/controls.hpp"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QRegularExpression>
#include <QRegularExpressionValidator>
#include <QSizePolicy>
#include <QSpinBox>

#include <limits>

namespace tourlab::ui {
namespace {

using SettingEditor = SettingsForm::Editor;
using OnEdit = std::function<void(const SettingValue&)>;

/// Takes six decimals, and shows only those that matter.
class ShortRealBox : public QDoubleSpinBox {
public:
    ShortRealBox() { setDecimals(6); }

    [[nodiscard]] QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest);
    }
};

template <class Value, class Box>
SettingEditor spinEditor(Box* box, const OnEdit& edited) {
    using Shown = decltype(box->value());
    box->setKeyboardTracking(false);
    box->setCorrectionMode(QAbstractSpinBox::CorrectToNearestValue);
    box->setFocusPolicy(Qt::StrongFocus);
    QObject::connect(box, &Box::valueChanged, box,
                     [edited](Shown value) { edited(static_cast<Value>(value)); });
    return {.widget = box, .show = [box](const SettingValue& value) {
                const QSignalBlocker quiet(box);
                if (const auto shown = static_cast<Shown>(std::get<Value>(value));
                    shown != box->value()) {
                    box->setValue(shown);
                }
            }};
}

/// For numbers past the range of a spin box.
SettingEditor digitsEditor(const OnEdit& edited) {
    auto* field = new QLineEdit;
    field->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,20}"), field));
    const auto shown = std::make_shared<QString>();
    QObject::connect(field, &QLineEdit::editingFinished, field, [=] {
        if (const auto value = parseWhole(field->text().toStdString())) {
            edited(*value);
        }
        field->setText(*shown);
    });
    return {.widget = field, .show = [=](const SettingValue& value) {
                field->setText(*shown = QString::number(std::get<std::uint64_t>(value)));
            }};
}

SettingEditor optionEditor(const Setting& setting, const OnEdit& edited) {
    QComboBox* box = makeChoiceBox(std::get<SettingOptions>(setting.domain));
    QObject::connect(box, &QComboBox::activated, box,
                     [=] { edited(box->currentData().toString().toStdString()); });
    return {.widget = box, .show = [box](const SettingValue& value) {
                box->setCurrentIndex(box->findData(fromUtf8(std::get<std::string>(value))));
            }};
}

SettingEditor editorFor(const Setting& setting, const OnEdit& edited) {
    if (const auto* range = std::get_if<WholeRange>(&setting.domain)) {
        if (range->most > std::numeric_limits<int>::max()) {
            return digitsEditor(edited);
        }
        auto* box = new QSpinBox;
        box->setRange(static_cast<int>(range->least), static_cast<int>(range->most));
        box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
        return spinEditor<std::uint64_t>(box, edited);
    }
    if (const auto* range = std::get_if<RealRange>(&setting.domain)) {
        auto* box = new ShortRealBox;
        box->setRange(range->least, range->most);
        box->setSingleStep(range->step);
        return spinEditor<double>(static_cast<QDoubleSpinBox*>(box), edited);
    }
    return optionEditor(setting, edited);
}

} // namespace

SettingsForm::SettingsForm(Document& document, std::optional<std::size_t> lane)
    : document_(document), lane_(lane), preset_(makeChoiceBox(presetChoices())) {
    describe(preset_, "preset", tr("Preset"),
             tr("Settings to start from. “paper” is the algorithm of Ahmed's 2010 paper on SCX."));
    preset_->setPlaceholderText(tr("your own"));
    preset_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(4);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);

    for (const bool operators : {true, false}) {
        for (const Setting& setting : settingTable()) {
            if ((setting.owner != nullptr) == operators && setting.key != "crossover" &&
                setting.key != "method" && (lane || !operators)) {
                addRow(*form, setting);
            }
        }
        if (operators) {
            form->addRow(makeLabel(tr("Preset")), preset_);
        }
    }
    connect(preset_, &QComboBox::activated, this, [this] {
        usePreset(document_, presetNamed(preset_->currentText().toStdString()), lane_);
    });
    connect(&document, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Race)) {
            refresh();
        }
    });
    connect(&document, &Document::refused, this, &SettingsForm::refresh);
    refresh();
}

void SettingsForm::addRow(QFormLayout& form, const Setting& setting) {
    const Editor editor = editorFor(setting, [this, &setting](const SettingValue& value) {
        setSetting(document_, setting, value, lane_);
    });
    describe(editor.widget, std::string(setting.key).c_str(), coreText(setting.label),
             coreText(setting.help));
    editor.widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QLabel* label = makeLabel(coreText(setting.label));
    setTopic(label, setting.key);
    form.addRow(label, editor.widget);
    rows_.push_back({.setting = &setting, .label = label, .editor = editor});
}

void SettingsForm::refresh() {
    const RaceSetup& setup = document_.state().setup;
    if (lane_ && *lane_ >= setup.lanes.size()) {
        return; // the lane has been removed, and its form is about to close
    }
    const std::vector<Settings> lanes = setup.laneSettings();
    const Settings& shown = lane_ ? lanes[*lane_] : setup.common;
    const bool rival = lane_ && rivalIn(shown) != nullptr;
    static_cast<QFormLayout*>(layout())->setRowVisible(preset_, !rival);
    for (const Row& row : rows_) {
        if (row.setting->key == "population") {
            row.label->setText(rival ? tr("Tries a generation") : coreText(row.setting->label));
        }
        const auto uses = [&row](const Settings& lane) { return hasEffect(*row.setting, lane); };
        const auto overrides = [&row](const Overrides& own) {
            return own.contains(row.setting->key);
        };
        const bool effective = lane_ ? uses(shown) : std::ranges::any_of(lanes, uses);
        const bool own =
            lane_ ? overrides(setup.lanes[*lane_]) : std::ranges::any_of(setup.lanes, overrides);
        row.editor.show(row.setting->get(shown));
        static_cast<QFormLayout*>(layout())->setRowVisible(row.label, effective);
        row.label->setToolTip(own ? tr("A lane has its own value for this")
                                  : row.editor.widget->toolTip());
        setRole(row.label, own ? "heading" : "");
    }
    const auto matching = std::ranges::find_if(presets(), [&shown](const Preset& preset) {
        // A shorter run, or another seed or operator, is still that preset.
        return std::ranges::all_of(differences(preset.settings, shown), [](const Setting* setting) {
            return setting->key == "generations" || setting->key == "seed" ||
                   setting->key == "crossover";
        });
    });
    preset_->setCurrentIndex(
        matching == presets().end() ? -1 : static_cast<int>(matching - presets().begin()));
}

} // namespace tourlab::ui
