#include "ui/shell/instance_loader.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/files.hpp"
#include "core/formats/tour_file.hpp"
#include "ui/views/folders.hpp"

namespace tourlab::ui {
namespace {

bool holdsTour(const std::filesystem::path& path) {
    constexpr std::uintmax_t largestTour = 10 * maxCities;
    std::error_code error;
    return std::filesystem::file_size(path, error) <= largestTour &&
           isTourFile(decodeText(readFile(path), pathText(path)));
}

OpenInstance laidOut(const Problem& problem, const std::stop_token& stop) {
    return {.problem = problem,
            .layout = layoutOf(*problem.instance, stop),
            .overlay = problem.optimalTour};
}

OpenInstance loadPlace(const std::string& name, const std::filesystem::path& folder,
                       const SharedInstance& current, const std::stop_token& stop) {
    const auto path = locateInstance(name, folder);
    if (current && path && holdsTour(*path)) {
        OpenInstance place = *current;
        place.overlay = openTour(*path, place.instance());
        place.problem.warnings.clear();
        return place;
    }
    return laidOut(openProblem(name, folder, stop), stop);
}

} // namespace

void InstanceLoader::openBundledNow(std::string_view name) {
    job_.cancel();
    emit opened(std::make_shared<const OpenInstance>(laidOut(openBundled(name), {})));
}

void InstanceLoader::open(const QString& name, const SharedInstance& current) {
    load(
        name.toStdString(),
        [name = name.toStdString(), folder = tsplibFolder(), current](const std::stop_token& stop) {
            return loadPlace(name, folder, current, stop);
        },
        [] {});
}

void InstanceLoader::reopen(const PlannedInstance& instance, const std::function<void()>& then) {
    load(
        instance.name,
        [instance, folder = tsplibFolder()](const std::stop_token& stop) {
            return laidOut(reopenInstance(instance, folder), stop);
        },
        then);
}

void InstanceLoader::load(const std::string& name,
                          const std::function<OpenInstance(const std::stop_token&)>& opener,
                          const std::function<void()>& then) {
    job_.start([=, this](const std::stop_token& stop) -> BackgroundJob::Delivery {
        try {
            return [this, then, place = std::make_shared<const OpenInstance>(opener(stop))] {
                emit opened(place);
                then();
            };
        } catch (const std::bad_alloc&) {
            return [this, name] {
                emit failed(tr("%1: there is not enough memory").arg(QString::fromStdString(name)));
            };
        } catch (const std::exception& error) {
            return [this, reason = std::string(error.what())] {
                emit failed(QString::fromStdString(reason));
            };
        }
    });
}

} // namespace tourlab::ui
