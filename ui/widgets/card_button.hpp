#pragma once

#include <QKeyEvent>
#include <QLabel>
#include <QPaintEvent>
#include <QPushButton>
#include <QResizeEvent>
#include <QString>

namespace tourlab::ui {

/// A large button: an icon, a title, and a line about it. They grow with the window.
class CardButton : public QPushButton {
public:
    /// `icon` may be a name for themedIcon, or else a character or two to show in a ring.
    CardButton(const QString& id, const QString& title, const QString& about, QString icon);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void zoomTo(double zoom);

    QString icon_;
    QLabel* title_;
    QLabel* about_;
    double zoom_ = 1;
};

} // namespace tourlab::ui
