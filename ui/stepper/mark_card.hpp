#pragma once

#include "ui/document/step_session.hpp"

#include <QFrame>

class QLabel;
class QLineEdit;

namespace tourlab::ui {

/// A field for the child that a student has worked out, with the verdict on it.
class MarkCard : public QFrame {
    Q_OBJECT

public:
    explicit MarkCard(StepSession& session);

    /// The text is sized to fit the card, so the card's size must not depend on the text.
    [[nodiscard]] bool hasHeightForWidth() const override { return false; }

private:
    void refresh();
    void fitWords();

    StepSession& session_;
    QLineEdit* field_;
    QLabel* headline_;
    QLabel* reason_;
    QLabel* others_;
    QString shownAnswer_; ///< the answer that the field was last given
};

} // namespace tourlab::ui
