#include "ui/stepper/table_card.hpp"

#include "core/support/text.hpp"
#include "ui/stepper/step_table.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTabBar>
#include <QTableView>

namespace tourlab::ui {

class StepTableModel : public QAbstractTableModel {
public:
    using Edit = std::function<void(City from, City to, const QString& text)>;

    StepTableModel(QObject* parent, Edit edit)
        : QAbstractTableModel(parent), edit_(std::move(edit)) {}

    /// `costs` is set if the cells are that instance's, and may be edited.
    void setTable(std::unique_ptr<StepTable> table, std::shared_ptr<const Instance> costs) {
        const bool sameShape = table_ && table_->rows() == table->rows() &&
                               table_->columns() == table->columns() &&
                               table_->title() == table->title();
        if (!sameShape) {
            beginResetModel();
        }
        table_ = std::move(table);
        costs_ = std::move(costs);
        if (!sameShape) {
            endResetModel();
        }
    }

    [[nodiscard]] const StepTable& table() const { return *table_; }

    [[nodiscard]] TableCell cell(const QModelIndex& index) const {
        return table_->cell(static_cast<std::size_t>(index.row()),
                            static_cast<std::size_t>(index.column()));
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override {
        return table_ ? static_cast<int>(table_->rows()) : 0;
    }

    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return table_ ? static_cast<int>(table_->columns()) : 0;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::EditRole && costs_) {
            return fromUtf8(formatNumber(
                costs_->cost(static_cast<City>(index.row()), static_cast<City>(index.column()))));
        }
        if (role == Qt::UserRole) {
            return static_cast<int>(cell(index).look);
        }
        return role == Qt::DisplayRole ? cell(index).text : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return Qt::AlignCenter;
        }
        if (role != Qt::DisplayRole) {
            return {};
        }
        return orientation == Qt::Vertical ? QString::number(section + 1)
                                           : table_->columnName(static_cast<std::size_t>(section));
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return costs_ && index.row() != index.column() ? Qt::ItemIsEnabled | Qt::ItemIsEditable
                                                       : Qt::ItemIsEnabled;
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        if (value != data(index, role)) {
            edit_(static_cast<City>(index.row()), static_cast<City>(index.column()),
                  value.toString());
        }
        return true;
    }

private:
    Edit edit_;
    std::unique_ptr<StepTable> table_;
    std::shared_ptr<const Instance> costs_;
};

namespace {

class StepCellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        painter->setFont(option.font);
        paintTableCell(*painter, option.rect,
                       static_cast<const StepTableModel*>(index.model())->cell(index),
                       Theme::current());
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->setPen(Theme::current().accent);
            painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
        }
    }
};

} // namespace

TableCard::TableCard(StepSession& session)
    : session_(session), tabs_(makeTabs("tables", tr("Table"), {})),
      hint_(new ElidedLabel("small")), view_(new QTableView),
      model_(new StepTableModel(this, [this](City from, City to, QString text) {
          const auto cost =
              parseReal(trimmed(text.replace(locale().decimalPoint(), ".").toStdString()));
          if (!cost || *cost < 0) {
              emit refused(
                  tr("A cost must be a number, 0 or more, not \"%1\".").arg(text.left(40)));
              return;
          }
          session_.editCost(from, to, *cost);
      })) {
    setProperty("role", "card");
    view_->setObjectName("table");
    view_->setAccessibleName(tr("Table for this step"));
    view_->setModel(model_);
    view_->setItemDelegate(new StepCellDelegate(view_));
    view_->setSelectionMode(QAbstractItemView::NoSelection);
    view_->setShowGrid(false);
    view_->setTabKeyNavigation(false);
    view_->setCornerButtonEnabled(false);
    view_->setFocusPolicy(Qt::TabFocus);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    for (QHeaderView* header : {view_->horizontalHeader(), view_->verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setMinimumSectionSize(1);
        header->setSectionsClickable(false);
    }
    view_->findChild<QAbstractButton*>()->hide();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 5, 10, 5);
    column->setSpacing(0);
    column->addLayout(makeRow({tabs_, nullptr, hint_}));
    column->addWidget(view_, 1);

    connect(&session_, &StepSession::changed, this, &TableCard::refresh);
    connect(tabs_, &QTabBar::currentChanged, this, &TableCard::refresh);
    // Hand the arrow keys back to the steps once a cost has been typed.
    connect(
        view_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, [this] { setFocus(); },
        Qt::QueuedConnection);
    refresh();
}

void TableCard::refresh() {
    const Moment& moment = session_.view().moment;
    std::unique_ptr<StepTable> own = operatorTable(moment);
    std::unique_ptr<StepTable> costs = costTable(moment);
    if (std::exchange(crossover_, session_.setup().crossover) != crossover_) {
        setTabs(*tabs_, {}); // so that an operator's own table comes to the front
    }
    setTabs(*tabs_, own ? QStringList{own->title(), costs->title()} : QStringList{costs->title()});
    for (; !swaps_.empty(); swaps_.pop_back()) {
        view_->horizontalHeader()->swapSections(swaps_.back().first, swaps_.back().second);
    }
    const bool showCosts = tabs_->currentIndex() == tabs_->count() - 1;
    const bool editable = showCosts && session_.costsEditable();
    model_->setTable(showCosts ? std::move(costs) : std::move(own),
                     editable ? session_.setup().instance : nullptr);
    hint_->setText(showCosts
                       ? tr("row to column") + (editable ? tr("; double-click to edit") : QString())
                       : QString());
    fitCells();
    follow();
    view_->viewport()->update();
}

void TableCard::fitCells() {
    const StepTable& table = model_->table();
    const QFontMetrics metrics = view_->fontMetrics();
    const int line = metrics.height();
    view_->verticalHeader()->setFixedWidth(
        metrics.horizontalAdvance(QString::number(table.rows())) + line);
    const int narrowest =
        table.columns() <= 5 ? line : metrics.horizontalAdvance(table.sampleText()) + line;
    const int width = std::max(view_->width() - view_->verticalHeader()->width() - 12, narrowest);
    const int height = view_->height() - view_->horizontalHeader()->sizeHint().height() - 2;
    // A whole number of columns, since half a cell would show half a cost.
    view_->horizontalHeader()->setDefaultSectionSize(
        width / std::clamp(width / narrowest, 1, static_cast<int>(table.columns())));
    view_->verticalHeader()->setDefaultSectionSize(
        std::clamp(height / static_cast<int>(table.rows()), line * 5 / 4, line * 5 / 2));
}

void TableCard::follow() {
    const auto row = model_->table().focusRow();
    if (!row) {
        return;
    }
    const std::vector<std::size_t> columns = model_->table().focusColumns();
    QHeaderView& header = *view_->horizontalHeader();
    const int first = columns.empty() ? 0 : static_cast<int>(columns.front());
    view_->scrollTo(model_->index(static_cast<int>(*row), first),
                    QAbstractItemView::PositionAtCenter);
    // Compared cells can lie a screen apart, so one that is out of view is lent the place next
    // door.
    int place = first;
    for (const std::size_t column : columns) {
        const int x = view_->columnViewportPosition(static_cast<int>(column));
        if (x < 0 || x + header.defaultSectionSize() > view_->viewport()->width()) {
            do {
                place += first + 4 < header.count() ? 1 : -1;
            } while (std::ranges::count(columns, static_cast<std::size_t>(place)) > 0);
            if (place >= 0 && place < header.count()) {
                header.swapSections(place, static_cast<int>(column));
                swaps_.emplace_back(place, static_cast<int>(column));
            }
        }
    }
}

void TableCard::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

} // namespace tourlab::ui
