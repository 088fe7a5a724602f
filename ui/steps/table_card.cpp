#include "ui/steps/table_card.hpp"

#include "core/formats/cell_values.hpp"
#include "core/support/text.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/text_fit.hpp"
#include "ui/steps/step_figure.hpp"
#include "ui/steps/step_table.hpp"
#include "ui/widgets/controls.hpp"

#include <QAbstractItemDelegate>
#include <QAbstractItemView>
#include <QAbstractTableModel>
#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QSizePolicy>
#include <QStyle>
#include <QStyleOptionViewItem>
#include <QStyledItemDelegate>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>
#include <QVariant>
#include <QtMath>

#include <algorithm>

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

    void setFont(const QFont& font) { font_ = font; }
    [[nodiscard]] const QFont& font() const { return font_; }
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
        if (role == Qt::FontRole) {
            return font_;
        }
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
    QFont font_;
    std::unique_ptr<StepTable> table_;
    std::shared_ptr<const Instance> costs_;
};

namespace {

class StepCellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const auto& model = *static_cast<const StepTableModel*>(index.model());
        painter->setFont(model.font());
        paintTableCell(*painter, option.rect, model.cell(index), Theme::current());
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->setPen(Theme::current().accent);
            painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
        }
    }
};

/// Its names are in the model's font, which the style sheet would overrule.
class StepHeader : public QHeaderView {
public:
    explicit StepHeader(Qt::Orientation orientation) : QHeaderView(orientation) {
        setSectionResizeMode(Fixed);
        setMinimumSectionSize(1);
    }

protected:
    void paintSection(QPainter* painter, const QRect& box, int section) const override {
        const QString name = model()->headerData(section, orientation()).toString();
        painter->setFont(
            fittedFont(model()->headerData(section, orientation(), Qt::FontRole).value<QFont>(),
                       name, box.width()));
        painter->setPen(Theme::current().muted);
        painter->drawText(box, Qt::AlignCenter, name);
    }
};

/// The least room that a table's parts need in one font.
struct TableSize {
    TableSize(const StepTable& table, const QFont& font)
        : line(QFontMetrics(font).height()),
          names(QFontMetrics(font).horizontalAdvance(table.rowName(table.rows() - 1)) + (line / 2)),
          cell(qCeil(widestCell(table, font)) + (line * 2 / 5), line * 11 / 10),
          whole(names + (cell.width() * static_cast<int>(table.columns())),
                cell.height() * static_cast<int>(table.rows() + 1)) {}

    int line;
    int names; ///< the width of the rows' names
    QSize cell;
    QSize whole;
};

} // namespace

TableCard::TableCard(Document& document, StepSession& session, Source source)
    : TableCard(document, session, source, new QTableView) {}

TableCard::TableCard(Document& document, StepSession& session, Source source, QTableView* view)
    : FigureCard(document, {}, view,
                 [&session, source] {
                     const std::shared_ptr<const StepTable> table = source(session.view().moment);
                     return stepPart(
                         session.view(), table->title(),
                         [table](QPainter& painter, const QRectF& area, const Theme& theme) {
                             painter.setFont(scaledFont(painter.font(), 1.5));
                             paintTable(painter, area, *table, theme);
                         });
                 }),
      session_(session), source_(source), view_(view),
      model_(new StepTableModel(this, [this, &document](City from, City to, const QString& text) {
          editCost(document, from, to, text);
      })) {
    setTopic(this, "matrix");
    describe(view_, source == costTable ? "costs" : "table",
             source == costTable ? tr("Costs") : tr("The operator's table"), {});
    view_->setHorizontalHeader(new StepHeader(Qt::Horizontal));
    view_->setVerticalHeader(new StepHeader(Qt::Vertical));
    view_->setModel(model_);
    view_->setItemDelegate(new StepCellDelegate(view_));
    view_->setSelectionMode(QAbstractItemView::NoSelection);
    view_->setShowGrid(false);
    view_->setTabKeyNavigation(false);
    view_->setCornerButtonEnabled(false);
    view_->setFocusPolicy(Qt::TabFocus);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    view_->installEventFilter(this);
    connect(&session_, &StepSession::changed, this, &TableCard::refresh);
    // Once a cost has been typed, the arrow keys should move through the steps again.
    connect(
        view_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, [this] { setFocus(); },
        Qt::QueuedConnection);
}

bool TableCard::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::Show ||
        event->type() == QEvent::FontChange) {
        refresh();
    }
    return false;
}

void TableCard::editCost(Document& document, City from, City to, QString text) {
    const std::string typed(trimmed(text.replace(locale().decimalPoint(), ".").toStdString()));
    if (const auto cost = isMissingValueWord(typed) ? noRoad : parseReal(typed);
        cost && *cost >= 0) {
        session_.editCost(from, to, *cost);
    } else {
        emit document.message(
            Severity::Notice,
            tr("A cost must be a number, 0 or more, or inf for no road; not \"%1\".")
                .arg(text.left(40)));
    }
}

void TableCard::refresh() {
    std::unique_ptr<StepTable> table = source_(session_.view().moment);
    if (!table) {
        return;
    }
    for (; !swaps_.empty(); swaps_.pop_back()) {
        view_->horizontalHeader()->swapSections(swaps_.back().first, swaps_.back().second);
    }
    const bool editable = source_ == costTable && session_.costsEditable();
    setTitle(table->title());
    view_->setToolTip(editable ? tr("Double-click a cost to change it") : QString());
    model_->setTable(std::move(table), editable ? session_.setup().instance : nullptr);
    if (isVisible()) {
        fitCells();
        scrollToStep();
        view_->viewport()->update();
    }
}

/// A small table is shown whole, as large as it fits. One that must scroll keeps to a readable
/// size.
void TableCard::fitCells() {
    const StepTable& table = model_->table();
    const auto fits = [&](double scale) {
        const QSize whole = TableSize(table, scaledFont(font(), scale)).whole;
        return whole.width() <= view_->width() &&
               whole.height() * std::clamp(scale, 1.0, 1.25) <= view_->height();
    };
    constexpr double least = 0.7;
    model_->setFont(scaledFont(font(), fits(least) ? largestScale(least, 1.8, fits) : 0.9));
    const TableSize needs(table, model_->font());
    const int bar = view_->verticalScrollBar()->sizeHint().width();
    const int width =
        view_->width() - needs.names - (needs.whole.height() > view_->height() ? bar : 0);
    const int height = view_->height() - (needs.whole.width() - needs.names > width ? bar : 0);
    // A whole number of cells, since half a cell would show half a cost.
    const auto cellSize = [](int room, int smallest, std::size_t count) {
        return std::max(room / std::clamp(room / smallest, 1, static_cast<int>(count)), smallest);
    };
    const int row =
        std::min(cellSize(height, needs.cell.height(), table.rows() + 1), 5 * needs.line / 2);
    view_->verticalHeader()->setFixedWidth(needs.names);
    view_->verticalHeader()->setDefaultSectionSize(row);
    view_->horizontalHeader()->setFixedHeight(row +
                                              (needs.whole.height() > height ? height % row : 0));
    view_->horizontalHeader()->setDefaultSectionSize(
        cellSize(width, needs.cell.width(), table.columns()));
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
