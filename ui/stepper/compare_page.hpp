#pragma once

#include "ui/stepper/histogram.hpp"
#include "ui/stepper/step_session.hpp"

class QBoxLayout;
class QCheckBox;

namespace tourlab::ui {

/// The children that several operators make from the session's parents, and how child cost is
/// spread over many crossovers. It works in the background, and only while it is showing.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    explicit ComparePage(StepSession& session);

    [[nodiscard]] bool busy() const { return job_.busy(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Entry {
        std::shared_ptr<const Walkthrough> walk;
        Histograms::Row row;
    };

    void compute();
    void display(const SharedInstance& place, const std::vector<Entry>& entries);

    StepSession& session_;
    std::vector<QCheckBox*> operators_;
    QBoxLayout* cards_;
    Histograms* histograms_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
