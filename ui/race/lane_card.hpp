#pragma once

#include "ui/document/document.hpp"
#include "ui/race/race_view.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/figure_card.hpp"
#include "ui/widgets/menu_button.hpp"
#include "ui/widgets/tour_map.hpp"

#include <QBoxLayout>
#include <QLayout>
#include <QWidget>

namespace tourlab::ui {

/// One lane: its name, its best tour, and that tour's cost. The name opens a panel with all else
/// about the lane.
class LaneCard : public FigureCard {
    Q_OBJECT

public:
    /// `view` must outlive the card.
    LaneCard(Document& document, const RaceView& view, std::size_t lane);

    /// Shows the view as it now stands.
    void refresh();
    [[nodiscard]] TourMap* map() const { return map_; }
    void openPanel();

signals:
    void generationWanted(std::size_t lane);
    void ancestryWanted(std::size_t lane);

protected:
    bool event(QEvent* event) override;

private:
    LaneCard(Document& document, const RaceView& view, std::size_t lane, QBoxLayout* body);

    [[nodiscard]] QString standing() const;
    [[nodiscard]] QString history() const;
    void showMenuButton();
    [[nodiscard]] QLayout* makePanelButtons(QWidget* panel);

    Document& document_;
    const RaceView& view_;
    std::size_t lane_;
    MenuButton* name_;
    FittedLabel* detail_;
    FittedLabel* cost_;
    FittedLabel* excess_;
    TourMap* map_;
};

} // namespace tourlab::ui
