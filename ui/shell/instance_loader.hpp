#pragma once

#include "core/experiment/plan.hpp"
#include "ui/document/document.hpp"

namespace tourlab::ui {

/// Something to open, and how to read it.
struct OpenRequest {
    std::string name{}; ///< a path, a bundled name, or a name in the TSPLIB folder
    std::shared_ptr<const std::string> pasted{}; ///< if set, read in place of a file
    ReadOptions options{};

    /// The pasted text or the file's contents; nothing for a bundled name. Throws InputError.
    [[nodiscard]] std::optional<std::string> bytes(const std::filesystem::path& tsplibFolder) const;
};

/// Reads instances, tours and labs off the window's thread, and opens them in a document. Only the
/// latest request is answered.
class InstanceLoader : public QObject {
    Q_OBJECT

public:
    explicit InstanceLoader(Document& document)
        : document_(document), job_([this](const Diagnostic& cause) { emit failed(cause); }) {}

    /// Opens an instance, a lab or a tour. A tour becomes the overlay of the open instance.
    void open(const OpenRequest& request);
    /// Opens the first cities of the open instance.
    void keepFirst(std::size_t cities);
    /// Races one run of an experiment.
    void replay(const PlannedInstance& instance, const Settings& settings);

    void cancel() { job_.cancel(); }
    [[nodiscard]] bool busy() const { return job_.busy(); }

signals:
    /// `readings` are as in Problem.
    void opened(const std::vector<tourlab::Diagnostic>& warnings,
                const std::vector<tourlab::ReadingChoice>& readings = {});
    /// The file is a table that can be read in several ways.
    void ambiguous(const tourlab::Diagnostic& cause,
                   const std::vector<tourlab::ReadingChoice>& readings);
    void failed(const tourlab::Diagnostic& cause);

private:
    BackgroundJob::Delivery readLabIn(const OpenRequest& request, std::string_view text,
                                      const std::stop_token& stop);
    BackgroundJob::Delivery readTourIn(const OpenRequest& request, std::string_view text,
                                       const SharedInstance& loaded);
    /// Unless `steppedOperator` is empty, the instance is opened in the step-through too.
    BackgroundJob::Delivery readInstance(const OpenRequest& request,
                                         const std::filesystem::path& folder,
                                         const std::string& steppedOperator,
                                         const std::stop_token& stop);
    /// Starts `work`, and turns a doubt that it throws into a signal.
    void load(const BackgroundJob::Work& work);

    Document& document_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
