#include "ui/shell/tsplib_fetcher.hpp"

#include "core/formats/files.hpp"
#include "ui/views/folders.hpp"

#include <QNetworkAccessManager>
#include <QNetworkReply>

namespace tourlab::ui {

QStringList TsplibFetcher::officialSources() {
    const QString site = "http://comopt.ifi.uni-heidelberg.de/software/TSPLIB95/";
    return {site + "tsp/ALL_tsp.tar.gz", site + "atsp/ALL_atsp.tar"};
}

TsplibFetcher::~TsplibFetcher() {
    cancel();
}

void TsplibFetcher::start(const QStringList& sources) {
    cancel();
    sources_ = sources;
    result_ = {};
    next();
}

void TsplibFetcher::cancel() {
    job_.cancel();
    if (!reply_.isNull()) {
        reply_->disconnect(this);
        reply_->abort();
        reply_->deleteLater();
        reply_.clear();
    }
}

void TsplibFetcher::next() {
    if (sources_.isEmpty()) {
        emit finished(result_);
        return;
    }
    const QString source = sources_.takeFirst();
    if (source.startsWith("http://", Qt::CaseInsensitive) ||
        source.startsWith("https://", Qt::CaseInsensitive)) {
        download(source);
    } else {
        importFrom(source, source);
    }
}

void TsplibFetcher::download(const QString& address) {
    if (network_ == nullptr) {
        network_ = new QNetworkAccessManager(this);
    }
    file_ = std::make_unique<QTemporaryFile>();
    file_->open();
    QNetworkRequest request{QUrl(address)};
    request.setTransferTimeout(static_cast<int>(patience_.count()));
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                         QNetworkRequest::NoLessSafeRedirectPolicy);
    reply_ = network_->get(request);
    emit progressed(tr("Asking for %1").arg(address));

    const auto giveUp = [this, address](const QString& cause) {
        cancel();
        emit failed(address + ": " + cause);
    };
    connect(reply_, &QNetworkReply::readyRead, this, [this, giveUp] {
        if (file_->write(reply_->readAll()) < 0 || !file_->flush()) {
            giveUp(tr("the download cannot be stored: %1").arg(file_->errorString()));
        } else if (file_->size() > static_cast<qint64>(maxFileBytes)) {
            giveUp(tr("the download is far larger than TSPLIB"));
        } else {
            emit progressed(tr("Downloaded %1").arg(QLocale().formattedDataSize(file_->size())));
        }
    });
    connect(reply_, &QNetworkReply::finished, this, [this, giveUp, address] {
        const int status = reply_->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        if (status >= 400) {
            giveUp(tr("the server answered with error %1").arg(status));
        } else if (reply_->error() == QNetworkReply::OperationCanceledError) {
            giveUp(tr("the server stopped answering"));
        } else if (reply_->error() != QNetworkReply::NoError) {
            giveUp(reply_->errorString());
        } else {
            cancel();
            importFrom(file_->fileName(), address);
        }
    });
}

void TsplibFetcher::importFrom(const QString& path, const QString& name) {
    emit progressed(tr("Checking the instances in %1").arg(name));
    job_.start([this, path = path.toStdString(), name = name.toStdString(),
                folder = tsplibFolder()](const std::stop_token& stop) -> BackgroundJob::Delivery {
        try {
            return [this, part = importTsplib(pathFromText(path), name, folder, stop)] {
                std::ranges::copy(part.instances, std::back_inserter(result_.instances));
                std::ranges::copy(part.skipped, std::back_inserter(result_.skipped));
                next();
            };
        } catch (const std::exception& error) {
            return [this, reason = std::string(error.what())] {
                emit failed(QString::fromStdString(reason));
            };
        }
    });
}

} // namespace tourlab::ui
