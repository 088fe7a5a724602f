#pragma once

#include "ui/document/step_session.hpp"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace tourlab::ui {

class CostBars;
class ToolStrip;

/// Explains the step in text as large as the card allows. Below the text, the user can replace the
/// step's random choice or, during practice, give an answer.
class ExplanationCard : public QFrame {
    Q_OBJECT

public:
    explicit ExplanationCard(StepSession& session);

    /// The text is sized to fit the card, so the card's size must not depend on the text.
    [[nodiscard]] bool hasHeightForWidth() const override { return false; }

private:
    void refresh();
    void fitWords();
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
    QLabel* title_;
    QLabel* score_;
    QLabel* sentence_;
    QLabel* feedback_;
    CostBars* bars_;
    QLabel* prompt_;
    QLayout* input_;
    std::vector<QWidget*> chips_;
    QLineEdit* field_;
};

/// The operator's rule, with the lines that apply to the step highlighted, and a menu of its
/// variants.
class RuleCard : public QFrame {
    Q_OBJECT

public:
    explicit RuleCard(StepSession& session);

private:
    void refresh();
    void fitWords();
    void scrollToHighlightedLines();

    const StepSession& session_;
    ToolStrip* heading_;
    QLabel* title_;
    QBoxLayout* column_;
    QScrollArea* scroller_;
    std::vector<QLabel*> lines_;
};

} // namespace tourlab::ui
