#include "ui/shell/table_dialog.hpp"

#include "core/formats/reading.hpp"
#include "core/library/user_folders.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/wording.hpp"
#include "ui/shell/reading_dialog.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/tour_map.hpp"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QFrame>
#include <QGridLayout>
#include <QHeaderView>
#include <QLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSizePolicy>
#include <QSpinBox>
#include <QTableWidget>
#include <QTableWidgetItem>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostColumnsShown = 60;

/// The character chosen in a box whose items are "Automatic" and then each of `marks`.
std::optional<char> chosenMark(const QComboBox& box, std::string_view marks) {
    return box.currentIndex() > 0
               ? std::optional(marks.at(static_cast<std::size_t>(box.currentIndex() - 1)))
               : std::nullopt;
}

} // namespace

TableDialog::TableDialog(QWidget* parent, OpenRequest request, const QString& cause)
    : QDialog(parent), request_(std::move(request)),
      sheet_(makeComboBox("tableSheet", tr("Sheet"), tr("Which of the file's tables to read"))),
      holds_(makeComboBox("tableHolds", tr("The table holds"),
                          tr("A row for each city or each road, or the cost between each pair"),
                          {tr("Cities or roads"), tr("A cost matrix")})),
      layout_(makeComboBox(
          "tableLayout", tr("Layout"),
          tr("Which part of a matrix is there, or which way the roads of a list go"),
          {tr("Automatic"), tr("Whole matrix"), tr("Lower triangle"), tr("Lower, with diagonal"),
           tr("Upper triangle"), tr("Upper, with diagonal"), tr("One-way roads"),
           tr("Two-way roads"), tr("A column for each city")})),
      missing_(new QLineEdit),
      separator_(makeComboBox(
          "tableSeparator", tr("Separator"), tr("What stands between cells"),
          {tr("Automatic"), tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Bar"), tr("Spaces")})),
      decimal_(makeComboBox("tableDecimal", tr("Decimal mark"), tr("How fractions are written"),
                            {tr("Automatic"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")})),
      encoding_(makeComboBox("tableEncoding", tr("Encoding"), tr("For text that is not Unicode"))),
      firstLine_(makeSpinBox("tableFirstLine", tr("First line"),
                             tr("The first line that is a city"), 1, 1)),
      lastLine_(
          makeSpinBox("tableLastLine", tr("Last line"), tr("The last line that is a city"), 1, 1)),
      cells_(new QTableWidget), map_(new TourMap), result_(makeParagraph()),
      open_(makePushButton("tableOpen", tr("Open"), tr("Open the table as it is shown"))),
      job_([this](const Diagnostic& fault) { showResult(nullptr, windowCause(fault)); }) {
    setObjectName("tableDialog");
    setWindowTitle(tr("Read %1").arg(QFileInfo(fromUtf8(request_.name)).fileName()));
    describe(missing_, "tableMissing", tr("No road is"),
             tr("The number that stands for a missing road, or none if every number is a cost"));
    missing_->setPlaceholderText(tr("Automatic"));
    missing_->setText(fromUtf8(request_.options.missing));
    describe(cells_, "tableCells", tr("The table's cells"), {});
    cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    cells_->setSelectionMode(QAbstractItemView::NoSelection);
    cells_->setTabKeyNavigation(false);
    cells_->setWordWrap(false);
    cells_->horizontalHeader()->hide();
    cells_->horizontalHeader()->setDefaultSectionSize(fontMetrics().height() * 7);
    map_->setAccessibleName(tr("The cities as they are read"));
    map_->setFocusPolicy(Qt::NoFocus);
    result_->setObjectName("tableResult");
    QPushButton* cancel = makePushButton("tableCancel", tr("Cancel"), tr("Open nothing"));
    open_->setDefault(true);
    connect(open_, &QPushButton::clicked, this, &QDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    column->addWidget(
        makeParagraph(cause.isEmpty() ? tr("Say how to read this table.") : cause, "heading"));
    column->addLayout(makeControls());
    QBoxLayout* middle = makeRow({}, 8);
    for (const auto& [part, share] : {std::pair<QWidget*, int>{cells_, 2}, {map_, 1}}) {
        QFrame* card = makeFrame("card");
        card->setLayout(makeRow({part}));
        card->layout()->setContentsMargins(5, 5, 5, 5);
        middle->addWidget(card, share);
    }
    column->addLayout(middle, 1);
    QBoxLayout* foot = makeRow({result_, open_, cancel});
    foot->setStretch(0, 1);
    column->addLayout(foot);
    resize(
        QSize(fontMetrics().height() * 58, fontMetrics().height() * 35).boundedTo(parent->size()));
    splitIntoCells();
}

QLayout* TableDialog::makeControls() {
    encoding_->addItem(tr("Automatic"), QString());
    for (const auto& [label, key] : {std::pair(tr("Western"), "windows-1252"),
                                     {tr("Central European"), "windows-1250"},
                                     {tr("Cyrillic"), "windows-1251"},
                                     {tr("Greek"), "windows-1253"},
                                     {tr("Turkish"), "windows-1254"},
                                     {tr("Hebrew"), "windows-1255"},
                                     {tr("Arabic"), "windows-1256"},
                                     {tr("Baltic"), "windows-1257"},
                                     {tr("Vietnamese"), "windows-1258"},
                                     {tr("Thai"), "cp874"},
                                     {tr("Japanese"), "cp932"},
                                     {tr("Simplified Chinese"), "cp936"},
                                     {tr("Traditional Chinese"), "cp950"},
                                     {tr("Korean"), "cp949"}}) {
        encoding_->addItem(label, key);
    }
    encoding_->setEnabled(!request_.pasted);
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    constexpr int across = 5;
    for (int index = 0; QWidget * control : std::initializer_list<QWidget*>{
                            holds_, layout_, firstLine_, lastLine_, missing_, sheet_, separator_,
                            decimal_, encoding_}) {
        control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid->addWidget(makeLabel(control->accessibleName(), "muted"), 2 * (index / across),
                        index % across);
        grid->addWidget(control, (2 * (index / across)) + 1, index % across);
        grid->setColumnStretch(index++ % across, 1);
    }
    connect(sheet_, &QComboBox::activated, this, &TableDialog::splitIntoCells);
    connect(missing_, &QLineEdit::textEdited, this, &TableDialog::reread);
    connect(layout_, &QComboBox::activated, this, [this](int index) {
        (index == static_cast<int>(TableLayout::Across)) != transposed_ ? splitIntoCells()
                                                                        : reread();
    });
    for (const QComboBox* box : {separator_, encoding_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &TableDialog::splitIntoCells);
    }
    for (const QComboBox* box : {holds_, decimal_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &TableDialog::reread);
    }
    for (const QSpinBox* box : {firstLine_, lastLine_}) {
        connect(box, &QSpinBox::valueChanged, this, &TableDialog::reread);
    }
    return grid;
}

OpenRequest TableDialog::request() const {
    OpenRequest request = request_;
    request.options = {.matrix = holds_->currentIndex() == 1,
                       .separator = chosenMark(*separator_, ",;\t| "),
                       .decimalMark = chosenMark(*decimal_, ".,"),
                       .firstLine = firstLine_->value(),
                       .lastLine = lastLine_->value(),
                       .encoding = encoding_->currentData().toString().toStdString(),
                       .layout = static_cast<TableLayout>(layout_->currentIndex()),
                       .missing = missing_->text().trimmed().toStdString(),
                       .sheet = sheet_->count() > 1
                                    ? '+' + std::to_string(sheet_->currentIndex() + 1)
                                    : request_.options.sheet,
                       .firstCities = request_.options.firstCities};
    for (std::size_t column = 0; !request.options.matrix && column < roles_.size(); ++column) {
        request.options.columns.push_back(static_cast<ColumnRole>(roles_[column]->currentIndex()));
    }
    return request;
}

void TableDialog::splitIntoCells() {
    OpenRequest plain = request();
    plain.options = {.separator = plain.options.separator,
                     .decimalMark = plain.options.decimalMark,
                     .encoding = plain.options.encoding,
                     .layout = plain.options.layout == TableLayout::Across ? TableLayout::Across
                                                                           : TableLayout::Automatic,
                     .sheet = plain.options.sheet};
    splitting_ = true;
    showResult(nullptr, {});
    job_.start([this, plain, folder = userTsplibFolder()](const std::stop_token&) {
        return [this, preview = previewTableFile(plain.bytes(folder).value_or(""), plain.name,
                                                 plain.options)] { showCells(preview); };
    });
}

void TableDialog::showCells(const TablePreview& preview) {
    std::size_t width = 0;
    QStringList lines{tr("Line")};
    for (const TablePreview::Row& row : preview.rows) {
        width = std::max(width, std::min(row.cells.size(), mostColumnsShown));
        lines << QString::number(row.line);
    }
    roles_.clear();
    cells_->setRowCount(0);
    cells_->setColumnCount(static_cast<int>(width));
    cells_->setRowCount(static_cast<int>(lines.size()));
    cells_->setVerticalHeaderLabels(lines);
    QWidget* before = encoding_;
    for (std::size_t column = 0; column < width; ++column) {
        QComboBox* role = roles_.emplace_back(makeComboBox(
            "", tr("Column %1").arg(column + 1), tr("What this column holds"),
            {tr("Skip"), tr("Name"), tr("x"), tr("y"), tr("z"), tr("Latitude"), tr("Longitude"),
             tr("Minutes"), tr("Seconds"), tr("Hemisphere"), tr("x, y"), tr("Lat, lon"),
             tr("Lon, lat"), tr("From"), tr("To"), tr("Cost")}));
        role->setObjectName(QString("tableColumn%1").arg(column + 1));
        role->setCurrentIndex(column < preview.reading.columns.size()
                                  ? static_cast<int>(preview.reading.columns[column])
                                  : 0);
        connect(role, &QComboBox::currentIndexChanged, this, &TableDialog::reread);
        cells_->setCellWidget(0, static_cast<int>(column), role);
        setTabOrder(std::exchange(before, role), role);
        for (int row = 1; const TablePreview::Row& cells : preview.rows) {
            cells_->setItem(row++, static_cast<int>(column),
                            new QTableWidgetItem(fromUtf8(cells[column]).left(80)));
        }
    }
    const int last = preview.rows.empty() ? 1 : static_cast<int>(preview.rows.back().line);
    firstLine_->setMaximum(last);
    firstLine_->setValue(static_cast<int>(preview.reading.firstLine.value_or(1)));
    lastLine_->setMaximum(last);
    lastLine_->setValue(static_cast<int>(preview.reading.lastLine.value_or(last)));
    holds_->setCurrentIndex(preview.reading.matrix ? 1 : 0);
    layout_->setCurrentIndex(static_cast<int>(preview.reading.layout));
    transposed_ = preview.reading.layout == TableLayout::Across;
    sheet_->clear();
    for (const std::string& name : preview.sheets) {
        sheet_->addItem(name.empty() ? QString::number(sheet_->count() + 1) : fromUtf8(name));
    }
    sheet_->setCurrentIndex(static_cast<int>(preview.sheet));
    sheet_->setEnabled(sheet_->count() > 1);
    splitting_ = false;
    reread();
}

void TableDialog::greyUnused(const ReadOptions& options) {
    const Theme& theme = Theme::current();
    cells_->setRowHidden(0, options.matrix);
    for (int column = 0; const QComboBox* role : roles_) {

        for (int row = 1; row < cells_->rowCount(); ++row) {
            const std::size_t line = cells_->verticalHeaderItem(row)->text().toULongLong();
            const bool city = line >= options.firstLine && line <= options.lastLine;
            const bool used = city && (options.matrix || role->currentIndex() > 0);
            cells_->item(row, column)->setForeground(used ? theme.text : theme.muted);
            cells_->item(row, column)
                ->setBackground(used ? theme.wash(theme.accent, 0.12F) : theme.surface);
        }
        ++column;
    }
}

void TableDialog::reread() {
    if (splitting_) {
        return;
    }
    const OpenRequest chosen = request();
    greyUnused(chosen.options);
    job_.start([this, chosen, folder = userTsplibFolder()](const std::stop_token& stop) {
        if (ReadOptions checked; !chosen.options.missing.empty()) {
            parseMissing(chosen.options.missing, checked);
        }
        const auto instance = std::make_shared<const Instance>(
            readInstanceFile(chosen.bytes(folder).value_or(""), chosen.name, chosen.options)
                .instance);
        return [this, opened = shared(laidOut({.instance = instance}, stop))] {
            showResult(opened, {});
        };
    });
}

void TableDialog::showResult(const SharedInstance& opened, const QString& problem) {
    open_->setEnabled(opened != nullptr);
    map_->setScene({.opened = opened, .labels = true});
    setRole(result_, problem.isEmpty() ? "heading" : "bad");
    if (!opened) {
        result_->setText(problem.isEmpty() ? tr("Reading…") : problem);
        return;
    }
    result_->setText(factsOfReading(opened->instance()));
}

} // namespace tourlab::ui
