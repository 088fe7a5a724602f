#include "ui/experiment/experiment_session.hpp"

#include "core/experiment/plan_file.hpp"
#include "core/library/user_folders.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/past_experiments.hpp"

#include <QCryptographicHash>
#include <QElapsedTimer>

#include <iterator>

namespace tourlab::ui {
namespace {

/// A hash that is the same for plans that give the same runs. Settings at their defaults are left
/// out, so that a release which adds a setting still finds the folder.
std::string folderNameFor(const Plan& plan) {
    std::string text = QString("%1 %2 %3 %4 %5 %6 %7")
                           .arg(experimentFormat)
                           .arg(plan.runs)
                           .arg(plan.firstSeed)
                           .arg(plan.evaluations.value_or(0))
                           .arg(static_cast<int>(plan.aim))
                           .arg(plan.timeLimit.value_or(-1))
                           .arg(plan.target.value_or(-1))
                           .toStdString();
    for (const PlannedInstance& instance : plan.instances) {
        text += ' ' + std::to_string(instance.fingerprint);
    }
    for (const Configuration& configuration : plan.configurations) {
        text += ';';
        for (const Setting* setting : differences(configuration.settings, {})) {
            text += std::string(setting->key) + '=' +
                    formatSetting(setting->get(configuration.settings)) + ' ';
        }
    }
    return QCryptographicHash::hash(text, QCryptographicHash::Sha256)
        .toHex()
        .left(12)
        .toStdString();
}

} // namespace

ExperimentSession::ExperimentSession()
    : job_([this](const Diagnostic& cause) {
          emit stateChanged();
          emit failed(windowText(cause));
      }) {
    timer_.callOnTimeout(this, &ExperimentSession::poll);
}

ExperimentSession::OpenedExperiment
ExperimentSession::withRunner(Experiment experiment, const std::filesystem::path& folder) {
    Plan plan = experiment.plan;
    auto runner = std::make_shared<ExperimentRunner>(std::move(experiment), folder);
    plan.configurations = runner->plan().configurations;
    plan.keepsMilestones = runner->plan().keepsMilestones;
    return {.folder = folder, .findings = {.plan = std::move(plan)}, .runner = std::move(runner)};
}

void ExperimentSession::start(const Recipe& recipe, const QStringList& warnings,
                              const std::filesystem::path& folder) {
    std::vector<std::string> values;
    for (const Sweep& sweep : recipe.sweeps) {
        std::ranges::transform(sweep.values, std::back_inserter(values), formatSetting);
    }
    if (!mayRun(scriptsAmong(values))) {
        return;
    }
    launch([=, tsplib = userTsplibFolder(),
            home = experimentsFolder()](const std::stop_token& stop) {
        Experiment experiment = prepareExperiment(recipe, tsplib, stop);
        QStringList all = warnings;
        for (const Problem& problem : experiment.problems) {
            std::ranges::transform(problem.diagnostics, std::back_inserter(all), windowText);
        }
        const std::filesystem::path where =
            folder.empty() ? home / folderNameFor(experiment.plan) : folder;
        // After a stop the plan may lack an optimum, so it must not be saved.
        OpenedExperiment opening =
            stop.stop_requested() ? OpenedExperiment{} : withRunner(std::move(experiment), where);
        opening.warnings = all;
        return opening;
    });
}

void ExperimentSession::open(const std::filesystem::path& folder) {
    launch([folder](const std::stop_token& /*stop*/) {
        return OpenedExperiment{.folder = folder, .findings = readFindings({&folder, 1})};
    });
}

bool ExperimentSession::mayRun(std::span<Script* const> scripts) {
    const auto waiting = std::ranges::find_if_not(scripts, &Script::allowed);
    if (waiting != scripts.end()) {
        emit scriptWanted((*waiting)->key());
        emit warned(tr(
            "This experiment runs Python code. Read it, and agree to run it, and then try again."));
    }
    return waiting == scripts.end();
}

void ExperimentSession::resume() {
    reopen(findings_.plan, folder_);
}

void ExperimentSession::startFollowUp(const Plan& plan) {
    reopen(plan, experimentsFolder() / folderNameFor(plan));
}

void ExperimentSession::reopen(const Plan& plan, const std::filesystem::path& folder) {
    if (mayRun(plan.scripts())) {
        launch([=, tsplib = userTsplibFolder()](const std::stop_token& /*stop*/) {
            return withRunner(reopenExperiment(plan, tsplib), folder);
        });
    }
}

void ExperimentSession::launch(
    const std::function<OpenedExperiment(const std::stop_token&)>& opener) {
    cancel();
    job_.start([this, opener](const std::stop_token& stop) {
        return [this, opening = std::make_shared<OpenedExperiment>(opener(stop))] {
            folder_ = opening->folder;
            rememberExperiment(folder_);
            runner_ = std::move(opening->runner);
            emit planChanged(opening->findings.plan);
            findings_ = std::move(opening->findings);
            summary_.reset();
            timer_.start(200);
            poll();
            if (!opening->warnings.isEmpty()) {
                emit warned(opening->warnings.mid(0, 3).join('\n'));
            }
        };
    });
    emit stateChanged();
}

void ExperimentSession::setPaused(bool paused) {
    if (runner_) {
        paused_ = paused;
        runner_->setPaused(paused);
        timer_.start();
        emit stateChanged();
    }
}

void ExperimentSession::cancel() {
    job_.cancel();
    if (job_.busy()) {
        job_.follow(
            [this](const std::stop_token& /*stop*/) { return [this] { emit stateChanged(); }; });
    }
    if (runner_) {
        runner_->stop();
        poll();
    }
}

void ExperimentSession::poll() {
    const ExperimentProgress progress =
        runner_ ? runner_->progress() : ExperimentProgress{.over = true};
    const std::size_t before = findings_.results.size();
    if (runner_) {
        runner_->update(findings_.results);
    }
    secondsLeft_ = progress.secondsLeft;
    if (progress.over) {
        runner_.reset();
        paused_ = false;
    }
    QElapsedTimer spent;
    spent.start();
    if (!summary_ || findings_.results.size() != before) {
        summary_ = std::make_unique<Summary>(findings_);
        emit resultsChanged();
    }
    if (progress.over || paused_) {
        timer_.stop();
    } else {
        // The statistics take longer as runs pile up, and must not crowd out the window.
        timer_.setInterval(400 + static_cast<int>(20 * spent.elapsed()));
    }
    emit stateChanged();
    if (progress.over && !progress.faults.empty()) {
        emit failed(tr("%1. That script's other runs are left out.")
                        .arg(fromUtf8(progress.faults.front()->cause)));
    }
    if (progress.failure) {
        emit failed(tr("%1. The finished runs are kept, and Resume goes on from them.")
                        .arg(QString::fromStdString(*progress.failure)));
    }
}

} // namespace tourlab::ui
