#pragma once

#include <QLayout>

#include <memory>
#include <vector>

namespace tourlab::ui {

/// A row that wraps onto further lines, as text does.
class FlowLayout : public QLayout {
public:
    FlowLayout();

    void addItem(QLayoutItem* item) override;
    [[nodiscard]] int count() const override;
    [[nodiscard]] QLayoutItem* itemAt(int index) const override;
    QLayoutItem* takeAt(int index) override;

    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize minimumSize() const override;
    [[nodiscard]] QSize sizeHint() const override { return minimumSize(); }
    void setGeometry(const QRect& area) override;

private:
    /// Each item's box, in a row of this width whose corner is at the origin.
    [[nodiscard]] std::vector<QRect> boxesFor(int width) const;

    std::vector<std::unique_ptr<QLayoutItem>> items_;
};

} // namespace tourlab::ui
