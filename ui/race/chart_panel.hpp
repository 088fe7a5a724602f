#pragma once

#include "ui/document/document.hpp"
#include "ui/paint/figure.hpp"
#include "ui/race/insight_plot.hpp"
#include "ui/widgets/figure_card.hpp"

#include <QMenu>
#include <QWidget>

namespace tourlab::ui {

/// The chart of convergence, and beside it a chart of the population or of many seeds.
class ChartPanel : public QWidget {
    Q_OBJECT

public:
    /// `view` must outlive the panel.
    ChartPanel(Document& document, const RaceView& view);

    /// Shows the view as it now stands.
    void refresh();
    void resetZoom();
    [[nodiscard]] ChartCard& convergence() const { return *convergence_; }
    [[nodiscard]] ChartCard& second() const { return *second_; }

    void addAxisOptions(QMenu& menu);
    void addMeasures(QMenu& menu);

private:
    [[nodiscard]] const Measure& measure() const;
    [[nodiscard]] bool showsSeeds() const { return seedsChosen_ && !view_.seeds.empty(); }
    [[nodiscard]] Figure secondCaption() const;
    void adjust(const std::function<void(ViewOptions&)>& edit);

    Document& document_;
    const RaceView& view_;
    std::vector<Measure> measures_ = populationMeasures();
    ChartCard* convergence_;
    ChartCard* second_;
    bool seedsChosen_ = true; ///< show any results of many seeds, and not the population
};

} // namespace tourlab::ui
