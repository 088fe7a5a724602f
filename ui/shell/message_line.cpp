#include "ui/shell/message_line.hpp"

#include "ui/document/wording.hpp"
#include "ui/widgets/access.hpp"

#include <QMessageBox>

namespace tourlab::ui {

MessageLine::MessageLine(QAction* undo)
    : undo_(undo), text_(new FittedLabel("message", {.least = 0.8, .most = 1.05, .lines = 2})),
      remedy_{new QPushButton}, other_{new QPushButton},
      readAll_(makeAction(this, {"readMessage", tr("Read all"), tr("Show the whole message")})),
      dismiss_(makeAction(this, {"dismiss", tr("Dismiss"), tr("Hide this message"), "close"})) {
    setObjectName("messageLine");
    for (const Link* link : {&other_, &remedy_}) {
        link->button->setProperty("role", "link");
        link->button->setFocusPolicy(Qt::TabFocus);
        link->button->hide();
        connect(link->button, &QPushButton::clicked, this, [link] {
            if (link->action != nullptr) {
                link->action->trigger();
            }
        });
    }
    setLayout(makeRow({text_, other_.button, remedy_.button, makeTextButton(readAll_, "quiet"),
                       makeButton(dismiss_, Qt::ToolButtonIconOnly, "quiet")}));
    layout()->setContentsMargins(10, 0, 4, 0);
    expiry_.setSingleShot(true);
    expiry_.setInterval(7000);
    expiry_.callOnTimeout(this, [this] {
        notice_.reset();
        refresh();
    });
    connect(readAll_, &QAction::triggered, this, [this] {
        QMessageBox box(QMessageBox::NoIcon, {}, text_->text(), QMessageBox::Close, this);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    });
    connect(dismiss_, &QAction::triggered, this, &MessageLine::clear);
}

void MessageLine::showCaption(const Caption& caption) {
    if (caption.finding && !caption_.finding && lasting_ &&
        lasting_->severity == Severity::Warning) {
        lasting_.reset(); // it has been on show while the user worked towards this result
    }
    const bool news = caption.finding && !caption_.finding;
    caption_ = caption;
    refresh();
    if (news) {
        announce(*text_, caption.text);
    }
}

void MessageLine::tell(Severity severity, const QString& text, QAction* remedy) {
    if (severity == Severity::Success) {
        dropOutdated();
    }
    notice_.reset();
    (severity >= Severity::Warning ? lasting_ : notice_) =
        Message{severity, text, severity == Severity::Undoable ? undo_ : remedy};
    expiry_.start();
    refresh();
    announce(*text_, text);
}

void MessageLine::dropOutdated() {
    notice_.reset();
    if (lasting_ && lasting_->severity == Severity::Error) {
        lasting_.reset();
    }
    refresh();
}

void MessageLine::clear() {
    lasting_.reset();
    dropOutdated();
}

void MessageLine::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void MessageLine::offer(Link& link, const char* id, QAction* action) {
    link.action = action;
    link.button->setVisible(action != nullptr);
    if (action != nullptr) {
        link.button->setText(action == undo_ ? tr("Undo") : plainMenuText(action->iconText()));
        describe(link.button, id, link.button->text(), action->toolTip());
    }
}

void MessageLine::refresh() {
    const std::optional<Message>& message = notice_ ? notice_ : lasting_;
    const char* role = caption_.finding || message ? "notice" : "caption";
    if (message && message->severity >= Severity::Warning) {
        role = message->severity == Severity::Error ? "error" : "warning";
    }
    setRole(this, role);
    text_->setText(QString(message ? message->text : caption_.text).replace('\n', ' '));
    text_->setEmphasis(!message && caption_.finding ? QFont::DemiBold : QFont::Normal,
                       &Theme::text);
    offer(remedy_, "remedy", message ? message->remedy.data() : caption_.action);
    offer(other_, "otherRemedy", message ? nullptr : caption_.alsoOffered);
    dismiss_->setVisible(lasting_ && !notice_);
    readAll_->setVisible(false);
    layout()->activate();
    readAll_->setVisible(isVisible() && !text_->fits());
}

} // namespace tourlab::ui
