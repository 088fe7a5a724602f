#include "ui/steps/generation/phase_settings.hpp"

#include "ui/document/wording.hpp"
#include "ui/widgets/choice_box.hpp"
#include "ui/widgets/controls.hpp"

#include <algorithm>

namespace tourlab::ui {

PhaseSettings::PhaseSettings() : label_(makeLabel({}, "muted")) {
    setLayout(makeRow({label_}));
    for (const auto& [phase, key] : {std::pair(Phase::Selection, "selection"),
                                     {Phase::Selection, "tournament_size"},
                                     {Phase::Survival, "survival"},
                                     {Phase::Survival, "elites"},
                                     {Phase::Mutation, "mutation"}}) {
        const Setting& setting = settingNamed(key);
        QWidget* editor = makeEditor(setting);
        describe(editor, ("example_" + std::string(key)).c_str(), coreText(setting.label),
                 coreText(setting.help));
        setTopic(editor, key);
        layout()->addWidget(editor);
        controls_.push_back({.phase = phase, .setting = &setting, .editor = editor});
    }
}

QWidget* PhaseSettings::makeEditor(const Setting& setting) {
    if (const auto* range = std::get_if<WholeRange>(&setting.domain)) {
        auto* number = new QSpinBox;
        number->setMinimum(static_cast<int>(range->least));
        number->setPrefix(coreText(setting.label) + ' ');
        number->setKeyboardTracking(false);
        // A click on its arrows must leave ← and → to the phases.
        number->setFocusPolicy(Qt::TabFocus);
        connect(number, &QSpinBox::valueChanged, this, [this, &setting](int value) {
            emit edited(setting, static_cast<std::uint64_t>(value));
        });
        return number;
    }
    QComboBox* choices = makeChoiceBox(std::get<SettingOptions>(setting.domain));
    connect(choices, &QComboBox::activated, this, [this, &setting, choices] {
        emit edited(setting, choices->currentData().toString().toStdString());
    });
    return choices;
}

void PhaseSettings::display(const Settings& settings, Phase phase) {
    const auto first = std::ranges::find(controls_, phase, &Control::phase);
    label_->setText(first == controls_.end() ? QString() : coreText(first->setting->label));
    for (const Control& control : controls_) {
        const SettingValue value = control.setting->get(settings);
        const QSignalBlocker quiet(control.editor);
        if (auto* number = qobject_cast<QSpinBox*>(control.editor)) {
            number->setMaximum(static_cast<int>(settings.population) - 1);
            number->setValue(static_cast<int>(std::get<std::uint64_t>(value)));
        } else if (auto* choices = qobject_cast<QComboBox*>(control.editor)) {
            choices->setCurrentIndex(choices->findData(fromUtf8(std::get<std::string>(value))));
        }
        control.editor->setVisible(control.phase == phase && hasEffect(*control.setting, settings));
    }
}

} // namespace tourlab::ui
