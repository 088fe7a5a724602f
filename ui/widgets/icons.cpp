#include "ui/widgets/icons.hpp"

#include "ui/paint/theme.hpp"

#include <QFile>
#include <QIODevice>
#include <QIconEngine>
#include <QPainter>
#include <QPixmap>
#include <QSvgRenderer>

namespace tourlab::ui {
namespace {

class ThemedIconEngine final : public QIconEngine {
public:
    ThemedIconEngine(QByteArray svg, const QColor& colour)
        : svg_(std::move(svg)), colour_(colour) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State /*state*/) override {
        const Theme& theme = Theme::current();
        QColor colour = colour_.isValid() ? colour_ : theme.text;
        if (mode == QIcon::Disabled) {
            colour = theme.wash(theme.text, 0.32F);
        }
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toLatin1()))
            .render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    [[nodiscard]] QIconEngine* clone() const override {
        return new ThemedIconEngine(svg_, colour_);
    }

private:
    QByteArray svg_;
    QColor colour_;
};

} // namespace

QIcon themedIcon(const QString& name, const QColor& colour) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new ThemedIconEngine(file.readAll(), colour))
                                          : QIcon();
}

} // namespace tourlab::ui
