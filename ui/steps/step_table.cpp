#include "ui/steps/step_table.hpp"

#include "ui/document/step_state.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/origin_style.hpp"
#include "ui/paint/text_fit.hpp"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>
#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace tourlab::ui {
namespace {

using Look = TableCell::Look;

class CostTable final : public StepTable {
    Q_DECLARE_TR_FUNCTIONS(CostTable)

public:
    explicit CostTable(const Moment& moment)
        : StepTable(moment), walk_(*moment.walk), successors_(successorsIn(walk_.built())) {}

    [[nodiscard]] QString title() const override {
        return walk_.setup().costsMadeUp ? tr("Made-up costs, from row to column")
                                         : tr("Costs, from row to column");
    }
    [[nodiscard]] std::size_t columns() const override { return rows(); }
    [[nodiscard]] QString columnName(std::size_t column) const override { return rowName(column); }

    [[nodiscard]] std::vector<std::size_t> focusColumns() const override {
        std::vector<std::size_t> highlighted;
        for (const Offer& offer : comparedOffers()) {
            if (std::ranges::count(highlighted, offer.city) == 0) {
                highlighted.insert(offer.city == moment().step().placed ? highlighted.begin()
                                                                        : highlighted.end(),
                                   offer.city);
            }
        }
        return highlighted;
    }

    [[nodiscard]] TableCell cell(std::size_t row, std::size_t column) const override {
        const auto from = static_cast<City>(row);
        const auto to = static_cast<City>(column);
        const TraceStep& step = moment().step();
        if (from == to) {
            return {.text = "–", .look = Look::Faint};
        }
        TableCell cell{.text = costText(walk_.instance().cost(from, to), walk_)};
        if (from == step.current) {
            cell.look = moment().visited(to) ? Look::Faint : Look::InRow;
            for (const Offer& offer : comparedOffers()) {
                if (offer.city == to) {
                    cell.origin = cell.look == Look::InRow || cell.origin == offer.from
                                      ? offer.from
                                      : Origin::Both;
                    cell.look = to == step.placed ? Look::Taken : Look::Considered;
                }
            }
        }
        const bool closing = to == walk_.built().front() && step.kind != StepKind::Summary;
        if (cell.look != Look::Taken && successors_[from] == to && !closing &&
            moment().inChild(from) && moment().inChild(to)) {
            cell.look = Look::Kept;
            cell.origin = walk_.parentEdges().origin(from, to);
        }
        return cell;
    }

private:
    /// The step's offers, if the operator compares them by cost.
    [[nodiscard]] std::span<const Offer> comparedOffers() const {
        return walk_.focus() == TraceFocus::EdgeCosts ? moment().offers()
                                                      : std::span<const Offer>();
    }

    const Walkthrough& walk_;
    std::vector<City> successors_;
};

/// `count` of the indices below `total`: all of `wanted`, and then those nearest to its first.
std::vector<std::size_t> indicesAround(const std::vector<std::size_t>& wanted, std::size_t count,
                                       std::size_t total) {
    std::set<std::size_t> indices(wanted.begin(), wanted.end());
    const std::size_t centre = wanted.empty() ? 0 : wanted.front();
    for (std::size_t reach = 0; indices.size() < std::min(count, total); ++reach) {
        const std::size_t index = reach % 2 == 0 ? centre + (reach / 2) : centre - (reach / 2) - 1;
        if (index < total) { // also skips negative indices, which wrap round
            indices.insert(index);
        }
    }
    return {indices.begin(), indices.end()};
}

} // namespace

QString StepTable::rowName(std::size_t row) const {
    return fromUtf8(moment_.walk->labels()(static_cast<City>(row)));
}

std::unique_ptr<StepTable> costTable(const Moment& moment) {
    return moment.walk->hasCosts() ? std::make_unique<CostTable>(moment) : nullptr;
}

