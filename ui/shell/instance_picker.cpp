#include "ui/shell/instance_picker.hpp"

#include "core/experiment/ready_made.hpp"
#include "core/formats/tsplib.hpp"
#include "core/library/bundled.hpp"
#include "core/library/catalogue.hpp"
#include "ui/shell/detail_delegate.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/wording.hpp"

#include <QAbstractItemView>
#include <QDir>
#include <QMenu>
#include <QSettings>
#include <QStandardItemModel>
#include <QWheelEvent>

namespace tourlab::ui {
namespace {

constexpr qsizetype mostRecentFiles = 8;
constexpr auto recentKey = "instances/recent";
constexpr int absentRole = Qt::UserRole + 2;
constexpr auto lastUsedKey = "instances/last";

QString choiceFor(const Problem& problem) {
    const QFileInfo file(fromUtf8(problem.source));
    return file.isFile() ? file.absoluteFilePath() : file.filePath();
}

} // namespace

InstancePicker::InstancePicker()
    : bundledMenu_(new QMenu(tr("Open &bundled"), this)),
      recentMenu_(new QMenu(tr("Open &recent"), this)) {
    describe(this, "instancePicker", tr("Instance"), tr("The cities to visit"));
    setItemDelegate(new DetailDelegate(this));
    setFocusPolicy(Qt::TabFocus);
    setMaxVisibleItems(22);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(21);
    recentMenu_->setObjectName("recentFiles");
    rebuild();
    connect(this, &QComboBox::activated, this, [this] {
        if (currentData(absentRole).toBool()) {
            emit tsplibWanted(currentData().toString());
        } else {
            emit chosen(currentData().toString());
        }
    });
}

QString InstancePicker::lastUsed() {
    const QString name = QSettings().value(lastUsedKey).toString();
    return bundledNamed(name.toStdString()) != nullptr || QFileInfo::exists(name)
               ? name
               : fromUtf8(defaultInstance);
}

void InstancePicker::remember(const Problem& problem) {
    QSettings preferences;
    if (problem.source.empty()) {
        return;
    }
    const QString name = choiceFor(problem);
    if (QFileInfo(name).isFile()) {
        QStringList recent = preferences.value(recentKey).toStringList();
        recent.removeAll(name);
        recent.prepend(name);
        preferences.setValue(recentKey, recent.mid(0, mostRecentFiles));
    }
    preferences.setValue(lastUsedKey, name);
    rebuild();
}

void InstancePicker::display(const Problem& problem) {
    setPlaceholderText(fromUtf8(problem.instance->name()));
    setCurrentIndex(problem.source.empty() ? -1 : findData(choiceFor(problem)));
}

bool InstancePicker::isSource(const QString& name, const Problem& problem) {
    return name == choiceFor(problem);
}

void InstancePicker::wheelEvent(QWheelEvent* event) {
    event->ignore(); // a stray turn of the wheel would throw a race away
}

void InstancePicker::addHeading(const QString& text, const QStringList& details) {
    addItem(text);
    setItemData(count() - 1, details, DetailDelegate::detailRole);
    static_cast<QStandardItemModel*>(model())->item(count() - 1)->setEnabled(false);
}

void InstancePicker::addChoice(const QString& text, const QString& name, QMenu* menu) {
    addItem(text, name);
    setItemData(count() - 1, plainToolTip(name), Qt::ToolTipRole);
    if (menu != nullptr) {
        menu->addAction(QString(text).replace('&', "&&"), this,
                        [this, name] { emit chosen(name); });
    }
}

void InstancePicker::rebuild() {
    clear();
    bundledMenu_->clear();
    recentMenu_->clear();
    addHeading(tr("Bundled"));
    for (const BundledInstance& bundled : bundledInstances()) {
        addChoice(tr("%1 · %2").arg(fromUtf8(bundled.name), coreText(bundled.summary)),
                  fromUtf8(bundled.name), bundledMenu_);
    }
    const QStringList recent = QSettings().value(recentKey).toStringList();
    recentMenu_->setEnabled(!recent.isEmpty());
    if (!recent.isEmpty()) {
        addHeading(tr("Recent files"));
    }
    for (const QString& path : recent) {
        addChoice(QFileInfo(path).fileName(), path, recentMenu_);
    }
    addTsplib();
}

void InstancePicker::addTsplib() {
    QFileInfoList files = tsplibFiles();
    std::vector<const CatalogueEntry*> entries;
    for (const CatalogueEntry& entry : catalogue()) {
        if (bundledNamed(entry.name) == nullptr) {
            entries.push_back(&entry);
        }
    }
    std::ranges::sort(entries, {}, [](const CatalogueEntry* entry) {
        return std::tie(entry->cities, entry->name);
    });
    addHeading(tr("TSPLIB"), {tr("Cities"), tr("Kind"), tr("Optimum"), tr("Used in")});
    const auto addAbsent = [this](const QString& text, const QString& name) {
        addItem(text, name);
        setItemData(count() - 1, true, absentRole);
    };
    addAbsent(tr("Get TSPLIB…"), {});
    for (const CatalogueEntry* entry : entries) {
        const QString name = fromUtf8(entry->name);
        const auto file = std::ranges::find(files, entry->name, [](const QFileInfo& one) {
            return instanceNameOf(one.fileName().toStdString());
        });
        if (file != files.end()) {
            addChoice(name, file->absoluteFilePath(), nullptr);
            files.erase(file);
        } else {
            addAbsent(tr("%1 · to get").arg(name), name);
        }
        const auto published = publishedResults();
        const auto result = std::ranges::find(published, entry->name, &PublishedResult::instance);
        const QStringList details{
            countText(entry->cities), entry->symmetric ? tr("symmetric") : tr("asymmetric"),
            costText(entry->optimum),
            result != published.end() ? tr("paper, Table %1").arg(result->table) : QString()};
        setItemData(count() - 1, details, DetailDelegate::detailRole);
        setItemData(count() - 1, details.join(", "), Qt::AccessibleDescriptionRole);
    }
    if (!files.isEmpty()) {
        addHeading(tr("Also in your TSPLIB folder"));
    }
    for (const QFileInfo& file : files) {
        addChoice(file.fileName(), file.absoluteFilePath(), nullptr);
    }
}

void InstancePicker::showPopup() {
    view()->setMinimumWidth(fontMetrics().height() * (DetailDelegate::detailWidth + 11));
    QComboBox::showPopup();
}

} // namespace tourlab::ui
