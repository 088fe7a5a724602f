#pragma once

#include "ui/document/document.hpp"
#include "ui/document/step_session.hpp"
#include "ui/paint/deck.hpp"
#include "ui/steps/step_graph.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/figure_card.hpp"
#include "ui/widgets/play_bar.hpp"

#include <QSlider>
#include <QSplitter>

namespace tourlab::ui {

/// One crossover, decision by decision, in the panes that its operator uses.
class CrossoverPage : public QWidget {
    Q_OBJECT

public:
    /// `tools` go above the genes. `typing` shows the fields for the parents.
    CrossoverPage(Document& document, StepSession& session, const QList<QWidget*>& tools,
                  QAction* typing);

    [[nodiscard]] PlayBar& playBar() const { return *playBar_; }
    [[nodiscard]] QList<QAction*> viewOptions() const { return {parentTours_, allPanes_}; }
    [[nodiscard]] Figure figure() const;
    [[nodiscard]] Deck deck() const;
    void focusAnswer();

private:
    void connectPlayBar();
    void refresh();

    StepSession& session_;
    QAction* parentTours_;
    QAction* allPanes_;
    StepGraphView* graph_;
    FigureCard* graphCard_;
    QWidget* markCard_;
    QWidget* ownTable_;
    QWidget* costTable_;
    QSplitter* rows_ = nullptr;
    FittedLabel* counter_;
    QSlider* position_;
    PlayBar* playBar_;
    std::optional<std::array<bool, 4>> panesShown_; ///< for each of the four cards above
};

} // namespace tourlab::ui
