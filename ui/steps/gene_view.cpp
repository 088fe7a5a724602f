#include "ui/steps/gene_view.hpp"

#include "ui/document/wording.hpp"
#include "ui/paint/origin_style.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QSizePolicy>

#include <algorithm>

namespace tourlab::ui {

GeneView::GeneView(StepSession& session) : session_(session), shown_(session.view().moment) {
    setObjectName("genes");
    setAccessibleName(tr("Parents and child"));
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&session_, &StepSession::changed, this, [this] {
        const Moment& moment = session_.view().moment;
        if (followsOn(std::exchange(shown_, moment), moment)) {
            arrival_.start();
        } else {
            arrival_.stop();
        }
        scroll_ = 0;
        draggedGene_.reset();
        draggedCut_.reset();
        draggedPosition_.reset();
        update();
    });
}

QSize GeneView::minimumSizeHint() const {
    return QSize(16, 6) * fontMetrics().height();
}

QString GeneView::summary() const {
    return parentsInWords(session_.view().walk()) + ' ' + childInWords(session_.view().moment);
}

GeneRows GeneView::rows() const {
    return {session_.view(), rect(), font(), scroll_};
}

void GeneView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    const GeneRows genes = rows();
    QPainter painter(this);
    genes.paint(painter, theme, eased(arrival_.progress()));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.accent, scaled(3), Qt::SolidLine, Qt::RoundCap));
    if (draggedCut_) {
        painter.drawLine(genes.cutLine(genes.cutNear(pointer_.x())));
    } else if (draggedPosition_) {
        painter.drawRoundedRect(genes.numberBox(genes.positionNear(0, pointer_.x())), 6, 6);
    }
    if (!draggedGene_) {
        return;
    }
    const std::size_t target = genes.positionNear(draggedGene_->row, pointer_.x());
    if (target != draggedGene_->position) {
        const QRectF box = genes.boxOf({.row = draggedGene_->row, .position = target});
        const double x = target > draggedGene_->position ? box.right() + 3 : box.left() - 3;
        painter.setPen(QPen(theme.accent, scaled(4), Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QLineF(x, box.top() - 3, x, box.bottom()));
        const City city =
            session_.view().walk().trace().parents.at(draggedGene_->row)[draggedGene_->position];
        painter.setFont(scaledFont(font(), 1.4, QFont::DemiBold));
        paintPill(painter, {pointer_.x(), box.top() - 8}, fromUtf8(session_.setup().labels(city)),
                  theme.accent, true, theme);
    }
}

void GeneView::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    const std::ptrdiff_t wanted = scroll_ - ((turn.x() + turn.y()) / 40);
    const auto leftmostPositions = [this] {
        const GeneRows genes = rows();
        return std::array{genes.positionNear(0, 0), genes.positionNear(1, 0),
                          genes.positionNear(2, 0)};
    };
    const auto before = leftmostPositions();
    if (const std::ptrdiff_t old = std::exchange(scroll_, wanted); leftmostPositions() == before) {
        scroll_ = old; // no row could scroll further
    }
    update();
}

bool GeneView::isOtherChild(const std::optional<GeneRows::Gene>& gene) const {
    return gene && gene->row == GeneRows::extraRow && session_.view().markedChild() == nullptr;
}

void GeneView::mousePressEvent(QMouseEvent* event) {
    pointer_ = event->position();
    const GeneRows genes = rows();
    draggedCut_ = genes.cutAt(pointer_);
    draggedPosition_ = genes.numberAt(pointer_);
    const auto gene = draggedCut_ ? std::nullopt : genes.geneAt(pointer_);
    draggedGene_ = gene && gene->row < GeneRows::childRow ? gene : std::nullopt;
    if (isOtherChild(gene)) {
        session_.showOtherChild();
    }
}

void GeneView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    const GeneRows genes = rows();
    const auto gene = genes.geneAt(pointer_);
    if (!draggedGene_ && (draggedCut_ || genes.cutAt(pointer_))) {
        setCursor(Qt::SplitHCursor);
    } else if (draggedGene_ || (gene && gene->row < GeneRows::childRow)) {
        setCursor(session_.view().moment.concealed ? Qt::PointingHandCursor : Qt::OpenHandCursor);
    } else {
        setCursor(isOtherChild(gene) || genes.numberAt(pointer_) ? Qt::PointingHandCursor
                                                                 : Qt::ArrowCursor);
    }
    setToolTip(isOtherChild(gene) ? tr("Click to step through this child") : QString());
    if (draggedGene_ || draggedCut_ || draggedPosition_) {
        update();
    }
}

void GeneView::mouseReleaseEvent(QMouseEvent* event) {
    const double x = event->position().x();
    update();
    if (const auto cut = std::exchange(draggedCut_, std::nullopt)) {
        moveCut(*cut, rows().cutNear(x));
    } else if (const auto position = std::exchange(draggedPosition_, std::nullopt)) {
        movePick(*position, rows().positionNear(0, x));
    } else if (const auto gene = std::exchange(draggedGene_, std::nullopt)) {
        moveGene(*gene, rows().positionNear(gene->row, x));
    }
}

void GeneView::moveCut(std::uint32_t from, std::uint32_t to) {
    GivenChoices given = session_.given();
    given.cuts = rows().drawn(ChoiceKind::Cut);
    if (std::ranges::count(given.cuts, to) == 0) {
        std::ranges::replace(given.cuts, from, to);
        session_.give(given);
    }
}

/// A click picks or unpicks a position, and a drag moves the pick to another. A mutation always has
/// two, so there a click moves the nearer one.
void GeneView::movePick(std::size_t from, std::size_t to) {
    std::vector<std::uint32_t> picked = rows().drawn(ChoiceKind::Position);
    const auto target = static_cast<std::uint32_t>(to + 1);
    if (!session_.setup().info().mutates) {
        const bool wasPicked = std::erase(picked, from + 1) > 0;
        if ((from != to || !wasPicked) && std::ranges::count(picked, target) == 0) {
            picked.push_back(target);
        }
    } else if (std::ranges::count(picked, target) == 0) {
        *std::ranges::min_element(picked, {}, [from](std::size_t pick) {
            return std::max(pick, from + 1) - std::min(pick, from + 1);
        }) = target;
    } else {
        return;
    }
    session_.give({.cuts = session_.given().cuts, .positions = picked});
}

/// A drag reorders the parent, and a click answers a practice question.
void GeneView::moveGene(GeneRows::Gene gene, std::size_t to) {
    const Walkthrough& walk = session_.view().walk();
    Tour parent = walk.trace().parents.at(gene.row);
    const City city = parent[gene.position];
    if (to == gene.position) {
        session_.guess(city);
        return;
    }
    std::erase(parent, city);
    parent.insert(parent.begin() + static_cast<std::ptrdiff_t>(to), city);
    Parents parents = walk.setup().parents;
    parents.at(walk.setup().secondChild ? 1 - gene.row : gene.row) = parent;
    session_.setParents(std::move(parents));
}

} // namespace tourlab::ui
