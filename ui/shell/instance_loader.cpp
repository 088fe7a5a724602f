#include "ui/shell/instance_loader.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/files.hpp"
#include "core/formats/tour_file.hpp"
#include "ui/views/folders.hpp"

namespace tourlab::ui {

std::optional<std::string> Material::bytes(const std::filesystem::path& tsplibFolder) const {
    if (pasted) {
        return *pasted;
    }
    const auto path = locateInstance(name, tsplibFolder);
    return path ? std::optional(readFile(*path)) : std::nullopt;
}

void InstanceLoader::openBundledNow(std::string_view name) {
    job_.cancel();
    delivering(laidOut(openBundled(name)))();
}

void InstanceLoader::open(const QString& name, const SharedInstance& current) {
    open(Material{.name = name.toStdString()}, current);
}

void InstanceLoader::open(const Material& material, const SharedInstance& current) {
    load(material.name, [=, this, folder = tsplibFolder()](const std::stop_token& stop) {
        return read(material, folder, current, stop);
    });
}

BackgroundJob::Delivery InstanceLoader::read(const Material& material,
                                             const std::filesystem::path& folder,
                                             const SharedInstance& current,
                                             const std::stop_token& stop) {
    std::string text = decodeText(material.bytes(folder).value_or(""), material.name);
    if (isLab(text)) {
        auto lab = std::make_shared<Lab>(readLab(text, material.name, stop));
        lab->problem.source = material.pasted ? "" : material.name;
        auto place = std::make_shared<OpenInstance>(laidOut(lab->problem, stop));
        place->overlay = lab->overlay;
        place->handTour = lab->handTour;
        return [=, this] { emit labOpened(place, *lab); };
    }
    if (current && material.options == ReadOptions{} && isTourFile(text)) {
        OpenInstance place = *current;
        place.overlay = readTour(text, material.name, place.instance().size());
        place.problem.warnings.clear();
        return delivering(std::move(place));
    }
    std::string().swap(text); // an instance is decoded again, as its options say, and may be huge
    if (!material.pasted) {
        return delivering(
            laidOut(openProblem(material.name, folder, stop, material.options), stop));
    }
    Problem problem = readProblem(*material.pasted, material.name, material.options, stop);
    problem.source.clear();
    return delivering(laidOut(problem, stop));
}

void InstanceLoader::reopen(const PlannedInstance& instance, const std::function<void()>& then) {
    load(
        instance.name,
        [=, this, folder = tsplibFolder()](const std::stop_token& stop) -> BackgroundJob::Delivery {
            return [then, deliver = delivering(laidOut(reopenInstance(instance, folder), stop))] {
                deliver();
                then();
            };
        });
}

BackgroundJob::Delivery InstanceLoader::delivering(OpenInstance place) {
    return [this, shared = std::make_shared<const OpenInstance>(std::move(place))] {
        emit opened(shared);
    };
}

void InstanceLoader::load(const std::string& name, const BackgroundJob::Work& work) {
    job_.start([=, this](const std::stop_token& stop) -> BackgroundJob::Delivery {
        try {
            return work(stop);
        } catch (const TableDoubt& doubt) {
            return [this, cause = std::string(doubt.withoutRemedy().substr(
                              doubt.withoutRemedy().find(": line ", name.size()) + 2))] {
                emit doubted(QString::fromStdString(cause));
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
