#pragma once

#include "ui/document/severity.hpp"

#include <QFrame>

class QLabel;
class QPushButton;

namespace tourlab::ui {

/// A message that interrupts nothing, with a button for its remedy if it has one.
class Banner : public QFrame {
    Q_OBJECT

public:
    /// A slim one is a single line, no higher than a menu bar, and cannot be dismissed.
    enum class Shape : std::uint8_t { Full, Slim };

    explicit Banner(Shape shape = Shape::Full);

    /// Sets up the banner, but does not show it.
    void setMessage(Severity severity, const QString& text, QAction* remedy,
                    const QString& remedyText = {});
    [[nodiscard]] Severity severity() const { return severity_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLabel* text_;
    QPushButton* button_;
    QAction* remedy_ = nullptr;
    Severity severity_ = Severity::Notice;
};

} // namespace tourlab::ui
