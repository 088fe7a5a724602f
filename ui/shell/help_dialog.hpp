#pragma once

#include "core/lessons/glossary.hpp"

#include <QDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QString>
#include <QTextBrowser>
#include <QWidget>

#include <functional>

namespace tourlab::ui {

/// The glossary's entry for a widget, or for its nearest parent that has one, or else the entry on
/// genetic algorithms.
const Term& termFor(const QWidget* widget);

/// An entry of some menu, on some screen.
struct MenuCommand {
    QString path;   ///< "Race > New seed"
    QString screen; ///< where it is offered; empty if everywhere
    QString help;
    QString keys;
    std::function<void()> run;
};

/// Finds any command or term by typing, and lists the keys. It does not block the main window.
class HelpDialog : public QDialog {
    Q_OBJECT

public:
    HelpDialog(QWidget* parent, std::vector<MenuCommand> commands);

    void showTerm(const Term& term);
    void showKeys();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Entry {
        QString section;
        QString name;
        QString key;   ///< of a term
        QString words; ///< all that the search looks in
        QString html;
        std::function<void()> run{};
    };

    void list(const QString& wanted);
    void showEntry(const QString& key);
    [[nodiscard]] const Entry* current() const;
    void runCurrent();

    std::vector<Entry> entries_;
    QLineEdit* search_;
    QListWidget* list_;
    QTextBrowser* text_;
    QPushButton* run_;
};

} // namespace tourlab::ui
