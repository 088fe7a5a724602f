#include "ui/race/tuning_card.hpp"

#include "ui/document/commands.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"

namespace tourlab::ui {

TuningCard::TuningCard(Document& document, QAction* manySeeds, QAction* settings)
    : document_(document), column_(makeColumn({nullptr}, 0)) {
    setObjectName("tuning");
    setProperty("role", "card");
    setAccessibleName(tr("Tuning"));
    addSlider("population", {10, 20, 30, 50, 75, 100, 150, 200, 300, 500, 750, 1000});
    addSlider("mutation_rate", {0, 0.001, 0.003, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1});
    addSlider("crossover_rate", {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1});
    column_->addLayout(makeRow({makeCheckBox(manySeeds), nullptr, makeTextButton(settings)}, 0));
    column_->addStretch(1);
    column_->setContentsMargins(10, 2, 10, 2);
    setLayout(column_);
    connect(&document, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Race)) {
            refresh();
        }
    });
    connect(&document, &Document::refused, this, &TuningCard::refresh);
    refresh();
}

void TuningCard::addSlider(std::string_view key, std::vector<double> notches) {
    const Setting& setting = settingNamed(key);
    QSlider* slider = makeSlider(qUtf8Printable(fromUtf8(key) + "Slider"), coreText(setting.label),
                                 coreText(setting.help));
    slider->setMaximum(static_cast<int>(notches.size()) - 1);
    slider->setPageStep(2);
    connect(slider, &QSlider::valueChanged, this, [this, &setting, notches](int notch) {
        tune(setting, notches.at(static_cast<std::size_t>(notch)));
    });
    auto* value = new ElidedLabel("heading");
    QWidget* row = makeBox(makeColumn(
        {makeBox(makeRow({makeLabel(coreText(setting.label)), nullptr, value})), slider}, 1));
    setTopic(row, key);
    row->setToolTip(slider->toolTip());
    column_->addWidget(row);
    column_->addStretch(2);
    sliders_.push_back({&setting, std::move(notches), slider, value});
}

/// A race under way takes the change as it goes. One that has ended, or not begun, would show no
/// effect, so it runs from the start; and so it does for the rest of that drag.
void TuningCard::tune(const Setting& setting, double value) {
    const SettingValue chosen = std::holds_alternative<WholeRange>(setting.domain)
                                    ? SettingValue(static_cast<std::uint64_t>(value))
                                    : value;
    const RaceController& race = document_.race();
    if (race.finished() || race.generation() == 0 ||
        (sinceRestart_.isValid() && !sinceRestart_.hasExpired(1'500))) {
        sinceRestart_.start();
        raceWith(document_, setting, chosen);
    } else {
        setSetting(document_, setting, chosen);
    }
}

void TuningCard::refresh() {
    const RaceSetup& setup = document_.state().setup;
    for (const Slider& one : sliders_) {
        const SettingValue value = one.setting->get(setup.common);
        const auto* whole = std::get_if<std::uint64_t>(&value);
        const double number =
            whole != nullptr ? static_cast<double>(*whole) : std::get<double>(value);
        const auto nearest = std::ranges::min_element(
            one.notches, {}, [number](double notch) { return std::abs(notch - number); });
        const bool overridden = std::ranges::any_of(
            setup.lanes, [&one](const Overrides& own) { return own.contains(one.setting->key); });
        const QString text = valueText(*one.setting, value);
        const QSignalBlocker quiet(one.slider);
        one.slider->setValue(static_cast<int>(nearest - one.notches.begin()));
        one.slider->setAccessibleName(coreText(one.setting->label) + ' ' + text);
        one.value->setText(overridden ? text + '*' : text);
        one.value->setToolTip(overridden ? tr("Some lanes keep a value of their own") : QString());
    }
}

} // namespace tourlab::ui
