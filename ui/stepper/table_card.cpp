#include "ui/stepper/table_card.hpp"

#include "core/formats/cell_values.hpp"
#include "core/support/text.hpp"
#include "ui/stepper/step_table.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/text_fit.hpp"
#include "ui/views/wording.hpp"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>

#include <algorithm>
#include <numeric>

namespace tourlab::ui {

class StepTableModel : public QAbstractTableModel {
public:
    using Edit = std::function<void(City from, City to, const QString& text)>;

    StepTableModel(QObject* parent, Edit edit)
        : QAbstractTableModel(parent), edit_(std::move(edit)) {}

    /// `costs` is set if the cells are that instance's, and may be edited.
    void setTable(std::unique_ptr<StepTable> table, std::shared_ptr<const Instance> costs) {
        const bool sameShape =
            table_ && table_->rows() == table->rows() && table_->columns() == table->columns() &&
            table_->title() == table->title() && table_->rowName(0) == table->rowName(0);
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
                costs_->road(static_cast<City>(index.row()), static_cast<City>(index.column()))));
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
        return orientation == Qt::Vertical ? table_->rowName(static_cast<std::size_t>(section))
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

/// Up to this many columns, each gets the width that it needs. More are all equally wide.
constexpr std::size_t mostFittedColumns = 5;

/// The least room that a table needs at one size of text.
struct TableSize {
    TableSize(const StepTable& table, double scale) {
        const QFontMetrics metrics(fontAt(scale, QFont::DemiBold));
        line = metrics.height();
        numbers = metrics.horizontalAdvance(table.rowName(table.rows() - 1)) + (2 * scaled(6)) + 2;
        heading = line + scaled(6);
        row = line * 6 / 5;
        const bool fitted = table.columns() <= mostFittedColumns;
        for (std::size_t column = 0; column < (fitted ? table.columns() : 1); ++column) {
            const int name =
                metrics.horizontalAdvance(table.columnName(fitted ? column : table.columns() - 1));
            columns.push_back(
                std::max(metrics.horizontalAdvance(table.sampleText(column)) + (3 * line / 4),
                         name + (2 * scaled(6)) + 2));
        }
        width = numbers + (fitted ? std::reduce(columns.begin(), columns.end())
                                  : columns[0] * static_cast<int>(table.columns()));
        height = heading + (row * static_cast<int>(table.rows()));
    }

    int line;
    int numbers; ///< the width of the rows' numbers
    int heading;
    int row;
    std::vector<int> columns; ///< their widths; a single one if they are all equally wide
    int width;
    int height;
};

/// A small table is shown whole, as large as it fits. One that must scroll keeps to a readable
/// size.
double tableScaleFor(const StepTable& table, QSize room) {
    constexpr double least = 0.75;
    const QSizeF lines = QSizeF(room) / lineHeight();
    const auto fitsAcross = [&](double scale) {
        return TableSize(table, scale).width <= room.width();
    };
    const auto fitsWhole = [&](double scale) {
        return fitsAcross(scale) &&
               TableSize(table, scale).height * std::clamp(scale, 1.0, 1.2) <= room.height();
    };
    if (fitsWhole(least)) {
        return largestScale(least, std::clamp(lines.width() / 20, 1.0, 2.2), fitsWhole);
    }
    const double usual = std::clamp(std::min(lines.width() / 26, lines.height() / 15), 0.9, 1.3);
    return largestScale(least, usual, [&](double scale) {
        return table.columns() > mostFittedColumns ||
               TableSize(table, scale).width + scaled(10) <= room.width();
    });
}

} // namespace

