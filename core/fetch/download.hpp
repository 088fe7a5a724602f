#pragma once

#include <chrono>
#include <functional>
#include <stop_token>
#include <string>

namespace tourlab {

struct FetchControl {
    std::stop_token stop{};
    /// Called with a few words that say how far the work has got.
    std::function<void(const std::string&)> progress = [](const std::string&) {};
    /// How long a server may stay silent.
    std::chrono::milliseconds patience = std::chrono::seconds(30);
};

/// Whether the text starts with http:// or https://.
bool isAddress(const std::string& text);

/// Follows redirects, but none from https to http. Throws InputError, which names the address, if
/// the download fails or is stopped, or if TourLab was built without libcurl.
std::string download(const std::string& address, const FetchControl& control);

} // namespace tourlab
