#pragma once

#include "ui/document/document.hpp"
#include "ui/learn/homework_page.hpp"
#include "ui/widgets/screen.hpp"

#include <QGridLayout>
#include <QShowEvent>
#include <QTabBar>

namespace tourlab::ui {

/// Two pages: the lessons, each with a tick once it is done, and homework.
class LearnScreen : public Screen {
    Q_OBJECT

public:
    /// The actions are those of the lesson's column.
    LearnScreen(Document& document, QAction* write, QAction* leave);

    void fillMenus(const ScreenMenus& menus) override;
    void finish() override { homework_->finish(); }
    [[nodiscard]] HomeworkPage& homework() const { return *homework_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showPage();
    void showLessons();

    QAction* write_;
    QAction* leave_;
    QGridLayout* start_;
    QGridLayout* lessons_;
    QTabBar* tabs_;
    QWidget* writeButton_;
    QWidget* lessonsPage_ = nullptr;
    HomeworkPage* homework_;
};

} // namespace tourlab::ui
