#pragma once

#include "core/lessons/lessons.hpp"

#include <QFrame>

class QBoxLayout;
class QLabel;

namespace tourlab::ui {

/// A lesson, in a strip above the workspace: first its question, then what to watch, then why.
class LessonPanel : public QFrame {
    Q_OBJECT

public:
    LessonPanel();

    void begin(std::size_t lesson);

    /// Its words no longer fit once the lanes are others.
    void hideUnlessAbout(const RaceSetup& race);

signals:
    /// The student has made a prediction, so the experiment can start.
    void predicted();
    void nextWanted(std::size_t lesson);

private:
    void watch(std::size_t prediction);
    void explain(std::size_t prediction);
    void addButton(const char* id, const QString& text, const QString& help,
                   const std::function<void()>& act);

    std::size_t index_ = 0;
    QLabel* title_;
    QLabel* text_;
    QBoxLayout* buttons_;
};

} // namespace tourlab::ui
