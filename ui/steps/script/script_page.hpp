#pragma once

#include "core/stepping/crossover_case.hpp"
#include "ui/document/document.hpp"
#include "ui/document/script_session.hpp"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QWidget>

namespace tourlab::ui {

class CodeEditor;
class ScriptResults;
class ScriptStart;

/// A user's Python operator: its code, and beside it what the code has done.
class ScriptPage : public QWidget {
    Q_OBJECT

public:
    ScriptPage(Document& document, ScriptSession& session);
    ~ScriptPage() override;

    /// Shows a script or, for null, the ways to bring in a new one.
    void display(Script* script);
    void fillMenu(QMenu& menu);

signals:
    void crossoverChosen(const tourlab::ui::SharedInstance& opened,
                         const tourlab::CrossoverCase& setup, const QString& provenance);

private:
    QWidget* makeEditorCard();
    QWidget* makeAgreement();
    void followDocument();
    void listScripts();
    /// Lists the file's other functions, to race `beside` the one on show or instead of it.
    void listFunctions(QMenu& menu, bool beside);
    void checkFileOnDisk();
    /// Whether a file exists and holds other text than the editor started from.
    [[nodiscard]] bool differsOnDisk(const QString& path) const;
    [[nodiscard]] QString note() const;
    void showState();
    [[nodiscard]] bool edited() const;
    void keepDraft();
    void save();
    void raceFile();
    void agree();
    void choosePython();

    Document& document_;
    ScriptSession& session_;
    Script* script_ = nullptr;
    std::vector<Script*> listed_;

    QAction* save_;
    QAction* revert_;
    QAction* raceFile_;
    QComboBox* scripts_;
    ScriptStart* start_;
    QWidget* panes_ = nullptr;
    QWidget* agreement_ = nullptr;
    QLabel* note_;
    QString basis_; ///< the script's text when the editing began
    /// The script's file, or the user's file of the same name, if it differs from `basis_`.
    QString changedFile_;
    CodeEditor* editor_;
    ScriptResults* results_;
    bool loading_ = false; ///< the editor's text is being set, and not typed
};

} // namespace tourlab::ui
