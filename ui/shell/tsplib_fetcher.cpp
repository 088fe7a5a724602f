#include "ui/shell/tsplib_fetcher.hpp"

#include "core/library/user_folders.hpp"

namespace tourlab::ui {

TsplibFetcher::TsplibFetcher(std::chrono::milliseconds patience) : patience_(patience) {
    poll_.setInterval(100);
    poll_.callOnTimeout(this, [this] {
        std::unique_lock lock(mutex_);
        const QString text = QString::fromStdString(progress_);
        lock.unlock();
        emit progressed(text);
    });
}

void TsplibFetcher::start(const std::vector<TsplibSource>& sources) {
    poll_.start();
    job_.start([this, sources, folder = userTsplibFolder()](
                   const std::stop_token& stop) -> BackgroundJob::Delivery {
        const auto note = [this](const std::string& text) {
            const std::scoped_lock lock(mutex_);
            progress_ = text;
        };
        try {
            const FetchControl control{.stop = stop, .progress = note, .patience = patience_};
            return [this, result = fetchTsplib(sources, folder, control)] {
                poll_.stop();
                emit finished(result);
            };
        } catch (const std::exception& error) {
            return [this, reason = std::string(error.what())] {
                poll_.stop();
                emit failed(QString::fromStdString(reason));
            };
        }
    });
}

} // namespace tourlab::ui
