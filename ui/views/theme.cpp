#include "ui/views/theme.hpp"

#include <QApplication>
#include <QEvent>
#include <QFile>
#include <QFontDatabase>
#include <QPalette>
#include <QProxyStyle>
#include <QRegularExpression>
#include <QWidget>

#include <algorithm>
#include <cmath>
#include <map>

namespace tourlab::ui {
namespace {

constexpr const char* scaleProperty = "textScale";
constexpr const char* baseStyleProperty = "baseStyle";

/// A Qt style, changed to have sliders that jump to a click, lists that drop down and scroll, and
/// spacings that follow uiScale().
class TourLabStyle : public QProxyStyle {
public:
    using QProxyStyle::QProxyStyle;

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override {
        switch (hint) {
        case SH_Slider_AbsoluteSetButtons:
            return Qt::LeftButton;
        case SH_ComboBox_Popup: // asked when a box is made, which is before there is a style sheet
            return 0;
        default:
            return QProxyStyle::styleHint(hint, option, widget, returned);
        }
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option,
                    const QWidget* widget) const override {
        const int normal = QProxyStyle::pixelMetric(metric, option, widget);
        switch (metric) {
        case PM_LayoutLeftMargin:
        case PM_LayoutTopMargin:
        case PM_LayoutRightMargin:
        case PM_LayoutBottomMargin:
        case PM_LayoutHorizontalSpacing:
        case PM_LayoutVerticalSpacing:
        case PM_SmallIconSize:
            return normal > 0 ? scaled(normal) : normal;
        default:
            return normal;
        }
    }
};

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.surface, theme.window);
    palette.setColor(QPalette::Base, theme.field);
    palette.setColor(QPalette::AlternateBase, theme.window);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, theme.operators[0]);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.wash(theme.text, 0.38F));
    }
    return palette;
}

/// Scales every length except those of 1px. It rounds down, since Qt draws a square corner where a
/// radius is more than half of its box.
QString withScaledLengths(const QString& sheet) {
    QString result;
    qsizetype done = 0;
    for (const auto& length : QRegularExpression(R"(\b(?!1px)(\d+)px)").globalMatch(sheet)) {
        result += sheet.mid(done, length.capturedStart() - done) +
                  QString::number(static_cast<int>(length.captured(1).toInt() * uiScale()));
        done = length.capturedEnd(1);
    }
    return result + sheet.mid(done);
}

QString styleSheetOf(const Theme& theme, double points) {
    const auto size = [points](double scale) { return QString::number(points * scale) + "pt"; };
    const auto pixels = [](int length) { return QString::number(length) + "px"; };
    const std::map<QString, QString> variables{
        {"window", theme.window.name()},
        {"surface", theme.surface.name()},
        {"field", theme.field.name()},
        {"border", theme.border.name()},
        {"grid", theme.grid.name()},
        {"text", theme.text.name()},
        {"muted", theme.muted.name()},
        {"accent", theme.accent.name()},
        {"warning", theme.warning.name()},
        {"bad", theme.bad.name()},
        {"good", theme.good.name()},
        {"hover", theme.wash(theme.text, 0.08F).name()},
        {"accentWash", theme.wash(theme.accent, 0.16F).name()},
        {"warningWash", theme.wash(theme.warning, 0.14F).name()},
        {"badWash", theme.wash(theme.bad, 0.12F).name()},
        {"small", size(0.92)},
        {"rule", size(1.05)},
        {"lead", size(1.2)},
        {"title", size(1.35)},
        {"figure", size(1.7)},
        {"cardPadding", pixels(std::max(scaled(5) - 5, 0))},
        {"groove", pixels(2 * scaled(2))},
        {"grooveRadius", pixels(scaled(2))},
        {"knob", pixels(2 * scaled(7))},
        {"knobRadius", pixels(scaled(7))},
        {"knobOverhang", pixels(scaled(2) - scaled(7))},
    };
    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    sheet = withScaledLengths(sheet);
    for (const auto& [name, value] : variables) {
        sheet.replace("${" + name + "}", value);
    }
    return sheet + "* { font-size: " + size(1) + "; }";
}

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

void setBaseStyle(const QString& key) {
    qApp->setProperty(baseStyleProperty, key);
}

void applyFontAndPalette(const Theme& theme, const QFont& systemFont, double textScale) {
    QFont font = QFontDatabase::hasFamily("Inter") ? QFont("Inter") : systemFont;
    font.setPointSizeF(std::clamp(systemFont.pointSizeF(), 10.0, 10.5) * textScale);
    if (!qApp->property(scaleProperty).isValid()) {
        const QVariant base = qApp->property(baseStyleProperty);
        QApplication::setStyle(new TourLabStyle(base.isValid() ? base.toString() : "Fusion"));
    }
    qApp->setProperty(scaleProperty, textScale);
    qApp->setStyleSheet({});
    QApplication::setFont(font);
    QApplication::setPalette(paletteOf(theme));
    for (QWidget* window : QApplication::topLevelWidgets()) {
        window->setFont({}); // Qt does not pass a new font on to windows that exist
    }
}

void applyTheme(const Theme& theme, const QFont& systemFont, double textScale) {
    applyFontAndPalette(theme, systemFont, textScale);
    qApp->setStyleSheet(styleSheetOf(theme, QApplication::font().pointSizeF()));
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
