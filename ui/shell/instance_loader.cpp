#include "ui/shell/instance_loader.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/early_limits.hpp"
#include "core/formats/reading.hpp"
#include "core/formats/tour_file.hpp"
#include "core/library/user_folders.hpp"
#include "core/problem/derived.hpp"
#include "ui/document/commands.hpp"
#include "ui/document/recent_files.hpp"
#include "ui/document/wording.hpp"

#include <QFileInfo>

namespace tourlab::ui {

std::optional<std::string> OpenRequest::bytes(const std::filesystem::path& tsplibFolder) const {
    if (pasted) {
        return *pasted;
    }
    const auto path = locateInstance(name, tsplibFolder);
    return path ? std::optional(readFileWithinLimits(*path)) : std::nullopt;
}

void InstanceLoader::open(const OpenRequest& request) {
    const DocumentState& state = document_.state();
    const std::string steppedOperator =
        state.screen == ScreenId::Steps ? state.step.view.walk().setup().crossover : "";
    load(
        [=, this, loaded = state.opened, folder = userTsplibFolder()](const std::stop_token& stop) {
            std::string text = request.bytes(folder).value_or("");
            text = isWorkbook(text) ? std::string() : decodeText(std::move(text), request.name);
            if (isLab(text)) {
                return readLabIn(request, text, stop);
            }
            if (request.options == ReadOptions{} && isTourFile(text)) {
                return readTourIn(request, text, loaded);
            }
            // Frees the text, which may be huge: an instance is decoded again, as its options say.
            std::string().swap(text);
            return readInstance(request, folder, steppedOperator, stop);
        });
}

BackgroundJob::Delivery InstanceLoader::readLabIn(const OpenRequest& request, std::string_view text,
                                                  const std::stop_token& stop) {
    const QFileInfo file(fromUtf8(request.name));
    Lab lab = readLab(text, request.name, stop);
    lab.problem.origin = {};
    if (!request.pasted) {
        lab.problem.origin = {.kind = InstanceOrigin::Kind::Lab,
                              .name = file.absoluteFilePath().toStdString()};
    }
    DocumentState work = DocumentState::of(lab, stop);
    work.file = fromUtf8(lab.problem.origin.name);
    return [this, work, name = file.fileName(), modified = file.lastModified()] {
        if (!work.file.isEmpty()) {
            document_.noteFile(work, modified);
        }
        rememberFile(work.opened->problem.origin);
        openWork(document_, tr("Open %1").arg(name), work);
        emit opened({});
    };
}

BackgroundJob::Delivery InstanceLoader::readTourIn(const OpenRequest& request,
                                                   std::string_view text,
                                                   const SharedInstance& loaded) {
    return [this, loaded, tour = readTour(text, request.name, loaded->instance().size())] {
        if (document_.state().opened->problem.instance == loaded->problem.instance) {
            showOverlay(document_, tour);
            emit document_.message(
                Severity::Success,
                tr("The opened tour %1, and is drawn in grey.")
                    .arg(outcomeText(loaded->instance().tourCost(tour), loaded->instance())));
        }
        emit opened({});
    };
}

BackgroundJob::Delivery InstanceLoader::readInstance(const OpenRequest& request,
                                                     const std::filesystem::path& folder,
                                                     const std::string& steppedOperator,
                                                     const std::stop_token& stop) {
    const Problem problem = request.pasted
                                ? readProblem(*request.pasted, request.name, request.options, stop)
                                : openProblem(request.name, folder, stop, request.options);
    const SharedInstance loaded = shared(laidOut(problem, stop));
    const auto step = steppedOperator.empty()
                          ? std::nullopt
                          : std::optional(StepView::on(loaded, steppedOperator));
    return [this, loaded, step] {
        rememberFile(loaded->problem.origin);
        openInstance(document_, tr("Open %1").arg(fromUtf8(loaded->instance().name())), loaded,
                     step);
        emit opened(loaded->problem.diagnostics, loaded->problem.readings);
    };
}

void InstanceLoader::keepFirst(std::size_t cities) {
    load([=, this, whole = document_.state().opened](
             const std::stop_token& stop) -> BackgroundJob::Delivery {
        Problem problem = problemOf(firstCities(whole->instance(), cities), stop);
        problem.source = whole->problem.source;
        problem.origin = whole->problem.origin;
        problem.origin.reading.firstCities = cities;
        return [this, loaded = shared(laidOut(problem, stop))] {
            openInstance(document_, tr("Keep the first cities"), loaded, std::nullopt);
            emit opened({});
        };
    });
}

void InstanceLoader::replay(const PlannedInstance& instance, const Settings& settings) {
    load([=, this, open = document_.state().opened,
          folder = userTsplibFolder()](const std::stop_token& stop) -> BackgroundJob::Delivery {
        const SharedInstance loaded = instance.hasCostsOf(open->instance())
                                          ? open
                                          : shared(laidOut(reopenInstance(instance, folder), stop));
        return [this, loaded, settings] {
            raceOne(document_, loaded, settings);
            emit opened({});
        };
    });
}

void InstanceLoader::load(const BackgroundJob::Work& work) {
    job_.start([this, work](const std::stop_token& stop) -> BackgroundJob::Delivery {
        try {
            return work(stop);
        } catch (const TableDoubt& doubt) {
            return [this, doubt] {
                emit ambiguous(doubt.diagnostic(),
                               {doubt.choices().begin(), doubt.choices().end()});
            };
        }
    });
}

} // namespace tourlab::ui
