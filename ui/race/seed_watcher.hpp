#pragma once

#include "ui/document/document.hpp"
#include "ui/race/race_view.hpp"

#include <QElapsedTimer>
#include <QTimer>

namespace tourlab::ui {

/// Runs a document's lanes on many seeds while ViewOptions::manySeeds is on, and remembers the
/// settings that each lane had before.
class SeedWatcher : public QObject {
    Q_OBJECT

public:
    explicit SeedWatcher(Document& document);

    /// Nothing runs while the race is out of sight.
    void setWatched(bool watched);

    /// One for each lane; empty while ViewOptions::manySeeds is off.
    [[nodiscard]] const std::vector<LaneSeeds>& seeds() const { return seeds_; }
    [[nodiscard]] bool busy() const { return timer_.isActive(); }

signals:
    /// More runs have ended. A change to the document updates seeds() at once, without this signal.
    void progressed();

private:
    void follow();
    void noteChanges(const std::vector<Settings>& lanes);
    /// Updates seeds() from the survey. False if there is nothing new.
    bool collect();
    void poll();

    Document& document_;
    bool watched_ = false;
    bool on_ = false;
    std::shared_ptr<const Instance> instance_;
    std::vector<Settings> lanes_;
    std::vector<std::optional<Settings>> before_; ///< each lane's settings before its last change
    QElapsedTimer sinceChange_;
    std::vector<LaneSeeds> seeds_;
    QTimer timer_;
    SeedSurvey survey_;
};

} // namespace tourlab::ui
