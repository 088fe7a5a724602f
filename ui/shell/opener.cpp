#include "ui/shell/opener.hpp"

#include "core/formats/tsplib.hpp"
#include "ui/shell/table_dialog.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMimeData>
#include <QSettings>

namespace tourlab::ui {

Opener::Opener(QWidget* window, const SharedInstance& current)
    : window_(window), current_(current),
      open_(makeAction(window, {"open", tr("&Open…"),
                                tr("Open an instance, a lab, or a tour to draw on it"), "open",
                                QKeySequence::Open})),
      import_(makeAction(window, {"importTable",
                                  tr("Open a table, choosing &columns…"),
                                  {},
                                  nullptr,
                                  QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_O)})),
      paste_(makeAction(window, {"paste", tr("&Paste cities"), {}, nullptr, QKeySequence::Paste})),
      assign_(makeAction(window,
                         {"assignColumns", tr("Choose how to read it…"),
                          tr("See the table, and say what its columns, lines and encoding are")})),
      exact_(makeAction(window, {"exactLengths", tr("Use exact lengths"),
                                 tr("Open it again without rounding the costs")})) {
    connect(open_, &QAction::triggered, this, [this] {
        if (const auto file = askForFile(tr("Open an instance, a lab or a tour"),
                                         tr("Instances, labs and tours (*.tsp *.atsp *.csv *.tsv "
                                            "*.txt *.gz *.tourlab *.tour *.sol)"))) {
            open(*file);
        }
    });
    connect(import_, &QAction::triggered, this, [this] {
        if (const auto file = askForFile(tr("Open a table"), tr("Tables (*.csv *.tsv *.txt)"))) {
            preview(*file, {});
        }
    });
    connect(paste_, &QAction::triggered, this, &Opener::paste);
    connect(assign_, &QAction::triggered, this, [this] { preview(latest_, {}); });
    connect(exact_, &QAction::triggered, this, [this] {
        latest_.options.exact = true;
        open(latest_);
    });
    connect(&loader_, &InstanceLoader::doubted, this,
            [this](const QString& cause) { preview(latest_, cause); });
}

void Opener::open(const Material& material) {
    latest_ = material;
    window_->setCursor(Qt::BusyCursor);
    loader_.open(material, current_);
}

QAction* Opener::remedy(const SharedInstance& place) const {
    if (place && roundingSwampsCosts(place->instance())) {
        return exactMetricFor(place->instance().metric()) ? exact_ : nullptr;
    }
    const QFileInfo file(fromUtf8(latest_.name));
    const bool table =
        file.isFile() && QStringList{"csv", "tsv", "txt"}.contains(file.suffix().toLower());
    return table || (latest_.pasted && !latest_.pasted->empty()) ? assign_ : nullptr;
}

std::optional<Material> Opener::askForFile(const QString& title, const QString& filter) const {
    QSettings preferences;
    const QString path =
        QFileDialog::getOpenFileName(window_, title, preferences.value("folders/open").toString(),
                                     filter + ";;" + tr("All files (*)"));
    if (path.isEmpty()) {
        return std::nullopt;
    }
    preferences.setValue("folders/open", QFileInfo(path).absolutePath());
    return Material{.name = path.toStdString()};
}

void Opener::paste() {
    const QMimeData* clipboard = QApplication::clipboard()->mimeData();
    if (const QString file =
            clipboard != nullptr ? clipboard->urls().value(0).toLocalFile() : QString();
        !file.isEmpty()) {
        open({.name = file.toStdString()});
    } else if (const QString text = QApplication::clipboard()->text(); !text.trimmed().isEmpty()) {
        open({.name = tr("pasted cities").toStdString(),
              .pasted = std::make_shared<const std::string>(text.toStdString())});
    } else {
        latest_ = {};
        emit loader_.failed(
            tr("the clipboard: it holds no text. Copy the cells in your spreadsheet first."));
    }
}

void Opener::preview(const Material& material, const QString& doubt) {
    window_->unsetCursor();
    auto* dialog = new TableDialog(window_, material, doubt);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { open(dialog->material()); });
    connect(dialog, &QDialog::rejected, this, &Opener::gaveUp);
    dialog->open();
}

} // namespace tourlab::ui
