#pragma once

#include "ui/paint/summarised.hpp"
#include "ui/steps/ancestry/shown_ancestry.hpp"
#include "ui/widgets/motion.hpp"

#include <QImage>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QWidget>

namespace tourlab::ui {

/// One tour at the bottom, and above it as many rows of its ancestors as fit. Each is a little
/// map, on which the edges that the best tour will keep are bold.
class FamilyTree : public QWidget, public Summarised {
    Q_OBJECT

public:
    /// One tour's card.
    struct Node {
        const Ancestor* ancestor;
        QRectF box;
        std::optional<std::size_t> child; ///< the index of the card below, in nodes()
        QRectF button{}; ///< opens its crossover; null unless its parents are shown
    };

    FamilyTree();

    /// `records` must have the ancestor `bottom`. The tree is blank if `shown` is null.
    void display(std::shared_ptr<const ShownAncestry> shown,
                 std::shared_ptr<const Ancestry> records, std::uint64_t bottom);

    /// At the painter's origin, in the widget's size.
    void paint(QPainter& painter, const Theme& theme) const;
    [[nodiscard]] QString summary() const override;
    /// The bottom card comes first.
    [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }

signals:
    /// `path` leads from a parent of the bottom tour up to the ancestor that was clicked.
    void ancestorChosen(const std::vector<tourlab::Creation>& path);
    void crossoverChosen(std::uint64_t ancestor);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void layOut();
    void paintBranches(QPainter& painter, std::size_t index, const Theme& theme) const;
    void paintNode(QPainter& painter, const Node& node, const Theme& theme) const;
    void paintWords(QPainter& painter, const Ancestor& ancestor, const QRectF& area, bool twoLines,
                    const Theme& theme) const;
    [[nodiscard]] std::optional<std::size_t> nodeAt(QPointF spot) const;

    std::shared_ptr<const ShownAncestry> shown_;
    std::shared_ptr<const Ancestry> records_;
    std::uint64_t bottom_ = 0;
    std::vector<Node> nodes_;
    QImage picture_;
    QPointF slideFrom_; ///< the picture's offset at the start of the animation
    Motion slide_{this, 350};
};

} // namespace tourlab::ui
