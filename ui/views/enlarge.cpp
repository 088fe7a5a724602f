#include "ui/views/enlarge.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/icons.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QCoreApplication>
#include <QEvent>
#include <QGridLayout>
#include <QPointer>
#include <QSplitter>
#include <QToolButton>

#include <algorithm>
#include <functional>
#include <vector>

namespace tourlab::ui {
namespace {

constexpr const char* keptProperty = "keptWhenEnlarged";
constexpr const char* enlargementName = "enlargement";

QWidget* workspaceAround(QWidget* widget) {
    while (!widget->isWindow() && !widget->inherits("tourlab::ui::Workspace")) {
        widget = widget->parentWidget();
    }
    return widget;
}

bool isKept(const QWidget* widget) {
    return widget->property(keptProperty).toBool();
}

/// The changes that enlarge one pane, and how to undo each.
class Enlargement : public QObject {
public:
    Enlargement(QWidget* pane, QAction* action)
        : QObject(workspaceAround(pane)), pane_(pane), action_(action) {
        setObjectName(enlargementName);
        for (QWidget* branch = pane; branch != parent(); branch = branch->parentWidget()) {
            clearAround(*branch->parentWidget(), branch);
        }
        pane->installEventFilter(this);
        // Queued, since the pane's neighbours may be about to go too.
        connect(pane, &QObject::destroyed, this, [this] { restore(); }, Qt::QueuedConnection);
    }

    void restore() {
        setObjectName({});
        deleteLater();
        capped_.clear();
        for (const auto& [owner, undo] : std::exchange(undoing_, {})) {
            if (owner != nullptr) {
                undo();
            }
        }
        pane_.clear();
        if (QAction* action = std::exchange(action_, nullptr)) {
            action->setChecked(false);
        }
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched == pane_ && event->type() == QEvent::Hide) {
            QMetaObject::invokeMethod(this, [this] { restoreIfHidden(); }, Qt::QueuedConnection);
        } else if (event->type() == QEvent::LayoutRequest) {
            std::ranges::for_each(capped_, fit);
        }
        return false;
    }

private:
    /// A neighbour that stays visible only because it contains a kept widget, and so is limited to
    /// the size that this needs.
    struct Capped {
        QPointer<QWidget> widget;
        Qt::Orientation direction;
    };

    static void fit(const Capped& capped) {
        if (QWidget* widget = capped.widget) {
            const QSize size = widget->sizeHint().expandedTo(widget->minimumSize());
            if (capped.direction == Qt::Vertical) {
                widget->setMaximumHeight(size.height());
            } else {
                widget->setMaximumWidth(size.width());
            }
        }
    }

    void restoreIfHidden() {
        if (pane_ != nullptr && !pane_->isVisibleTo(qobject_cast<QWidget*>(parent()))) {
            restore();
        }
    }

    /// Hides the children of `holder` except `branch`, if there is one, and those that are kept.
    void clearAround(QWidget& holder, const QWidget* branch) {
        for (QWidget* child : holder.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            if (child == branch || child->isHidden() || child->isWindow() || isKept(child) ||
                qobject_cast<QSplitterHandle*>(child) != nullptr) {
                continue;
            }
            const auto stays = [child](const QWidget* inner) {
                return isKept(inner) && inner->isVisibleTo(child);
            };
            if (std::ranges::none_of(child->findChildren<QWidget*>(), stays)) {
                child->hide();
                undoing_.emplace_back(child, [child] { child->show(); });
            } else if (qobject_cast<ToolStrip*>(child) == nullptr) {
                clearAround(*child, nullptr);
                if (branch != nullptr) {
                    cap(child, *branch);
                }
            }
        }
        if (QLayout* layout = holder.layout()) {
            dropStretches(layout);
            layout->activate();
        }
    }

    void cap(QWidget* neighbour, const QWidget& branch) {
        undoing_.emplace_back(neighbour, [neighbour, size = neighbour->maximumSize()] {
            neighbour->setMaximumSize(size);
        });
        const bool stacked = neighbour->y() > branch.geometry().bottom() ||
                             branch.y() > neighbour->geometry().bottom();
        capped_.push_back({neighbour, stacked ? Qt::Vertical : Qt::Horizontal});
        fit(capped_.back());
        neighbour->installEventFilter(this);
    }

    /// A grid keeps room for a row or column that has a stretch, even when it is empty.
    void dropStretches(QLayout* layout) {
        if (auto* grid = qobject_cast<QGridLayout*>(layout)) {
            for (int row = 0; row < grid->rowCount(); ++row) {
                undoing_.emplace_back(
                    grid, [=, was = grid->rowStretch(row)] { grid->setRowStretch(row, was); });
                grid->setRowStretch(row, 0);
            }
            for (int column = 0; column < grid->columnCount(); ++column) {
                undoing_.emplace_back(grid, [=, was = grid->columnStretch(column)] {
                    grid->setColumnStretch(column, was);
                });
                grid->setColumnStretch(column, 0);
            }
        }
        for (QLayout* inner : layout->findChildren<QLayout*>(Qt::FindDirectChildrenOnly)) {
            dropStretches(inner);
        }
    }

    QPointer<QWidget> pane_;
    QPointer<QAction> action_;
    std::vector<std::pair<QPointer<QObject>, std::function<void()>>> undoing_;
    std::vector<Capped> capped_;
};

void updateEnlargeAction(QAction& action) {
    const bool enlarged = action.isChecked();
    action.setIcon(themedIcon(enlarged ? "shrink" : "enlarge"));
    action.setToolTip(enlarged ? QCoreApplication::translate("Enlarge", "Show all panes (Esc)")
                               : action.text());
}

} // namespace

QAction* makeEnlargeAction(QWidget* pane, const QString& what) {
    QAction* action = makeToggle(pane, {"enlarge", {}, {}, "enlarge"});
    nameEnlargeAction(*action, what);
    QObject::connect(action, &QAction::toggled, pane, [pane, action](bool enlarged) {
        updateEnlargeAction(*action);
        restoreEnlarged(pane);
        if (enlarged) {
            new Enlargement(pane, action);
        }
    });
    return action;
}

void nameEnlargeAction(QAction& action, const QString& what) {
    const QString text =
        QCoreApplication::translate("Enlarge", "Enlarge %1").arg(plainMenuText(what));
    if (text != action.text()) {
        action.setText(text);
        updateEnlargeAction(action);
    }
}

void keepWhenEnlarged(QWidget* widget) {
    widget->setProperty(keptProperty, true);
}

bool hasEnlarged(QWidget* workspace) {
    return workspaceAround(workspace)->findChild<QObject*>(enlargementName,
                                                           Qt::FindDirectChildrenOnly) != nullptr;
}

bool restoreEnlarged(QWidget* workspace) {
    auto* enlargement = dynamic_cast<Enlargement*>(workspaceAround(workspace)->findChild<QObject*>(
        enlargementName, Qt::FindDirectChildrenOnly));
    if (enlargement != nullptr) {
        enlargement->restore();
    }
    return enlargement != nullptr;
}

QFrame* makePane(QWidget* content, const QString& what) {
    QFrame* card = makeFrame("card");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(8, 4, 4, 4);
    row->setSpacing(0);
    row->addWidget(content, 1);
    row->addWidget(makeButton(makeEnlargeAction(card, what), Qt::ToolButtonIconOnly, "quiet"), 0,
                   Qt::AlignTop);
    card->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    return card;
}

} // namespace tourlab::ui
