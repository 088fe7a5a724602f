#include "ui/stepper/cost_bars.hpp"

#include "ui/views/theme.hpp"
#include "ui/views/wording.hpp"

#include <QPainter>

#include <algorithm>

namespace tourlab::ui {

CostBars::CostBars() {
    setObjectName("costBars");
    setAccessibleName(tr("Costs of the parents, the child and the optimum"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
}

void CostBars::display(const Walkthrough& walk) {
    costs_ = {walk.trace().parentCosts[0], walk.trace().parentCosts[1], walk.trace().cost};
    if (const auto optimum = walk.setup().optimum) {
        costs_.push_back(*optimum);
    }
    childName_ = walk.twin() != nullptr ? tr("Child %1").arg(walk.childNumber()) : tr("Child");
    secondName_ = walk.trace().choices.contains(ChoiceKind::Mate) ? tr("Random") : tr("Parent 2");
    instance_ = walk.setup().instance;
    update();
}

QSize CostBars::minimumSizeHint() const {
    return {100, fontMetrics().height() * 4};
}

void CostBars::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    const std::array names{tr("Parent 1"), secondName_, childName_, tr("Optimum")};
    const std::array colours{theme.parents[0], theme.parents[1], theme.text,
                             theme.wash(theme.text, 0.3F)};
    const double line = fontMetrics().height();
    const double pitch = std::min(height() / 4.0, 2.2 * line);
    if (costs_.empty()) {
        return;
    }
    const Cost highest = std::ranges::max(costs_);
    const auto textOf = [this](Cost cost) {
        return instance_->penalty().missingIn(cost) > 0 ? outcomeText(cost, *instance_)
                                                        : costText(cost);
    };
    const double left = 4.5 * line;
    const double room = width() - left - fontMetrics().horizontalAdvance(textOf(highest)) - line;
    QPainter painter(this);
    painter.setPen(theme.text);
    for (std::size_t row = 0; row < costs_.size(); ++row) {
        const QRectF band(0, pitch * static_cast<double>(row), width(), pitch);
        const double length = highest > 0 ? room * costs_[row] / highest : 0;
        painter.drawText(band, Qt::AlignVCenter, names.at(row));
        painter.fillRect(QRectF(left, band.top() + (pitch * 0.2), length, pitch * 0.6),
                         colours.at(row));
        painter.drawText(band.translated(left + length + (0.4 * line), 0), Qt::AlignVCenter,
                         textOf(costs_[row]));
    }
}

} // namespace tourlab::ui
