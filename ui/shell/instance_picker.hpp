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

    /// Notes `problem` as the last used and, if it is a file, as a recent one.
    void remember(const Problem& problem);

    void display(const Problem& problem);

    /// Lists everything afresh.
    void rebuild();

    /// Whether choosing `name` would open `problem`.
    static bool isSource(const QString& name, const Problem& problem);

    /// The instance that was open last time, or else the default.
    static QString lastUsed();

    void showPopup() override;

    /// These stay up to date.
    [[nodiscard]] QMenu* bundledMenu() const { return bundledMenu_; }
    [[nodiscard]] QMenu* recentMenu() const { return recentMenu_; }

signals:
    void chosen(const QString& name);
    /// `name` is an instance that is not in the TSPLIB folder, or empty.
    void tsplibWanted(const QString& name);

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    void addHeading(const QString& text, const QStringList& details = {});
    void addTsplib();
    void addChoice(const QString& text, const QString& name, QMenu* menu);

    QMenu* bundledMenu_;
    QMenu* recentMenu_;
};

} // namespace tourlab::ui
