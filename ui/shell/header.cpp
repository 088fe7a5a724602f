#include "ui/shell/header.hpp"

#include "ui/views/controls.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QTabBar>
#include <QToolButton>

#include <algorithm>

namespace tourlab::ui {

Header::Header(const Controls& controls)
    : tabs_(makeTabs("workspaces", tr("Workspace"), {})),
      list_(makeComboBox("workspaceList", tr("Workspace"), tr("What the window shows"))),
      picker_(controls.picker), open_(makeButton(controls.open)), undo_(makeButton(controls.undo)),
      redo_(makeButton(controls.redo)),
      settings_(makeButton(controls.settings, Qt::ToolButtonTextOnly)),
      lessons_(makeButton(controls.lessons, Qt::ToolButtonTextOnly)),
      present_(makeButton(controls.present)), tools_(makeRow({})) {
    setProperty("role", "header");
    lessons_->setObjectName("lessons");
    tabs_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    list_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QBoxLayout* row =
        makeRow({tabs_, list_, makeFrame("divider"), picker_, open_, makeFrame("divider")});
    row->addLayout(tools_, 1);
    row->addLayout(makeRow({undo_, redo_, settings_, lessons_, present_}, 2));
    row->setContentsMargins(8, 4, 8, 7);
    setLayout(row);

    connect(tabs_, &QTabBar::currentChanged, this, &Header::workspaceChosen);
    connect(list_, &QComboBox::activated, this, &Header::workspaceChosen);
}

void Header::addWorkspace(const QString& title, QWidget* toolbar) {
    const QSignalBlocker quiet(tabs_);
    tabs_->addTab(title);
    list_->addItem(title);
    tools_->addWidget(toolbars_.emplace_back(toolbar));
    toolbar->hide();
}

void Header::showWorkspace(int index) {
    const QSignalBlocker quiet(tabs_);
    tabs_->setCurrentIndex(index);
    list_->setCurrentIndex(index);
    for (QWidget* toolbar : toolbars_) {
        toolbar->hide();
    }
    toolbars_.at(static_cast<std::size_t>(index))->show();
}

void Header::setPresenting(bool presenting) {
    presenting_ = presenting;
    lessons_->setShortcut(QKeySequence::mnemonic(lessons_->defaultAction()->text()));
    fitToWidth();
}

bool Header::tabsHaveFocus() const {
    return tabs_->hasFocus();
}

/// Leaves room for the widest workspace's tools, so that nothing shifts when the workspace changes.
void Header::fitToWidth() {
    const auto room = [this](std::initializer_list<const QWidget*> widgets) {
        int sum = 0;
        for (const QWidget* widget : widgets) {
            sum += widget->sizeHint().width() + layout()->spacing();
        }
        return sum;
    };
    int fewestTools = 0;
    for (const QWidget* toolbar : toolbars_) {
        fewestTools = std::max(fewestTools, toolbar->minimumSizeHint().width());
    }
    constexpr int marginsAndDividers = 44;
    const int spare = width() - marginsAndDividers - fewestTools -
                      picker_->minimumSizeHint().width() - room({tabs_, present_}) -
                      (presenting_ ? room({settings_, lessons_}) : room({undo_}));
    const bool roomy = spare > 18 * fontMetrics().height();
    picker_->setMaximumWidth(roomy ? QWIDGETSIZE_MAX : picker_->minimumSizeHint().width());
    tabs_->setVisible(spare >= 0);
    list_->setVisible(spare < 0);
    open_->setVisible(roomy && !presenting_);
    undo_->setVisible(!presenting_);
    redo_->setVisible(roomy && !presenting_);
    settings_->setVisible(presenting_);
    lessons_->setVisible(presenting_);
}

bool Header::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
        fitToWidth();
    }
    return QFrame::event(event);
}

} // namespace tourlab::ui
