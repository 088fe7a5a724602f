#pragma once

#include "ui/document/document.hpp"

#include <QFrame>

#include <tuple>

class QLabel;
class QMenu;

namespace tourlab::ui {

class LessonDialog;

/// The document's lesson, in a strip above the workspace: first its question, then what to watch,
/// and when the race or the steps have ended, what happened and why.
class LessonPanel : public QFrame {
    Q_OBJECT

public:
    explicit LessonPanel(Document& document);

    void fillMenu(QMenu& menu);
    /// Shows the answer, or turns to the next lesson. Enabled only when one of those is due.
    [[nodiscard]] QAction* goOnAction() const { return goOn_; }

    /// The user has followed a generation to its end, which the document does not record.
    void noteGenerationSeen();

signals:
    /// The lecturer's own lesson is at its start, and should be saved as a lab.
    void handOutWanted();
    /// The panel's buttons have changed, so the keyboard focus should go to the workspace.
    void stageChanged();

private:
    enum class Stage : std::uint8_t {
        None,      ///< no lesson is open
        Changed,   ///< the user has changed what the lesson is about
        Asking,    ///< the question waits for a prediction
        Watching,  ///< the race or the steps are under way
        Ended,     ///< they have ended, and the answer is still hidden
        Explained, ///< the answer is shown
    };

    [[nodiscard]] Stage stage() const;
    void refresh();
    void showStage(Stage stage, const LessonState& state);
    void ask(const Lesson& lesson);
    void watch(const LessonState& state, bool ended);
    /// Adds the button for the next lesson. `due` says that this lesson is finished.
    void offerNext(const LessonState& state, bool due);
    void restart();
    void write();
    void predict(std::size_t option);
    void goOn();
    QWidget* addButton(QLayout& row, const QString& id, const QString& text, const QString& help,
                       const std::function<void()>& act);

    Document& document_;
    QAction* goOn_;
    QAction* leave_;
    QAction* write_;
    QLabel* title_;
    QLabel* text_;
    QLayout* buttons_;
    QLayout* answers_; ///< under the text, for answers that are too long to go beside the title
    LessonDialog* dialog_ = nullptr; ///< kept, so that closing it loses nothing
    /// What the panel was last built for: the stage, the work's id, the seed, and the lecturer's
    /// own lesson if any.
    std::tuple<Stage, QString, std::uint64_t, std::shared_ptr<const Lesson>> shown_{
        Stage::None, {}, 0, nullptr};
};

} // namespace tourlab::ui
