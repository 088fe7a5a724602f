#pragma once

#include <QAction>
#include <QFrame>
#include <QString>

#include <cstddef>

class QBoxLayout;
class QGridLayout;

namespace tourlab::ui {

/// Where the Experiment screen opens: the ready-made plans as questions, and the latest
/// experiments.
class QuestionPage : public QFrame {
    Q_OBJECT

public:
    explicit QuestionPage(QAction* openResults);

    /// `instance` names the one that is open, on which some of the plans run.
    void refresh(const QString& instance);

signals:
    /// `plan` is an index into readyMadePlans().
    void asked(std::size_t plan);
    void pastChosen(const QString& folder);

private:
    QGridLayout* questions_;
    QWidget* pastHeading_;
    QBoxLayout* past_;
};

} // namespace tourlab::ui
