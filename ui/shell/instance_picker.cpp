#include "ui/shell/instance_picker.hpp"

#include "core/experiment/ready_made.hpp"
#include "core/formats/tsplib.hpp"
#include "core/library/bundled.hpp"
#include "core/library/catalogue.hpp"
#include "ui/document/recent_files.hpp"
#include "ui/document/wording.hpp"
#include "ui/shell/detail_delegate.hpp"
#include "ui/widgets/controls.hpp"

#include <QAbstractItemView>
#include <QDir>
#include <QFileInfo>
#include <QFileInfoList>
#include <QMenu>
#include <QPaintEvent>
#include <QSizePolicy>
#include <QStandardItemModel>
#include <QStyle>
#include <QStyleOptionComboBox>
#include <QStylePainter>

#include <tuple>

namespace tourlab::ui {
namespace {

constexpr int absentRole = Qt::UserRole + 2;

} // namespace

InstancePicker::InstancePicker()
    : bundledMenu_(new QMenu(tr("Open &bundled"), this)),
      recentMenu_(new QMenu(tr("Open &recent"), this)) {
    describe(this, "instancePicker", tr("Instance"),
             tr("The instance: the cities to visit, and the costs between them"));
    setItemDelegate(new DetailDelegate(this));
    setFocusPolicy(Qt::TabFocus);
    setMaxVisibleItems(22);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(21);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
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

void InstancePicker::display(const Problem* problem) {
    shownName_ = problem != nullptr ? fromUtf8(problem->instance->name()) : tr("New drawing");
    const bool listed = problem != nullptr && problem->origin.kind != InstanceOrigin::Kind::Unsaved;
    setPlaceholderText(shownName_);
    // The items hold Qt's paths, which have forward slashes on Windows too.
    setCurrentIndex(listed ? findData(QDir::fromNativeSeparators(fromUtf8(problem->origin.name)))
                           : -1);
    update();
}

QSize InstancePicker::minimumSizeHint() const {
    return {fontMetrics().height() * 17 / 2, QComboBox::minimumSizeHint().height()};
}

/// Where the whole entry does not fit, it shows the instance's name.
void InstancePicker::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter painter(this);
    QStyleOptionComboBox option;
    initStyleOption(&option);
    const int room =
        style()
            ->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this)
            .width();
    if (currentIndex() < 0 || fontMetrics().horizontalAdvance(option.currentText) > room) {
        option.currentText = fontMetrics().elidedText(shownName_, Qt::ElideRight, room);
    }
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    painter.drawControl(QStyle::CE_ComboBoxLabel, option);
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
        menu->addAction(plainMenuText(text), this, [this, name] { emit chosen(name); });
    }
}

void InstancePicker::rebuild() {
    clear();
    bundledMenu_->clear();
    recentMenu_->clear();
    addHeading(tr("Bundled instances"));
    for (const BundledInstance& bundled : bundledInstances()) {
        addChoice(tr("%1 · %2").arg(fromUtf8(bundled.name), coreText(bundled.summary)),
                  fromUtf8(bundled.name), bundledMenu_);
    }
    const std::vector<RecentFile> recent = recentFiles();
    recentMenu_->setEnabled(!recent.empty());
    if (!recent.empty()) {
        addHeading(tr("Recent files"));
    }
    for (const RecentFile& file : recent) {
        addChoice(QFileInfo(file.path).fileName(), file.path, recentMenu_);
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
