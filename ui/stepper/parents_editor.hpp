#pragma once

#include "ui/document/step_session.hpp"

class QLabel;
class QLineEdit;

namespace tourlab::ui {

/// Two fields in which parents can be typed, and the reason when what was typed is no tour.
class ParentsEditor : public QWidget {
    Q_OBJECT

public:
    ParentsEditor(StepSession& session, QWidget* shuffleButton);

private:
    void refresh();
    void take(std::size_t parent);

    StepSession& session_;
    std::array<QLineEdit*, 2> fields_{};
    QLabel* error_;
    std::weak_ptr<const Walkthrough> shown_;
};

} // namespace tourlab::ui
