#include "ui/views/operator_lists.hpp"

#include "ui/views/text_fit.hpp"
#include "ui/views/theme.hpp"
#include "ui/views/wording.hpp"

#include <QAbstractItemView>
#include <QComboBox>
#include <QEvent>
#include <QMenu>
#include <QPainter>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace tourlab::ui {
namespace {

constexpr int fullNameRole = Qt::UserRole + 1;
constexpr int meaningRole = Qt::AccessibleDescriptionRole;

/// Gives the open list the operators' full names, indented under their headings.
class OperatorDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (const QVariant name = index.data(fullNameRole); name.isValid()) {
            option->text = QChar(0x2003) + name.toString();
        } else {
            option->font.setWeight(QFont::DemiBold);
        }
    }
};

/// Gives each choice in an open list its meaning, under its name.
class ChoiceDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override {
        const int line = option.fontMetrics.height();
        const QString text = index.data(meaningRole).toString();
        int& meaning = heights_[option.font.key() + text];
        if (meaning == 0) {
            meaning = wrappedHeight(text, scaledFont(option.font, 0.92), meaningWidth * line);
        }
        return {(meaningWidth + 1) * line, (3 * line / 2) + meaning};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme& theme = Theme::current();
        const int line = option.fontMetrics.height();
        QRect box(option.rect.topLeft() + QPoint(line / 2, line / 4),
                  QSize(meaningWidth * line, option.rect.height()));
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, theme.wash(theme.accent, 0.16F));
        }
        painter->setFont(scaledFont(option.font, 1, QFont::DemiBold));
        painter->setPen(theme.text);
        painter->drawText(box, Qt::AlignTop, index.data().toString());
        box.translate(0, line);
        painter->setFont(scaledFont(option.font, 0.92));
        painter->setPen(theme.muted);
        painter->drawText(box, Qt::TextWordWrap, index.data(meaningRole).toString());
        painter->restore();
    }

private:
    static constexpr int meaningWidth = 24; ///< the width, in heights of a line
    /// By font and text. Wrapping is slow, and Qt asks at each change of style.
    mutable QHash<QString, int> heights_;
};

/// Keeps a list as wide as its items, whatever the width of its box.
class ListWidener : public QObject {
public:
    explicit ListWidener(QAbstractItemView* view) : QObject(view), view_(view) {
        view->installEventFilter(this);
        widen();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FontChange) {
            widen();
        }
        return false;
    }

private:
    void widen() {
        view_->setMinimumWidth(view_->sizeHintForColumn(0) + (2 * view_->fontMetrics().height()));
    }

    QAbstractItemView* view_;
};

void addOperatorGroup(QComboBox& box, const CrossoverGroup& group) {
    auto& model = *qobject_cast<QStandardItemModel*>(box.model());
    auto* heading = new QStandardItem(coreText(group.title));
    heading->setFlags(Qt::NoItemFlags);
    heading->setToolTip(coreText(group.idea));
    model.appendRow(heading);
    for (const CrossoverInfo* info : group.operators) {
        auto* item = new QStandardItem(fromUtf8(info->name));
        item->setData(fromUtf8(info->key), Qt::UserRole);
        item->setData(operatorTitle(*info), fullNameRole);
        item->setToolTip(coreText(info->idea));
        model.appendRow(item);
    }
}

} // namespace

QString operatorTitle(const CrossoverInfo& info) {
    return fromUtf8(info.name) + " · " + coreText(info.title);
}

void listScripts(QComboBox& box, std::span<Script* const> scripts) {
    const auto builtIn = static_cast<int>(crossovers().size() + crossoverGroups().size());
    box.model()->removeRows(builtIn, box.count() - builtIn);
    if (!scripts.empty()) {
        addOperatorGroup(box, scriptGroup(scripts));
    }
    box.setMaxVisibleItems(box.count());
}

CrossoverGroup scriptGroup(std::span<Script* const> scripts) {
    CrossoverGroup group{.title = "Yours", .idea = "Your own operators, in Python"};
    for (const Script* script : scripts) {
        group.operators.push_back(&script->info());
    }
    return group;
}

void fillWithOperators(QComboBox& box) {
    for (const CrossoverGroup& group : crossoverGroups()) {
        addOperatorGroup(box, group);
    }
    box.setItemDelegate(new OperatorDelegate(&box));
    box.setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box.setMinimumContentsLength(4); // with the room for an icon, enough for a name
    box.setMaxVisibleItems(box.count());
    new ListWidener(box.view());
}

void fillWithChoices(QComboBox& box, const SettingOptions& choices) {
    for (const SettingOption& choice : choices) {
        box.addItem(coreText(choice.label), fromUtf8(choice.key));
        box.setItemData(box.count() - 1, coreText(choice.help), meaningRole);
    }
    box.setItemDelegate(new ChoiceDelegate(&box));
    new ListWidener(box.view());
}

QMenu* addGroupMenu(QMenu& menu, const CrossoverGroup& group) {
    QStringList names;
    for (const CrossoverInfo* info : group.operators) {
        names << fromUtf8(info->name);
    }
    QMenu* inner = menu.addMenu(coreText(group.title) + ": " + names.join(", "));
    inner->setToolTipsVisible(true);
    inner->menuAction()->setToolTip(coreText(group.idea));
    return inner;
}

} // namespace tourlab::ui
