#pragma once

#include "ui/document/severity.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/screen.hpp"

#include <QFrame>
#include <QPointer>
#include <QPushButton>
#include <QResizeEvent>
#include <QTimer>

#include <optional>

namespace tourlab::ui {

/// The window's one line for messages, under the header. Its height never changes. It shows the
/// screen's caption, unless there is a notice, which goes by itself, or a warning or an error,
/// which stays until it is dismissed or no longer applies.
class MessageLine : public QFrame {
    Q_OBJECT

public:
    /// `undo` is offered beside a notice that is Severity::Undoable.
    explicit MessageLine(QAction* undo);

    void showCaption(const Caption& caption);
    void tell(Severity severity, const QString& text, QAction* remedy = nullptr);
    /// Drops any error or notice, which no longer applies once the user has done something else.
    void dropOutdated();
    /// Drops every message, warnings included.
    void clear();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Message {
        Severity severity;
        QString text;
        QPointer<QAction> remedy;
    };

    /// A link that triggers an action.
    struct Link {
        QPushButton* button;
        QPointer<QAction> action{};
    };

    void offer(Link& link, const char* id, QAction* action);
    void refresh();

    QAction* undo_;
    Caption caption_;
    std::optional<Message> notice_;
    std::optional<Message> lasting_;
    FittedLabel* text_;
    Link remedy_;
    Link other_;
    QAction* readAll_;
    QAction* dismiss_;
    QTimer expiry_;
};

} // namespace tourlab::ui
