#pragma once

#include "core/race/lane_replay.hpp"
#include "ui/document/document.hpp"
#include "ui/steps/compare_figures.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/figure_card.hpp"
#include "ui/widgets/play_bar.hpp"
#include "ui/widgets/progress_card.hpp"

#include <QSlider>
#include <QWidget>

#include <memory>
#include <vector>

namespace tourlab::ui {

/// What some operators pass on, on the race's cities: from random parents, and then from the
/// parents that each one's own lane has, generation after generation.
class ProfileView : public QWidget {
    Q_OBJECT

public:
    explicit ProfileView(Document& document);

    /// Profiles the operators of these lanes, in the background.
    void display(const std::vector<LaneRecord>& lanes);

    /// What the figures mean for a tour, in a few sentences.
    [[nodiscard]] const QString& finding() const { return finding_; }

    [[nodiscard]] bool busy() const { return progress_->busy(); }
    [[nodiscard]] PlayBar& playBar() const { return *playBar_; }

signals:
    void measured();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    using Replays = std::vector<std::shared_ptr<LaneReplay>>;

    void measure();
    void showTitles();
    void showPosition();
    [[nodiscard]] static QString parentsText(Generation generation);
    [[nodiscard]] Figure caption(const QString& name, const ChartCard& card) const;

    Document& document_;
    SharedInstance opened_;
    std::vector<LaneRecord> lanes_;
    std::vector<Generation> stops_; ///< of the slider; 0 stands for random parents
    Replays replays_;               ///< one for each lane, or none; a measurement borrows them
    Generation shown_ = 0;
    QString finding_;
    ChartCard* inheritance_;
    ChartCard* heritability_;
    FittedLabel* counter_;
    QSlider* position_;
    PlayBar* playBar_;
    ProgressCard* progress_;
};

} // namespace tourlab::ui
