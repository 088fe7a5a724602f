#pragma once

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

    /// Bundled instances are small enough to open without waiting.
    void openBundledNow(std::string_view name);

    [[nodiscard]] bool busy() const { return job_.busy(); }

signals:
    void opened(const tourlab::ui::SharedInstance& place);
    void failed(const QString& reason);

private:
    BackgroundJob job_;
};

} // namespace tourlab::ui
