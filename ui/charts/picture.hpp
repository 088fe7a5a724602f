#pragma once

#include "core/experiment/plan.hpp"
#include "ui/paint/summarised.hpp"
#include "ui/paint/theme.hpp"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QString>
#include <QWidget>

namespace tourlab::ui {

/// A part of a picture that stands for a run.
struct Hotspot {
    QRectF area;
    RunKey run;
    QString words;
};

/// Any figure that is not a Plot. It holds its own data.
struct Picture {
    /// Draws with the painter's font, and returns what can be pointed at.
    std::function<std::vector<Hotspot>(QPainter&, const QRectF&, const Theme&)> paint{};
    QString summary{}; ///< what it shows, in words
};

/// A message in place of a figure.
Picture messagePicture(const QString& words);

/// Shows a Picture. The pointer or the arrow keys go to a hotspot and describe it, and a click or
/// Enter picks it.
class PictureView : public QWidget, public Summarised {
    Q_OBJECT

public:
    PictureView();

    void display(Picture picture);
    [[nodiscard]] const Picture& picture() const { return picture_; }
    [[nodiscard]] QString summary() const override { return picture_.summary; }
    /// As last painted.
    [[nodiscard]] const std::vector<Hotspot>& hotspots() const { return hotspots_; }

signals:
    void picked(const tourlab::RunKey& run);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void pointAt(QPointF spot);

    Picture picture_;
    std::vector<Hotspot> hotspots_;
    std::optional<std::size_t> pointedAt_;
};

} // namespace tourlab::ui
