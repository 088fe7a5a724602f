#include "ui/widgets/choice_box.hpp"

#include "core/evolution/presets.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/text_fit.hpp"
#include "ui/paint/theme.hpp"

#include <QAbstractItemView>
#include <QHash>
#include <QPainter>
#include <QStyle>
#include <QStyleOptionViewItem>
#include <QStyledItemDelegate>

namespace tourlab::ui {
namespace {

constexpr int meaningRole = Qt::AccessibleDescriptionRole;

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

class ChoiceBox : public QComboBox {
public:
    void showPopup() override {
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + fontMetrics().height());
        QComboBox::showPopup();
    }
};

} // namespace

QComboBox* makeChoiceBox(const SettingOptions& choices) {
    auto* box = new ChoiceBox;
    box->setFocusPolicy(Qt::TabFocus);
    box->setItemDelegate(new ChoiceDelegate(box));
    for (const SettingOption& choice : choices) {
        box->addItem(coreText(choice.label), fromUtf8(choice.key));
        box->setItemData(box->count() - 1, coreText(choice.help), meaningRole);
    }
    return box;
}

SettingOptions presetChoices() {
    SettingOptions choices;
    for (const Preset& preset : presets()) {
        choices.push_back({.key = preset.key, .label = preset.key, .help = preset.help});
    }
    return choices;
}

} // namespace tourlab::ui
