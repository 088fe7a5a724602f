#include "ui/learn/marks_view.hpp"

#include "core/script/script.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/stepping/walkthrough.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/theme.hpp"
#include "ui/widgets/code_editor.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"
#include "ui/widgets/row_table.hpp"

#include <QBoxLayout>
#include <QHeaderView>
#include <QStyledItemDelegate>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostMistakesShown = 4;
constexpr int markIndexRole = Qt::UserRole;
constexpr int verdictColumn = 1;
constexpr int stepColumn = 2;

QString verdictText(const StudentMark& mark) {
    if (mark.grade == Grade::NotChecked) {
        return MarksView::tr("? Not checked");
    }
    return mark.grade == Grade::Right ? MarksView::tr("✓ Right") : MarksView::tr("✗ Wrong");
}

/// Colours a verdict in the present theme.
class VerdictInk : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        const Theme& theme = Theme::current();
        const QColor ink = option->text.startsWith(u'✓') ? theme.good : theme.bad;
        option->palette.setColor(QPalette::Text,
                                 option->text.startsWith(u'?') ? theme.warning : ink);
    }
};

/// The cells of a row, a line each.
QString cellsText(const AnswerSheet& sheet, std::size_t row) {
    QStringList lines;
    for (std::size_t column = 0; const std::string& cell : sheet.rows.at(row)) {
        lines += fromUtf8(sheet.heading.at(column++) + ": " + cell);
    }
    return lines.join(u'\n');
}

/// The exercise, its key and the answer, a line each.
QString writtenWorkText(const Exercise& exercise, const std::string& answer) {
    QStringList lines{MarksView::tr("Exercise  %1").arg(fromUtf8(exercise.code))};
    const auto add = [&](const QString& label, const Tour& tour) {
        lines += label.arg(fromUtf8(exercise.setup.labels.list(tour, " ")));
    };
    add(MarksView::tr("Parent 1  %1"), exercise.setup.parents[0]);
    if (!operatorNamed(exercise.setup.crossover).mutates) {
        add(MarksView::tr("Parent 2  %1"), exercise.setup.parents[1]);
    }
    const Walkthrough key(exercise.setup);
    add(MarksView::tr("The key   %1"), key.built());
    if (key.twin() != nullptr) {
        add(MarksView::tr("or        %1"), key.twin()->built());
    }
    lines += MarksView::tr("Answer    %1").arg(fromUtf8(answer));
    return lines.join(u'\n');
}

} // namespace

MarksView::MarksView()
    : rows_(new QStandardItemModel(this)), table_(makeRowTable("marks", tr("Marks"), rows_)),
      mistakes_(makeParagraph()),
      mistakesCard_(
          makeCard(makeColumn({makeLabel(tr("The commonest mistakes"), "heading"), mistakes_}, 2))),
      student_(new ElidedLabel("heading")), feedback_(makeParagraph()),
      stepThrough_(
          makeTextButton(makeAction(this,
                                    {"stepThroughAnswer", tr("Step through it"),
                                     tr("Open this exercise with the student's answer"), "inspect"},
                                    [this] { stepThrough(); }))),
      details_(new QPlainTextEdit), code_(new CodeEditor) {
    table_->setEditTriggers(QTableView::NoEditTriggers);
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    table_->setSortingEnabled(true);
    table_->setItemDelegateForColumn(verdictColumn, new VerdictInk(this));
    mistakes_->setObjectName("commonestMistakes");
    QBoxLayout* list = makeColumn({makeCard(makeRow({table_})), mistakesCard_});
    list->setStretch(0, 1);
    setLayout(makeRow({makeSplitter("marksPanes", tr("The marks and one student's work"),
                                    Qt::Horizontal, {{makeBox(list), 3}, {makeWorkCard(), 2}})}));
    setFocusProxy(table_);

    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &MarksView::showChosen);
    connect(table_, &QTableView::activated, this, &MarksView::stepThrough);
}

