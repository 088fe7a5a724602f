#include "ui/widgets/motion.hpp"

#include <QApplication>
#include <QWidget>

#include <algorithm>

namespace tourlab::ui {
namespace {

constexpr const char* stillProperty = "still";

} // namespace

void allowMotion(bool allowed) {
    qApp->setProperty(stillProperty, !allowed);
}

Motion::Motion(QWidget* widget, int milliseconds) : widget_(widget) {
    animation_.setStartValue(0.0);
    animation_.setEndValue(1.0);
    animation_.setDuration(milliseconds);
    QObject::connect(&animation_, &QVariantAnimation::valueChanged, widget,
                     [widget] { widget->update(); });
}

void Motion::start() {
    animation_.stop();
    if (widget_->isVisible() && !qApp->property(stillProperty).toBool()) {
        animation_.start();
    }
}

double Motion::progress() const {
    return running() ? animation_.currentValue().toDouble() : 1;
}

double eased(double progress, double from, double to) {
    const double along = std::clamp((progress - from) / (to - from), 0.0, 1.0);
    return along * along * (3 - (2 * along));
}

} // namespace tourlab::ui
