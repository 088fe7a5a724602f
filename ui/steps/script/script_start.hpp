#pragma once

#include "ui/document/script_session.hpp"

#include <QBoxLayout>
#include <QFrame>
#include <QShowEvent>

#include <functional>

class QLabel;

namespace tourlab::ui {

/// The ways to bring in an operator: from the template, from a file, or from a module.
class ScriptStart : public QFrame {
    Q_OBJECT

public:
    ScriptStart(Document& document, ScriptSession& session);

signals:
    void opened(tourlab::Script& script);

protected:
    /// Offers the script that is racing, and any typing whose file has gone.
    void showEvent(QShowEvent* event) override;

private:
    /// Saves `text` under a name that the user gives, and races it. False if that was not done.
    bool startFrom(const QString& text);
    void openFile();
    /// Calls `open`, and emits opened() or shows the error.
    void attempt(const std::function<Script&()>& open);

    Document& document_;
    ScriptSession& session_;
    QBoxLayout* waysBack_;
    QLabel* error_;
};

/// The path that the user chooses; empty if they cancel.
QString askWhereToSaveScript(const QString& name);

} // namespace tourlab::ui
