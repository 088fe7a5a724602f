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
    MarkCard(StepSession& session, Drafts& drafts);

private:
    void refresh();

    StepSession& session_;
    QLineEdit* field_;
    QLabel* headline_;
    QLabel* reason_;
    QLabel* others_;
    QString shownAnswer_; ///< the answer that the field was last given
};

} // namespace tourlab::ui