TableCard::TableCard(StepSession& session)
    : session_(session), tabs_(makeTabs("tables", tr("Table"), {})),
      hint_(new ElidedLabel("small")), view_(new QTableView),
      model_(new StepTableModel(this, [this](City from, City to, QString text) {
          const std::string typed(
              trimmed(text.replace(locale().decimalPoint(), ".").toStdString()));
          const auto cost = isMissingValueWord(typed) ? noRoad : parseReal(typed);
          if (!cost || *cost < 0) {
              emit refused(tr("A cost must be a number, 0 or more, or inf for no road; not \"%1\".")
                               .arg(text.left(40)));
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

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 4, 4);
    column->setSpacing(0);
    hint_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QBoxLayout* heading = makeRow(
        {tabs_, hint_,
         makeButton(makeEnlargeAction(this, tr("the table")), Qt::ToolButtonIconOnly, "quiet")});
    heading->setStretchFactor(hint_, 1);
    column->addLayout(heading);
    column->addWidget(view_, 1);

    connect(&session_, &StepSession::changed, this, &TableCard::refresh);
    connect(tabs_, &QTabBar::currentChanged, this, &TableCard::refresh);
    // Once a cost has been typed, the arrow keys should move through the steps again.
    connect(
        view_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, [this] { setFocus(); },
        Qt::QueuedConnection);
    whenRoomChanges(this, [this] { refresh(); });
    refresh();
}

bool TableCard::hasTable(const Moment& moment) {
    return moment.walk->hasCosts() || operatorTable(moment) != nullptr;
}

void TableCard::refresh() {
    const Moment& moment = session_.view().moment;
    std::unique_ptr<StepTable> own = operatorTable(moment);
    std::unique_ptr<StepTable> costs = costTable(moment);
    if (!own && !costs) {
        return;
    }
    if (std::exchange(crossover_, session_.setup().crossover) != crossover_) {
        setTabs(*tabs_, {}); // so that an operator's own table comes to the front
    }
    QStringList titles;
    for (const StepTable* table : {own.get(), costs.get()}) {
        if (table != nullptr) {
            titles << table->title();
        }
    }
    setTabs(*tabs_, titles);
    for (; !swaps_.empty(); swaps_.pop_back()) {
        view_->horizontalHeader()->swapSections(swaps_.back().first, swaps_.back().second);
    }
    const bool showCosts = costs && tabs_->currentIndex() == tabs_->count() - 1;
    const bool editable = showCosts && session_.costsEditable();
    model_->setTable(showCosts ? std::move(costs) : std::move(own),
                     editable ? session_.setup().instance : nullptr);
    const QString brief = showCosts ? tr("row to column") : QString();
    const QString hint = editable ? tr("row to column; double-click to edit") : brief;
    const auto fits = [this](const QString& text) {
        return hint_->fontMetrics().horizontalAdvance(text) <
               width() - tabs_->sizeHint().width() - scaled(56);
    };
    const QString shortened = fits(brief) ? brief : QString();
    hint_->setText(fits(hint) ? hint : shortened);
    // This is the button in the table's corner, which the view shows even when it is disabled.
    view_->findChild<QAbstractButton*>()->setToolTip(showCosts ? hint : model_->table().title());
    tabs_->setTabToolTip(tabs_->count() - 1, hint);
    fitCells();
    scrollToStep();
    view_->viewport()->update();
}

void TableCard::fitCells() {
    const StepTable& table = model_->table();
    const double scale = tableScaleFor(table, view_->size());
    const TableSize needs(table, scale);
    setTextScale(*view_, scale);
    QHeaderView& columns = *view_->horizontalHeader();
    view_->verticalHeader()->setFixedWidth(needs.numbers);

    const int bar = view_->verticalScrollBar()->sizeHint().width();
    const int width = view_->width() - needs.numbers - (needs.height > view_->height() ? bar : 0);
    const bool scrollsAcross = needs.width - needs.numbers > width;
    const int height = view_->height() - needs.heading - (scrollsAcross ? bar : 0);
    // A whole number of cells, since half a cell would show half a cost.
    const auto cellSize = [](int room, int least, std::size_t count) {
        return std::max(room / std::clamp(room / least, 1, static_cast<int>(count)), least);
    };
    const int row = std::min(cellSize(height, needs.row, table.rows()), 3 * needs.line);
    view_->verticalHeader()->setDefaultSectionSize(row);
    columns.setFixedHeight(needs.heading +
                           (needs.height > view_->height() ? std::max(height, 0) % row : 0));
    columns.setDefaultSectionSize(cellSize(width, needs.columns[0], table.columns()));
    if (needs.columns.size() > 1) {
        const int spare = std::max(width - (needs.width - needs.numbers), 0) / columns.count();
        for (int column = 0; const int least : needs.columns) {
            columns.resizeSection(column++, least + spare);
        }
    }
    view_->doItemsLayout();
}

void TableCard::scrollToStep() {
    const auto row = model_->table().focusRow();
    if (!row) {
        return;
    }
    const std::vector<std::size_t> columns = model_->table().focusColumns();
    QHeaderView& header = *view_->horizontalHeader();
    const int first = columns.empty() ? 0 : static_cast<int>(columns.front());
    view_->scrollTo(model_->index(static_cast<int>(*row), first),
                    QAbstractItemView::PositionAtCenter);
    // The cells that the step compares can be far apart, so a column that is out of view is moved
    // next to the first one until the next step.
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

} // namespace tourlab::ui
