#include "ui/experiment/result_tables.hpp"

#include "core/support/input_error.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/theme.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/row_table.hpp"

#include <QAbstractTableModel>
#include <QBoxLayout>
#include <QHeaderView>
#include <QItemSelectionModel>
#include <QLineEdit>
#include <QModelIndexList>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>
#include <QVariant>

#include <algorithm>
#include <tuple>

namespace tourlab::ui {
namespace {

void dropInstanceColumn(ReportTable& table) {
    if (!table.columns.empty() && table.columns.front().key == "instance") {
        table.columns.erase(table.columns.begin());
        for (ReportRow& row : table.rows) {
            row.cells.erase(row.cells.begin());
        }
    }
}

/// Restores the selection after new results have moved the rows. Of the rows about `run`, it
/// selects the nearest to `formerRow`.
void selectAgain(QTableView& view, const ReportTable& table, const RunKey& run, int formerRow) {
    std::optional<int> nearest;
    for (int row = 0; const ReportRow& one : table.rows) {
        if (one.subject == run &&
            (!nearest || std::abs(row - formerRow) < std::abs(*nearest - formerRow))) {
            nearest = row;
        }
        ++row;
    }
    if (nearest) {
        view.selectRow(*nearest);
    }
}

} // namespace

class ReportModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// The order of sorting carries over.
    void setTable(ReportTable table) {
        beginResetModel();
        table_ = std::move(table);
        holdsText_.clear();
        for (std::size_t column = 0; column < table_.columns.size(); ++column) {
            holdsText_.push_back(!table_.holdsNumbers(column));
        }
        sortRows();
        endResetModel();
    }

    [[nodiscard]] const ReportTable& table() const { return table_; }
    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table_.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table_.columns.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto column = static_cast<std::size_t>(index.column());
        const ReportCell& cell =
            table_.rows.at(static_cast<std::size_t>(index.row())).cells.at(column);
        if (role == Qt::TextAlignmentRole) {
            return headerData(index.column(), Qt::Horizontal, role);
        }
        if (role == Qt::ForegroundRole && table_.columns[column].key == "difference") {
            return cell.number > 0 ? Theme::current().bad : Theme::current().good;
        }
        if (role == Qt::ForegroundRole && table_.key == "ranking" &&
            cell.verdict == Verdict::FirstIsBetter) { // the leader beats this row
            return Theme::current().muted;
        }
        return role == Qt::DisplayRole ? gapBefore(column) + fromUtf8(cell.text) : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        const auto column = static_cast<std::size_t>(section);
        if (orientation == Qt::Vertical || column >= table_.columns.size()) {
            return {};
        }
        if (role == Qt::TextAlignmentRole) {
            const bool words = holdsText_.at(column);
            return QVariant::fromValue(Qt::AlignVCenter | (words ? Qt::AlignLeft : Qt::AlignRight));
        }
        const QString arrow = descending_ ? "\u00A0↓" : "\u00A0↑";
        return role == Qt::DisplayRole
                   ? gapBefore(column) + coreText(table_.columns[column].shownHeading()) +
                         (section == sortColumn_ ? arrow : QString())
                   : QVariant();
    }

    void sort(int column, Qt::SortOrder order) override {
        sortColumn_ = column;
        descending_ = order == Qt::DescendingOrder;
        setTable(std::move(table_));
    }

private:
    /// Padding that keeps a left-aligned verdict apart from the right-aligned number before it.
    [[nodiscard]] QString gapBefore(std::size_t column) const {
        return table_.columns[column].key == "verdict" ? QString(3, QChar::Nbsp) : QString();
    }

    void sortRows() {
        if (sortColumn_ < 0 || sortColumn_ >= columnCount({})) {
            return;
        }
        const auto value = [column = static_cast<std::size_t>(sortColumn_)](const ReportRow& row) {
            return std::tie(row.cells[column].number, row.cells[column].text);
        };
        std::ranges::stable_sort(table_.rows, [&](const ReportRow& one, const ReportRow& other) {
            return descending_ ? value(other) < value(one) : value(one) < value(other);
        });
    }

    ReportTable table_{};
    std::vector<bool> holdsText_; ///< for each column
    int sortColumn_ = -1;
    bool descending_ = false;
};

ResultTables::ResultTables(Document& document, QWidget* replayButton)
    : ResultTables(document, replayButton, makeColumn({}, 4)) {}