QWidget* MarksView::makeWorkCard() {
    feedback_->setObjectName("markFeedback");
    describe(details_, "markDetails", tr("The exercise, or the failing case"), {});
    describe(code_, "markedCode", tr("The student's code"), {});
    for (QPlainTextEdit* text : std::initializer_list<QPlainTextEdit*>{details_, code_}) {
        text->setReadOnly(true);
        text->setTabChangesFocus(true);
        text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        text->setMinimumHeight(2 * fontMetrics().height());
    }
    code_->setLineWrapMode(QPlainTextEdit::NoWrap);
    QBoxLayout* column = makeColumn({student_, feedback_, stepThrough_, details_, code_});
    column->setStretchFactor(details_, 2);
    column->setStretchFactor(code_, 3);

    return makeCard(column);
}

void MarksView::display(std::shared_ptr<const ClassMarks> marks) {
    rows_->clear();
    marks_ = std::move(marks);
    fillTable();
    showMistakes();
    table_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    table_->selectRow(0);
}

void MarksView::fillTable() {
    rows_->setHorizontalHeaderLabels(
        {tr("Student"), tr("Verdict"), tr("First wrong step"), tr("Feedback")});
    for (int index = 0; const StudentMark& mark : marks_->marks) {

        QList<QStandardItem*> cells;
        for (const QString& text :
             {fromUtf8(mark.student), verdictText(mark), QString(), fromUtf8(mark.feedback)}) {
            cells += new QStandardItem(text);
            cells.back()->setData(index, markIndexRole);
        }
        if (mark.wrongStep) {
            cells[stepColumn]->setData(static_cast<int>(*mark.wrongStep), Qt::DisplayRole);
        }
        rows_->appendRow(cells);
        ++index;
    }
    table_->setColumnHidden(stepColumn, std::ranges::none_of(marks_->marks, [](const auto& mark) {
                                return mark.wrongStep.has_value();
                            }));
}

void MarksView::showMistakes() {
    std::vector<ClassMarks::Mistake> mistakes = marks_->mistakes();
    mistakes.resize(std::min(mistakes.size(), mostMistakesShown));
    QStringList lines;
    for (const auto& [words, students] : mistakes) {
        lines += tr("%1 × %2").arg(countText(students), fromUtf8(words));
    }
    mistakes_->setText(lines.join(u'\n'));
    mistakesCard_->setVisible(!mistakes.empty());
}

const StudentMark* MarksView::chosen() const {
    const QVariant index = table_->currentIndex().data(markIndexRole);
    return index.isValid() ? &marks_->marks.at(index.toUInt()) : nullptr;
}

void MarksView::showChosen() {
    const StudentMark* mark = chosen();
    if (mark == nullptr) {
        return;
    }
    student_->setText(fromUtf8(mark->student));
    feedback_->setText(fromUtf8(mark->check ? mark->check->headline : mark->feedback));
    setRole(feedback_, mark->grade == Grade::Right ? "good" : "");
    stepThrough_->setVisible(mark->exercise.has_value());
    details_->setFont(codeFont());
    const auto row = static_cast<std::size_t>(mark - marks_->marks.data());
    details_->setPlainText(mark->exercise && !mark->answer.empty()
                               ? writtenWorkText(*mark->exercise, mark->answer)
                               : cellsText(marks_->columns, row));
    code_->setVisible(mark->script != nullptr);
    if (mark->script != nullptr) {
        showCode(*mark);
    }
}

void MarksView::showCode(const StudentMark& mark) {
    details_->setPlainText(fromUtf8(mark.check->details()).trimmed());
    code_->setPlainText(fromUtf8(mark.script->source().text));
    code_->markLine(mark.check->fault ? mark.check->fault->line : 0);
}

void MarksView::stepThrough() {
    if (const StudentMark* mark = chosen(); mark != nullptr && mark->exercise) {
        emit stepThroughWanted(*mark->exercise, fromUtf8(mark->answer));
    }
}

} // namespace tourlab::ui
