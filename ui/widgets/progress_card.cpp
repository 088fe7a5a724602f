#include "ui/widgets/progress_card.hpp"

#include "core/support/input_error.hpp"
#include "core/support/thread_priority.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/paint/theme.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>

namespace tourlab::ui {

ProgressCard::ProgressCard(QWidget* parent)
    : QFrame(parent), text_(makeLabel({}, "heading")), bar_(new QProgressBar),
      job_([this](const Diagnostic& cause) {
          putAway();
          emit failed(windowCause(cause));
      }) {
    setObjectName("progress");
    setProperty("role", "notice");
    bar_->setRange(0, 1000);
    bar_->setTextVisible(false);
    QPushButton* button = makePushButton("cancelWork", tr("Cancel"), tr("Stop this work"));
    auto* column = new QVBoxLayout(this);
    column->addWidget(text_);
    column->addLayout(makeRow({bar_, button}, 12));
    hide();
    job_.whileBusy([this] { showProgress(); });
    connect(button, &QPushButton::clicked, this, [this] {
        cancel();
        emit cancelled();
    });
}

void ProgressCard::start(const QString& text, std::uint64_t total, const Work& work) {
    text_->setText(text);
    total_ = std::max<std::uint64_t>(total, 1);
    done_ = std::make_shared<std::atomic<std::uint64_t>>(0);
    clock_.start();
    job_.start([this, work, done = done_](const std::stop_token& stop) -> BackgroundJob::Delivery {
        lowerThreadPriority();
        const BackgroundJob::Delivery deliver =
            work(stop, [&done](std::uint64_t now) { done->store(now, std::memory_order_relaxed); });
        return [this, deliver] {
            putAway();
            if (deliver) {
                deliver();
            }
        };
    });
}

void ProgressCard::cancel() {
    job_.cancel();
    putAway();
}

void ProgressCard::putAway() {
    clock_.invalidate();
    hide();
}

void ProgressCard::showProgress() {
    if (!clock_.hasExpired(300)) {
        return;
    }
    bar_->setValue(static_cast<int>(1000 * std::min(done_->load(), total_) / total_));
    QRect box({}, sizeHint().expandedTo({scaled(320), 0}));
    box.moveCenter(parentWidget()->rect().center());
    setGeometry(box);
    show();
    raise();
}

} // namespace tourlab::ui
