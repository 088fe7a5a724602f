#pragma once

#include "core/formats/read_options.hpp"
#include "core/problem/instance.hpp"

#include <cstdint>
#include <filesystem>
#include <memory>
#include <stop_token>

namespace tourlab {

/// Where an instance came from, and how it was read. Unless it is unsaved, `name` and `reading`
/// open it again.
struct InstanceOrigin {
    enum class Kind : std::uint8_t { Unsaved, Bundled, File, Lab };

    Kind kind = Kind::Unsaved;
    std::string name{}; ///< a bundled name or a path
    ReadOptions reading{};

    bool operator==(const InstanceOrigin&) const = default;
};

/// An instance with what is known about it.
struct Problem {
    std::shared_ptr<const Instance> instance{};
    std::string source{}; ///< what messages call it; `origin` says where it is from
    std::optional<Cost> optimum{};
    Tour optimalTour{};                    ///< may be empty even if the optimum is known
    std::vector<std::string> warnings{};   ///< `diagnostics`, as the terminal words them
    std::vector<Diagnostic> diagnostics{}; ///< the warnings from reading it
    InstanceOrigin origin{};
    std::string readAs{}; ///< how its file was read, in lower case and with no full stop
    /// If a warning names other readings, this has the one that was taken and then those. Otherwise
    /// it is empty.
    std::vector<ReadingChoice> readings{};
};

/// The file that `name` stands for: itself if it exists, nothing if it is a bundled name, and
/// otherwise an instance in `tsplibFolder`. Throws InputError if it is none of these.
std::optional<std::filesystem::path> locateInstance(const std::string& name,
                                                    const std::filesystem::path& tsplibFolder);

/// Opens a path, a bundled name or a name in `tsplibFolder`, and looks for the optimum: by exact
/// search up to 20 cities, which can take half a second, and otherwise in the catalogue. A file
/// NAME.opt.tour beside the instance becomes the optimal tour if it has the optimal cost. Throws
/// InputError. If stopped, the optimum may be missing. A file's origin holds its absolute path;
/// what came through a pipe is unsaved.
Problem openProblem(const std::string& name, const std::filesystem::path& tsplibFolder = {},
                    const std::stop_token& stop = {});

/// The same, reading the file as `options` say. Given a lab, it opens the lab's instance.
Problem openProblem(const std::string& name, const std::filesystem::path& tsplibFolder,
                    const std::stop_token& stop, const ReadOptions& options);

/// Opens an instance again, as it was read. A bundled instance is opened even if a file has its
/// name. Throws InputError if that fails, or if the origin is unsaved.
Problem openOrigin(const InstanceOrigin& origin, const std::stop_token& stop = {});

/// Reads the bytes of a file, or of the clipboard, telling the format by content. `source` names
/// it in messages. Its origin is unsaved, with `options` as its reading.
Problem readProblem(std::string bytes, const std::string& source, const ReadOptions& options = {},
                    const std::stop_token& stop = {});

/// Opens a bundled instance, even if a file has the same name. Throws InputError if there is none
/// so named.
Problem openBundled(std::string_view name);

/// Looks for the optimum of an instance that comes from no file.
Problem problemOf(Instance instance, const std::stop_token& stop = {});

/// Makes `tour` the optimal tour if it has the optimal cost.
void adoptIfOptimal(Problem& problem, Tour tour);

/// Reads a tour file for `instance`. Throws InputError.
Tour openTour(const std::filesystem::path& path, const Instance& instance);

} // namespace tourlab
