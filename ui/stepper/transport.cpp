#include "ui/stepper/transport.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/icons.hpp"
#include "ui/views/text_fit.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QMenu>
#include <QSlider>

#include <cmath>

namespace tourlab::ui {

Transport::Transport(StepSession& session, QAction* goBack)
    : session_(session),
      first_(makeAction(this, {"firstStep", tr("F&irst step"), tr("Go to the first step"), "first",
                               Qt::Key_Home})),
      back_(makeAction(this, {"back", tr("&Back"), tr("Go back one step"), "back", Qt::Key_Left})),
      play_(makeAction(this, {"play", tr("&Play"), tr("Go through the steps by themselves"), "play",
                              Qt::Key_Space})),
      forward_(makeAction(
          this, {"forward", tr("&Forward"), tr("Go forward one step"), "forward", Qt::Key_Right})),
      last_(makeAction(
          this, {"lastStep", tr("&Last step"), tr("Go to the summary"), "last", Qt::Key_End})),
      position_(makeSlider("stepSlider", tr("Step"), tr("Drag to any step"))),
      counter_(makeLabel({}, "heading")),
      speed_(makeSlider("playSpeed", tr("Speed"), tr("How fast Play goes through the steps"))) {
    // Presenters' remote controls send Page Up and Page Down.
    back_->setShortcuts({Qt::Key_Left, Qt::Key_PageUp});
    forward_->setShortcuts({Qt::Key_Right, Qt::Key_PageDown});
    counter_->setObjectName("stepCounter");
    counter_->setAlignment(Qt::AlignCenter);
    speed_->setRange(-2, 12);
    position_->setMinimumWidth(80);
    auto* speed = new QWidget;
    speed->setLayout(makeRow({makeLabel(tr("Speed"), "muted"), speed_}));
    speed->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    speed_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);

    auto* strip = new ToolStrip;
    strip->add(first_, Qt::ToolButtonIconOnly, 20);
    strip->add(back_);
    strip->add(play_, Qt::ToolButtonTextBesideIcon, ToolStrip::essential, "primary");
    strip->add(forward_);
    strip->add(last_, Qt::ToolButtonIconOnly, 20);
    strip->add(counter_);
    strip->add(position_);
    strip->add(speed, 10);
    strip->add(goBack, Qt::ToolButtonTextBesideIcon, 60, "outlined");
    setLayout(makeRow({strip}));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    keepWhenEnlarged(this);
    whenRoomChanges(this, [this] { refresh(); });
    connectControls();
    setPlaying(false);
    refresh();
}

void Transport::connectControls() {
    // Any move by the user pauses the playing.
    const auto connectMove = [this](QAction* action, auto move) {
        connect(action, &QAction::triggered, this, [this, move] {
            setPlaying(false);
            move();
        });
    };
    connectMove(first_, [this] { session_.goTo(0); });
    connectMove(back_, [this] {
        session_.goTo(std::max<std::size_t>(session_.view().moment.index, 1) - 1);
    });
    connectMove(forward_, [this] { session_.forward(); });
    connectMove(last_, [this] { session_.goTo(session_.view().walk().lastStep()); });
    connect(play_, &QAction::triggered, this, [this] {
        const bool start = !timer_.isActive();
        if (start && session_.view().moment.step().kind == StepKind::Summary) {
            session_.goTo(0);
        } else if (start) {
            session_.forward();
        }
        setPlaying(start && session_.view().moment.step().kind != StepKind::Summary);
    });
    connect(position_, &QSlider::valueChanged, this,
            [this](int index) { session_.goTo(static_cast<std::size_t>(index)); });
    connect(speed_, &QSlider::valueChanged, this, [this] { setPlaying(timer_.isActive()); });
    connect(&session_, &StepSession::changed, this, &Transport::refresh);
    timer_.callOnTimeout(&session_, &StepSession::forward);
}

void Transport::fillMenu(QMenu& menu) const {
    menu.addActions({play_, forward_, back_, first_, last_});
}

void Transport::setPlaying(bool playing) {
    constexpr double millisecondsToReadAStep = 2500;
    timer_.setInterval(qRound(millisecondsToReadAStep / std::exp2(speed_->value() / 2.0)));
    if (playing) {
        timer_.start();
    } else {
        timer_.stop();
    }
    play_->setText(playing ? tr("&Pause") : tr("&Play"));
    play_->setIcon(themedIcon(playing ? "pause" : "play", Qt::white));
}

void Transport::hideEvent(QHideEvent* /*event*/) {
    setPlaying(false);
}

void Transport::refresh() {
    const std::size_t index = session_.view().moment.index;
    const std::size_t last = session_.view().walk().lastStep();
    if (timer_.isActive() && (index == last || session_.practising())) {
        setPlaying(false);
    }
    first_->setEnabled(index > 0);
    back_->setEnabled(index > 0);
    forward_->setEnabled(index < last);
    last_->setEnabled(index < last);
    play_->setEnabled(!session_.practising());
    const QSignalBlocker quiet(position_);
    position_->setMaximum(static_cast<int>(last));
    position_->setValue(static_cast<int>(index));
    const QString pattern = tr("Step %1 of %2");
    const QString total = countText(last + 1);
    setSteadyText(*counter_, pattern.arg(countText(index + 1), total), pattern.arg(total, total));
}

} // namespace tourlab::ui
