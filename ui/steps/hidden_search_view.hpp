#pragma once

#include "core/analysis/inheritance.hpp"
#include "core/race/lane_replay.hpp"
#include "ui/document/background_job.hpp"
#include "ui/document/document.hpp"
#include "ui/widgets/figure_card.hpp"

#include <QLabel>
#include <QWidget>

#include <optional>
#include <vector>

namespace tourlab::ui {

/// How near each operator comes to a hidden permutation, when edges, order or positions count. The
/// chosen operators stand out among all that need no costs.
class HiddenSearchView : public QWidget {
    Q_OBJECT

public:
    explicit HiddenSearchView(Document& document);

    /// Chooses the operators of these lanes, and searches in the background.
    void display(const std::vector<LaneRecord>& lanes);

    [[nodiscard]] bool busy() const { return job_.busy(); }

protected:
    void hideEvent(QHideEvent* event) override;

private:
    struct Result {
        Settings settings; ///< only those that the search reads
        std::optional<ByFeature> left{};
        QString failure{};
    };

    /// Shows the results so far, and starts on those that are missing.
    void refresh();

    std::vector<Settings> entrants_; ///< the chosen ones first
    std::size_t chosen_ = 0;
    std::vector<Result> results_; ///< of every search so far
    ChartCard* chart_;
    QLabel* absent_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
