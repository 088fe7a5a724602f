#pragma once

#include "ui/document/document.hpp"
#include "ui/document/generation_pick.hpp"
#include "ui/paint/figure.hpp"
#include "ui/steps/ancestry/shown_ancestry.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/figure_card.hpp"
#include "ui/widgets/progress_card.hpp"

#include <QHideEvent>
#include <QShowEvent>
#include <QWidget>

class QComboBox;
class QMenu;

namespace tourlab::ui {

class FamilyTree;
class OriginMap;

/// Where a lane's best tour came from. It follows the race, by replay, only while it is on show.
class AncestryPage : public QWidget {
    Q_OBJECT

public:
    explicit AncestryPage(Document& document);

    /// Shows a lane's best tour up to the picked generation, or up to the race's present one if
    /// that is earlier.
    void display(const GenerationPick& pick);
    void fillMenu(QMenu& menu) const;

    /// Null until it has been traced.
    [[nodiscard]] const ShownAncestry* shown() const { return shown_.get(); }
    /// Exports the chart of what made the improvement.
    void saveChart() const;
    [[nodiscard]] bool busy() const { return progress_->busy(); }

signals:
    void crossoverChosen(const tourlab::ui::SharedInstance& opened,
                         const tourlab::CrossoverCase& setup, const QString& provenance);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// The inputs of a trace. The lane is traced again only when they change.
    struct Request {
        SharedInstance opened{};
        LaneRecord lane{};
        QString name{};
        Generation found = 0;   ///< the best tour was found in this generation or before
        Generation reached = 0; ///< how far the run is followed
        bool ahead = false;     ///< the race has not begun, so the trace runs ahead of it

        bool operator==(const Request&) const = default;
    };

    void layOut();
    /// A part of the page for export, as it is now. It has no title until the lane is traced.
    [[nodiscard]] Figure captioned(const QString& part, QSize size = {900, 420},
                                   const Painting& paint = {}) const;
    void connectControls();
    void followRace();
    void trace();
    void showTraced(std::shared_ptr<const ShownAncestry> shown);
    void showUntraced(const QString& why);
    /// Puts the last ancestor of `path` at the bottom of the tree. If its parents are not in
    /// memory, it first replays the lane to find them.
    void goToAncestor(std::vector<Creation> path);
    void goToParent(std::size_t parent);
    void stepInto(std::uint64_t ancestor);

    Document& document_;
    std::array<QAction*, 2> toParent_;
    QAction* toChild_;
    QAction* toBest_;
    QAction* stepThrough_;
    QAction* retry_;
    FittedLabel* title_;
    FittedLabel* summary_;
    QComboBox* lanes_;
    OriginMap* map_;
    FamilyTree* tree_;
    FigureCard* treeCard_ = nullptr;
    ChartCard* chart_;
    ProgressCard* progress_;
    std::size_t lane_ = 0;
    std::optional<Generation> until_; ///< set if an earlier generation was picked
    Request request_;
    std::shared_ptr<const ShownAncestry> shown_;
    std::shared_ptr<const Ancestry> records_; ///< a trace that has the tree's bottom ancestor
    std::vector<Creation> path_;              ///< from the best tour back to that ancestor
};

} // namespace tourlab::ui
