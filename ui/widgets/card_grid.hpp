#pragma once

#include <QWidget>

namespace tourlab::ui {

/// Cards of one size, wrapped into the number of rows that gives their maps the most room. Its
/// cards are its children, and hidden ones take no place.
class CardGrid : public QWidget {
public:
    CardGrid();

    void add(QWidget* card);
    /// The shape of the map that each card has under its heading.
    void setContentAspect(double widthOverHeight);

protected:
    bool event(QEvent* event) override;

private:
    void arrange();

    double aspect_ = 1;
};

} // namespace tourlab::ui
