#include "ui/charts/row_chart.hpp"

#include "core/analysis/statistics.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>
#include <QFontMetricsF>

namespace tourlab::ui {
namespace {

std::vector<double> sortedValues(const RowChart::Runs& runs) {
    std::vector<double> values(runs.runs.size());
    std::ranges::transform(runs.runs, values.begin(), &RowChart::Run::value);
    std::ranges::sort(values);
    return values;
}

class RowPainter {
public:
    RowPainter(const RowChart& chart, QPainter& painter, const Theme& theme)
        : chart_(chart), painter_(painter), theme_(theme), metrics_(painter.font()),
          line_(metrics_.height()) {}

    std::vector<Hotspot> paint(const QRectF& whole) {
        const double top = chart_.lines.empty() ? 2 : 1.1 * line_;
        const double foot = (chart_.axis.title.isEmpty() ? 1.3 : 2.4) * line_;
        const auto fitting =
            static_cast<std::size_t>(std::max((whole.height() - top - foot) / (0.8 * line_), 1.0));
        std::vector<const RowChart::Row*> rows;
        double names = 0;
        double notes = 0;
        for (const RowChart::Row& row : chart_.rows) {
            if (row.rank < fitting) {
                rows.push_back(&row);
                names = std::max(names,
                                 metrics_.horizontalAdvance(row.name) + (row.look ? line_ : 0) + 2);
                notes = std::max(notes, metrics_.size(0, row.note).width());
            }
        }
        names = std::min(names, 0.4 * whole.width());
        const auto count = static_cast<double>(std::max<std::size_t>(rows.size(), 1));
        const double pitch = std::min((whole.height() - top - foot) / count, 7 * line_);
        const double from = chart_.axis.scale.position(chart_.axis.low);
        const double to = chart_.axis.scale.position(chart_.axis.high);
        frame_.area = whole.adjusted(names + (0.8 * line_), top,
                                     -std::max(notes + line_, 1.6 * line_), -foot);
        const double spare = frame_.area.height() - (count * pitch);
        frame_.area.adjust(0, spare / 2, 0, -spare / 2);
        frame_.window = {from, 0, to > from ? to - from : 1, 1};
        frame_.xTicks = ticksOf(chart_.axis, from, to,
                                std::min(static_cast<int>(frame_.area.width() / (3.5 * line_)), 8));
        frame_.paintGrid(painter_, theme_);
        frame_.paintTicks(painter_, theme_);
        frame_.paintFoot(painter_, chart_.axis.title,
                         omissionNote(rows.size(), chart_.rows.size() + chart_.omitted),
                         whole.right(), theme_);
        for (QRectF band(whole.left(), frame_.area.top(), names, pitch);
             const RowChart::Row* row : rows) {
            paintRow(*row, band);
            band.translate(0, pitch);
        }
        paintLines();
        return hotspots_;
    }

private:
    [[nodiscard]] double xOf(double value) const {
        return frame_
            .pixel(
                {chart_.axis.scale.position(std::clamp(value, chart_.axis.low, chart_.axis.high)),
                 0})
            .x();
    }

    /// Of several lines the leftmost has its name on its left. Any other has it on its right.
    void paintLines() {
        for (const RowChart::Line& line : chart_.lines) {
            const double x = xOf(line.at);
            const bool leftmost =
                chart_.lines.size() > 1 &&
                &line == &*std::ranges::min_element(chart_.lines, {}, &RowChart::Line::at);
            painter_.setPen(QPen(line.ink(theme_), line_ / 10, Qt::DashLine));
            painter_.drawLine(QLineF(x, frame_.area.top() - line_, x, frame_.area.bottom()));
            painter_.drawText(
                QPointF(leftmost ? x - 5 - metrics_.horizontalAdvance(line.name) : x + 5,
                        frame_.area.top() - (0.3 * line_)),
                line.name);
        }
    }

    void paintRow(const RowChart::Row& row, QRectF nameBox) {
        colour_ = row.ink ? row.ink(theme_) : row.look.value_or(LaneLook{}).colour(theme_);
        if (row.look) {
            row.look->paintMark(painter_, {nameBox.left() + (0.4 * line_), nameBox.center().y()},
                                0.28 * line_, theme_);
            nameBox.setLeft(nameBox.left() + line_);
        }
        painter_.setPen(theme_.text);
        painter_.drawText(nameBox, Qt::AlignVCenter | Qt::TextDontClip,
                          metrics_.elidedText(row.name, Qt::ElideMiddle, nameBox.width() + 1));
        painter_.drawText(
            QRectF(frame_.area.right() + (0.6 * line_), nameBox.top(), 1, nameBox.height()),
            Qt::AlignVCenter | Qt::TextDontClip,
            nameBox.height() < 2 * line_ ? row.note.section('\n', 0, 0) : row.note);
        const QRectF band(frame_.area.left(), nameBox.top(), frame_.area.width(), nameBox.height());
        std::visit([&](const auto& content) { paintContent(content, band); }, row.content);
    }

    /// The middle part of a row's band.
    [[nodiscard]] QRectF stripIn(const QRectF& band, double mostLines) const {
        const double margin =
            (band.height() - std::min(0.7 * band.height(), mostLines * line_)) / 2;
        return band.adjusted(0, margin, 0, -margin);
    }

    void paintWhisker(double low, double high, double y, const QPen& pen) {
        painter_.setPen(pen);
        painter_.drawLine(QLineF(xOf(low), y, xOf(high), y));
    }

