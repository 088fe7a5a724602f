#pragma once

#include "core/experiment/plan.hpp"
#include "ui/views/background_job.hpp"
#include "ui/views/workspace.hpp"

namespace tourlab::ui {

/// Opens instances and tours off the window's thread. Only the latest request is answered.
class InstanceLoader : public QObject {
    Q_OBJECT

public:
    /// `name` is a path, a bundled name, or a name in the TSPLIB folder. A tour file becomes the
    /// overlay of `current`.
    void open(const QString& name, const SharedInstance& current);

    /// Opens an instance of an experiment, and after `opened` calls `then`.
    void reopen(const PlannedInstance& instance, const std::function<void()>& then);

    /// Bundled instances are small enough to open without waiting.
    void openBundledNow(std::string_view name);

    [[nodiscard]] bool busy() const { return job_.busy(); }

signals:
    void opened(const tourlab::ui::SharedInstance& place);
    void failed(const QString& reason);

private:
    void load(const std::string& name,
              const std::function<OpenInstance(const std::stop_token&)>& opener,
              const std::function<void()>& then);

    BackgroundJob job_;
};

} // namespace tourlab::ui
