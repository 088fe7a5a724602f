#include "ui/widgets/play_bar.hpp"

#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"

#include <QSizePolicy>

#include <cmath>
#include <utility>

namespace tourlab::ui {

PlayBar::PlayBar(QWidget* position, std::optional<int> millisecondsOfStep)
    : millisecondsOfStep_(millisecondsOfStep),
      run_(makeAction(this, {"run", {}, tr("Run or pause"), "play", Qt::Key_Space})),
      first_(makeAction(this, {"toStart", tr("Back to the &start"), tr("Go back to the start"),
                               "reset", millisecondsOfStep ? Qt::Key_Home : Qt::Key_R})),
      back_(makeAction(this,
                       {"back", tr("One step &back"), tr("One step back"), "back", Qt::Key_Left})),
      forward_(makeAction(
          this,
          {"forward", millisecondsOfStep ? tr("One step &forward") : tr("One &generation forward"),
           millisecondsOfStep ? tr("One step forward") : tr("Run one generation"), "forward",
           millisecondsOfStep ? Qt::Key_Right : Qt::Key_N})),
      last_(makeAction(this, {"toEnd", tr("To the &end"), {}, nullptr, Qt::Key_End})),
      slower_(makeAction(this, {"slower", tr("S&lower"), {}, nullptr, Qt::Key_BracketLeft})),
      faster_(makeAction(this, {"faster", tr("Faster"), {}, nullptr, Qt::Key_BracketRight})),
      fullSpeed_(makeToggle(this, {"fullSpeed", tr("F&ull speed"), {}, nullptr, Qt::Key_F})),
      speed_(makeSlider("speed", tr("Speed"), tr("How fast it runs ([ and ]; F for full speed)"))),
      speedName_(makeLabel(tr("Speed"), "muted")) {
    const bool race = !millisecondsOfStep;
    // Presenters' remote controls send Page Up and Page Down.
    if (!race) {
        back_->setShortcuts({Qt::Key_Left, Qt::Key_PageUp});
        forward_->setShortcuts({Qt::Key_Right, Qt::Key_PageDown});
    }
    back_->setVisible(!race);
    last_->setVisible(!race);
    setLayout(makeRow({makeButton(race ? first_ : back_), makeTextButton(run_, "primary"),
                       makeButton(forward_), position, speedName_, speed_},
                      8));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connectSteps();
    connectSpeed();
    showState();
}

void PlayBar::connectSteps() {
    for (const auto& [action, move] : {std::pair(first_, &PlayBar::toStart),
                                       {back_, &PlayBar::back},
                                       {forward_, &PlayBar::forward},
                                       {last_, &PlayBar::toEnd}}) {
        connect(action, &QAction::triggered, this, [this, signal = move] {
            commitEditing(window());
            setRunning(false);
            (this->*signal)();
        });
    }
    timer_.callOnTimeout(this, &PlayBar::forward);
    connect(run_, &QAction::triggered, this, [this] {
        commitEditing(window());
        const bool run = !running_;
        if (millisecondsOfStep_ && run) {
            emit(state_.atEnd ? toStart() : forward());
        }
        setRunning(run && !(millisecondsOfStep_ && state_.atEnd));
        emit runWanted(run);
    });
}

void PlayBar::connectSpeed() {
    speed_->setRange(millisecondsOfStep_ ? -2 : -6, millisecondsOfStep_ ? 12 : 9);
    speed_->setPageStep(2);
    connect(slower_, &QAction::triggered, this,
            [this] { speed_->triggerAction(QSlider::SliderPageStepSub); });
    connect(faster_, &QAction::triggered, this,
            [this] { speed_->triggerAction(QSlider::SliderPageStepAdd); });
    connect(fullSpeed_, &QAction::triggered, this,
            [this](bool on) { speed_->setValue(on ? speed_->maximum() : speedBeforeFull_); });
    connect(speed_, &QSlider::valueChanged, this, [this](int value) {
        fullSpeed_->setChecked(value == speed_->maximum());
        speedBeforeFull_ = fullSpeed_->isChecked() ? speedBeforeFull_ : value;
        speedName_->setText(fullSpeed_->isChecked() ? tr("Full speed") : tr("Speed"));
        setRunning(running_);
        emit speedChanged();
    });
}

std::optional<double> PlayBar::speed() const {
    return !millisecondsOfStep_ && fullSpeed_->isChecked()
               ? std::nullopt
               : std::optional(std::exp2(speed_->value() / 2.0));
}

void PlayBar::resetSpeed() {
    speed_->setValue(0);
}

void PlayBar::display(const State& state) {
    state_ = state;
    if (millisecondsOfStep_ && (state.atEnd || !state.canRun)) {
        setRunning(false);
    }
    showState();
}

void PlayBar::setRunning(bool running) {
    running_ = running;
    if (running && millisecondsOfStep_) {
        timer_.start(qRound(*millisecondsOfStep_ / speed().value_or(1)));
    } else {
        timer_.stop();
    }
    showState();
}

void PlayBar::showState() {
    const QString idle = state_.atEnd ? tr("&Run again") : tr("&Run");
    if (const QString text = running_ ? tr("&Pause") : idle; text != run_->text()) {
        run_->setText(text);
        run_->setIcon(themedIcon(running_ ? "pause" : "play", Qt::white));
        // One press too many on a remote control must not start a finished race again.
        const bool remote = !millisecondsOfStep_ && !state_.atEnd;
        run_->setShortcuts(remote ? QList<QKeySequence>{Qt::Key_Space, Qt::Key_PageDown}
                                  : QList<QKeySequence>{Qt::Key_Space});
    }
    run_->setEnabled(state_.canRun);
    first_->setEnabled(!state_.atStart);
    back_->setEnabled(!state_.atStart);
    forward_->setEnabled(!state_.atEnd);
    last_->setEnabled(!state_.atEnd);
}

void PlayBar::fillMenu(QMenu& menu) const {
    menu.addActions({run_, forward_, back_, first_, last_});
    menu.addSeparator();
    menu.addActions({slower_, faster_, fullSpeed_});
    menu.addSeparator();
}

void PlayBar::hideEvent(QHideEvent* /*event*/) {
    if (millisecondsOfStep_) {
        setRunning(false);
    }
}

} // namespace tourlab::ui
