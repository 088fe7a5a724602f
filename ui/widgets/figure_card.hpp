#pragma once

#include "ui/charts/picture.hpp"
#include "ui/charts/plot.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/document/document.hpp"
#include "ui/paint/figure.hpp"
#include "ui/paint/look.hpp"

#include <QBoxLayout>
#include <QContextMenuEvent>
#include <QFrame>
#include <QLabel>
#include <QMenu>
#include <QPaintEvent>
#include <QStackedWidget>
#include <QToolButton>

namespace tourlab::ui {

/// A card around a figure, with the menu that every figure has: its own options, and then Copy,
/// Save and Enlarge. The menu opens from the card's corner, or with a right click.
class FigureCard : public QFrame {
    Q_OBJECT

public:
    /// `figure` gives what is on show, for copying and saving. If it is empty, as for a table, the
    /// menu offers neither.
    FigureCard(Document& document, const QString& title, QWidget* view,
               std::function<Figure()> figure);

    void setTitle(const QString& title);
    /// The row above the figure: its title, a stretch, and the menu's button.
    [[nodiscard]] QBoxLayout& heading() const { return *heading_; }
    /// Puts a control before the menu's button.
    void addTool(QWidget* tool);
    /// Hides the title, and puts the menu's button over a corner of the figure.
    void floatMenu(Qt::Alignment corner = Qt::AlignTop | Qt::AlignRight);
    /// Puts a lane's or an operator's mark at the start of the heading.
    void setLook(const LaneLook& look);
    [[nodiscard]] QToolButton* menuButton() const { return button_; }
    [[nodiscard]] QAction* saveAction() const { return save_; }

signals:
    /// The menu is about to open, and takes the figure's own options first.
    void menuOpening(QMenu& menu);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void fillMenu();

    std::function<Figure()> figure_;
    QLabel* title_;
    QMenu* menu_;
    QToolButton* button_;
    QBoxLayout* heading_;
    QAction* save_;
    std::optional<LaneLook> look_;
};

/// A FigureCard around a Plot or a Picture.
class ChartCard : public FigureCard {
    Q_OBJECT

public:
    using Chart = std::variant<Plot, Picture>;

    /// `caption` gives an export its name, its title, and what was run.
    ChartCard(Document& document, const char* id, const QString& title,
              const std::function<Figure()>& caption);

    void display(Chart chart);
    [[nodiscard]] PlotView& plotView() const { return *plot_; }
    /// Adds the switches for logarithmic axes, for a chart whose owner keeps none of its own.
    void addAxisOptions(QMenu& menu);

signals:
    void picked(const tourlab::RunKey& run);

private:
    ChartCard(Document& document, QStackedWidget* views, const QString& title,
              const std::function<Figure()>& caption);

    QStackedWidget* views_;
    PlotView* plot_;
    PictureView* picture_;
    std::array<std::optional<bool>, 2> logarithmic_; ///< the user's choice for x and y
};

Painting paintingOf(const ChartCard::Chart& chart);

/// Adds an entry with a tick, for a menu that is filled afresh whenever it opens.
QAction* addSwitch(QMenu& menu, const char* id, const QString& text, bool on,
                   const std::function<void(bool)>& set);

} // namespace tourlab::ui
