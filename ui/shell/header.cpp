#include "ui/shell/header.hpp"

#include "ui/widgets/controls.hpp"

#include <QSizePolicy>

namespace tourlab::ui {
namespace {

constexpr std::array tabbedScreens{ScreenId::Race, ScreenId::Steps, ScreenId::Experiment,
                                   ScreenId::Learn};

} // namespace

Header::Header(QWidget* picker, QAction* edit, QAction* present)
    : tabs_(makeTabs("screens", tr("Screen"),
                     {tr("Race"), tr("Step through"), tr("Experiment"), tr("Learn")})),
      instance_(makeBox(makeRow({makeLabel(tr("Cities"), "muted"), picker, makeTextButton(edit)}))),
      tools_(makeRow({})) {
    setProperty("role", "header");
    tabs_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    QBoxLayout* row = makeRow({tabs_, makeFrame("divider"), instance_}, 8);
    row->addLayout(tools_, 1);
    row->addWidget(makeButton(present));
    row->setContentsMargins(8, 4, 8, 5);
    setLayout(row);
    const auto choose = [this](int tab) {
        if (tab >= 0) {
            emit screenChosen(tabbedScreens.at(static_cast<std::size_t>(tab)));
        }
    };
    connect(tabs_, &QTabBar::currentChanged, this, choose);
    connect(tabs_, &QTabBar::tabBarClicked, this, choose); // to come back from the drawing
}

void Header::showScreen(ScreenId screen, QWidget* tools) {
    const QSignalBlocker quiet(tabs_);
    const auto* tab =
        std::ranges::find(tabbedScreens, screen == ScreenId::Editor ? ScreenId::Race : screen);
    tabs_->setCurrentIndex(static_cast<int>(tab - tabbedScreens.begin()));
    instance_->setVisible(screen != ScreenId::Steps && screen != ScreenId::Learn);
    if (tools_->indexOf(tools) < 0) {
        tools_->addWidget(tools);
    }
    for (int index = 0; index < tools_->count(); ++index) {
        tools_->itemAt(index)->widget()->hide();
    }
    tools->show();
}

bool Header::tabsHaveFocus() const {
    return tabs_->hasFocus();
}

} // namespace tourlab::ui
