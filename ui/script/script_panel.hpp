#pragma once

#include "ui/document/script_session.hpp"

#include <QFrame>

#include <set>

class QComboBox;
class QLabel;
class QMenu;
class QStackedWidget;

namespace tourlab::ui {

class CodeEditor;
class ScriptResults;
class ScriptStart;
class ToolStrip;

/// A user's Python operator, beside whichever workspace is showing. It opens by itself when a
/// script fails in the race, or waits for the user to agree to it.
class ScriptPanel : public QFrame {
    Q_OBJECT

public:
    explicit ScriptPanel(Document& document);
    ~ScriptPanel() override;

    /// "Your own operator…"
    [[nodiscard]] QAction* openAction() const { return open_; }
    [[nodiscard]] ScriptResults& results() const { return *results_; }

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void openedOrClosed();

private:
    QWidget* makeHeader();
    QWidget* makeScriptPage();
    QWidget* makeAgreement();
    QMenu* makeMoreMenu();
    void connectDocument();

    /// Shows a script or, for null, the page that offers a new one.
    void display(Script* script);
    /// Like display, but also opens the panel.
    void reveal(Script* script);
    void followDocument();
    void followRace();
    void listScriptChoices();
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
    ScriptSession session_;
    Script* script_ = nullptr;
    std::vector<Script*> listed_;
    std::set<const Script*> announced_; ///< already shown as waiting for agreement
    std::set<SharedFault> faultsSeen_;
    QAction* open_;
    QAction* save_;
    QAction* revert_;
    QAction* raceFile_;
    QLabel* title_;
    QComboBox* scripts_;
    ToolStrip* header_ = nullptr;
    QStackedWidget* pages_;
    ScriptStart* start_;
    QWidget* agreement_ = nullptr;
    QLabel* note_;
    QWidget* raceFileButton_ = nullptr;
    QString basis_; ///< the script's text when the editing began
    /// The script's file, or the user's file of the same name, if it differs from `basis_`.
    QString changedFile_;
    CodeEditor* editor_;
    ScriptResults* results_;
    QTimer draftTimer_;
};

} // namespace tourlab::ui
