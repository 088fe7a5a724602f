#include "ui/shell/tsplib_dialog.hpp"

#include "core/fetch/tsplib_fetch.hpp"
#include "core/formats/files.hpp"
#include "core/library/tsplib_import.hpp"
#include "core/library/user_folders.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>

namespace tourlab::ui {

TsplibDialog::TsplibDialog(QWidget* parent, std::chrono::milliseconds patience)
    : QDialog(parent), source_(new QLineEdit), status_(makeParagraph()), patience_(patience),
      job_([this](const Diagnostic& cause) { say(windowText(cause), "bad"); }) {
    setObjectName("tsplibDialog");
    setWindowTitle(tr("Get TSPLIB"));
    status_->setObjectName("fetchStatus");
    describe(source_, "fetchSource", tr("Source"), tr("An address, an archive or a folder"));
    source_->setPlaceholderText(tr("TSPLIB's own site, at the University of Heidelberg"));
    const auto button = [this](const char* id, const QString& text, const QString& help, auto act) {
        QPushButton* made = makePushButton(id, text, help);
        connect(made, &QPushButton::clicked, this, act);
        return made;
    };
    const auto take = [this](const QString& chosen) {
        if (!chosen.isEmpty()) {
            source_->setText(chosen);
        }
    };
    QPushButton* archive =
        button("fetchArchive", tr("Archive…"), tr("Choose an archive that you already have"),
               [=, this] { take(QFileDialog::getOpenFileName(this, tr("A TSPLIB archive"))); });
    QPushButton* folder =
        button("fetchFolder", tr("Folder…"), tr("Choose a folder of TSPLIB files"),
               [=, this] { take(QFileDialog::getExistingDirectory(this, tr("A TSPLIB folder"))); });
    QPushButton* get =
        button("fetchStart", tr("Get TSPLIB"), tr("Download or import it"), [this] { fetch(); });
    get->setDefault(true);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    column->addWidget(makeParagraph(
        tr("TSPLIB, by G. Reinelt, holds the instances that the paper used. It may not be "
           "redistributed, so TourLab fetches it for you, checks each instance, and keeps it in "
           "%1.")
            .arg(fromUtf8(pathText(userTsplibFolder())))));
    column->addLayout(makeRow({makeLabel(tr("From")), source_, archive, folder}));
    column->addWidget(status_, 1);
    column->addLayout(
        makeRow({nullptr, get,
                 button("fetchClose", tr("Close"), tr("Close, and stop what is under way"),
                        [this] { reject(); })}));
    resize(fontMetrics().height() * 40, fontMetrics().height() * 13);

    job_.whileBusy([this] {
        const std::scoped_lock lock(mutex_);
        say(fromUtf8(progress_), "muted");
    });
}

void TsplibDialog::fetch() {
    const std::string source = source_->text().trimmed().toStdString();
    job_.start([this, source, folder = userTsplibFolder()](const std::stop_token& stop) {
        const auto note = [this](const std::string& text) {
            const std::scoped_lock lock(mutex_);
            progress_ = text;
        };
        const TsplibImport result = fetchTsplib(
            source.empty() ? officialTsplibSources() : std::vector<TsplibSource>{{source}}, folder,
            {.stop = stop, .progress = note, .patience = patience_});
        return [this, result] {
            say(tr("Instances ready: %1. Other files passed over: %2.")
                    .arg(result.instances.size())
                    .arg(result.skipped.size()),
                "heading");
        };
    });
}

void TsplibDialog::say(const QString& text, const char* role) {
    status_->setText(text);
    setRole(status_, role);
}

} // namespace tourlab::ui
