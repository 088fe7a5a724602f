#include "ui/widgets/screen.hpp"

#include "ui/widgets/controls.hpp"

namespace tourlab::ui {

Screen::Screen(Document& document, const char* id)
    : document_(document), tools_(new QWidget(this)),
      settings_(makeToggle(this, {"showSettings", {}, {}, nullptr, Qt::Key_F9})) {
    setObjectName(id);
    setFocusPolicy(Qt::ClickFocus);
    settings_->setVisible(false);
    settings_->setMenuRole(QAction::NoRole); // or macOS would move it to the application's menu
}

void Screen::setCaption(const Caption& caption) {
    if (std::exchange(caption_, caption) != caption) {
        emit captionChanged();
    }
}

void Screen::offerSettings(const QString& text, const QString& help) {
    settings_->setText(text);
    settings_->setToolTip(tr("%1 (F9)").arg(help));
    settings_->setVisible(true);
}

} // namespace tourlab::ui
