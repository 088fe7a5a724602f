#include "core/experiment/ablation.hpp"
#include "ui/experiment/figures.hpp"
#include "ui/views/wording.hpp"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace tourlab::ui {
namespace {

/// Two bars for each change of setting: what it gains alone, and together with the other changes.
class AblationPainter {
    Q_DECLARE_TR_FUNCTIONS(AblationBars)

public:
    explicit AblationPainter(std::vector<ChangeEffect> effects) : effects_(std::move(effects)) {
        for (const ChangeEffect& effect : effects_) {
            low_ = std::min({low_, effect.alone.gap, effect.last.gap});
            high_ = std::max({high_, effect.alone.gap, effect.last.gap});
        }
        std::ranges::stable_sort(effects_, std::greater(), [](const ChangeEffect& effect) {
            return std::max(std::abs(effect.alone.gap), std::abs(effect.last.gap));
        });
    }

    std::vector<Hotspot> operator()(QPainter& painter, const QRectF& whole,
                                    const Theme& theme) const {
        const QFontMetricsF metrics(painter.font());
        const double line = metrics.height();
        const std::size_t rows = std::min(
            effects_.size(),
            static_cast<std::size_t>(std::max((whole.height() - (2.5 * line)) / (2 * line), 1.0)));
        double nameWidth = 0;
        for (const ChangeEffect& effect : effects_) {
            nameWidth = std::clamp(metrics.horizontalAdvance(fromUtf8(effect.change)) + 2,
                                   nameWidth, whole.width() * 0.35);
        }
        const double gainWidth = metrics.horizontalAdvance(tr("%1 with the others").arg("+100.00"));
        const QRectF area =
            whole.adjusted(nameWidth + (1.5 * line), 4, -gainWidth - line, -2.4 * line);
        const auto xOf = [&](double gain) {
            return area.left() + (area.width() * (gain - low_) / (high_ - low_));
        };
        const double pitch = area.height() / static_cast<double>(rows);
        const double thickness = std::min(pitch * 0.4, 1.8 * line);
        double middle = area.top() + (pitch / 2);
        for (const ChangeEffect& effect : std::span(effects_).first(rows)) {
            painter.setPen(theme.grid);
            painter.drawLine(
                QLineF(whole.left(), middle + (pitch / 2), whole.right(), middle + (pitch / 2)));
            painter.setPen(theme.text);
            painter.drawText(
                QRectF(whole.left() + 4, middle - line, nameWidth, 2 * line), Qt::AlignVCenter,
                metrics.elidedText(fromUtf8(effect.change), Qt::ElideMiddle, nameWidth));
            for (const Comparison* comparison : {&effect.alone, &effect.last}) {
                const bool alone = comparison == &effect.alone;
                const QRectF bar = QRectF(xOf(0), alone ? middle - thickness - 1 : middle + 1,
                                          xOf(comparison->gap) - xOf(0), thickness)
                                       .normalized();
                const QColor colour = comparison->gap >= 0 ? theme.accent : theme.bad;
                painter.setPen(colour);
                painter.setBrush(comparison->familyP < Summary::significance
                                     ? colour
                                     : theme.wash(colour, 0.12F));
                painter.drawRect(bar);
                const QString gain =
                    (comparison->gap > 0 ? "+" : "") + QLocale().toString(comparison->gap, 'f', 2);
                painter.setPen(theme.text);
                painter.drawText(
                    QRectF(bar.right() + (line / 2), bar.top(), gainWidth, bar.height()),
                    Qt::AlignVCenter | Qt::TextDontClip,
                    (alone ? tr("%1 alone") : tr("%1 with the others")).arg(gain));
            }
            middle += pitch;
        }
        painter.setPen(theme.muted);
        painter.drawLine(QLineF(xOf(0), area.top(), xOf(0), area.bottom()));
        QString note =
            tr("The fall in mean excess, in percentage points. A pale bar could be luck.");
        if (rows < effects_.size()) {
            note = tr("The largest %1 of %2 changes. %3").arg(rows).arg(effects_.size()).arg(note);
        }
        painter.drawText(whole, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap, note);
        return {};
    }

private:
    std::vector<ChangeEffect> effects_;
    double low_ = 0;
    double high_ = 0.01;
};

} // namespace

Picture ablationBars(const Summary& summary, std::optional<std::size_t> instance) {
    std::vector<ChangeEffect> effects = changeEffects(summary, instance);
    if (effects.empty()) {
        return messagePicture(
            AblationPainter::tr("This figure needs a run of every configuration."));
    }
    return AblationPainter(std::move(effects));
}

} // namespace tourlab::ui
