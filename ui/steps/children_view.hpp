#pragma once

#include "core/stepping/child_sample.hpp"
#include "ui/document/background_job.hpp"
#include "ui/document/document.hpp"
#include "ui/document/step_session.hpp"
#include "ui/widgets/card_grid.hpp"
#include "ui/widgets/figure_card.hpp"

#include <QHideEvent>
#include <QLabel>
#include <QStringList>
#include <QWidget>

namespace tourlab::ui {

/// The children that several operators make from the session's parents, and how their children's
/// costs are spread. During practice it shows a notice instead, until the summary has been reached.
class ChildrenView : public QWidget {
    Q_OBJECT

public:
    ChildrenView(Document& document, StepSession& session);

    /// Crosses with these operators, in the background.
    void compute(const QStringList& keys);

    [[nodiscard]] bool busy() const { return job_.busy(); }

    /// One operator's result.
    struct Entry {
        std::shared_ptr<const Walkthrough> walk;
        ChildSample sample{};
        SharedFault fault{}; ///< set if a script failed, which then gets no histogram
    };

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void display(const StepView& parents, const std::vector<Entry>& entries);

    Document& document_;
    StepSession& session_;

    CardGrid* grid_;
    ChartCard* spread_;
    QWidget* panes_;
    QLabel* notice_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
