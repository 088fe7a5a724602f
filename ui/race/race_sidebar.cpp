#include "ui/race/race_sidebar.hpp"

#include "core/evolution/presets.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/settings_form.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QComboBox>

namespace tourlab::ui {

RaceSidebar::RaceSidebar(RaceController& controller)
    : controller_(controller), column_(new QVBoxLayout), name_(new ElidedLabel("title")),
      facts_(makeParagraph()), description_(makeParagraph({}, "small")),
      preset_(makeComboBox("preset", tr("Preset"), tr("Settings to start from"))),
      form_(new SettingsForm([](const Setting& setting) {
          return setting.key != "crossover" && setting.key != "seed";
      })) {
    setProperty("role", "card");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    name_->setObjectName("instanceName");
    facts_->setObjectName("instanceFacts");
    preset_->setPlaceholderText(tr("custom"));
    for (const Preset& preset : presets()) {
        preset_->addItem(fromUtf8(preset.key));
        preset_->setItemData(preset_->count() - 1, coreText(preset.help), Qt::ToolTipRole);
    }

    column_->setContentsMargins(11, 7, 11, 8);
    column_->setSpacing(4);
    for (QLabel* label : {name_, facts_, description_}) {
        column_->addWidget(label);
    }
    column_->addStretch(1);
    addSection(tr("Settings"), preset_, {form_});

    setLayout(makeRow({makeScroller(column_)}));

    connect(form_, &SettingsForm::edited, &controller_, &RaceController::setCommon);
    connect(preset_, &QComboBox::activated, this, &RaceSidebar::choosePreset);
    connect(&controller_, &RaceController::setupChanged, this, &RaceSidebar::showSetup);
    showSetup();
}

QSize RaceSidebar::sizeHint() const {
    return {fontMetrics().height() * 15, 0};
}

void RaceSidebar::addSection(const QString& heading, QWidget* button,
                             std::initializer_list<QWidget*> widgets) {
    auto* section = new QVBoxLayout;
    section->setContentsMargins(0, 10, 0, 0);
    section->setSpacing(5);
    section->addLayout(makeRow({makeLabel(heading, "heading"), nullptr, button}));
    for (QWidget* widget : widgets) {
        section->addWidget(widget);
    }

    column_->insertLayout(column_->count() - 1, section);
}

void RaceSidebar::showInstance(const OpenInstance& place) {
    const Instance& instance = place.instance();
    name_->setText(fromUtf8(instance.name()));
    name_->setToolTip(plainToolTip(fromUtf8(place.problem.source)));
    QStringList facts{tr("%1, %2").arg(
        instance.size() == 1 ? tr("1 city") : tr("%1 cities").arg(countText(instance.size())),
        instance.symmetric() ? tr("symmetric") : tr("asymmetric"))};
    if (place.problem.optimum) {
        facts << tr("Optimum %1").arg(costText(*place.problem.optimum));
    }
    if (place.layout.kind == LayoutKind::Schematic) {
        facts << tr("Maps are schematic: drawn from the costs alone");
    }
    facts_->setText(facts.join('\n'));

    constexpr qsizetype longest = 160;
    const QString description = fromUtf8(instance.details().description);
    description_->setText(description.size() > longest ? description.left(longest) + u'…'
                                                       : description);
    description_->setVisible(!description.isEmpty());
}

void RaceSidebar::showSetup() {
    const Settings& common = controller_.setup().common;
    form_->showSettings(common);
    int matching = -1;
    for (int index = 0; const Preset& preset : presets()) {
        Settings seeded = preset.settings;
        seeded.seed = common.seed;
        matching = seeded == common ? index : matching;
        ++index;
    }
    preset_->setCurrentIndex(matching);
}

void RaceSidebar::choosePreset() {
    RaceSetup setup = controller_.setup();
    setup.common = presetNamed(preset_->currentText().toStdString()).settings;
    setup.common.seed = controller_.setup().common.seed;
    controller_.setSetup(setup);
}

} // namespace tourlab::ui
