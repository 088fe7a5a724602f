#pragma once

#include "core/library/problem.hpp"

#include <QComboBox>

class QMenu;

namespace tourlab::ui {

/// Lists the bundled instances, the recent files, and TSPLIB, whether or not the user has it yet.
class InstancePicker : public QComboBox {
    Q_OBJECT

public:
    InstancePicker();

    /// Shows which instance is open. Null stands for a blank sheet.
    void display(const Problem* problem);
    /// Lists everything afresh.
    void rebuild();

    [[nodiscard]] QSize minimumSizeHint() const override;
    void showPopup() override;

    /// rebuild() keeps these menus up to date.
    [[nodiscard]] QMenu* bundledMenu() const { return bundledMenu_; }
    [[nodiscard]] QMenu* recentMenu() const { return recentMenu_; }

signals:
    void chosen(const QString& name);
    /// `name` is an instance that is not in the TSPLIB folder, or empty.
    void tsplibWanted(const QString& name);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void addHeading(const QString& text, const QStringList& details = {});
    void addTsplib();
    void addChoice(const QString& text, const QString& name, QMenu* menu);

    QString shownName_;
    QMenu* bundledMenu_;
    QMenu* recentMenu_;
};

} // namespace tourlab::ui
