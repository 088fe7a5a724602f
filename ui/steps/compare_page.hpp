#pragma once

#include "core/race/lane_replay.hpp"
#include "ui/document/document.hpp"
#include "ui/document/step_session.hpp"
#include "ui/steps/children_view.hpp"
#include "ui/steps/hidden_search_view.hpp"
#include "ui/steps/profile_view.hpp"
#include "ui/widgets/operator_picker.hpp"

#include <QMenu>
#include <QStringList>
#include <QTabBar>
#include <QWidget>

#include <optional>
#include <string>
#include <vector>

namespace tourlab::ui {

/// A few operators side by side, with a tab for each CompareTab. It works only while it is showing.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    /// `example` is the control that chooses the parents.
    ComparePage(Document& document, StepSession& session, QWidget* example);

    /// What the tab on show is about.
    [[nodiscard]] QString caption() const;

    void fillMenu(QMenu& menu);

signals:
    void captionChanged();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void tick(const std::string& key);
    [[nodiscard]] QStringList tickedKeys() const;
    /// The crossover that is being stepped through, the document's scripts, and those that are
    /// ticked, up to the limit.
    [[nodiscard]] QStringList chosenKeys() const;
    /// For each of those, its lane of the race, or else the lane that it would have.
    [[nodiscard]] std::vector<LaneRecord> chosenLanes() const;
    void refresh();

    Document& document_;
    StepSession& session_;
    std::optional<QStringList> ticked_; ///< until the user ticks any, those of the race's lanes
    QStringList untickedScripts_;
    QTabBar* tabs_;
    OperatorPicker* picker_;
    QWidget* example_;
    ChildrenView* children_;
    ProfileView* profile_;
    HiddenSearchView* search_;
};

} // namespace tourlab::ui
