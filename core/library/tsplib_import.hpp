#pragma once

#include <filesystem>
#include <stop_token>
#include <string>
#include <vector>

namespace tourlab {

struct TsplibImport {
    std::vector<std::string> instances; ///< now in the folder
    std::vector<std::string> skipped;   ///< each file that was not taken, with the reason
};

/// Copies TSPLIB's instances and optimal tours into `folder` from an archive, a folder or one file.
///
/// An instance is taken only if the catalogue recognises it, and is saved under the catalogue's
/// name, so nothing in an archive decides where a file goes. Throws InputError, calling the source
/// `sourceName`, if it is damaged, unpacks to more than 1 GB, or holds no instance.
TsplibImport importTsplib(const std::filesystem::path& source, const std::string& sourceName,
                          const std::filesystem::path& folder, const std::stop_token& stop = {});

/// The same, from the bytes of an archive or of one file.
TsplibImport importTsplibBytes(std::string bytes, const std::string& sourceName,
                               const std::filesystem::path& folder,
                               const std::stop_token& stop = {});

} // namespace tourlab