ResultTables::ResultTables(Document& document, QWidget* replayButton, QBoxLayout* body)
    : FigureCard(document, {}, makeBox(body), {}), generations_(new QLineEdit),
      tabs_(makeTabs("resultTabs", tr("Table"), {})),
      note_(new FittedLabel("tableNote", {.least = 0.75, .most = 0.9, .lines = 1.9})),
      model_(new ReportModel(this)), view_(makeRowTable("results", tr("Results"), model_)) {
    menuButton()->defaultAction()->setText(tr("Menu of the tables"));
    describe(generations_, "resultGenerations", tr("Generations"),
             tr("The generations to show, with commas between: 2000, 5000, 10000"));
    view_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    view_->setSortingEnabled(true);
    view_->horizontalHeader()->setSortIndicatorShown(false); // the heading has an arrow of its own

    tabs_->setUsesScrollButtons(true);
    heading().insertWidget(0, tabs_);
    addTool(replayButton);
    generationsRow_ = makeBox(makeRow({makeLabel(tr("At generations"), "muted"), generations_}));
    body->addWidget(generationsRow_);
    body->addWidget(view_, 1);
    body->addWidget(note_);
    keepTyping(generations_, document.drafts());

    connect(tabs_, &QTabBar::currentChanged, this, [this] {
        view_->sortByColumn(-1, Qt::AscendingOrder);
        showTable();
        view_->scrollToTop();
    });
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ResultTables::selectionChanged);
    connect(view_, &QTableView::doubleClicked, this, &ResultTables::activated);
    connect(generations_, &QLineEdit::editingFinished, this, &ResultTables::chooseGenerations);

    display(nullptr, {});
}

void ResultTables::chooseGenerations() {
    if (!generations_->isModified()) {
        return;
    }
    try {
        const QString text = generations_->text().trimmed();
        chosen_ = text.isEmpty() ? std::vector<Generation>() : parseGenerations(text.toStdString());
        generations_->setModified(false);
        showTable();
    } catch (const InputError& error) {
        note_->setEmphasis(QFont::Normal, &Theme::bad);
        note_->setText(asSentence(error.what()));
    }
}

std::vector<Generation> ResultTables::generations() const {
    return chosen_.empty() ? usualGenerations(*summary_) : chosen_;
}

Report ResultTables::report() const {
    Report report = report_;
    if (summary_ != nullptr && !summary_->findings().results.empty()) {
        report.tables.push_back(generationTable(*summary_, generations()));
    }
    return report;
}

void ResultTables::showFirstTable() {
    summary_ = nullptr;
    setTabs(*tabs_, {});
    view_->sortByColumn(-1, Qt::AscendingOrder);
}

void ResultTables::display(const Summary* summary, const Report& report) {
    const bool onFirst = tabs_->currentIndex() <= 0;
    summary_ = summary;
    report_ = report;
    tables_ = tablesToRead(report_);
    QStringList titles;
    for (const ReportTable& table : tables_) {
        titles << coreText(table.title);
    }
    if (summary != nullptr && !summary->findings().results.empty()) {
        titles << tr("By generation") << tr("Runs");
    }
    setTabs(*tabs_, titles);
    if (const QSignalBlocker quiet(tabs_); onFirst) { // the answer's table may only now have rows
        tabs_->setCurrentIndex(0);
    }
    showTable();
}

void ResultTables::showTable() {
    const std::optional<RunKey> selected = selection();
    const int scroll = view_->verticalScrollBar()->value();
    const auto index = static_cast<std::size_t>(tabs_->currentIndex());
    ReportTable table{};
    if (summary_ != nullptr && index < tables_.size()) {
        table = tables_[index];
    } else if (summary_ != nullptr && tabs_->count() > 0) {
        table = index == tables_.size() ? tablesToRead(report()).back() : runTable(*summary_);
    }
    if (summary_ != nullptr && summary_->plan().instances.size() == 1) {
        dropInstanceColumn(table);
    }
    generationsRow_->setVisible(table.key == "generations");
    if (table.key == "generations" && !generations_->isModified()) {
        QStringList numbers;
        for (const Generation generation : generations()) {
            numbers << QString::number(generation);
        }
        generations_->setText(numbers.join(", "));
    }
    const int selectedRow = view_->currentIndex().row();
    model_->setTable(std::move(table));
    note_->setEmphasis(QFont::Normal, &Theme::muted);
    note_->setText(coreText(model_->table().note));

    if (selected) {
        selectAgain(*view_, model_->table(), *selected, selectedRow);
    }
    view_->verticalScrollBar()->setValue(scroll);
    emit selectionChanged();
}

ReportTable ResultTables::wholeTable() const {
    const Report whole = report();
    const auto found = std::ranges::find(whole.tables, model_->table().key, &ReportTable::key);
    return found != whole.tables.end() ? *found : runTable(*summary_);
}

std::optional<RunKey> ResultTables::selection() const {
    const QModelIndexList rows = view_->selectionModel()->selectedIndexes();
    return rows.isEmpty()
               ? std::nullopt
               : model_->table().rows.at(static_cast<std::size_t>(rows.front().row())).subject;
}

} // namespace tourlab::ui
