#pragma once

#include "core/library/tsplib_import.hpp"
#include "ui/views/background_job.hpp"

#include <QPointer>
#include <QTemporaryFile>

class QNetworkAccessManager;
class QNetworkReply;

namespace tourlab::ui {

/// Brings TSPLIB into the user's folder from addresses, archives or folders, one after another. It
/// touches the network only for a source that is an address. Needs an event loop.
class TsplibFetcher : public QObject {
    Q_OBJECT

public:
    /// The archives of symmetric and of asymmetric instances at TSPLIB's own site.
    static QStringList officialSources();

    explicit TsplibFetcher(std::chrono::milliseconds patience = std::chrono::seconds(30))
        : patience_(patience) {}
    ~TsplibFetcher() override;

    void start(const QStringList& sources);

    /// No signal follows. What has been imported stays.
    void cancel();

signals:
    void progressed(const QString& text);
    void finished(const tourlab::TsplibImport& result);
    void failed(const QString& reason);

private:
    void next();
    void download(const QString& address);
    void importFrom(const QString& path, const QString& name);

    std::chrono::milliseconds patience_;
    QStringList sources_;
    TsplibImport result_;
    QNetworkAccessManager* network_ = nullptr;
    QPointer<QNetworkReply> reply_;
    std::unique_ptr<QTemporaryFile> file_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
