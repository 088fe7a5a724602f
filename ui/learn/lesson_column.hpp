#pragma once

#include "ui/document/document.hpp"

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QScrollArea>
#include <QWidget>

#include <tuple>

namespace tourlab::ui {

/// The document's lesson, in a column of fixed width beside the screen: its question and the
/// answers to predict, then what to do, and at the end what happened and why. Nothing that it has
/// said goes away.
class LessonColumn : public QFrame {
    Q_OBJECT

public:
    explicit LessonColumn(Document& document);

    /// Shows the answer, or turns to the next lesson. Enabled only when one of those is due.
    [[nodiscard]] QAction* goOnAction() const { return goOn_; }
    [[nodiscard]] QAction* writeAction() const { return write_; }
    [[nodiscard]] QAction* leaveAction() const { return leave_; }
    /// The user has followed a generation to its end, which the document does not record.
    void noteGenerationSeen();

signals:
    /// The lecturer's own lesson is at its start, and should be saved as a lab.
    void handOutWanted();
    /// The column has no more use for the keyboard.
    void focusReleased();

private:
    enum class Stage : std::uint8_t {
        None,      ///< no lesson is open
        Changed,   ///< the instance, operators or parents are no longer the lesson's
        Asking,    ///< the question waits for a prediction
        Watching,  ///< the race or the steps are under way
        Ended,     ///< they have ended, and the answer is still hidden
        Explained, ///< the answer is shown
    };

    [[nodiscard]] Stage stage() const;
    void refresh();
    void showQuestion(Stage stage, const LessonState& state);
    void showOutcome(Stage stage, const LessonState& state);
    void showButtons(Stage stage, const LessonState& state);
    void addText(const char* id, const QString& text, const char* role);
    QWidget* addButton(QBoxLayout& column, const QString& id, const QString& text,
                       const std::function<void()>& act);
    void predict(std::size_t option);
    void goOn();
    void next();
    void restart();
    void write();

    Document& document_;
    QAction* goOn_;
    QAction* leave_;
    QAction* write_;
    QAction* return_;
    QLabel* title_;
    QBoxLayout* words_;
    QScrollArea* scroller_;
    QBoxLayout* buttons_;
    /// What the column was last built for: the stage, the work's id, the race's settings, and the
    /// lecturer's own lesson if any.
    std::tuple<Stage, QString, RaceSetup, std::shared_ptr<const Lesson>> shown_{
        Stage::None, {}, {}, nullptr};
};

} // namespace tourlab::ui
