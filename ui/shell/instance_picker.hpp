#pragma once

#include "core/library/problem.hpp"

#include <QComboBox>

class QMenu;

namespace tourlab::ui {

/// Lists the bundled instances, the recent files and the user's TSPLIB folder.
class InstancePicker : public QComboBox {
    Q_OBJECT

public:
    InstancePicker();

    /// Shows `problem` as the open one, and remembers it if it is a file.
    void showOpen(const Problem& problem);

    /// Goes back to the open one, after a choice that could not be opened.
    void revert();

    /// The instance that was open last time, or else the default.
    static QString lastUsed();

    /// These stay up to date.
    [[nodiscard]] QMenu* bundledMenu() const { return bundledMenu_; }
    [[nodiscard]] QMenu* recentMenu() const { return recentMenu_; }

signals:
    void chosen(const QString& name);

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    void rebuild();
    void addHeading(const QString& text);
    void addChoice(const QString& text, const QString& name, QMenu* menu);

    QString open_;
    QMenu* bundledMenu_;
    QMenu* recentMenu_;
};

} // namespace tourlab::ui
