#pragma once

#include "ui/document/document.hpp"
#include "ui/learn/marking_bars.hpp"
#include "ui/learn/marks_view.hpp"
#include "ui/widgets/progress_card.hpp"
#include "ui/widgets/screen.hpp"

#include <QDropEvent>

namespace tourlab::ui {

/// Where a lecturer sets homework, and marks what the class hands in.
class HomeworkPage : public QWidget {
    Q_OBJECT

public:
    explicit HomeworkPage(Document& document);

    /// Opens a spreadsheet of answers, or a folder or a zip of code. It runs no code.
    void open(const QString& path);
    void finish();

    [[nodiscard]] Caption caption() const;
    /// Setting homework, and then each way to open a class's work.
    [[nodiscard]] const QList<QAction*>& startActions() const { return starts_; }
    [[nodiscard]] QAction* saveAction() const { return save_; }

signals:
    void captionChanged();
    /// `progress` is for the writing of the sheets.
    void settingWanted(tourlab::ui::ProgressCard& progress);
    void stepThroughWanted(const tourlab::Exercise& exercise, const QString& answer);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makeActions();
    QWidget* makeStart();
    QWidget* makeWork();
    /// With no filter, it asks for a folder.
    void askToOpen(const QString& title, const QString& filter);
    void showWork(const QString& path, std::shared_ptr<const AnswerSheet> sheet,
                  std::shared_ptr<const Submissions> submissions);
    /// Drops the marks, and marks written answers again if nothing is left to ask.
    void startAgain();
    void mark(std::size_t students,
              const std::function<ClassMarks(const MarkingControl&)>& marking);
    void refresh();
    [[nodiscard]] QString question() const;

    Document& document_;
    QString path_;
    // At most one of these is open.
    std::shared_ptr<const AnswerSheet> sheet_;
    std::shared_ptr<const Submissions> submissions_;
    std::shared_ptr<const ClassMarks> marks_;

    QList<QAction*> starts_;
    QAction* mark_ = nullptr;
    QAction* save_ = nullptr;
    QAction* close_ = nullptr;
    QLabel* name_;
    ColumnsBar* columns_;
    ExpectedBar* expected_;
    QLabel* question_;
    MarksView* view_;
    QWidget* start_ = nullptr;
    QWidget* work_ = nullptr;
    QWidget* asking_ = nullptr;
    QWidget* markButton_ = nullptr;
    ProgressCard* progress_;
};

} // namespace tourlab::ui
