#pragma once

#include <QDateTime>
#include <QDialog>
#include <QString>
#include <QWidget>

#include <functional>
#include <vector>

class QBoxLayout;
class QLabel;
class QPushButton;
class QTreeWidget;

namespace tourlab::ui {

/// Lists things by what they are and when they were made, and opens one. It deletes itself when it
/// closes.
class ListDialog : public QDialog {
    Q_OBJECT

public:
    struct Row {
        QString what;
        QDateTime when;
    };

    ListDialog(QWidget* parent, const QString& title, const QString& explanation);

    void setRows(const std::vector<Row>& rows);
    /// Adds a button at the left. One that `needsRow` is given the selected row.
    void addButton(const char* id, const QString& text, const QString& help, bool needsRow,
                   const std::function<void(std::size_t row)>& act);

signals:
    void chosen(std::size_t row);

private:
    [[nodiscard]] std::size_t selected() const;

    QTreeWidget* list_;
    QLabel* empty_;
    QBoxLayout* buttons_;
    std::vector<QPushButton*> needingRow_;
};

} // namespace tourlab::ui
