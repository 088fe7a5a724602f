#include "ui/race/setup_panel.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "ui/document/commands.hpp"
#include "ui/race/lane_names.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/operator_lists.hpp"
#include "ui/views/settings_form.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace tourlab::ui {
namespace {

/// A preset's settings, with the seed and the operator of `now`.
Settings underPreset(const Preset& preset, const Settings& now) {
    Settings settings = preset.settings;
    settings.seed = now.seed;
    settings.crossover = now.crossover;
    return settings;
}

bool namesItsOperator(const Preset& preset) {
    return preset.settings.crossover != Settings{}.crossover;
}

/// As underPreset, for a single lane, which also takes the preset's operator if it names one.
Settings laneUnder(const Preset& preset, const Settings& now) {
    Settings settings = underPreset(preset, now);
    settings.crossover = namesItsOperator(preset) ? preset.settings.crossover : now.crossover;
    return settings;
}

} // namespace

SetupPanel::SetupPanel(Document& document)
    : document_(document), newLanes_(new QMenu(this)),
      addLane_(makeAction(this,
                          {"addLane", tr("Add a la&ne"),
                           tr("Add a lane: another operator, another preset, or a copy"), "plus"})),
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
    newLanes_->setObjectName("newLanes");
    newLanes_->setToolTipsVisible(true);
    addLane_->setMenu(newLanes_);
    preset_->setPlaceholderText(tr("custom"));
    SettingOptions choices;
    for (const Preset& preset : presets()) {
        choices.push_back({.key = preset.key, .label = preset.key, .help = preset.help});
    }
    fillWithChoices(*preset_, choices);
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

    connect(form_, &SettingsForm::edited, this,
            [this](const Setting& setting, const SettingValue& value) {
                setSetting(document_, setting, value, lane());
            });
    connect(scope_, &QComboBox::activated, this, &SetupPanel::showSetup);
    connect(preset_, &QComboBox::activated, this, &SetupPanel::choosePreset);
    connect(more_, &QAction::toggled, this, &SetupPanel::showSetup);
    connect(newLanes_, &QMenu::aboutToShow, this, &SetupPanel::offerLanes);
    connect(removeLane_, &QAction::triggered, this, &SetupPanel::removeLane);
    connect(paperRace_, &QAction::triggered, this,
            [this] { setSetup(document_, tr("Back to the paper's race"), {}, Restart::Always); });
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Race) && document_.state().setup != shown_) {
            showSetup();
        }
    });
    connect(&document_, &Document::refused, this, &SetupPanel::showSetup);
    connect(&document_, &Document::replaced, this, [this] {
        scope_->setCurrentIndex(0);
        showSetup();
    });
    showSetup();
}

void SetupPanel::fillMenu(QMenu& menu) const {
    menu.addActions({addLane_, removeLane_, paperRace_, more_});
}

std::optional<std::size_t> SetupPanel::lane() const {
    return scope_->currentIndex() > 0
               ? std::optional(static_cast<std::size_t>(scope_->currentIndex() - 1))
               : std::nullopt;
}

