#pragma once

#include <QWidget>

#include <cstdint>
#include <vector>

class QAction;
class QFrame;
class QToolButton;

namespace tourlab::ui {

/// A row of controls that shrinks when it is short of room, and so never clips or overlaps. First,
/// widgets shrink to their minimum. Then buttons lose the text beside their icon, and last, items
/// move into a pop-up behind a "More" button; both go by priority, the lowest first, and spare what
/// is essential. Room to spare goes to the stretches, or else to widgets that expand.
class ToolStrip : public QWidget {
    Q_OBJECT

public:
    static constexpr int essential = 100;

    ToolStrip();

    /// Takes over the widget, and whether it is visible: see setShown.
    void add(QWidget* widget, int priority = essential);
    /// The button is shown while the action is visible.
    QToolButton* add(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly,
                     int priority = essential, const char* role = "");
    /// A divider is drawn only between two widgets.
    void addDivider();
    void addStretch();

    /// Takes an item out of both the row and the pop-up, or puts it back.
    void setShown(QWidget* widget, bool shown);

    /// Room for everything.
    [[nodiscard]] QSize sizeHint() const override;
    /// Room for what is essential, and for the "More" button if anything is not.
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;

private:
    enum class Kind : std::uint8_t { Widget, Divider, Stretch };
    enum class Place : std::uint8_t { Row, RowWithoutText, PopUp, Nowhere };
    using Plan = std::vector<Place>; ///< one place for each item

    struct Extent {
        int least = 0;
        int wanted = 0;
        int withoutText = 0; ///< 0 if it has no text to lose
        int height = 0;

        bool operator==(const Extent&) const = default;
    };

    struct Item {
        Kind kind = Kind::Widget;
        QWidget* widget = nullptr;
        int priority = essential;
        Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly; ///< as the owner gave it
        bool shown = true;
        mutable Extent extent{};
    };

    void append(const Item& item);
    void measure() const;
    /// Lays the row out again if an item's extent has changed, or if `always`.
    void refresh(bool always);

    /// Keeps the items of at least this priority in the row, and puts the rest in the pop-up.
    [[nodiscard]] Plan planWithPriority(int least) const;
    [[nodiscard]] Plan planFor(int room) const;
    [[nodiscard]] Plan withDividers(Plan plan) const;
    /// Each item's width, and 0 for those that are not in the row.
    [[nodiscard]] std::vector<int> widthsOf(const Plan& plan, int Extent::* which) const;
    [[nodiscard]] int widthOf(const Plan& plan, int Extent::* which) const;
    /// Each item's width, once the room to spare or the shortage has been shared among them.
    [[nodiscard]] std::vector<int> shareOut(const Plan& plan) const;
    [[nodiscard]] int rowHeight() const;

    void arrange();
    void moveItems(const Plan& plan);
    void restoreTabOrder();
    void showPopUp();

    std::vector<Item> items_;
    QToolButton* more_;
    QFrame* popUp_;
    Plan plan_;
    std::vector<Extent> arranged_; ///< the extents for which the row was last laid out
};

} // namespace tourlab::ui
