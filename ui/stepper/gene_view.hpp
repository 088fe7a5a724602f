#pragma once

#include "ui/document/step_session.hpp"
#include "ui/stepper/gene_rows.hpp"

namespace tourlab::ui {

/// The rows of genes, live. Dragging a parent's gene moves it, a click on one answers a practice
/// question, and the wheel scrolls long rows.
class GeneView : public QWidget {
    Q_OBJECT

public:
    explicit GeneView(StepSession& session);

    [[nodiscard]] GeneRows rows() const;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    StepSession& session_;
    std::ptrdiff_t scroll_ = 0;
    std::optional<GeneRows::Gene> held_;
    QPointF pointer_;
};

} // namespace tourlab::ui
