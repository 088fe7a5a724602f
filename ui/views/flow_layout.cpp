#include "ui/views/flow_layout.hpp"

#include "ui/views/theme.hpp"

#include <algorithm>

namespace tourlab::ui {

FlowLayout::FlowLayout() {
    setContentsMargins({});
}

void FlowLayout::addItem(QLayoutItem* item) {
    items_.emplace_back(item);
    invalidate();
}

int FlowLayout::count() const {
    return static_cast<int>(items_.size());
}

QLayoutItem* FlowLayout::itemAt(int index) const {
    return index >= 0 && index < count() ? items_[static_cast<std::size_t>(index)].get() : nullptr;
}

QLayoutItem* FlowLayout::takeAt(int index) {
    if (index < 0 || index >= count()) {
        return nullptr;
    }
    QLayoutItem* item = items_[static_cast<std::size_t>(index)].release();
    items_.erase(items_.begin() + index);
    invalidate();
    return item;
}

int FlowLayout::heightForWidth(int width) const {
    const std::vector<QRect> boxes = boxesFor(width);
    return boxes.empty() ? 0 : boxes.back().bottom() + 1;
}

QSize FlowLayout::minimumSize() const {
    QSize size(0, 0);
    for (const auto& item : items_) {
        size = size.expandedTo(item->sizeHint());
    }
    return size;
}

void FlowLayout::setGeometry(const QRect& area) {
    QLayout::setGeometry(area);
    for (std::size_t index = 0; const QRect& box : boxesFor(area.width())) {
        items_[index++]->setGeometry(box.translated(area.topLeft()));
    }
}

std::vector<QRect> FlowLayout::boxesFor(int width) const {
    const int gap = scaled(4);
    const int height = minimumSize().height();
    std::vector<QRect> boxes;
    QPoint corner;
    for (const auto& item : items_) {
        const int wanted = item->sizeHint().width();
        if (corner.x() > 0 && !item->isEmpty() && corner.x() + wanted > width) {
            corner = {0, corner.y() + height + gap};
        }
        boxes.emplace_back(corner, QSize(wanted, height));
        corner.rx() += item->isEmpty() ? 0 : wanted + gap;
    }
    return boxes;
}

} // namespace tourlab::ui
