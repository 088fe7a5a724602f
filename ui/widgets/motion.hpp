#pragma once

#include <QAbstractAnimation>
#include <QVariantAnimation>

class QWidget;

namespace tourlab::ui {

/// The user's switch for every Motion. It is on unless set.
void allowMotion(bool allowed);

/// A brief animation of one widget. It only decorates a state that has already changed, so nothing
/// waits for it, and starting it again abandons the last.
class Motion {
public:
    Motion(QWidget* widget, int milliseconds);

    /// Does nothing if motion is switched off or the widget is hidden.
    void start();
    void stop() { animation_.stop(); }

    [[nodiscard]] bool running() const { return animation_.state() == QAbstractAnimation::Running; }
    /// From 0 to 1, evenly; 1 when at rest.
    [[nodiscard]] double progress() const;

private:
    QWidget* widget_;
    QVariantAnimation animation_;
};

/// Rises smoothly from 0 to 1 while `progress` goes from `from` to `to`.
double eased(double progress, double from = 0, double to = 1);

} // namespace tourlab::ui
