#include "ui/widgets/card_grid.hpp"

#include "ui/paint/theme.hpp"

#include <QEvent>
#include <QSizePolicy>

#include <algorithm>

namespace tourlab::ui {

CardGrid::CardGrid() {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumHeight(120);
}

void CardGrid::add(QWidget* card) {
    card->setParent(this);
    card->show();
    arrange();
}

void CardGrid::setContentAspect(double widthOverHeight) {
    aspect_ = widthOverHeight;
    arrange();
}

bool CardGrid::event(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize ||
        event->type() == QEvent::Show) {
        arrange();
    }
    return QWidget::event(event);
}

void CardGrid::arrange() {
    QWidgetList cards = findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    cards.removeIf([](const QWidget* card) { return card->isHidden(); });
    const auto count = static_cast<int>(cards.size());
    const auto rowsFor = [count](int columns) { return (count + columns - 1) / columns; };
    const auto mapWidthWith = [&](int columns) {
        if (columns > 1 && width() < columns * scaled(185)) {
            return std::numeric_limits<double>::lowest(); // too narrow for a card's heading
        }
        const double heading = 4 * fontMetrics().height();
        return std::min<double>(width() / static_cast<double>(columns),
                                (height() / static_cast<double>(rowsFor(columns)) - heading) *
                                    aspect_);
    };
    int columns = count;
    for (int rows = 2; rows <= count; ++rows) {
        // Another row must be worth the change, or the cards would jump about during a resize.
        columns =
            mapWidthWith(rowsFor(rows)) > 1.06 * mapWidthWith(columns) ? rowsFor(rows) : columns;
    }
    const int gap = scaled(8);
    const auto corner = [&](int column, int row) {
        return QPoint(column * (width() + gap) / columns,
                      row * (height() + gap) / rowsFor(columns));
    };
    for (int index = 0; QWidget * card : cards) {
        const int column = index % columns;
        const int row = index++ / columns;
        card->setGeometry(
            QRect(corner(column, row), corner(column + 1, row + 1) - QPoint(gap + 1, gap + 1)));
    }
}

} // namespace tourlab::ui
