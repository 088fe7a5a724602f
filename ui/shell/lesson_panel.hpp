#pragma once

#include "core/lessons/lessons.hpp"
#include "ui/document/document.hpp"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QMenu;

namespace tourlab::ui {

/// The document's lesson, in a strip above the workspace: first its question, then what to watch,
/// and when the race or the steps have ended, what happened and why.
class LessonPanel : public QFrame {
    Q_OBJECT

public:
    explicit LessonPanel(Document& document);

    void fillMenu(QMenu& menu);
    /// Shows the answer, or turns to the next lesson. Enabled only when one of those is due.
    [[nodiscard]] QAction* goOnAction() const { return goOn_; }

signals:
    /// Its buttons have changed, so the keys should go to the workspace.
    void stageChanged();

private:
    enum class Stage : std::uint8_t { None, Changed, Asking, Watching, Ended, Explained };

    [[nodiscard]] Stage stage() const;
    void refresh();
    void ask(const Lesson& lesson);
    void watch(const Lesson& lesson, const LessonState& state, bool ended);
    void explain(const Lesson& lesson, const LessonState& state);
    void predict(std::size_t option);
    void goOn();
    QWidget* addButton(const char* id, const QString& text, const QString& help,
                       const std::function<void()>& act);

    Document& document_;
    QAction* goOn_;
    QAction* leave_;
    QLabel* title_;
    QLabel* text_;
    QBoxLayout* buttons_;
    std::tuple<Stage, QString, std::uint64_t> shown_{
        Stage::None, {}, 0}; ///< with the id and the seed
};

} // namespace tourlab::ui
