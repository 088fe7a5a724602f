#include "ui/widgets/style.hpp"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIODevice>
#include <QPalette>
#include <QProxyStyle>
#include <QRegularExpression>
#include <QStyleHintReturn>
#include <QStyleOption>
#include <QVariant>
#include <QWidget>

#include <algorithm>
#include <map>

namespace tourlab::ui {
namespace {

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

void setBaseStyle(const QString& key) {
    qApp->setProperty(baseStyleProperty, key);
}

void applyFontAndPalette(const Theme& theme, const QFont& systemFont, double textScale) {
    QFont font = QFontDatabase::hasFamily("Inter") ? QFont("Inter") : systemFont;
    font.setPointSizeF(std::clamp(systemFont.pointSizeF(), 10.0, 10.5) * textScale);
    if (qApp->findChild<QProxyStyle*>() == nullptr) {
        const QVariant base = qApp->property(baseStyleProperty);
        QApplication::setStyle(new TourLabStyle(base.isValid() ? base.toString() : "Fusion"));
    }
    setUiScale(textScale);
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

} // namespace tourlab::ui
