#include "ui/widgets/list_dialog.hpp"

#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>
#include <QTreeWidgetItem>

namespace tourlab::ui {

ListDialog::ListDialog(QWidget* parent, const QString& title, const QString& explanation)
    : QDialog(parent), list_(new QTreeWidget),
      empty_(makeLabel(tr("There is none yet."), "muted")) {
    setObjectName("listDialog");
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    describe(list_, "list", title, {});
    list_->setHeaderLabels({tr("What"), tr("When")});
    list_->setRootIsDecorated(false);
    list_->setAllColumnsShowFocus(true);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    empty_->setAlignment(Qt::AlignCenter);

    QPushButton* open = makePushButton("listOpen", tr("Open"), tr("Open the selected one"));
    QPushButton* cancel = makePushButton("listCancel", tr("Cancel"), tr("Open nothing"));
    open->setDefault(true);
    needingRow_ = {open};
    buttons_ = makeRow({nullptr, open, cancel});
    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    column->addWidget(makeParagraph(explanation));
    column->addWidget(list_, 1);
    column->addWidget(empty_, 1);
    column->addLayout(buttons_);
    resize(QSize(fontMetrics().height() * 46, fontMetrics().height() * 24)
               .boundedTo(parent->window()->size()));

    connect(open, &QPushButton::clicked, this, &QDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(list_, &QTreeWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(this, &QDialog::accepted, this, [this] { emit chosen(selected()); });
}

std::size_t ListDialog::selected() const {
    return static_cast<std::size_t>(std::max(list_->currentIndex().row(), 0));
}

void ListDialog::setRows(const std::vector<Row>& rows) {
    list_->clear();
    for (const Row& row : rows) {
        auto* item = new QTreeWidgetItem({row.what, whenText(row.when)});
        item->setToolTip(0, plainToolTip(row.what));
        item->setSizeHint(0, {0, fontMetrics().height() * 7 / 4});
        list_->addTopLevelItem(item);
    }
    list_->setCurrentItem(list_->topLevelItem(0));
    list_->setVisible(!rows.empty());
    empty_->setVisible(rows.empty());
    for (QPushButton* button : needingRow_) {
        button->setEnabled(!rows.empty());
    }
}

void ListDialog::addButton(const char* id, const QString& text, const QString& help, bool needsRow,
                           const std::function<void(std::size_t)>& act) {
    QPushButton* button = makePushButton(id, text, help);
    button->setAutoDefault(false);
    buttons_->insertWidget(0, button);
    if (needsRow) {
        needingRow_.push_back(button);
    }
    connect(button, &QPushButton::clicked, this, [this, act] { act(selected()); });
}

} // namespace tourlab::ui
