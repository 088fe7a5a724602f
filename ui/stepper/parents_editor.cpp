#include "ui/stepper/parents_editor.hpp"

#include "core/support/input_error.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QLineEdit>

namespace tourlab::ui {
namespace {

/// A longer line takes a noticeable time to lay out.
constexpr std::size_t mostCitiesWritten = 1'000;

} // namespace

ParentsEditor::ParentsEditor(StepSession& session, QWidget* shuffleButton)
    : session_(session), error_(makeParagraph({}, "bad")) {
    error_->setObjectName("parentError");
    QBoxLayout* row = makeRow({});
    for (std::size_t parent = 0; parent < fields_.size(); ++parent) {
        const QString name = tr("Parent %1").arg(parent + 1);
        QLineEdit* field = fields_.at(parent) = new QLineEdit;
        describe(field, parent == 0 ? "parent1" : "parent2", name,
                 tr("Type each city once, or drag the genes above"));
        field->setMaxLength(8 * static_cast<int>(maxCities));
        field->setPlaceholderText(tr("paste a tour"));
        row->addWidget(makeLabel(name, "muted"));
        row->addWidget(field, 1);
        connect(field, &QLineEdit::editingFinished, this, [this, parent] { take(parent); });
    }
    row->addWidget(shuffleButton);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(3);
    column->addLayout(row);
    column->addWidget(error_);
    connect(&session_, &StepSession::changed, this, &ParentsEditor::refresh);
    refresh();
}

void ParentsEditor::refresh() {
    if (std::exchange(shown_, session_.view().moment.walk).lock() == session_.view().moment.walk) {
        return;
    }
    error_->hide();
    for (std::size_t parent = 0; parent < fields_.size(); ++parent) {
        const Tour& tour = session_.setup().parents.at(parent);
        fields_.at(parent)->setText(tour.size() <= mostCitiesWritten ? fromUtf8(formatTour(tour))
                                                                     : QString());
        fields_.at(parent)->setCursorPosition(0);
    }
}

void ParentsEditor::take(std::size_t parent) {
    QLineEdit& field = *fields_.at(parent);
    if (!field.isModified()) {
        return;
    }
    try {
        Parents parents = session_.setup().parents;
        parents.at(parent) = parseTour(field.text().toStdString(), parents[0].size());
        shown_.reset();
        field.setModified(false);
        session_.setParents(std::move(parents));
        if (field.hasFocus()) {
            setFocus(); // hands the arrow keys back to the steps
        }
    } catch (const InputError& error) {
        error_->setText(tr("Parent %1: %2.").arg(parent + 1).arg(error.what()));
        error_->show();
    }
}

} // namespace tourlab::ui
