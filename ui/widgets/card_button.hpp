#pragma once

#include <QPaintEvent>
#include <QPushButton>
#include <QString>

namespace tourlab::ui {

/// A large button: an icon, a title, and a line about it.
class CardButton : public QPushButton {
public:
    /// `icon` may be a name for themedIcon, or else a character or two to show in a ring.
    CardButton(const QString& id, const QString& title, const QString& about, QString icon);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString icon_;
};

} // namespace tourlab::ui
