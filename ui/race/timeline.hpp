#pragma once

#include "ui/race/race_view.hpp"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QSlider>

namespace tourlab::ui {

/// A slider over a race's generations, with a tick for each lane's improvements. The arrow keys
/// move by one generation, and Page Up and Page Down from one improvement to the next.
class Timeline : public QSlider {
    Q_OBJECT

public:
    Timeline();

    void display(const RaceView& view);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// Nothing means the latest generation, whatever it becomes.
    void scrubbed(std::optional<tourlab::Generation> generation);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRectF track() const;
    [[nodiscard]] double xOf(Generation generation) const;
    [[nodiscard]] Generation nextImprovement(bool later) const;

    RaceView view_;
    Axis axis_;
};

} // namespace tourlab::ui
