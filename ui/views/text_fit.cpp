#include "ui/views/text_fit.hpp"

#include "ui/views/theme.hpp"

#include <QApplication>
#include <QEvent>
#include <QWidget>

#include <cmath>
#include <utility>

namespace tourlab::ui {
namespace {

class RoomWatcher : public QObject {
public:
    RoomWatcher(QWidget* widget, std::function<void()> fit)
        : QObject(widget), fit_(std::move(fit)) {
        widget->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            fit_();
        } else if (changesLook(*event) && !std::exchange(waiting_, true)) {
            QCoreApplication::postEvent(this, new QEvent(QEvent::LayoutRequest));
        }
        return false;
    }

    bool event(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest) {
            waiting_ = false;
            fit_();
        }
        return QObject::event(event);
    }

private:
    std::function<void()> fit_;
    bool waiting_ = false;
};

} // namespace

QFont fontAt(double scale, QFont::Weight weight) {
    return scaledFont(QApplication::font(), scale, weight);
}

double lineHeight() {
    return QFontMetricsF(QApplication::font()).height();
}

int wrappedHeight(const QString& text, const QFont& font, int width) {
    return QFontMetrics(font).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height() + 1;
}

double largestScale(double least, double most, const std::function<bool(double)>& fits) {
    for (auto steps = static_cast<int>(std::floor((most * 20) + 1e-6)); steps > least * 20;
         --steps) {
        if (fits(steps / 20.0)) {
            return steps / 20.0;
        }
    }
    return least;
}

void setTextScale(QWidget& widget, double scale) {
    const QString sheet = QString("* { font-size: %1pt; } QToolTip { font-size: %2pt; }")
                              .arg(fontAt(scale).pointSizeF())
                              .arg(fontAt(1).pointSizeF());
    if (sheet != widget.styleSheet()) {
        widget.setStyleSheet(sheet);
    }
}

void whenRoomChanges(QWidget* widget, std::function<void()> fit) {
    new RoomWatcher(widget, std::move(fit));
}

QFont fittedFont(const QFont& font, const QString& text, double width) {
    QFont fitted = font;
    // Hinting makes a text's width jump with its size, so the size cannot just be worked out.
    for (int percent = 95; percent >= 60 && QFontMetricsF(fitted).horizontalAdvance(text) > width;
         percent -= 5) {
        fitted = scaledFont(font, percent / 100.0, font.weight());
    }
    return fitted;
}

} // namespace tourlab::ui
