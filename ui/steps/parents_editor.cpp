#include "ui/steps/parents_editor.hpp"

#include "core/support/input_error.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QSizePolicy>

namespace tourlab::ui {
namespace {

/// A longer parent is left out of its field, since laying out the text would be slow.
constexpr std::size_t mostCitiesWritten = 1'000;

bool isTourByItself(const std::string& text) {
    try {
        readParents(text, text);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

ParentsEditor::ParentsEditor(StepSession& session, Drafts& drafts)
    : session_(session), givenName_(makeLabel({}, "muted")), given_(new QLineEdit),
      error_(makeParagraph({}, "bad")) {
    error_->setObjectName("parentError");
    QBoxLayout* row = makeRow({});
    for (std::size_t parent = 0; parent < fields_.size(); ++parent) {
        const QString name = tr("Parent %1").arg(parent + 1);
        QLineEdit* field = fields_.at(parent) = new QLineEdit;
        describe(field, parent == 0 ? "parent1" : "parent2", name,
                 tr("Type each city once, as numbers from 0 or 1 or as letters; or drag the genes "
                    "above"));
        field->setMaxLength(8 * static_cast<int>(maxCities));
        field->setPlaceholderText(tr("paste a tour"));
        row->addWidget(secondName_ = makeLabel(name, "muted"));
        row->addWidget(field, 5);
        connect(field, &QLineEdit::editingFinished, this, [this, parent] { submitParent(parent); });
    }
    given_->setObjectName("given");
    given_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    row->addWidget(givenName_);
    row->addWidget(given_, 2);
    connect(given_, &QLineEdit::editingFinished, this, &ParentsEditor::submitGiven);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(3);
    column->addWidget(error_); // above, so that the fields stay where they are
    column->addLayout(row);
    connect(&session_, &StepSession::changed, this, &ParentsEditor::refresh);
    refresh();
    for (QLineEdit* field : {fields_[0], fields_[1], given_}) {
        keepTyping(field, drafts);
    }
}

bool ParentsEditor::halfTyped() const {
    return given_->isModified() || std::ranges::any_of(fields_, &QLineEdit::isModified);
}

void ParentsEditor::refresh() {
    if (!given_->isModified()) {
        showGiven();
    }
    if (std::exchange(shown_, session_.view().moment.walk).lock() == session_.view().moment.walk) {
        return;
    }
    showGiven();
    const CrossoverCase& setup = session_.setup();
    secondName_->setVisible(!setup.info().mutates);
    fields_[1]->setVisible(!setup.info().mutates);
    if (std::exchange(written_, setup.parents) == setup.parents &&
        std::ranges::any_of(fields_, &QLineEdit::isModified)) {
        return; // a new pair is half typed
    }
    error_->hide();
    for (std::size_t parent = 0; parent < fields_.size(); ++parent) {
        const Tour& tour = setup.parents.at(parent);
        fields_.at(parent)->setText(
            tour.size() <= mostCitiesWritten ? fromUtf8(setup.labels.list(tour)) : QString());
        fields_.at(parent)->setCursorPosition(0);
    }
}

/// Cuts or positions that the user chose are the field's text. Random ones are its placeholder.
void ParentsEditor::showGiven() {
    const Walkthrough& walk = session_.view().walk();
    const auto cutting = walk.stepDrawing(ChoiceKind::Cut);
    const auto index = cutting ? cutting : walk.stepDrawing(ChoiceKind::Position);
    givenName_->setVisible(index.has_value());
    given_->setVisible(index.has_value());
    givenName_->setText(cutting ? tr("Cuts") : tr("Positions"));
    describe(given_, "given", givenName_->text(),
             cutting ? tr("How many positions lie before each cut, from 0; or drag the cuts above. "
                          "Leave it empty for any cuts.")
                     : tr("The picked positions, from 1; or click their numbers above. Leave it "
                          "empty for any positions."));
    const std::vector<std::uint32_t> drawn = walk.drawnAt(index.value_or(0));
    const GivenChoices& given = session_.given();
    const bool fixed =
        cutting ? std::ranges::is_permutation(given.cuts, drawn)
                : given.positions && std::ranges::is_permutation(*given.positions, drawn);
    const QString text = drawn.empty() ? QString("none") : numbersText(drawn);
    given_->setText(fixed ? text : QString());
    given_->setCursorPosition(0);
    given_->setPlaceholderText(session_.marking() ? tr("any") : text);
}

std::string ParentsEditor::textOf(std::size_t parent) const {
    const CrossoverCase& setup = session_.setup();
    const QString text = fields_.at(parent)->text();
    return text.isEmpty() && setup.parents.at(parent).size() > mostCitiesWritten
               ? setup.labels.list(setup.parents.at(parent))
               : text.toStdString();
}

/// A mutation hides parent 2, which stays as it was unless parent 1 now has other cities.
TypedParents ParentsEditor::typedParents() const {
    const CrossoverCase& setup = session_.setup();
    if (!setup.info().mutates) {
        return readParents(textOf(0), textOf(1));
    }
    TypedParents typed = readParents(textOf(0), textOf(0));
    if (typed.labels == setup.labels && typed.tours[0].size() == setup.parents[1].size()) {
        typed.tours[1] = setup.parents[1];
    }
    return typed;
}

void ParentsEditor::submitParent(std::size_t parent) {
    QLineEdit& field = *fields_.at(parent);
    QLineEdit& other = *fields_.at(1 - parent);
    if (!field.isModified()) {
        return;
    }
    try {
        const TypedParents typed = typedParents();
        const auto before = std::exchange(shown_, {});
        written_ = {};
        try {
            session_.typeParents(typed);
        } catch (const InputError&) {
            shown_ = before;
            throw;
        }
        field.setModified(false);
        other.setModified(false);
        if (field.hasFocus()) {
            setFocus(); // so that the arrow keys move through the steps again
        }
    } catch (const InputError& error) {
        // Two valid tours of different cities are no error while the second is yet to be retyped.
        if (other.isModified() || !isTourByItself(textOf(parent)) ||
            !isTourByItself(textOf(1 - parent))) {
            showMessage(asSentence(error.what()), "bad");
            return;
        }
        showMessage(tr("Parent %1 has other cities now. Type parent %2 with the same ones.")
                        .arg(parent + 1)
                        .arg(2 - parent),
                    "heading");
        if (field.hasFocus()) {
            other.setFocus();
            other.selectAll();
        }
    }
}

void ParentsEditor::submitGiven() {
    if (!given_->isModified()) {
        return;
    }
    try {
        const QString text = given_->text().trimmed();
        const std::vector<std::uint32_t> numbers = readNumbers(text.toStdString());
        GivenChoices given = session_.given();
        if (session_.view().walk().stepDrawing(ChoiceKind::Cut)) {
            given.cuts = numbers;
        } else {
            given.positions = text.isEmpty() ? std::nullopt : std::optional(numbers);
        }
        session_.give(given);
        given_->setModified(false);
        if (given_->hasFocus()) {
            setFocus();
        }
    } catch (const InputError& error) {
        showMessage(asSentence(error.what()), "bad");
    }
}

void ParentsEditor::showMessage(const QString& text, const char* role) {
    error_->setText(text);
    setRole(error_, role);
    error_->show();
}

} // namespace tourlab::ui