void SetupPanel::showSetup() {
    const RaceSetup& setup = shown_ = document_.state().setup;
    const std::vector<Settings> lanes = setup.laneSettings();
    const int scope = std::clamp(scope_->currentIndex(), 0, static_cast<int>(lanes.size()));
    scope_->clear();
    scope_->addItem(tr("All lanes"));
    for (const Settings& settings : lanes) {
        scope_->addItem(tr("Lane %1: %2")
                            .arg(scope_->count())
                            .arg(fromUtf8(crossoverNamed(settings.crossover).name)));
    }
    scope_->setCurrentIndex(scope);

    const std::optional<std::size_t> one = lane();
    const Settings& shown = one ? lanes[*one] : setup.common;
    listScripts(*form_->findChild<QComboBox*>("crossover"), document_.state().scripts());
    form_->showSettings(shown, [&](const Setting& setting) {
        const bool perLane = setting.key == "crossover" || setting.key == "seed";
        const auto overrides = [&setting](const Overrides& own) {
            return own.contains(setting.key);
        };
        const bool effective =
            one ? hasEffect(setting, shown) : std::ranges::any_of(lanes, [&](const Settings& each) {
                return hasEffect(setting, each);
            });
        // An operator's variants would crowd the form, so they appear with the operator.
        const bool offered = more_->isChecked() && (effective || ownerOf(setting) == nullptr);
        return SettingsForm::RowState{
            .visible = (one || !perLane) && (setting.inPaper || offered),
            .enabled = effective,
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

void SetupPanel::choosePreset() {
    const Preset& preset = presetNamed(preset_->currentText().toStdString());
    RaceSetup setup = document_.state().setup;
    const std::vector<Settings> lanes = setup.laneSettings();
    if (const std::optional<std::size_t> one = lane()) {
        setup.lanes[*one] = setup.overridesFor(laneUnder(preset, lanes[*one]));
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
    setSetup(document_, tr("Use the preset %1").arg(fromUtf8(preset.key)), setup, Restart::Always);
}

void SetupPanel::offerLanes() {
    const RaceSetup& setup = document_.state().setup;
    const std::vector<Settings> lanes = setup.laneSettings();
    const std::size_t model = lane().value_or(0);
    const auto offer = [&](QMenu* menu, const QString& id, const QString& text, const QString& help,
                           const Settings& settings) {
        QAction* action =
            menu->addAction(plainMenuText(text), this, [this, settings] { addLane(settings); });
        action->setObjectName(id);
        action->setToolTip(help);
    };
    const auto isNew = [&lanes](const Settings& settings) {
        return std::ranges::count(lanes, settings) == 0;
    };
    newLanes_->clear();
    qDeleteAll(newLanes_->findChildren<QMenu*>());
    for (const CrossoverGroup& group : crossoverGroups()) {
        QMenu* menu = addGroupMenu(*newLanes_, group);
        for (const CrossoverInfo* info : group.operators) {
            Settings settings = setup.common;
            settings.crossover = info->key;
            if (isNew(settings)) {
                offer(menu, "add_" + fromUtf8(info->key), operatorTitle(*info),
                      coreText(info->idea), settings);
            }
        }
        menu->setEnabled(!menu->isEmpty());
    }
    newLanes_
        ->addAction(tr("Your own operator…"), this, [this] { emit document_.scriptWanted({}); })
        ->setObjectName("add_own");
    newLanes_->addSeparator();
    for (const Preset& preset : presets()) {
        const Settings settings = laneUnder(preset, lanes[model]);
        if (isNew(settings)) {
            offer(newLanes_, "add_preset_" + fromUtf8(preset.key),
                  tr("%1 with the preset %2")
                      .arg(fromUtf8(crossoverNamed(settings.crossover).name), fromUtf8(preset.key)),
                  coreText(preset.help), settings);
        }
    }
    newLanes_->addSeparator();
    offer(newLanes_, "add_copy",
          tr("A copy of %1, to change a setting").arg(nameLanes(lanes)[model].brief),
          tr("The form then edits the new lane alone"), lanes[model]);
}

void SetupPanel::addLane(const Settings& settings) {
    RaceSetup setup = document_.state().setup;
    const bool copy = std::ranges::count(setup.laneSettings(), settings) > 0;
    setup.lanes.push_back(setup.overridesFor(settings));
    setSetup(document_, tr("Add a lane"), setup);
    if (copy) {
        scope_->setCurrentIndex(scope_->count() - 1);
        showSetup();
    }
}

void SetupPanel::removeLane() {
    RaceSetup setup = document_.state().setup;
    setup.lanes.erase(setup.lanes.begin() + static_cast<std::ptrdiff_t>(lane().value_or(0)));
    setSetup(document_, tr("Remove a lane"), setup);
}

} // namespace tourlab::ui
