#pragma once

#include "core/experiment/plan.hpp"
#include "core/lab/lab.hpp"
#include "ui/views/background_job.hpp"
#include "ui/views/workspace.hpp"

namespace tourlab::ui {

/// Something to open, and how to read it.
struct Material {
    std::string name{}; ///< a path, a bundled name, or a name in the TSPLIB folder
    std::shared_ptr<const std::string> pasted{}; ///< if set, read in place of a file
    ReadOptions options{};

    /// Throws InputError. Nothing for a bundled name.
    [[nodiscard]] std::optional<std::string> bytes(const std::filesystem::path& tsplibFolder) const;
};

/// Opens instances, tours and labs off the window's thread. Only the latest request is answered.
class InstanceLoader : public QObject {
    Q_OBJECT

public:
    /// A tour becomes the overlay of `current`.
    void open(const Material& material, const SharedInstance& current);
    void open(const QString& name, const SharedInstance& current);
    /// Opens an instance of an experiment, and after `opened` calls `then`.
    void reopen(const PlannedInstance& instance, const std::function<void()>& then);
    /// Bundled instances are small enough to open without waiting.
    void openBundledNow(std::string_view name);

    void cancel() { job_.cancel(); }
    [[nodiscard]] bool busy() const { return job_.busy(); }

signals:
    void opened(const tourlab::ui::SharedInstance& place);
    void labOpened(const tourlab::ui::SharedInstance& place, const tourlab::Lab& lab);
    /// It is a table that can be read in several ways.
    void doubted(const QString& cause);
    void failed(const QString& reason);

private:
    BackgroundJob::Delivery read(const Material& material, const std::filesystem::path& folder,
                                 const SharedInstance& current, const std::stop_token& stop);
    BackgroundJob::Delivery delivering(OpenInstance place);
    /// Turns whatever `work` throws into a signal.
    void load(const std::string& name, const BackgroundJob::Work& work);

    BackgroundJob job_;
};

} // namespace tourlab::ui
