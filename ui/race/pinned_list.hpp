#pragma once

#include "ui/race/race_view.hpp"

class QVBoxLayout;

namespace tourlab::ui {

/// The pinned runs, each with a button that removes it.
class PinnedList : public QWidget {
    Q_OBJECT

public:
    PinnedList();

    [[nodiscard]] const std::vector<PinnedRun>& runs() const { return runs_; }

    /// Whether there is room, and the race has moved since it was last pinned.
    [[nodiscard]] bool canPin(const RaceView& view) const;
    void pin(const RaceView& view);
    void clear();

signals:
    void changed();

private:
    void rebuild();

    std::vector<PinnedRun> runs_;
    QVBoxLayout* rows_;
};

} // namespace tourlab::ui