    void paintContent(const RowChart::Bar& bar, const QRectF& band) {
        const QRectF strip = stripIn(band, 1.6);
        painter_.setPen(colour_);
        painter_.setBrush(bar.pale ? theme_.wash(colour_, 0.15F) : colour_);
        painter_.drawRect(
            QRectF(QPointF(xOf(0), strip.top()), QPointF(xOf(bar.value), strip.bottom()))
                .normalized());
        if (bar.margin > 0) {
            paintWhisker(bar.value - bar.margin, bar.value + bar.margin, strip.center().y(),
                         QPen(theme_.text, line_ / 9));
        }
    }

    void paintContent(const RowChart::Interval& interval, const QRectF& band) {
        paintWhisker(interval.centre - interval.margin, interval.centre + interval.margin,
                     band.center().y(), QPen(colour_, line_ / 6));
        painter_.setBrush(colour_);
        painter_.drawEllipse(QPointF(xOf(interval.centre), band.center().y()), line_ / 4,
                             line_ / 4);
    }

    void paintContent(const RowChart::Histogram& histogram, const QRectF& band) {
        constexpr std::size_t bins = 80;
        const double width = band.width() / bins;
        std::array<int, bins> counts{};
        for (const double value : histogram.values) {
            ++counts.at(
                std::min(static_cast<std::size_t>(std::max(xOf(value) - band.left(), 0.0) / width),
                         bins - 1));
        }
        const double unit = 0.85 * band.height() / std::max(std::ranges::max(counts), 1);
        for (double left = band.left(); const int count : counts) {
            const double height = count > 0 ? std::max(count * unit, 2.0) : 0;
            painter_.fillRect(QRectF(left + 0.5, band.bottom() - height, width - 1, height),
                              colour_);
            left += width;
        }
        painter_.setPen(theme_.border);
        painter_.drawLine(band.bottomLeft(), band.bottomRight());
    }

    void paintContent(const RowChart::Runs& runs, const QRectF& band) {
        constexpr std::size_t mostDots = 400;
        QRectF strip = stripIn(band, 2.6);
        const double radius =
            (runs.runs.size() > 80 || strip.height() < 1.5 * line_ ? 0.14 : 0.19) * line_;
        Random jitter(0);
        const auto spotOf = [&](double value) {
            return QPointF(xOf(value),
                           strip.center().y() + ((jitter.unit() - 0.5) * 0.8 * strip.height()));
        };
        if (!runs.before.empty()) {
            strip.setHeight(strip.height() / 2);
            painter_.setPen(theme_.muted);
            painter_.setBrush(Qt::NoBrush);
            for (const double value : runs.before) {
                painter_.drawEllipse(spotOf(value), radius, radius);
            }
            strip.translate(0, strip.height() + 1);
        }
        const std::vector<double> values = sortedValues(runs);
        if (values.empty()) {
            return;
        }
        // Whiskers reach the furthest runs within 1.5 interquartile ranges of the box.
        const double low = quantileOf(values, 0.25);
        const double high = quantileOf(values, 0.75);
        paintWhisker(*std::ranges::lower_bound(values, low - (1.5 * (high - low))),
                     *(std::ranges::upper_bound(values, high + (1.5 * (high - low))) - 1),
                     strip.center().y(), QPen(colour_, line_ / 12));
        painter_.setBrush(theme_.wash(colour_, 0.16F));
        painter_.drawRect(
            QRectF(QPointF(xOf(low), strip.top()), QPointF(xOf(high), strip.bottom())));
        painter_.setPen(QPen(theme_.surface, 0.6));
        painter_.setBrush(colour_);
        for (std::size_t index = 0; index < values.size();
             index += 1 + (values.size() / mostDots)) {
            const RowChart::Run& run = runs.runs[index];
            const QPointF spot = spotOf(run.value);
            const QPointF reach(0.3 * line_, 0.3 * line_);
            painter_.drawEllipse(spot, radius, radius);
            hotspots_.push_back(
                {.area = {spot - reach, spot + reach}, .run = run.key, .words = run.words});
        }
        const double median = xOf(quantileOf(values, 0.5));
        painter_.setPen(QPen(theme_.text, line_ / 7, Qt::SolidLine, Qt::FlatCap));
        painter_.drawLine(QLineF(median, strip.top(), median, strip.bottom()));
    }

    const RowChart& chart_;
    QPainter& painter_;
    const Theme& theme_;
    QFontMetricsF metrics_;
    double line_;
    AxisFrame frame_;
    QColor colour_; ///< of the row that is being drawn
    std::vector<Hotspot> hotspots_;
};

} // namespace

Picture RowChart::picture() const {
    QStringList sentences{axis.title};
    for (const Row& row : rows) {
        const auto* runs = std::get_if<Runs>(&row.content);
        sentences << row.name + ": " +
                         (runs != nullptr && !runs->runs.empty()
                              ? QCoreApplication::translate("RowChart", "median %1")
                                    .arg(meanText(quantileOf(sortedValues(*runs), 0.5)) + axis.unit)
                              : row.note.simplified());
    }
    std::ranges::transform(lines, std::back_inserter(sentences), &Line::name);
    sentences.removeAll(QString());
    return {.paint =
                [chart = *this](QPainter& painter, const QRectF& area, const Theme& theme) {
                    return RowPainter(chart, painter, theme).paint(area);
                },
            .summary = sentences.join(". ") + '.'};
}

QString omissionNote(std::size_t shown, std::size_t all) {
    return shown < all ? QCoreApplication::translate("RowChart", "The top %1 of %2")
                             .arg(countText(shown), countText(all))
                       : QString();
}

} // namespace tourlab::ui
