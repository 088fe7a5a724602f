#pragma once

#include "core/library/problem.hpp"
#include "core/search/lower_bound.hpp"
#include "ui/document/background_job.hpp"

#include <QObject>

namespace tourlab::ui {

/// Finds a lower bound for an instance that has no optimum, off the window's thread. It stays out
/// of the document, since it must change no run.
class BoundFinder : public QObject {
    Q_OBJECT

public:
    /// Starts on the problem's instance, and abandons the search on any other.
    void follow(const Problem& problem);

    /// Null until it is found.
    [[nodiscard]] const std::shared_ptr<const LowerBound>& bound() const { return bound_; }

signals:
    void found();

private:
    std::shared_ptr<const Instance> instance_;
    std::shared_ptr<const LowerBound> bound_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
