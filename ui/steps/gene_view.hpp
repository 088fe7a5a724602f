#pragma once

#include "ui/document/step_session.hpp"
#include "ui/paint/summarised.hpp"
#include "ui/steps/gene_rows.hpp"
#include "ui/widgets/motion.hpp"

#include <QMouseEvent>
#include <QPaintEvent>
#include <QWheelEvent>
#include <QWidget>

namespace tourlab::ui {

/// GeneRows as a widget. A parent's gene, a cut and a picked position can be dragged. A click on
/// a gene answers a practice question, and the wheel scrolls long rows.
class GeneView : public QWidget, public Summarised {
    Q_OBJECT

public:
    explicit GeneView(StepSession& session);

    [[nodiscard]] GeneRows rows() const;
    [[nodiscard]] QString summary() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] bool isOtherChild(const std::optional<GeneRows::Gene>& gene) const;
    void moveCut(std::uint32_t from, std::uint32_t to);
    void movePick(std::size_t from, std::size_t to);
    void moveGene(GeneRows::Gene gene, std::size_t to);

    StepSession& session_;
    Moment shown_;
    Motion arrival_{this, 380};
    std::ptrdiff_t scroll_ = 0;
    std::optional<GeneRows::Gene> draggedGene_;
    std::optional<std::uint32_t> draggedCut_;
    std::optional<std::size_t> draggedPosition_;
    QPointF pointer_;
};

} // namespace tourlab::ui
