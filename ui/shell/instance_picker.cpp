#include "ui/shell/instance_picker.hpp"

#include "core/library/bundled.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/wording.hpp"

#include <QAbstractItemView>
#include <QDir>
#include <QMenu>
#include <QSettings>
#include <QStandardItemModel>
#include <QStyledItemDelegate>
#include <QWheelEvent>

namespace tourlab::ui {
namespace {

constexpr qsizetype mostRecentFiles = 8;
constexpr auto recentKey = "instances/recent";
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
    setItemDelegate(new QStyledItemDelegate(this));
    setFocusPolicy(Qt::TabFocus);
    setMaxVisibleItems(22);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(21);
    recentMenu_->setObjectName("recentFiles");
    rebuild();
    connect(this, &QComboBox::activated, this, [this] { emit chosen(currentData().toString()); });
}

QString InstancePicker::lastUsed() {
    const QString name = QSettings().value(lastUsedKey).toString();
    return bundledNamed(name.toStdString()) != nullptr || QFileInfo::exists(name)
               ? name
               : fromUtf8(defaultInstance);
}

void InstancePicker::remember(const Problem& problem) {
    QSettings preferences;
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

void InstancePicker::addHeading(const QString& text) {
    addItem(text);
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
    const QFileInfoList library = tsplibFiles();
    if (!library.isEmpty()) {
        addHeading(tr("Your TSPLIB folder"));
    }
    for (const QFileInfo& file : library) {
        addChoice(file.fileName(), file.absoluteFilePath(), nullptr);
    }
}

} // namespace tourlab::ui
