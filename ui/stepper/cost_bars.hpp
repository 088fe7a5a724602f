#pragma once

#include "core/stepping/walkthrough.hpp"

#include <QWidget>

namespace tourlab::ui {

/// The costs of both parents, the child and the optimum, as bars from zero.
class CostBars : public QWidget {
    Q_OBJECT

public:
    void display(const Walkthrough& walk);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Cost> costs_;
};

} // namespace tourlab::ui
