#include "core/fetch/download.hpp"

#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#ifdef TOURLAB_CURL
#include <curl/curl.h>
#endif
#include <fmt/format.h>

#include <array>
#include <memory>

namespace tourlab {

bool isAddress(const std::string& text) {
    const std::string upper = upperCase(text);
    return upper.starts_with("HTTP://") || upper.starts_with("HTTPS://");
}

#ifdef TOURLAB_CURL

namespace {

struct Transfer {
    const FetchControl& control;
    std::string bytes{};
    std::chrono::steady_clock::time_point lastHeard = std::chrono::steady_clock::now();
};

std::size_t takeBytes(char* bytes, std::size_t /*one*/, std::size_t count, void* data) {
    auto& transfer = *static_cast<Transfer*>(data);
    if (transfer.bytes.size() + count > maxFileBytes) {
        return 0;
    }
    transfer.bytes.append(bytes, count);
    transfer.lastHeard = std::chrono::steady_clock::now();
    transfer.control.progress(
        fmt::format("Downloaded {:.1f} MB", static_cast<double>(transfer.bytes.size()) / 1e6));
    return count;
}

/// libcurl calls this at least once a second, and gives up unless it returns 0.
int shouldGiveUp(void* data, curl_off_t /*due*/, curl_off_t /*come*/, curl_off_t /*toSend*/,
                 curl_off_t /*sent*/) {
    const auto& transfer = *static_cast<const Transfer*>(data);
    const auto silence = std::chrono::steady_clock::now() - transfer.lastHeard;
    return transfer.control.stop.stop_requested() || silence > transfer.control.patience ? 1 : 0;
}

/// The portable archive's libcurl knows only where Debian keeps the trusted certificates.
void findCertificates([[maybe_unused]] CURL* curl) {
#ifdef __linux__
    for (const char* file : {"/etc/ssl/certs/ca-certificates.crt",
                             "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/ca-bundle.pem"}) {
        if (std::error_code ignored; std::filesystem::exists(file, ignored)) {
            curl_easy_setopt(curl, CURLOPT_CAINFO, file);
            return;
        }
    }
#endif
}

std::string causeOfFailure(CURL* curl, CURLcode code, const char* details) {
    long status = 0;
    curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &status);
    switch (code) {
    case CURLE_HTTP_RETURNED_ERROR:
        return fmt::format("the server answered with error {}", status);
    case CURLE_ABORTED_BY_CALLBACK:
        return "the server stopped answering";
    case CURLE_WRITE_ERROR:
        return "the download is far larger than TSPLIB";
    case CURLE_PARTIAL_FILE:
        return "the server closed the connection before the end of the file";
    default:
        return printable(*details != 0 ? details : curl_easy_strerror(code));
    }
}

} // namespace

std::string download(const std::string& address, const FetchControl& control) {
    const std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> owner(curl_easy_init(),
                                                                    curl_easy_cleanup);
    CURL* curl = owner.get();
    if (curl == nullptr) {
        throw InputError(address, "libcurl could not be started");
    }
    Transfer transfer{.control = control};
    std::array<char, CURL_ERROR_SIZE> details{};
    const bool secure = upperCase(address).starts_with("HTTPS");
    curl_easy_setopt(curl, CURLOPT_URL, address.c_str());
    curl_easy_setopt(curl, CURLOPT_USERAGENT, "TourLab/" TOURLAB_VERSION);
    curl_easy_setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
    curl_easy_setopt(curl, CURLOPT_MAXREDIRS, 20L);
    curl_easy_setopt(curl, CURLOPT_REDIR_PROTOCOLS_STR, secure ? "https" : "http,https");
    curl_easy_setopt(curl, CURLOPT_FAILONERROR, 1L);
    curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, details.data());
    curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, takeBytes);
    curl_easy_setopt(curl, CURLOPT_WRITEDATA, &transfer);
    curl_easy_setopt(curl, CURLOPT_XFERINFOFUNCTION, shouldGiveUp);
    curl_easy_setopt(curl, CURLOPT_XFERINFODATA, &transfer);
    curl_easy_setopt(curl, CURLOPT_NOPROGRESS, 0L);
    findCertificates(curl);
    control.progress("Asking for " + address);
    if (const CURLcode code = curl_easy_perform(curl); code != CURLE_OK) {
        throw InputError(address, causeOfFailure(curl, code, details.data()));
    }
    return std::move(transfer.bytes);
}

#else

std::string download(const std::string& address, const FetchControl& /*control*/) {
    throw InputError(address, "this TourLab was built without libcurl, so it cannot download; "
                              "save the archive with a browser, and import that file");
}

#endif

} // namespace tourlab
