#include "core/homework/submissions.hpp"

#include "core/formats/files.hpp"
#include "core/formats/zip_cursor.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <random>

namespace tourlab {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostBytesUnpacked = std::size_t{256} << 20U;
constexpr std::size_t mostBytesOfEntry = std::size_t{32} << 20U;
constexpr std::size_t mostEntriesUnpacked = 20'000;
constexpr std::size_t mostFilesOfStudent = 30;

bool hasSuffix(const fs::path& path, std::string_view suffix) {
    return upperCase(pathText(path.extension())) == suffix;
}

bool isCodeFile(const fs::path& path) {
    return hasSuffix(path, ".PY") || hasSuffix(path, ".IPYNB");
}

/// Hidden files, caches, macOS's extras, and installed packages.
bool isClutter(std::string_view name) {
    return name.starts_with('.') || name == "__MACOSX" || name == "__pycache__" || name == "venv" ||
           name == "site-packages";
}

/// In order of their names, without clutter or links.
std::vector<fs::path> entriesOf(const fs::path& folder) {
    std::vector<fs::path> entries;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
        if (!isClutter(pathText(entry.path().filename())) && !entry.is_symlink(error)) {
            entries.push_back(entry.path());
        }
    }
    if (error) {
        throw InputError(pathText(folder), error.message());
    }
    std::ranges::sort(entries, {}, pathText);
    return entries;
}

fs::path makeTemporaryFolder() {
    std::error_code error;
    const fs::path folder =
        fs::temp_directory_path(error) /
        fmt::format("tourlab-{:x}{:x}", std::random_device()(), std::random_device()());
    if (error || !fs::create_directory(folder, error)) {
        throw InputError("no temporary folder could be made to unpack the zip in");
    }
    fs::permissions(folder, fs::perms::owner_all, error);
    return folder;
}

} // namespace

bool holdsSubmissions(const fs::path& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored) || hasSuffix(path, ".ZIP");
}

Submissions::Submissions(const fs::path& source, const std::stop_token& stop) {
    try {
        read(source, stop);
    } catch (const std::exception&) {
        removeUnpacked();
        throw;
    }
}

Submissions::~Submissions() {
    removeUnpacked();
}

void Submissions::removeUnpacked() {
    if (std::error_code ignored; !unpacked_.empty()) {
        fs::remove_all(unpacked_, ignored);
    }
}

void Submissions::read(const fs::path& source, const std::stop_token& stop) {
    std::vector<fs::path> entries = entriesOf(
        hasSuffix(source, ".ZIP") && !fs::is_directory(source) ? unpack(source, stop) : source);
    if (!unpacked_.empty() && entries.size() == 1 && fs::is_directory(entries.front())) {
        entries = entriesOf(entries.front()); // it is the folder that was zipped
    }
    std::vector<std::string> strays;
    for (const fs::path& entry : entries) {
        const std::string name = printable(pathText(entry.filename()));
        if (!isCodeFile(entry) && !holdsSubmissions(entry)) {
            strays.push_back(name);
            continue;
        }
        try {
            collect(entry, all_.emplace_back(Submission{.student = name}), true, stop);
        } catch (const InputError& error) { // one student's damaged zip spoils no other's
            warnings_.emplace_back(error.what());
        }
    }
    if (!strays.empty()) {
        warnings_.push_back("left out, as no Python code: " + listInWords(strays));
    }
    if (std::ranges::all_of(all_, [](const Submission& one) { return one.files.empty(); })) {
        throw InputError(pathText(source), "it holds no Python file and no notebook");
    }
}

void Submissions::collect(const fs::path& path, Submission& submission, bool mayUnpack,
                          const std::stop_token& stop) {
    if (submission.files.size() >= mostFilesOfStudent || stop.stop_requested()) {
        return;
    }
    if (fs::is_directory(path)) {
        for (const fs::path& entry : entriesOf(path)) {
            collect(entry, submission, mayUnpack, stop);
        }
    } else if (isCodeFile(path)) {
        submission.files.push_back(fs::absolute(path));
    } else if (mayUnpack && hasSuffix(path, ".ZIP")) {
        collect(unpack(path, stop), submission, false, stop);
    }
}

fs::path Submissions::unpack(const fs::path& zip, const std::stop_token& stop) {
    const std::string file = printable(pathText(zip.filename()));
    const std::string bytes = readFile(zip);
    unpacked_ = unpacked_.empty() ? makeTemporaryFolder() : unpacked_;
    const fs::path folder = unpacked_ / std::to_string(++zips_);
    fs::create_directory(folder);
    for (ZipCursor entry(bytes, file, "the zip is damaged, cut short or locked with a password");
         entry.next() && !stop.stop_requested();) {
        const std::string name = entry.name();
        const std::vector<std::string_view> parts = splitWords(name, "/\\");
        if (std::ranges::count(parts, "..") > 0 || name.starts_with('/') ||
            name.find(':') != std::string::npos) {
            warnings_.push_back(
                fmt::format("{}: {} is left out, since it would lie outside the zip's "
                            "folder",
                            file, quote(name)));
            continue;
        }
        if (!entry.isFile() || parts.empty() || std::ranges::any_of(parts, isClutter)) {
            continue;
        }
        const fs::path target = folder / pathFromText(fmt::format("{}", fmt::join(parts, "/")));
        // Any other file is left empty: it only shows that the student handed something in.
        const bool wanted = isCodeFile(target) || hasSuffix(target, ".ZIP");
        if (wanted && entry.size() > mostBytesOfEntry) {
            warnings_.push_back(
                fmt::format("{}: {} is left out, since it is past the limit of {} MB", file,
                            quote(name), mostBytesOfEntry >> 20U));
            continue;
        }
        bytesUnpacked_ += wanted ? entry.size() : 0;
        if (bytesUnpacked_ > mostBytesUnpacked || ++entriesUnpacked_ > mostEntriesUnpacked) {
            throw InputError(file,
                             fmt::format("unpacked, the zips are past the limit of {} MB or {} "
                                         "files",
                                         mostBytesUnpacked >> 20U, mostEntriesUnpacked));
        }
        std::error_code reportedByTheWrite;
        fs::create_directories(target.parent_path(), reportedByTheWrite);
        writeFile(target, wanted ? entry.read() : std::string());
    }
    return folder;
}

} // namespace tourlab
