#include "ui/steps/ancestry/family_tree.hpp"

#include "core/crossover/crossover.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/map_painter.hpp"
#include "ui/paint/map_transform.hpp"
#include "ui/paint/origin_style.hpp"
#include "ui/paint/text_fit.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <QSizePolicy>

namespace tourlab::ui {
namespace {

/// The width of a card's text, in line heights.
constexpr double ancestorTextWidth = 7;

} // namespace

FamilyTree::FamilyTree() {
    setObjectName("familyTree");
    setAccessibleName(tr("Family tree"));
    setMouseTracking(true);
    setMinimumSize(280, 100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FamilyTree::display(std::shared_ptr<const ShownAncestry> shown,
                         std::shared_ptr<const Ancestry> records, std::uint64_t bottom) {
    std::vector<std::pair<std::uint64_t, QPointF>> before;
    for (const Node& node : shown == shown_ ? nodes_ : std::vector<Node>()) {
        before.emplace_back(node.ancestor->creation.id, node.box.center());
    }
    shown_ = std::move(shown);
    records_ = std::move(records);
    bottom_ = bottom;
    layOut();
    slide_.stop();
    // Slide the tree so that the lowest ancestor that stays in view starts from its old place.
    for (const Node& node : nodes_) {
        const auto old = std::ranges::find(before, node.ancestor->creation.id,
                                           &std::pair<std::uint64_t, QPointF>::first);
        if (old != before.end()) {
            slideFrom_ = old->second - node.box.center();
            slide_.start();
            break;
        }
    }
}

void FamilyTree::layOut() {
    nodes_.clear();
    picture_ = {};
    update();
    if (!shown_) {
        return;
    }
    const double line = fontMetrics().height();
    const QRectF area = QRectF(rect()).adjusted(2, 0.6 * line, -2, -2);
    int rows = 2;
    while (rows < 5 && area.height() >= (rows + 1) * 5.2 * line - (1.7 * line) &&
           area.width() >= (1 << rows) * 9.6 * line) {
        ++rows;
    }
    const double gap = std::clamp(area.height() / rows / 3.6, 1.6 * line, 3 * line);
    const double height = (area.height() - ((rows - 1) * gap)) / rows;
    const double wanted = (height * std::clamp(aspectOf(shown_->opened()->layout), 1.0, 1.6)) +
                          (ancestorTextWidth * line);

    // An ancestor that is yet to be placed, with the width that it and its own ancestors share.
    struct Branch {
        const Ancestor* ancestor;
        std::optional<std::size_t> child;
        int row;
        double left;
        double width;
    };
    std::vector<Branch> branches{{records_->find(bottom_), {}, 0, area.left(), area.width()}};
    for (std::size_t index = 0; index < branches.size(); ++index) {
        const Branch branch = branches[index];
        QRectF box(0, 0, std::min(wanted, branch.width - (0.5 * line)), height);
        box.moveCenter({branch.left + (branch.width / 2),
                        area.bottom() - (height / 2) - (branch.row * (height + gap))});
        Node& node = nodes_.emplace_back(
            Node{.ancestor = branch.ancestor, .box = box, .child = branch.child});
        const auto& parents = branch.ancestor->parents;
        const double share = parents[1] ? branch.width / 2 : branch.width;
        for (double left = branch.left; const auto& parent : parents) {
            if (const Ancestor* held = parent ? records_->find(parent->creation.id) : nullptr;
                held != nullptr && branch.row + 1 < rows) {
                branches.push_back({held, index, branch.row + 1, left, share});
            }
            left += share;
        }
        if (branch.row + 1 < rows && branch.ancestor->creation.cause == Cause::Crossover &&
            records_->crossedParents(*branch.ancestor)) {
            node.button = pillAround({box.center().x(), box.top() - (gap / 2)}, tr("step through"),
                                     scaledFont(font(), 0.92));
        }
    }
}

void FamilyTree::paintBranches(QPainter& painter, std::size_t index, const Theme& theme) const {
    const Node& node = nodes_[index];
    const double line = fontMetrics().height();
    const QColor colour = ShownAncestry::lookOf(node.ancestor->creation.cause).colour(theme);
    const QPointF top(node.box.center().x(), node.box.top());
    bool any = false;
    for (const Node& parent : nodes_) {
        if (parent.child == index) {
            const QPointF from(parent.box.center().x(), parent.box.bottom());
            const double middle = (from.y() + top.y()) / 2;
            const double bend = std::copysign(std::min(0.6 * line, std::abs(top.x() - from.x())),
                                              top.x() - from.x());
            QPainterPath path(from);
            path.quadTo({from.x(), middle}, {from.x() + bend, middle});
            path.lineTo(top.x(), middle);
            path.lineTo(top);
            painter.strokePath(path, QPen(colour, line / 9));
            any = true;
        }
    }
    if (!any && node.ancestor->parents[0]) { // a dotted stub for parents that are not shown
        painter.setPen(QPen(colour, line / 8, Qt::DotLine));
        painter.drawLine(top, top - QPointF(0, 0.6 * line));
    }
    if (!node.button.isNull()) {
        painter.setFont(scaledFont(font(), 0.92));
        paintPill(painter, node.button.center(), tr("step through"), colour, false, theme);
    }
}

void FamilyTree::paintNode(QPainter& painter, const Node& node, const Theme& theme) const {
    const double line = fontMetrics().height();
    const Ancestor& ancestor = *node.ancestor;
    painter.setPen(node.child ? QPen(theme.wash(theme.muted, 0.45F), 1)
                              : QPen(theme.text, line / 9));
    painter.setBrush(theme.surface);
    painter.drawRoundedRect(node.box, 0.45 * line, 0.45 * line);

    // The words go beside the map, or under it if that leaves it larger.
    const QRectF beside = node.box.adjusted(2, 1, -ancestorTextWidth * line, -1);
    const QRectF above = node.box.adjusted(2, 1, -2, -2.3 * line);
    const auto drawnWidth = [aspect = aspectOf(shown_->opened()->layout)](const QRectF& box) {
        return std::min(box.width(), aspect * box.height());
    };
    const bool stacked = drawnWidth(above) > drawnWidth(beside);
    const QRectF& mapBox = stacked ? above : beside;
    const MapPainter map = MapPainter::diagram(*shown_->opened(), mapBox, line);
    map.paintTour(
        painter, ancestor.tour,
        [&](std::size_t /*position*/, const Edge& edge) {
            const Creation* kept = shown_->creationOf(edge);
            return kept != nullptr && kept->id <= ancestor.creation.id
                       ? ShownAncestry::penOf(kept->cause, std::max(map.stroke(), 1.5), theme)
                       : QPen(theme.wash(theme.muted, 0.4F), 0.8);
        },
        theme);
    if (ancestor.tour.size() <= 12) {
        map.paintCities(painter, theme);
    }

    const QRectF words = stacked ? QRectF(above.bottomLeft(), node.box.bottomRight())
                                 : QRectF(beside.topRight(), node.box.bottomRight());
    paintWords(painter, ancestor, words.adjusted(0.3 * line, 1, -0.4 * line, -2), stacked, theme);
}

void FamilyTree::paintWords(QPainter& painter, const Ancestor& ancestor, const QRectF& area,
                            bool twoLines, const Theme& theme) const {
    const double line = fontMetrics().height();
    const int lines = twoLines ? 2 : 3;
    const double pitch = std::min(1.15 * line, area.height() / lines);
    const auto write = [&](int row, Qt::Alignment side, const QString& text, const QColor& colour,
                           QFont::Weight weight) {
        painter.setFont(fittedFont(scaledFont(font(), std::min(pitch / line, 1.0), weight), text,
                                   (twoLines && row == 0 ? 0.55 : 1) * area.width()));
        painter.setPen(colour);
        const double top = area.center().y() + ((row - (lines / 2.0)) * pitch);
        painter.drawText(QRectF(area.left(), top, area.width(), pitch),
                         static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip, text);
    };
    const Creation& creation = ancestor.creation;
    write(0, Qt::AlignLeft, ShownAncestry::nameOf(creation.cause, creation.generation),
          ShownAncestry::lookOf(creation.cause).colour(theme), QFont::DemiBold);
    write(1, Qt::AlignLeft, tr("generation %1").arg(countText(creation.generation)), theme.muted,
          QFont::Normal);
    write(twoLines ? 0 : 2, twoLines ? Qt::AlignRight : Qt::AlignLeft,
          rankText(ancestor.cost, shown_->opened()->instance()), theme.text, QFont::DemiBold);
}

void FamilyTree::paint(QPainter& painter, const Theme& theme) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t index = 0; index < nodes_.size(); ++index) {
        paintBranches(painter, index, theme);
        paintNode(painter, nodes_[index], theme);
    }
}

QString FamilyTree::summary() const {
    QStringList tours;
    for (const Node& node : nodes_) {
        if (node.child.value_or(0) == 0) {
            tours << (node.child ? tr("A parent %1, and came %2.")
                                 : tr("This tour %1, and came %2."))
                         .arg(outcomeText(node.ancestor->cost, shown_->opened()->instance()),
                              ShownAncestry::arrivalText(node.ancestor->creation));
        }
    }
    return tours.join(' ');
}

void FamilyTree::paintEvent(QPaintEvent* /*event*/) {
    if (picture_.isNull()) {
        picture_ = blankPicture(*this, size(), Theme::current().surface);
        QPainter painter(&picture_);
        paint(painter, Theme::current());
    }
    QPainter(this).drawImage((slideFrom_ * (1 - eased(slide_.progress()))).toPoint(), picture_);
}

bool FamilyTree::event(QEvent* event) {
    if (event->type() == QEvent::Resize || changesLook(*event)) {
        layOut();
    }
    return QWidget::event(event);
}

std::optional<std::size_t> FamilyTree::nodeAt(QPointF spot) const {
    const auto found = std::ranges::find_if(nodes_, [spot](const Node& node) {
        return node.button.contains(spot) || (node.child && node.box.contains(spot));
    });
    return found != nodes_.end() ? std::optional(static_cast<std::size_t>(found - nodes_.begin()))
                                 : std::nullopt;
}

void FamilyTree::mouseMoveEvent(QMouseEvent* event) {
    const auto node = nodeAt(event->position());
    setCursor(node ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (node && nodes_[*node].button.contains(event->position())) {
        setToolTip(tr("Step through this very crossover"));
    } else {
        setToolTip(node ? tr("Go back to this ancestor. Its bold edges are in the best tour.")
                        : QString());
    }
}

void FamilyTree::mousePressEvent(QMouseEvent* event) {
    const auto clicked = nodeAt(event->position());
    if (!clicked) {
        return;
    }
    if (nodes_[*clicked].button.contains(event->position())) {
        emit crossoverChosen(nodes_[*clicked].ancestor->creation.id);
        return;
    }
    std::vector<Creation> path;
    for (std::size_t node = *clicked; node > 0; node = nodes_[node].child.value_or(0)) {
        path.insert(path.begin(), nodes_[node].ancestor->creation);
    }
    emit ancestorChosen(path);
}

} // namespace tourlab::ui
