#include "ui/stepper/gene_view.hpp"

#include "ui/stepper/origin_style.hpp"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace tourlab::ui {

GeneView::GeneView(StepSession& session) : session_(session) {
    setObjectName("genes");
    setAccessibleName(tr("Parents and child"));
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&session_, &StepSession::changed, this, [this] {
        scroll_ = 0;
        held_.reset();
        update();
    });
}

QSize GeneView::minimumSizeHint() const {
    return QSize(20, 6) * fontMetrics().height();
}

GeneRows GeneView::rows() const {
    return {session_.view().moment, rect(), font(), scroll_};
}

void GeneView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    const GeneRows genes = rows();
    QPainter painter(this);
    genes.paint(painter, theme);
    if (!held_) {
        return;
    }
    const std::size_t target = genes.positionNear(held_->row, pointer_.x());
    if (target != held_->position) {
        const QRectF box = genes.boxOf({.row = held_->row, .position = target});
        const double x = target > held_->position ? box.right() + 3 : box.left() - 3;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme.accent, scaled(4), Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QLineF(x, box.top() - 3, x, box.bottom()));
        const City city = session_.setup().parents.at(held_->row)[held_->position];
        painter.setFont(scaledFont(font(), 1.4, QFont::DemiBold));
        paintPill(painter, {pointer_.x(), box.top() - 8}, QString::number(cityNumber(city)),
                  theme.accent, true, theme);
    }
}

void GeneView::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    const std::ptrdiff_t wanted = scroll_ - ((turn.x() + turn.y()) / 40);
    const auto firsts = [this] {
        const GeneRows genes = rows();
        return std::array{genes.positionNear(0, 0), genes.positionNear(1, 0),
                          genes.positionNear(2, 0)};
    };
    const auto before = firsts();
    if (const std::ptrdiff_t old = std::exchange(scroll_, wanted); firsts() == before) {
        scroll_ = old; // at the end of every row
    }
    update();
}

void GeneView::mousePressEvent(QMouseEvent* event) {
    pointer_ = event->position();
    held_ = rows().geneAt(pointer_);
    if (held_ && held_->row == GeneRows::childRow) {
        held_.reset();
    }
}

void GeneView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    const auto gene = rows().geneAt(pointer_);
    const bool onParent = gene && gene->row != GeneRows::childRow;
    const Qt::CursorShape offer =
        session_.view().moment.concealed ? Qt::PointingHandCursor : Qt::OpenHandCursor;
    setCursor(onParent || held_ ? offer : Qt::ArrowCursor);
    if (held_) {
        update();
    }
}

void GeneView::mouseReleaseEvent(QMouseEvent* event) {
    const auto held = std::exchange(held_, std::nullopt);
    update();
    if (!held) {
        return;
    }
    Parents parents = session_.setup().parents;
    Tour& parent = parents.at(held->row);
    const City city = parent[held->position];
    const std::size_t target = rows().positionNear(held->row, event->position().x());
    if (target == held->position) {
        session_.guess(city);
        return;
    }
    std::erase(parent, city);
    // City 1 stays in front, so the first place that another city can take is the second.
    parent.insert(parent.begin() + static_cast<std::ptrdiff_t>(std::max<std::size_t>(target, 1)),
                  city);
    session_.setParents(std::move(parents));
}

} // namespace tourlab::ui
