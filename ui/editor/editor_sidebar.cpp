#include "ui/editor/editor_sidebar.hpp"

#include "core/problem/generators.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>
#include <QToolButton>

namespace tourlab::ui {
namespace {

QFormLayout* makeEditorForm() {
    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->setVerticalSpacing(5);
    return form;
}

/// Shows the text from its start, unless the user is in the middle of typing there.
void fillField(QLineEdit* field, const QString& text, bool enabled) {
    if (field->text() != text && !(enabled && field->hasFocus() && field->isModified())) {
        field->setText(text);
        field->setCursorPosition(0);
    }
    field->setEnabled(enabled);
}

} // namespace

EditorSidebar::EditorSidebar(EditSession& session, const Actions& actions)
    : session_(session), name_(new QLineEdit), facts_(makeParagraph()),
      kind_(makeComboBox("generatorKind", tr("Kind"), tr("How the cities are placed"))),
      cities_(makeSpinBox("generatorCities", tr("Cities"), tr("How many cities to make"), 1,
                          static_cast<int>(maxCities))),
      seed_(makeSpinBox("generatorSeed", tr("Seed"), tr("The same seed gives the same cities"), 0,
                        999'999'999)),
      cityHeading_(makeLabel({}, "heading")), cityName_(new QLineEdit),
      axes_{makeLabel(), makeLabel()}, coordinates_{new QLineEdit, new QLineEdit},
      tourCost_(makeLabel({}, "title")), tourNote_(makeParagraph({}, "muted")),
      editing_(new QWidget) {
    setProperty("role", "drawer");

    describe(name_, "drawingName", tr("Name of the instance"), tr("What the instance is called"));
    facts_->setObjectName("drawingFacts");
    tourCost_->setObjectName("handCost");
    tourNote_->setObjectName("handNote");

    auto* column = new QVBoxLayout;
    column->setContentsMargins(11, 10, 9, 8);
    column->setSpacing(5);
    column->addWidget(name_);
    column->addWidget(facts_);
    auto* editing = new QVBoxLayout(editing_);
    editing->setContentsMargins({});
    editing->setSpacing(5);
    const auto addHeading = [](QBoxLayout* to, std::initializer_list<QWidget*> widgets) {
        to->addSpacing(10);
        to->addLayout(makeRow(widgets));
    };
    addHeading(editing, {makeLabel(tr("Generate"), "heading")});
    editing->addLayout(makeGeneratorForm(actions.generate));
    addHeading(editing, {cityHeading_});
    editing->addLayout(makeCityForm());
    column->addWidget(editing_);
    addHeading(column, {makeLabel(tr("Your tour"), "heading"), nullptr, tourCost_});
    column->addWidget(tourNote_);
    column->addLayout(
        makeRow({makeButton(actions.clearTour, Qt::ToolButtonTextOnly, "outlined"), nullptr}));
    column->addStretch(1);
    setLayout(makeRow({makeScroller(column)}));

    connect(name_, &QLineEdit::editingFinished, this, [this] {
        name_->setModified(false);
        session_.rename(name_->text());
        refresh();
    });
    connect(&session_, &EditSession::changed, this, &EditorSidebar::refresh);
    refresh();
}

QLayout* EditorSidebar::makeGeneratorForm(QAction* generate) {
    for (const Generator& generator : generators()) {
        kind_->addItem(coreText(generator.label), fromUtf8(generator.key));
    }
    cities_->setValue(20);
    seed_->setValue(1);
    connect(generate, &QAction::triggered, this, [this] {
        commitEditing(this);
        session_.generate(kind_->currentData().toString().toStdString(),
                          static_cast<std::size_t>(cities_->value()),
                          static_cast<std::uint64_t>(seed_->value()));
    });
    QFormLayout* form = makeEditorForm();
    form->addRow(makeLabel(tr("Kind")), kind_);
    form->addRow(makeLabel(tr("Cities")), cities_);
    form->addRow(makeLabel(tr("Seed")), seed_);
    form->addRow(
        makeRow({nullptr, makeButton(generate, Qt::ToolButtonTextBesideIcon, "outlined")}));
    return form;
}

QLayout* EditorSidebar::makeCityForm() {
    describe(cityName_, "cityName", tr("Name of the city"), tr("What the selected city is called"));
    describe(coordinates_[0], "cityX", tr("First coordinate"),
             tr("Where the selected city lies; a place is in decimal degrees"));
    describe(coordinates_[1], "cityY", tr("Second coordinate"),
             tr("Where the selected city lies; a place is in decimal degrees"));
    connect(cityName_, &QLineEdit::editingFinished, this, [this] {
        if (const auto city = session_.selected(); city && cityName_->isModified()) {
            cityName_->setModified(false);
            session_.nameCity(*city, cityName_->text());
        }
    });
    QFormLayout* form = makeEditorForm();
    form->addRow(makeLabel(tr("Name")), cityName_);
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        form->addRow(axes_[axis], coordinates_[axis]);
        connect(coordinates_[axis], &QLineEdit::editingFinished, this,
                &EditorSidebar::submitCoordinates);
    }
    return form;
}

