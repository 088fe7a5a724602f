#pragma once

#include "core/experiment/runner.hpp"
#include "core/experiment/summary.hpp"
#include "ui/document/background_job.hpp"

#include <QObject>
#include <QString>
#include <QStringList>
#include <QTimer>

namespace tourlab::ui {

/// The experiment on show: running, paused, or read from a folder. Opening and preparing happen off
/// the window's thread, and a failure leaves the last experiment's results as they were.
class ExperimentSession : public QObject {
    Q_OBJECT

public:
    ExperimentSession();

    /// With no folder, it uses one in the user's data folder that is named after the plan, so that
    /// starting the same plan again resumes it. `warnings` are sent along with its instances' own.
    void start(const Recipe& recipe, const QStringList& warnings,
               const std::filesystem::path& folder = {});
    void open(const std::filesystem::path& folder);
    /// Makes the runs that the experiment on show still lacks.
    void resume();
    /// Starts a follow-up to the results on show, on the same instances.
    void startFollowUp(const Plan& plan);
    void setPaused(bool paused);
    void cancel();

    [[nodiscard]] bool active() const { return runner_ != nullptr || job_.busy(); }
    [[nodiscard]] bool preparing() const { return job_.busy(); }
    [[nodiscard]] bool paused() const { return paused_; }
    [[nodiscard]] bool resumable() const {
        return !active() && summary_ && findings_.results.size() < findings_.plan.size();
    }
    [[nodiscard]] std::optional<double> secondsLeft() const { return secondsLeft_; }
    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

    /// Null until there is an experiment. Valid until resultsChanged is next sent.
    [[nodiscard]] const Summary* summary() const { return summary_.get(); }

signals:
    void planChanged(const tourlab::Plan& plan);
    void resultsChanged();
    void stateChanged();
    /// A warning, such as that an instance may have been misread.
    void warned(const QString& text);
    void failed(const QString& reason);
    /// Nothing has run, since the user has yet to agree to this script.
    void scriptWanted(const std::string& key);

private:
    /// An experiment that a background job has read or prepared. The runner may be null.
    struct OpenedExperiment {
        std::filesystem::path folder{};
        Findings findings{};
        std::shared_ptr<ExperimentRunner> runner{};
        QStringList warnings{};
    };

    void launch(const std::function<OpenedExperiment(const std::stop_token&)>& opener);
    static OpenedExperiment withRunner(Experiment experiment, const std::filesystem::path& folder);
    void reopen(const Plan& plan, const std::filesystem::path& folder);
    /// False, after asking for agreement, if the user has not agreed to one of the scripts.
    bool mayRun(std::span<Script* const> scripts);
    void poll();

    std::filesystem::path folder_;
    Findings findings_;
    std::unique_ptr<Summary> summary_;
    std::shared_ptr<ExperimentRunner> runner_;
    bool paused_ = false;
    std::optional<double> secondsLeft_;
    QTimer timer_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
