#pragma once

#include "core/fetch/download.hpp"
#include "core/library/tsplib_import.hpp"

namespace tourlab {

/// Addresses, archives or folders that hold the same files. They are tried until one works.
using TsplibSource = std::vector<std::string>;

/// The archives of symmetric and of asymmetric instances at TSPLIB's own site.
std::vector<TsplibSource> officialTsplibSources();

/// Brings each source into `folder`, and touches the network only for an address. If any fails,
/// throws InputError, but only after the others have been imported.
TsplibImport fetchTsplib(const std::vector<TsplibSource>& sources,
                         const std::filesystem::path& folder, const FetchControl& control);

} // namespace tourlab
