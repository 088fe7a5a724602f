#pragma once

#include <QAction>
#include <QHideEvent>
#include <QLabel>
#include <QMenu>
#include <QSlider>
#include <QTimer>
#include <QWidget>

#include <optional>

namespace tourlab::ui {

/// The controls for anything that goes step by step: the race, a crossover, a generation.
class PlayBar : public QWidget {
    Q_OBJECT

public:
    /// What the user can do now.
    struct State {
        bool atStart = false;
        bool atEnd = false;
        bool canRun = true;
    };

    /// `position` shows where it has got to. With `millisecondsOfStep`, the bar runs by sending
    /// forward() that often at the usual speed. With none, it runs a race: its owner does the
    /// running, there is no step back, and the highest speed is as fast as the machine can.
    PlayBar(QWidget* position, std::optional<int> millisecondsOfStep);

    void display(const State& state);
    void setRunning(bool running);
    /// A multiple of the usual speed; nothing at full speed.
    [[nodiscard]] std::optional<double> speed() const;
    void resetSpeed();
    void fillMenu(QMenu& menu) const;

signals:
    void toStart();
    void back();
    void forward();
    void toEnd();
    /// The user has asked to run, or to pause.
    void runWanted(bool run);
    void speedChanged();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void connectSteps();
    void connectSpeed();
    void showState();

    std::optional<int> millisecondsOfStep_;
    State state_;
    bool running_ = false;
    int speedBeforeFull_ = 0;
    QAction* run_;
    QAction* first_;
    QAction* back_;
    QAction* forward_;
    QAction* last_;
    QAction* slower_;
    QAction* faster_;
    QAction* fullSpeed_;
    QSlider* speed_;
    QLabel* speedName_;
    QTimer timer_;
};

} // namespace tourlab::ui
