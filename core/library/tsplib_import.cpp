#include "core/library/tsplib_import.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/files.hpp"
#include "core/formats/tour_file.hpp"
#include "core/formats/tsplib.hpp"
#include "core/library/catalogue.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <array>
#include <memory>

namespace tourlab {
namespace {

constexpr std::size_t maxUnpackedBytes = std::size_t{1} << 30U;

class Importer {
public:
    Importer(const std::string& source, const std::filesystem::path& folder)
        : source_(source), folder_(folder) {}

    void count(std::size_t bytes) {
        unpacked_ += bytes;
        if (unpacked_ > maxUnpackedBytes) {
            throw InputError(source_, "it unpacks to more than 1 GB, which TSPLIB does not");
        }
    }

    void take(const std::string& name, std::string bytes) {
        std::string text;
        std::string target;
        try {
            text = decodeText(std::move(bytes), name);
            target = isTourFile(text) ? tourTarget(name, text) : instanceTarget(name, text);
        } catch (const InputError& error) {
            result_.skipped.push_back(printable(error.what()));
        }
        count(text.size());
        if (!target.empty()) {
            std::error_code reportedByTheWrite;
            std::filesystem::create_directories(folder_, reportedByTheWrite);
            writeFile(folder_ / target, text);
        }
    }

    [[nodiscard]] const TsplibImport& result() const { return result_; }

private:
    std::string instanceTarget(const std::string& name, std::string_view text) {
        if (trimmed(text).starts_with('<')) {
            throw InputError(name, "this is a web page");
        }
        std::vector<Diagnostic> warnings;
        const Instance instance = readTsplib(text, name, warnings);
        const CatalogueEntry* entry = identify(instance);
        if (entry == nullptr) {
            throw InputError(name, "its costs are not those of any instance in the catalogue");
        }
        result_.instances.push_back(entry->name);
        return entry->name + (instance.symmetric() ? ".tsp" : ".atsp");
    }

    static std::string tourTarget(const std::string& name, std::string_view text) {
        for (const CatalogueEntry& entry : catalogue()) {
            if (instanceNameOf(name) == entry.name + ".opt.tour") {
                readTour(text, name, entry.cities);
                return entry.name + ".opt.tour";
            }
        }
        throw InputError(name, "this tour belongs to no instance in the catalogue");
    }

    const std::string& source_;
    const std::filesystem::path& folder_;
    std::size_t unpacked_ = 0;
    TsplibImport result_;
};

/// False if the bytes are not an archive at all.
bool importArchive(std::string_view bytes, const std::string& source, Importer& importer,
                   const std::stop_token& stop) {
    const std::unique_ptr<archive, decltype(&archive_read_free)> reader(archive_read_new(),
                                                                        archive_read_free);
    archive_read_support_filter_gzip(reader.get());
    archive_read_support_format_tar(reader.get());
    archive_read_support_format_zip(reader.get());
    archive_entry* entry = nullptr;
    if (archive_read_open_memory(reader.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) {
        return false;
    }
    std::array<char, 1U << 16U> buffer{};
    for (int status = 0; !stop.stop_requested() && (status = archive_read_next_header(
                                                        reader.get(), &entry)) != ARCHIVE_EOF;) {
        std::string member;
        la_ssize_t size = status < ARCHIVE_WARN ? -1 : 1;
        while (size > 0 &&
               (size = archive_read_data(reader.get(), buffer.data(), buffer.size())) > 0) {
            importer.count(static_cast<std::size_t>(size));
            member.append(buffer.data(), static_cast<std::size_t>(size));
        }
        if (size < 0) {
            throw InputError(source, "the archive is damaged or cut short");
        }
        if (const char* name = archive_entry_pathname(entry); name != nullptr && !member.empty()) {
            importer.take(name, std::move(member));
        }
    }
    return true;
}

TsplibImport resultOf(const Importer& importer, const std::string& sourceName,
                      const std::stop_token& stop) {
    const TsplibImport& result = importer.result();
    if (result.instances.empty() && !stop.stop_requested()) {
        throw InputError(sourceName,
                         "it holds no TSPLIB instance" +
                             (result.skipped.empty() ? "" : " (" + result.skipped.front() + ")"));
    }
    return result;
}

} // namespace

TsplibImport importTsplib(const std::filesystem::path& source, const std::string& sourceName,
                          const std::filesystem::path& folder, const std::stop_token& stop) {
    std::error_code error;
    if (!std::filesystem::is_directory(source, error)) {
        return importTsplibBytes(readFile(source), sourceName, folder, stop);
    }
    Importer importer(sourceName, folder);
    for (const auto& file : std::filesystem::directory_iterator(source, error)) {
        if (file.is_regular_file(error) && file.file_size(error) <= maxFileBytes &&
            !stop.stop_requested()) {
            importer.take(pathText(file.path().filename()), readFile(file.path()));
        }
    }
    return resultOf(importer, sourceName, stop);
}

TsplibImport importTsplibBytes(std::string bytes, const std::string& sourceName,
                               const std::filesystem::path& folder, const std::stop_token& stop) {
    Importer importer(sourceName, folder);
    if (!importArchive(bytes, sourceName, importer, stop)) {
        importer.take(sourceName.substr(sourceName.find_last_of("/\\") + 1), std::move(bytes));
    }
    return resultOf(importer, sourceName, stop);
}

} // namespace tourlab
