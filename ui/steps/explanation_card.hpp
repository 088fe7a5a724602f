#pragma once

#include "ui/charts/picture.hpp"
#include "ui/document/step_session.hpp"
#include "ui/widgets/controls.hpp"

#include <QFrame>
#include <QResizeEvent>

class QBoxLayout;
class QLabel;
class QLineEdit;

namespace tourlab::ui {

/// Explains the step in text as large as the card allows. Below the text, the user can replace the
/// step's random choice or, during practice, give an answer.
class ExplanationCard : public QFrame {
    Q_OBJECT

public:
    explicit ExplanationCard(StepSession& session);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    /// The summary has bars of its costs, if they leave its sentences enough room.
    void showBars();
    /// Shows the buttons or the field for answering a practice question.
    void offerAnswers();
    /// Shows the buttons or the field for replacing the step's random choice.
    void offerChoices();
    /// Adds a small button for a city; with no city, for "the position stays empty".
    void addChip(const QString& text, std::optional<City> city, bool chosen);
    void submitTyped();
    /// Hands the session an answer or a choice. Cities are numbered from 1.
    void submit(const std::vector<std::uint32_t>& numbers);
    void showFeedback(const QString& text, bool good);

    StepSession& session_;
    FittedLabel* title_;
    QLabel* score_;
    FittedLabel* sentence_;
    FittedLabel* feedback_;
    PictureView* bars_;
    QLabel* prompt_;
    QBoxLayout* input_;
    std::vector<QWidget*> chips_;
    QLineEdit* field_;
};

/// The operator's rule, with the lines that apply to the step highlighted, and a menu of its
/// variants.
QWidget* makeRuleCard(StepSession& session);

} // namespace tourlab::ui
