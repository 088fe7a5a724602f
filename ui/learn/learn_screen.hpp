#pragma once

#include "ui/document/document.hpp"
#include "ui/widgets/screen.hpp"

#include <QGridLayout>
#include <QShowEvent>

namespace tourlab::ui {

/// The lessons, each with a tick once it is done.
class LearnScreen : public Screen {
    Q_OBJECT

public:
    /// The actions are those of the lesson's column.
    LearnScreen(Document& document, QAction* write, QAction* leave);

    void fillMenus(const ScreenMenus& menus) override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    QAction* write_;
    QAction* leave_;
    QGridLayout* start_;
    QGridLayout* lessons_;
};

} // namespace tourlab::ui
