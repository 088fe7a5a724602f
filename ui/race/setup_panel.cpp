#include "ui/race/setup_panel.hpp"

#include "core/evolution/presets.hpp"
#include "ui/race/lane_names.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/settings_form.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace tourlab::ui {
namespace {

/// A preset's settings, keeping what is no part of a preset.
Settings underPreset(const Preset& preset, const Settings& now) {
    Settings settings = preset.settings;
    settings.seed = now.seed;
    settings.crossover = now.crossover;
    return settings;
}

bool namesItsOperator(const Preset& preset) {
    return preset.settings.crossover != Settings{}.crossover;
}

} // namespace

SetupPanel::SetupPanel(RaceController& controller)
    : controller_(controller),
      addLane_(makeAction(
          this, {"addLane", tr("Add a la&ne"), tr("Add a lane, as a copy of this one"), "plus"})),
      removeLane_(makeAction(
          this, {"removeLane", tr("Re&move this lane"), tr("Remove this lane"), "close"})),
      paperRace_(makeAction(this, {"paperRace", tr("&Back to the paper's race"), {}})),
      more_(
          makeToggle(this, {"moreSettings", tr("More settings"),
                            tr("Selection, survival, kinds of mutation, local search and more")})),
      scope_(makeComboBox("scope", tr("Lanes to edit"),
                          tr("Edit what all lanes share, or what one does differently"))),
      preset_(makeComboBox("preset", tr("Preset"), tr("Settings to start from"))),
      form_(new SettingsForm) {
    preset_->setPlaceholderText(tr("custom"));
    for (const Preset& preset : presets()) {
        preset_->addItem(fromUtf8(preset.key));
        preset_->setItemData(preset_->count() - 1, coreText(preset.help), Qt::ToolTipRole);
    }
    form_->addLeadingRow(tr("Preset"), preset_);
    scope_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QBoxLayout* lanes = makeRow({scope_, makeButton(addLane_), makeButton(removeLane_)}, 0);
    lanes->setStretch(0, 1);
    QToolButton* moreButton = makeButton(more_, Qt::ToolButtonTextOnly, "outlined");
    moreButton->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    form_->setDivider(moreButton);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 6, 0, 0);
    column->setSpacing(5);
    column->addLayout(lanes);
    column->addWidget(form_);

    connect(form_, &SettingsForm::edited, this, &SetupPanel::edit);
    connect(scope_, &QComboBox::activated, this, &SetupPanel::showSetup);
    connect(preset_, &QComboBox::activated, this, &SetupPanel::choosePreset);
    connect(more_, &QAction::toggled, this, &SetupPanel::showSetup);
    connect(addLane_, &QAction::triggered, this, &SetupPanel::addLane);
    connect(removeLane_, &QAction::triggered, this, &SetupPanel::removeLane);
    connect(paperRace_, &QAction::triggered, this, [this] { controller_.setSetup({}); });
    connect(&controller_, &RaceController::setupChanged, this, &SetupPanel::showSetup);
    showSetup();
}

void SetupPanel::fillMenu(QMenu& menu) const {
    menu.addActions({addLane_, removeLane_, paperRace_, more_});
}

void SetupPanel::editAllLanes() {
    scope_->setCurrentIndex(0);
    showSetup();
}

std::optional<std::size_t> SetupPanel::lane() const {
    return scope_->currentIndex() > 0
               ? std::optional(static_cast<std::size_t>(scope_->currentIndex() - 1))
               : std::nullopt;
}

void SetupPanel::showSetup() {
    const RaceSetup& setup = controller_.setup();
    const std::vector<Settings> lanes = setup.laneSettings();
    const int scope = std::clamp(scope_->currentIndex(), 0, static_cast<int>(lanes.size()));
    scope_->clear();
    scope_->addItem(tr("All lanes"));
    for (const LaneName& name : nameLanes(lanes)) {
        scope_->addItem(tr("Lane %1: %2").arg(scope_->count()).arg(name.brief.section(' ', 0, 0)));
    }
    scope_->setCurrentIndex(scope);

    const std::optional<std::size_t> one = lane();
    const Settings& shown = one ? lanes[*one] : setup.common;
    form_->showSettings(shown, [&](const Setting& setting) {
        const bool perLane = setting.key == "crossover" || setting.key == "seed";
        const auto overrides = [&setting](const Overrides& own) {
            return own.contains(setting.key);
        };
        return SettingsForm::RowState{
            .visible = (one || !perLane) && (setting.inPaper || more_->isChecked()),
            .enabled =
                one ? hasEffect(setting, shown)
                    : std::ranges::any_of(
                          lanes, [&](const Settings& each) { return hasEffect(setting, each); }),
            .marked =
                setting.key != "crossover" &&
                (one ? overrides(setup.lanes[*one]) : std::ranges::any_of(setup.lanes, overrides))};
    });
    const auto matching = std::ranges::find(presets(), shown, [&shown](const Preset& preset) {
        Settings settings = underPreset(preset, shown);
        settings.generations = shown.generations; // a shorter run is still that preset
        return settings;
    });
    preset_->setCurrentIndex(
        matching == presets().end() ? -1 : static_cast<int>(matching - presets().begin()));

    const auto folded = std::ranges::count(differences(shown, {}), false, &Setting::inPaper);
    more_->setIconText(folded > 0 ? tr("More settings (%1 changed)").arg(folded)
                                  : tr("More settings"));
    addLane_->setEnabled(lanes.size() < RaceSetup::mostLanes);
    removeLane_->setEnabled(one && lanes.size() > 1);
}

void SetupPanel::edit(const Setting& setting, const SettingValue& value) {
    const std::optional<std::size_t> one = lane();
    if (!one) {
        controller_.setCommon(setting, value);
        return;
    }
    RaceSetup setup = controller_.setup();
    Settings settings = setup.laneSettings()[*one];
    setting.assign(settings, value);
    setup.lanes[*one] = setup.overridesFor(settings);
    controller_.setSetup(setup);
}

void SetupPanel::choosePreset() {
    const Preset& preset = presetNamed(preset_->currentText().toStdString());
    RaceSetup setup = controller_.setup();
    const std::vector<Settings> lanes = setup.laneSettings();
    if (const std::optional<std::size_t> one = lane()) {
        Settings settings = underPreset(preset, lanes[*one]);
        settings.crossover =
            namesItsOperator(preset) ? preset.settings.crossover : settings.crossover;
        setup.lanes[*one] = setup.overridesFor(settings);
    } else {
        setup.common = underPreset(preset, setup.common);
        for (std::size_t index = 0; index < lanes.size(); ++index) {
            setup.lanes[index] = {{"crossover", lanes[index].crossover}};
        }
        if (namesItsOperator(preset) &&
            std::ranges::count(lanes, preset.settings.crossover, &Settings::crossover) == 0) {
            setup.lanes.resize(std::min(lanes.size() + 1, RaceSetup::mostLanes));
            setup.lanes.back() = {{"crossover", preset.settings.crossover}};
        }
    }
    controller_.setSetup(setup, RaceController::Restart::Always);
}

void SetupPanel::addLane() {
    RaceSetup setup = controller_.setup();
    setup.lanes.push_back(setup.lanes[lane().value_or(0)]);
    controller_.setSetup(setup);
    scope_->setCurrentIndex(scope_->count() - 1);
    showSetup();
}

void SetupPanel::removeLane() {
    RaceSetup setup = controller_.setup();
    setup.lanes.erase(setup.lanes.begin() + static_cast<std::ptrdiff_t>(lane().value_or(0)));
    controller_.setSetup(setup);
}

} // namespace tourlab::ui
