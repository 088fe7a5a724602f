#include "ui/views/progress_card.hpp"

#include "core/support/input_error.hpp"
#include "core/support/thread_priority.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/diagnostic_wording.hpp"
#include "ui/views/theme.hpp"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>

namespace tourlab::ui {

ProgressCard::ProgressCard(QWidget* parent)
    : QFrame(parent), text_(makeLabel({}, "heading")), bar_(new QProgressBar) {
    setObjectName("progress");
    setProperty("role", "notice");
    bar_->setRange(0, 1000);
    bar_->setTextVisible(false);
    QPushButton* button = makePushButton("cancelWork", tr("Cancel"), tr("Stop this work"));
    auto* column = new QVBoxLayout(this);
    column->addWidget(text_);
    column->addLayout(makeRow({bar_, button}, 12));
    hide();
    timer_.callOnTimeout(this, &ProgressCard::showProgress);
    connect(button, &QPushButton::clicked, this, [this] {
        cancel();
        emit cancelled();
    });
}

void ProgressCard::start(const QString& text, std::uint64_t total, const Work& work) {
    text_->setText(text);
    total_ = std::max<std::uint64_t>(total, 1);
    done_ = std::make_shared<std::atomic<std::uint64_t>>(0);
    timer_.start(300);
    job_.start([this, work, done = done_](const std::stop_token& stop) -> BackgroundJob::Delivery {
        lowerThreadPriority();
        BackgroundJob::Delivery deliver;
        try {
            deliver = work(
                stop, [&done](std::uint64_t now) { done->store(now, std::memory_order_relaxed); });
        } catch (const std::exception& error) {
            deliver = [this, fault = diagnosticOf(error)] { emit failed(windowCause(fault)); };
        }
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
    timer_.stop();
    hide();
}

void ProgressCard::showProgress() {
    timer_.setInterval(80);
    bar_->setValue(static_cast<int>(1000 * std::min(done_->load(), total_) / total_));
    QRect box({}, sizeHint().expandedTo({scaled(320), 0}));
    box.moveCenter(parentWidget()->rect().center());
    setGeometry(box);
    show();
    raise();
}

} // namespace tourlab::ui
