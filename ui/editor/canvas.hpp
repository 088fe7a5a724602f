#pragma once

#include "ui/document/edit_session.hpp"
#include "ui/paint/map_transform.hpp"
#include "ui/paint/summarised.hpp"
#include "ui/paint/theme.hpp"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QWheelEvent>
#include <QWidget>

namespace tourlab::ui {

/// Turns clicks, drags and keys on a drawing into edits.
class Canvas : public QWidget, public Summarised {
    Q_OBJECT

public:
    enum class Tool : std::uint8_t { Cities, Tour };

    explicit Canvas(EditSession& session);

    void setTool(Tool tool);
    void showWhole();
    [[nodiscard]] QPointF pixelOf(City city) const;
    [[nodiscard]] QString summary() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Press {
        QPointF at;
        std::optional<City> city;
        bool dragged = false;
    };

    [[nodiscard]] MapTransform transform() const;
    [[nodiscard]] std::vector<QPointF> pixels() const;
    [[nodiscard]] Point coordinatesAt(QPointF pixel) const;
    /// How near the pointer must be to a city, in pixels, to pick it.
    [[nodiscard]] double pickRadius() const;
    [[nodiscard]] QPointF pointer() const { return pointer_.value_or(QRectF(rect()).center()); }
    [[nodiscard]] bool movesCities() const {
        return tool_ == Tool::Cities && session_.obstacle().isEmpty();
    }
    /// The cities, and the tour so far.
    void paintDrawing(QPainter& painter, std::vector<QPointF> spots, const Theme& theme) const;
    /// Does what a click does: visits, selects or adds a city.
    void clickAt(QPointF pixel);
    /// Does what an arrow key does: moves the pointer or, with Shift, the selected city.
    void moveByKey(QPointF direction, Qt::KeyboardModifiers modifiers);
    void pointAt(QPointF pixel);
    void zoomAbout(QPointF anchor, double factor);

    EditSession& session_;
    Tool tool_ = Tool::Cities;
    std::shared_ptr<const Sheet> sheet_;
    Viewport viewport_;
    std::optional<QPointF> pointer_;
    bool byKeyboard_ = true; ///< whether the keyboard, not the mouse, was used last
    std::optional<Press> press_;
};

} // namespace tourlab::ui
