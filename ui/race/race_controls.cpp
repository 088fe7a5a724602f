#include "ui/race/race_controls.hpp"

#include "ui/document/commands.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/icons.hpp"
#include "ui/views/theme.hpp"

#include <QBoxLayout>
#include <QMenu>
#include <QRandomGenerator>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace tourlab::ui {

RaceControls::RaceControls(Document& document)
    : document_(document), controller_(document.race()),
      run_(makeAction(this, {"run", {}, tr("Run or pause the race"), "play", Qt::Key_Space})),
      step_(makeAction(
          this, {"step", tr("One &generation"), tr("Run one generation"), "step", Qt::Key_N})),
      reset_(makeAction(this, {"reset", tr("R&eset"), tr("Go back to the first population"),
                               "reset", Qt::Key_R})),
      slower_(makeAction(this, {"slower", tr("&Slower"), {}, nullptr, Qt::Key_BracketLeft})),
      faster_(makeAction(this, {"faster", tr("F&aster"), {}, nullptr, Qt::Key_BracketRight})),
      fullSpeed_(makeToggle(this, {"fullSpeed", tr("&Full speed"),
                                   tr("Run as fast as the machine can"), "fast", Qt::Key_F})),
      newSeed_(makeAction(this, {"newSeed", tr("New see&d"), tr("Start again from a random seed"),
                                 "dice", Qt::Key_D})),
      pace_(makeSlider("pace", tr("Pace"),
                       tr("A paced race starts slowly, while tours untangle, and gathers speed"))),
      seed_(SettingEditor::make(settingNamed("seed"),
                                [this](const SettingValue& value) {
                                    setSetting(document_, settingNamed("seed"), value);
                                })),
      seedGroup_(new QWidget) {
    // Presenters' remote controls send Page Down.
    run_->setShortcuts({Qt::Key_Space, Qt::Key_PageDown});

    pace_->setRange(-6, 8);
    pace_->setPageStep(2);
    fitWidths();

    auto* paceGroup = new QWidget;
    paceGroup->setLayout(makeRow({makeLabel(tr("Pace"), "muted"), pace_}));
    seedGroup_->setLayout(
        makeRow({makeLabel(tr("Seed"), "muted"), seed_.widget, makeButton(newSeed_)}));

    add(run_, Qt::ToolButtonTextBesideIcon, essential, "primary");
    add(step_, Qt::ToolButtonIconOnly, 60);
    add(reset_, Qt::ToolButtonIconOnly, 70);
    addDivider();
    add(paceGroup, 30);
    add(fullSpeed_, Qt::ToolButtonTextBesideIcon, 50);
    addDivider();
    add(seedGroup_, 20);
    addStretch();

    connectActions();
    seed_.show(document_.state().setup.common.seed);
    showState();
}

void RaceControls::connectActions() {
    connect(run_, &QAction::triggered, this, [this] {
        if (controller_.running()) {
            controller_.pause();
        } else {
            commitEditing(window());
            runRace(document_);
            emit advanced();
        }
    });
    connect(step_, &QAction::triggered, this, [this] {
        commitEditing(window());
        controller_.step();
        emit advanced();
    });
    connect(reset_, &QAction::triggered, this, [this] { resetRace(document_); });
    connect(newSeed_, &QAction::triggered, this, [this] {
        // Short enough to read off a projector, and never the one in use.
        const std::uint64_t seed = QRandomGenerator::global()->bounded(1U, 99'999U);
        setSetting(document_, settingNamed("seed"),
                   seed < document_.state().setup.common.seed ? seed : seed + 1);
    });
    connect(slower_, &QAction::triggered, this, [this] { pace_->setValue(pace_->value() - 2); });
    connect(faster_, &QAction::triggered, this, [this] { pace_->setValue(pace_->value() + 2); });
    connect(pace_, &QSlider::valueChanged, this, [this] {
        fullSpeed_->setChecked(false);
        applyPace();
    });
    connect(fullSpeed_, &QAction::toggled, this, &RaceControls::applyPace);
    connect(&controller_, &RaceController::progressed, this, &RaceControls::showState);
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Race)) {
            seed_.show(document_.state().setup.common.seed);
            showState();
        }
    });
}

void RaceControls::changeEvent(QEvent* event) {
    ToolStrip::changeEvent(event);
    if (changesLook(*event)) {
        fitWidths();
    }
}

void RaceControls::fitWidths() {
    pace_->setMinimumWidth(scaled(60));
    pace_->setMaximumWidth(scaled(110));
    seed_.widget->setMaximumWidth(scaled(76));
}

void RaceControls::setPresenting(bool presenting) {
    setShown(seedGroup_, !presenting);
}

void RaceControls::fillMenu(QMenu& menu) const {
    menu.addActions({run_, step_, reset_, newSeed_});
    menu.addSeparator();
    menu.addActions({slower_, faster_, fullSpeed_});
}

void RaceControls::applyPace() {
    controller_.setSpeed(fullSpeed_->isChecked() ? std::nullopt
                                                 : std::optional(std::exp2(pace_->value() / 2.0)));
}

void RaceControls::showState() {
    const bool running = controller_.running();
    const QString idleText = controller_.finished() ? tr("&Rerun") : tr("&Run");
    if (const QString text = running ? tr("&Pause") : idleText; text != run_->text()) {
        run_->setText(text);
        run_->setIcon(themedIcon(running ? "pause" : "play", Qt::white));
    }
    step_->setEnabled(!controller_.finished());
}

} // namespace tourlab::ui
