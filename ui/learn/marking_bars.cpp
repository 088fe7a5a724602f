#include "ui/learn/marking_bars.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"

#include <QAbstractItemView>

namespace tourlab::ui {
namespace {

void chooseIfSure(QComboBox& box, std::span<const std::size_t> likely) {
    box.setCurrentIndex(likely.size() == 1 ? static_cast<int>(likely.front()) : -1);
}

} // namespace

ColumnsBar::ColumnsBar()
    : answers_(makeComboBox("answerColumn", tr("Column of answers"),
                            tr("The column that holds each student's child"))),
      codes_(makeComboBox("codeColumn", tr("Column of codes"),
                          tr("The column that holds the code from each student's sheet"))),
      commonCode_(new QLineEdit), numbered_(new ExpectedBar) {
    describe(commonCode_, "commonCode", tr("Exercise code"), tr("The code that all students had"));
    commonCode_->setPlaceholderText(tr("Exercise code"));
    setLayout(makeColumn({makeBox(makeRow({makeLabel(tr("Answers in")), answers_,
                                           makeLabel(tr("codes in")), codes_, commonCode_})),
                          numbered_}));
    connect(answers_, &QComboBox::activated, this, [this](int column) {
        const auto likely = sheet_->codeColumnsFor(static_cast<std::size_t>(column));
        if (likely.size() == 1) {
            chooseIfSure(*codes_, likely);
        }
    });
    for (QComboBox* box : {answers_, codes_}) {
        box->setPlaceholderText(tr("Choose…"));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(14);
        box->view()->setMinimumWidth(40 * fontMetrics().averageCharWidth());
        connect(box, &QComboBox::activated, this, &ColumnsBar::noteChange);
    }
    connect(commonCode_, &QLineEdit::editingFinished, this, &ColumnsBar::noteChange);
    connect(numbered_, &ExpectedBar::changed, this, &ColumnsBar::noteChange);
}

void ColumnsBar::display(std::shared_ptr<const AnswerSheet> sheet) {
    sheet_ = std::move(sheet);
    answers_->clear();
    codes_->clear();
    for (std::size_t column = 0; const std::string& heading : sheet_->heading) {
        const QString sample = fromUtf8(sheet_->rows.front()[column++]);
        const QString item = tr("%1 (%2)").arg(fromUtf8(heading).left(40), sample.left(20));
        answers_->addItem(item.simplified());
        codes_->addItem(item.simplified());
    }
    codes_->addItem(tr("All had the same"));
    chooseIfSure(*answers_, sheet_->answerColumns);
    chooseIfSure(*codes_, sheet_->codeColumns);
    noteChange();
}

bool ColumnsBar::hasCommonCode() const {
    return codes_->currentIndex() == codes_->count() - 1;
}

bool ColumnsBar::needsOperator() const {
    if (hasCommonCode()) {
        return parseWhole(commonCode_->text().trimmed().toStdString()).has_value();
    }
    const auto hasCode = [column = codes_->currentIndex()](const CsvRow& row) {
        return splitAtCode(row.at(static_cast<std::size_t>(column))).valid;
    };
    return codes_->currentIndex() >= 0 && std::ranges::none_of(sheet_->rows, hasCode);
}

void ColumnsBar::noteChange() {
    commonCode_->setVisible(hasCommonCode());
    numbered_->setVisible(needsOperator());
    emit changed();
}

QString ColumnsBar::question() const {
    if (answers_->currentIndex() < 0) {
        return tr("Which column holds the answers? Choose it above.");
    }
    if (codes_->currentIndex() < 0) {
        return tr("Which column holds the exercises' codes? Choose it above, or say that all had "
                  "the same.");
    }
    if (needsOperator() && !numbered_->expected()) {
        return tr("There is no exercise code here. If these are the numbers that TourLab 0.3.0 "
                  "printed, choose their operator above.");
    }
    if (hasCommonCode() && commonCode_->text().isEmpty()) {
        return tr("Type the code that is printed on the sheet, and press Enter.");
    }
    try {
        if (hasCommonCode()) {
            exerciseWithCode(commonCode_->text().toStdString(), columns().usual.crossover);
        }
        return {};
    } catch (const InputError& error) {
        return asSentence(error.what());
    }
}

AnswerColumns ColumnsBar::columns() const {
    AnswerColumns columns{.answer = static_cast<std::size_t>(answers_->currentIndex()),
                          .commonCode = commonCode_->text().toStdString(),
                          .usual = numbered_->expected().value_or(OperatorVariant{})};
    if (!hasCommonCode()) {
        columns.code = static_cast<std::size_t>(codes_->currentIndex());
    }
    return columns;
}

ExpectedBar::ExpectedBar()
    : operator_(new OperatorPicker(nullptr, "markAs", tr("The crossover that it is meant to be"))),
      variants_(makeRow({})) {
    operator_->display({}, tr("Choose…"));
    setLayout(makeRow({makeLabel(tr("Meant to be")), operator_, makeBox(variants_), nullptr}));
    connect(operator_, &OperatorPicker::picked, this, &ExpectedBar::choose);
}

void ExpectedBar::choose(const std::string& key) {
    operator_->display({fromUtf8(key)});
    OperatorVariant& expected = expected_.emplace(OperatorVariant{.crossover = key});
    clearLayout(*variants_);
    for (const OperatorSetting& setting : crossoverNamed(key).settings) {
        if (setting.variants.empty()) {
            continue;
        }
        QComboBox* box =
            makeComboBox("markVariant", coreText(setting.label), coreText(setting.help));
        for (const Variant& variant : setting.variants) {
            box->addItem(coreText(setting.label) + ": " + coreText(variant.label));
        }
        box->setCurrentIndex(static_cast<int>(setting.usual));
        box->setMinimumContentsLength(8);
        variants_->addWidget(box);
        connect(box, &QComboBox::activated, this, [this, &setting, &expected](int value) {
            setting.set(expected.options, static_cast<std::uint32_t>(value));
            emit changed();
        });
    }
    emit changed();
}

} // namespace tourlab::ui
