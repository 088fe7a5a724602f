#pragma once

#include "core/stepping/child_sample.hpp"
#include "ui/document/background_job.hpp"
#include "ui/document/document.hpp"
#include "ui/document/step_session.hpp"
#include "ui/widgets/card_grid.hpp"
#include "ui/widgets/figure_card.hpp"
#include "ui/widgets/operator_picker.hpp"

#include <QHideEvent>
#include <QLabel>
#include <QShowEvent>
#include <QWidget>

namespace tourlab::ui {

/// The children that several operators make from the session's parents, and how their children's
/// costs are spread. It works in the background, and only while it is showing. During practice it
/// shows a notice instead, until the summary has been reached.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    /// `example` is the control that chooses the parents.
    ComparePage(Document& document, StepSession& session, QWidget* example);

    [[nodiscard]] bool busy() const { return job_.busy(); }

    /// One operator's result.
    struct Entry {
        std::shared_ptr<const Walkthrough> walk;
        ChildSample sample{};
        SharedFault fault{}; ///< set if a script failed, which then gets no histogram
    };

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void tick(const std::string& key);
    /// The operator that is being stepped through, the document's scripts, and those that are
    /// ticked, up to the limit.
    [[nodiscard]] QStringList chosenKeys() const;
    void compute();
    void display(const StepView& parents, const std::vector<Entry>& entries);

    Document& document_;
    StepSession& session_;
    QStringList ticked_;
    QStringList untickedScripts_;
    OperatorPicker* picker_;
    CardGrid* grid_;
    ChartCard* spread_;
    QWidget* panes_;
    QLabel* notice_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
