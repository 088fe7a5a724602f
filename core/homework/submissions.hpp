#pragma once

#include <filesystem>
#include <stop_token>
#include <string>
#include <vector>

namespace tourlab {

/// One student's code.
struct Submission {
    std::string student;                        ///< the name of their file, folder or zip
    std::vector<std::filesystem::path> files{}; ///< Python files and notebooks; there may be none
};

/// What a class has handed in: a folder or a zip, with a file, a folder or a zip for each student.
/// Reading it runs nothing.
class Submissions {
public:
    /// Zips are unpacked into a temporary folder that goes with this object: only their code,
    /// within limits, and never outside that folder. Throws InputError if there is no code at all.
    explicit Submissions(const std::filesystem::path& source, const std::stop_token& stop = {});
    ~Submissions();
    Submissions(const Submissions&) = delete;
    Submissions& operator=(const Submissions&) = delete;

    /// In order of their names.
    [[nodiscard]] const std::vector<Submission>& all() const { return all_; }

    /// What was left out, and why; each in lower case, with no full stop.
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

private:
    void read(const std::filesystem::path& source, const std::stop_token& stop);
    /// Adds the code in a file, a folder or a zip.
    void collect(const std::filesystem::path& path, Submission& submission, bool mayUnpack,
                 const std::stop_token& stop);
    /// Returns the folder that it has filled.
    std::filesystem::path unpack(const std::filesystem::path& zip, const std::stop_token& stop);
    void removeUnpacked();

    std::vector<Submission> all_;
    std::vector<std::string> warnings_;
    std::filesystem::path unpacked_; ///< empty until a zip is unpacked
    std::size_t zips_ = 0;
    std::size_t bytesUnpacked_ = 0;
    std::size_t entriesUnpacked_ = 0;
};

/// Whether the path names a folder or a zip, and so code and not written answers.
bool holdsSubmissions(const std::filesystem::path& path);

} // namespace tourlab