void paintTableCell(QPainter& painter, const QRectF& box, const TableCell& cell,
                    const Theme& theme) {
    const QColor colour = originColour(cell.origin, theme);
    const bool highlighted = cell.look == Look::Considered || cell.look == Look::Taken;
    const bool faint = cell.look == Look::Faint || cell.look == Look::Struck;
    const double unit = painter.fontMetrics().height() / 16.0;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (cell.look == Look::InRow) {
        painter.fillRect(box, theme.wash(theme.text, 0.08F));
    } else if (highlighted || cell.look == Look::Kept) {
        painter.setPen(highlighted ? QPen(colour, 2 * unit) : QPen(Qt::NoPen));
        painter.setBrush(cell.look == Look::Taken ? colour : theme.wash(colour, 0.15F));
        painter.drawRoundedRect(box - QMarginsF(1.5, 1.5, 1.5, 1.5) * unit, 5 * unit, 5 * unit);
    }
    const QFont font =
        scaledFont(painter.font(), 1,
                   highlighted || cell.look == Look::Kept ? QFont::DemiBold : QFont::Normal);
    painter.setFont(fittedFont(font, cell.text, box.width() - (4 * unit)));
    const QColor ink = faint ? theme.wash(theme.text, 0.42F) : theme.text;
    painter.setPen(cell.look == Look::Taken ? theme.surface : ink);
    painter.drawText(box, Qt::AlignCenter, cell.text);
    if (cell.look == Look::Struck) {
        const QPointF reach(painter.fontMetrics().height() * 0.55,
                            painter.fontMetrics().height() * -0.35);
        painter.drawLine(box.center() - reach, box.center() + reach);
    }
    painter.restore();
}

double widestCell(const StepTable& table, const QFont& font) {
    constexpr std::size_t measured = 12;
    QString longest;
    const auto keepLonger = [&longest](const QString& text) {
        longest = text.size() > longest.size() ? text : longest;
    };
    for (const std::size_t column :
         indicesAround({table.columns() - 1}, measured, table.columns())) {
        keepLonger(table.columnName(column));
        for (const std::size_t row : indicesAround({0}, measured, table.rows())) {
            keepLonger(table.cell(row, column).text);
        }
    }
    return QFontMetricsF(scaledFont(font, 1, QFont::DemiBold))
        .horizontalAdvance(longest.replace(QRegularExpression("[0-9]"), "4"));
}

void paintTable(QPainter& painter, const QRectF& area, const StepTable& table, const Theme& theme) {
    const double whole =
        static_cast<double>(table.columns() + 1) *
        (widestCell(table, painter.font()) + (painter.fontMetrics().height() / 2.0));
    painter.setFont(scaledFont(painter.font(), std::clamp(area.width() / whole, 0.7, 1.0)));
    const QFontMetricsF metrics(painter.font());
    const double heading =
        metrics.horizontalAdvance(table.rowName(table.rows() - 1)) + metrics.height();
    const double narrowest = widestCell(table, painter.font()) + (metrics.height() / 2);
    const auto fitting = [](double room, double each) {
        return static_cast<std::size_t>(std::max(room / each, 1.0));
    };
    const auto columns = indicesAround(
        table.focusColumns(), table.columns() <= 5 ? 5 : fitting(area.width() - heading, narrowest),
        table.columns());
    const auto rows =
        indicesAround({table.focusRow().value_or(0)},
                      fitting(area.height(), 1.3 * metrics.height()) - 1, table.rows());
    const QSizeF size(
        (area.width() - heading) / static_cast<double>(columns.size()),
        std::min(area.height() / static_cast<double>(rows.size() + 1), 2.2 * metrics.height()));
    QRectF box({area.left() + heading, area.top()}, size);
    painter.setPen(theme.muted);
    for (const std::size_t column : columns) {
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, table.columnName(column));
        box.translate(size.width(), 0);
    }
    for (const std::size_t row : rows) {
        box.moveTo(area.left() + heading, box.bottom());
        painter.drawText(QRectF(area.left(), box.top(), heading, box.height()), Qt::AlignCenter,
                         table.rowName(row));
        for (const std::size_t column : columns) {
            paintTableCell(painter, box, table.cell(row, column), theme);
            box.translate(size.width(), 0);
        }
    }
}

} // namespace tourlab::ui