void EditorSidebar::submitCoordinates() {
    const auto city = session_.selected();
    if (!city || !session_.drawing().sketch) {
        return;
    }
    const Sketch& sketch = *session_.drawing().sketch;
    Point point = sketch.points[*city];
    for (std::size_t axis = 0; double* coordinate : {&point.x, &point.y}) {
        QLineEdit* field = coordinates_[axis++];
        bool valid = false;
        const QString text = field->text();
        const double value = locale().toDouble(text, &valid);
        const bool onEarth = !isGeographic(sketch.metric) ||
                             isOnEarth(axis == 1 ? Point{.x = value} : Point{.y = value});
        const bool typed = field->isModified();
        field->setModified(false);
        if (typed && !(valid && std::isfinite(value) && onEarth)) {
            showCity();
            session_.refuse(onEarth ? tr("“%1” is not a number.").arg(text)
                                    : tr("%1° is not a place on Earth.").arg(text));
            return;
        }
        *coordinate = typed ? coordinateFor(sketch.metric, value) : *coordinate;
    }
    if (point != sketch.points[*city]) {
        session_.moveCity(*city, point);
    }
}

void EditorSidebar::setTourOnly(bool tourOnly) {
    editing_->setVisible(!tourOnly);
}

void EditorSidebar::refresh() {
    const Drawing& drawing = session_.drawing();
    fillField(name_, drawing.name(), session_.obstacle().isEmpty() && drawing.size() > 0);
    const SharedInstance opened = session_.opened();
    const QString count = cityCountText(drawing.size());
    const std::optional<Cost> optimum = opened ? opened->problem.optimum : std::nullopt;
    facts_->setText(optimum
                        ? tr("%1, optimum %2").arg(count, lengthText(*optimum, opened->instance()))
                        : count);
    showCity();
    showTour();
}

void EditorSidebar::showCity() {
    const auto& sketch = session_.drawing().sketch;
    const bool selected = sketch && session_.selected();
    const City city = session_.selected().value_or(0);
    const bool enabled = selected && session_.obstacle().isEmpty();
    const bool geographic = sketch && isGeographic(sketch->metric);
    const auto written = [&](double Point::* axis) {
        return selected ? locale().toString(
                              decimalDegrees(sketch->metric, sketch->points[city].*axis), 'g', 9)
                        : QString();
    };
    cityHeading_->setText(selected ? tr("City %1").arg(cityNumber(city)) : tr("No city selected"));
    fillField(cityName_,
              selected && !sketch->cityNames.empty() ? fromUtf8(sketch->cityNames[city])
                                                     : QString(),
              enabled);
    axes_[0]->setText(geographic ? tr("Latitude") : tr("x"));
    axes_[1]->setText(geographic ? tr("Longitude") : tr("y"));
    fillField(coordinates_[0], written(&Point::x), enabled);
    fillField(coordinates_[1], written(&Point::y), enabled);
}

void EditorSidebar::showTour() {
    const Drawing& drawing = session_.drawing();
    const SharedInstance opened = session_.opened();
    const Tour& route = drawing.route;
    if (route.empty() || !opened) {
        tourCost_->setText(" "); // a space, so that the label keeps its height
        tourNote_->setText(route.empty()
                               ? tr("Click out a tour, and the race shows it as the line to beat.")
                               : QString());
        return;
    }
    const Instance& instance = opened->instance();
    const bool closed = route.size() == drawing.size();
    const Cost cost =
        instance.tourCost(route) - (closed ? 0 : instance.cost(route.back(), route.front()));
    tourCost_->setText(lengthText(cost, instance));
    if (!closed) {
        tourNote_->setText(
            tr("%1 of %2 cities so far.").arg(countText(route.size()), countText(drawing.size())));
    } else if (instance.penalty().missingIn(cost) > 0) {
        tourNote_->setText(tr("Complete, but it %1.").arg(outcomeText(cost, instance)));
    } else if (const auto excess = excessPercent(cost, opened->problem.optimum)) {
        tourNote_->setText(excess == 0
                               ? tr("That is an optimal tour.")
                               : tr("Complete, at %1 over the optimum.").arg(gapText(*excess)));
    } else {
        tourNote_->setText(tr("Complete. Can the operators beat it?"));
    }
}

} // namespace tourlab::ui
