#pragma once

#include "ui/document/script_session.hpp"

#include <QWidget>

#include <functional>

class QLabel;

namespace tourlab::ui {

/// The ways to bring in an operator: from the template, from a file, or from a module.
class ScriptStart : public QWidget {
    Q_OBJECT

public:
    explicit ScriptStart(ScriptSession& session);

signals:
    void opened(tourlab::Script& script);

private:
    void startFromTemplate();
    void openFile();
    /// Calls `open`, and emits opened() or shows the error.
    void attempt(const std::function<Script&()>& open);

    ScriptSession& session_;
    QLabel* error_;
};

/// The path that the user chooses; empty if they cancel.
QString askWhereToSaveScript(QWidget* parent, const QString& name);

} // namespace tourlab::ui
