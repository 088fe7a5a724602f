#include "ui/paint/theme.hpp"

#include <QApplication>
#include <QEvent>
#include <QPalette>
#include <QVariant>

#include <algorithm>
#include <cmath>

namespace tourlab::ui {
namespace {

constexpr const char* scaleProperty = "textScale";

} // namespace

const Theme& Theme::light() {
    static const Theme theme{.window = 0xEFF1F5,
                             .surface = 0xFFFFFF,
                             .field = 0xFFFFFF,
                             .border = 0xD3D8E0,
                             .grid = 0xE9ECF1,
                             .text = 0x1B2230,
                             .muted = 0x5B6576,
                             .accent = 0x3D5AD6,
                             .good = 0x12794F,
                             .warning = 0xB57A00,
                             .bad = 0xC22F3A,
                             .operators = {0x0072B2, 0xD55E00, 0x008F68, 0xB5548A, 0x9A7B00,
                                           0x444B57, 0x1C9BC9, 0x7A3DB8, 0x8C2D19, 0x5E8F00,
                                           0x005F63, 0xD81B60, 0x7C7FE0, 0x2B2F8F, 0x7F8794,
                                           0x8A6246},
                             .parents = {0x5A45C8, 0xB36B00},
                             .novel = 0xCE2F76};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{.window = 0x14171D,
                             .surface = 0x1E222B,
                             .field = 0x171A21,
                             .border = 0x39404E,
                             .grid = 0x2B303B,
                             .text = 0xE9ECF2,
                             .muted = 0x9DA6B6,
                             .accent = 0x526FE8,
                             .good = 0x55D39A,
                             .warning = 0xE6B445,
                             .bad = 0xFF7B84,
                             .operators = {0x56B4E9, 0xF5963C, 0x35C49A, 0xE596C2, 0xE6D44A,
                                           0xC3C9D4, 0xA5ECF7, 0xB388FF, 0xE8695A, 0xA9DB5A,
                                           0x2A9DA3, 0xFF5C9A, 0xC5C7FF, 0x6C82FF, 0x8891A1,
                                           0xCFA584},
                             .parents = {0xA59BFF, 0xF0B441},
                             .novel = 0xFF7BB0};
    return theme;
}

const Theme& Theme::current() {
    return QApplication::palette().window().color().lightness() < 128 ? dark() : light();
}

QColor Theme::wash(const QColor& colour, float strength) const {
    return blend(surface, colour, strength);
}

QColor blend(const QColor& from, const QColor& to, float along) {
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), along),
                            std::lerp(from.greenF(), to.greenF(), along),
                            std::lerp(from.blueF(), to.blueF(), along));
}

void setUiScale(double scale) {
    qApp->setProperty(scaleProperty, scale);
}

double uiScale() {
    const QVariant scale = qApp->property(scaleProperty);
    return scale.isValid() ? scale.toDouble() : 1;
}

int scaled(int pixels) {
    return qRound(pixels * uiScale());
}

bool changesLook(const QEvent& event) {
    return event.type() == QEvent::PaletteChange || event.type() == QEvent::StyleChange ||
           event.type() == QEvent::FontChange;
}

QFont scaledFont(QFont font, double scale, QFont::Weight weight) {
    if (font.pixelSize() > 0) {
        font.setPixelSize(std::max(1, qRound(font.pixelSize() * scale)));
    } else {
        font.setPointSizeF(font.pointSizeF() * scale);
    }
    font.setWeight(weight);
    return font;
}

} // namespace tourlab::ui
