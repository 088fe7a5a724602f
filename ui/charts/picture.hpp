#pragma once

#include "core/experiment/plan.hpp"
#include "ui/views/theme.hpp"

#include <QWidget>

namespace tourlab::ui {

/// A part of a picture that stands for a run.
struct Hotspot {
    QRectF area;
    RunKey run;
    QString words;
};

/// Draws with the painter's font, and returns what can be pointed at. It holds its own data.
using Picture = std::function<std::vector<Hotspot>(QPainter&, const QRectF&, const Theme&)>;

/// Shows a Picture. Pointing at a hotspot describes it, and a click picks it.
class PictureView : public QWidget {
    Q_OBJECT

public:
    PictureView();

    void display(Picture picture);

    /// As last painted.
    [[nodiscard]] const std::vector<Hotspot>& hotspots() const { return hotspots_; }

signals:
    void picked(const tourlab::RunKey& run);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] const Hotspot* hotspotAt(QPointF spot) const;

    Picture picture_;
    std::vector<Hotspot> hotspots_;
    QPointF pointer_{-1, -1};
};

} // namespace tourlab::ui
