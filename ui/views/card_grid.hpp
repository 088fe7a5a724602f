#pragma once

#include <QPointer>
#include <QWidget>

#include <cstdint>
#include <vector>

namespace tourlab::ui {

/// Cards of one size, wrapped into the number of rows that gives their content the most room.
/// A card's content is its child that expands vertically; the rest is its header and footer.
/// Hidden cards take no place.
class CardGrid : public QWidget {
    Q_OBJECT

public:
    /// Where a card can put its text, relative to its content.
    enum class Words : std::uint8_t { Above, AboveOrBeside };

    explicit CardGrid(Words words = Words::Above);

    /// Takes over the cards and shows the new ones. Those that leave are hidden, not deleted.
    void setCards(const std::vector<QWidget*>& cards);

    /// The shape that the cards' content keeps, as a map does.
    void setContentAspect(double widthOverHeight);

    [[nodiscard]] QSize sizeHint() const override;
    /// Its height is that of the rows that the present width makes necessary.
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;

private:
    [[nodiscard]] std::vector<QWidget*> shownCards() const;
    void arrange();

    Words words_;
    std::vector<QPointer<QWidget>> cards_;
    double aspect_ = 1;
    QSize announced_; ///< the minimum that the parent's layout knows of
};

} // namespace tourlab::ui
