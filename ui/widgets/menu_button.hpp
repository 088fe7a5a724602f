#pragma once

#include <QPaintEvent>
#include <QString>
#include <QToolButton>

namespace tourlab::ui {

/// A button that looks like a drop-down list, and opens a menu or a panel. Its text shortens itself
/// rather than push its neighbours aside.
class MenuButton : public QToolButton {
public:
    MenuButton(const char* id, const QString& name, const QString& help);

    /// Shows what has been chosen, as plain text.
    void showChoice(const QString& text);
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString name_;
};

} // namespace tourlab::ui
