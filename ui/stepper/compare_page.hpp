#pragma once

#include "ui/document/step_session.hpp"
#include "ui/stepper/histogram.hpp"

#include <QWidget>

class QAction;
class QLabel;
class QMenu;

namespace tourlab::ui {

class CardGrid;

/// The children that several operators make from the session's parents, and how child cost is
/// spread over many crossovers. It works in the background, and only while it is showing.
/// During practice it shows a notice instead, until the summary has been reached.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    ComparePage(const Document& document, StepSession& session);

    [[nodiscard]] bool busy() const { return job_.busy(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Entry {
        std::shared_ptr<const Walkthrough> walk;
        Histograms::Row row;
        SharedFault fault{}; ///< set if a script failed, which then gets no histogram
    };

    static Entry entryFor(const CrossoverCase& setup, const GivenChoices& given,
                          const std::stop_token& stop);
    QAction* addOperatorAction(QMenu& menu, const CrossoverInfo& info, bool ticked);
    /// Brings the menu up to date with the document's scripts.
    void listScriptActions();
    QAction* makeOperatorsAction();
    void compute();
    /// A crossover for each operator that is ticked in the menu. Unticks any beyond the limit.
    std::vector<CrossoverCase> chosenCases();
    void display(const SharedInstance& opened, const std::vector<Entry>& entries);

    const Document& document_;
    StepSession& session_;
    QMenu* menu_ = nullptr;
    QLabel* title_;
    /// In the registry's order, then the scripts. Each action's data is its operator's key.
    std::vector<QAction*> operators_;
    std::vector<QWidget*> cards_;
    CardGrid* grid_;
    Histograms* histograms_;
    QWidget* notice_;
    QWidget* panes_ = nullptr;
    BackgroundJob job_;
};

} // namespace tourlab::ui
