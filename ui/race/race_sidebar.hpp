#pragma once

#include "ui/race/race_view.hpp"
#include "ui/views/workspace.hpp"

#include <QFrame>

class QBoxLayout;
class QLabel;

namespace tourlab::ui {

/// The instance in a few words, and below it whatever the workspace adds. It scrolls.
class RaceSidebar : public QFrame {
    Q_OBJECT

public:
    RaceSidebar();

    void showInstance(const RaceView& view);

    void add(QWidget* widget);

    /// Adds a heading, with a button beside it, over `widgets`.
    void addSection(const QString& heading, QWidget* button,
                    std::initializer_list<QWidget*> widgets);

    [[nodiscard]] QSize sizeHint() const override;

private:
    QBoxLayout* column_;
    QLabel* name_;
    QLabel* facts_;
    QLabel* description_;
};

} // namespace tourlab::ui
