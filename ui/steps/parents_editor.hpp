#pragma once

#include "ui/document/step_session.hpp"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace tourlab::ui {

/// Fields for typing the parents and their cuts or positions, with a message if the input is
/// invalid.
class ParentsEditor : public QWidget {
    Q_OBJECT

public:
    ParentsEditor(StepSession& session, Drafts& drafts);

    [[nodiscard]] bool halfTyped() const;

private:
    void refresh();
    void showGiven();
    [[nodiscard]] TypedParents typedParents() const;
    void submitParent(std::size_t parent);
    void submitGiven();
    [[nodiscard]] std::string textOf(std::size_t parent) const;
    void showMessage(const QString& text, const char* role);

    StepSession& session_;
    std::array<QLineEdit*, 2> fields_{};
    QLabel* secondName_ = nullptr;
    QLabel* givenName_;
    QLineEdit* given_; ///< the cuts or the positions
    QLabel* error_;
    std::weak_ptr<const Walkthrough> shown_;
    Parents written_; ///< what the fields were last filled with
};

} // namespace tourlab::ui
