#include "ui/widgets/panes.hpp"

#include <QEvent>
#include <QPointer>
#include <QSizePolicy>

#include <memory>
#include <vector>

namespace tourlab::ui {
namespace {

constexpr const char* stageProperty = "stage";

class PaneSplitter : public QSplitter {
public:
    PaneSplitter(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> panes)
        : QSplitter(orientation) {
        // QSplitter keeps the proportions of the sizes, but first raises each to its pane's
        // minimum.
        constexpr int beyondAnyMinimum = 400;
        setChildrenCollapsible(false);
        for (const auto& [pane, share] : panes) {
            addWidget(pane);
            pane->raise(); // or Tab and screen readers would meet the panes in reverse
            handle(count() - 1)->installEventFilter(this);
            sizes_ << share * beyondAnyMinimum;
        }
        setSizes(sizes_);
    }

protected:
    bool eventFilter(QObject* /*handle*/, QEvent* event) override {
        if (event->type() == QEvent::MouseButtonDblClick) {
            setSizes(sizes_);
        }
        return false;
    }

private:
    QList<int> sizes_;
};

/// A child of the enlarged pane, for as long as it is enlarged.
class Enlargement : public QObject {
public:
    static constexpr const char* name = "enlargement";

    explicit Enlargement(QWidget* pane) : QObject(pane) {
        setObjectName(name);
        for (QWidget* branch = pane;
             !branch->property(stageProperty).toBool() && !branch->isWindow();
             branch = branch->parentWidget()) {
            for (QWidget* other :
                 branch->parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
                if (other != branch && !other->isHidden() && !other->isWindow() &&
                    !other->inherits("QSplitterHandle")) {
                    hidden_.emplace_back(other)->hide();
                }
            }
        }
    }

    void restore() const {
        for (QWidget* widget : hidden_) {
            if (widget != nullptr) {
                widget->show();
            }
        }
    }

private:
    std::vector<QPointer<QWidget>> hidden_;
};

} // namespace

QSplitter* makeSplitter(const char* id, const QString& name, Qt::Orientation orientation,
                        std::initializer_list<std::pair<QWidget*, int>> panesWithShares) {
    auto* splitter = new PaneSplitter(orientation, panesWithShares);
    splitter->setObjectName(id);
    splitter->setAccessibleName(name);
    splitter->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    return splitter;
}

QWidget* asStage(QWidget* widget) {
    widget->setProperty(stageProperty, true);
    return widget;
}

void enlarge(QWidget* pane) {
    restoreEnlarged(pane->window());
    new Enlargement(pane);
}

QWidget* enlargedIn(const QWidget* root) {
    const auto* enlargement = root->findChild<QObject*>(Enlargement::name);
    return enlargement != nullptr ? qobject_cast<QWidget*>(enlargement->parent()) : nullptr;
}

bool restoreEnlarged(const QWidget* root) {
    const std::unique_ptr<Enlargement> enlargement(
        dynamic_cast<Enlargement*>(root->findChild<QObject*>(Enlargement::name)));
    if (enlargement) {
        enlargement->restore();
    }
    return enlargement != nullptr;
}

} // namespace tourlab::ui
