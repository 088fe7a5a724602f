#include "ui/document/edit_session.hpp"

#include "core/problem/generators.hpp"
#include "core/support/text.hpp"
#include "ui/document/commands.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/wording.hpp"

namespace tourlab::ui {
namespace {

/// Each step of the history holds a copy of the cities.
constexpr std::size_t mostCitiesEdited = 20'000;
/// One-way roads need a cost matrix, so more cities than this are built in the background.
constexpr std::size_t mostOneWayCitiesMadeAtOnce = 1'000;
/// For more cities than this, the document finds the optimum in the background.
constexpr std::size_t mostCitiesSolvedInAnEdit = 12;

std::string typedName(const QString& text) {
    return std::string(trimmed(printable(text.toStdString())));
}

Problem problemOfSketch(const Sketch& sketch) {
    // NOLINTNEXTLINE(misc-const-correctness): request_stop is const only in libstdc++
    std::stop_source search;
    if (sketch.points.size() > mostCitiesSolvedInAnEdit) {
        search.request_stop();
    }
    return problemOf(sketch.instance(), search.get_token());
}

} // namespace

EditSession::EditSession(Document& document)
    : document_(document), job_([this](const Diagnostic& cause) {
          emit changed();
          refuse(windowCause(cause));
      }) {
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Instance)) {
            follow();
        }
    });
    follow();
}

void EditSession::follow() {
    const DocumentState& state = document_.state();
    const Drawing before = drawing_;
    if (state.blankSheet) {
        drawing_ = Drawing::blank();
    } else if (opened() && opened()->problem.instance == state.opened->problem.instance) {
        drawing_.original = state.opened;
        drawing_.route = state.opened->handTour;
    } else {
        drawing_ = Drawing::of(state.opened);
    }
    if (drawing_.sketch != before.sketch) {
        job_.cancel(); // the instance being built is from the old cities
    }
    if (drawing_.sheet != before.sheet || drawing_.size() != before.size()) {
        selected_.reset();
    }
    emit changed();
}

QString EditSession::obstacle() const {
    if (!drawing_.sketch) {
        return tr("These costs do not come from the map, so its cities cannot be moved. You can "
                  "still click out a tour.");
    }
    return drawing_.size() > mostCitiesEdited
               ? tr("Cities can be edited by hand up to %1.").arg(countText(mostCitiesEdited))
               : QString();
}

void EditSession::make(Sketch sketch, const std::shared_ptr<const Sheet>& sheet, const Tour& route,
                       const Commit& commit) {
    const bool slow = sketch.points.size() >
                      (sketch.detourKeys.empty() ? mostCitiesEdited : mostOneWayCitiesMadeAtOnce);
    job_.startIf(slow, [=, kept = std::make_shared<const Sketch>(std::move(sketch))](
                           const std::stop_token& stop) {
        OpenInstance made = laidOut(problemOfSketch(*kept), stop);
        made.sketch = kept;
        made.sheet = sheet ? sheet : made.sheet;
        made.handTour = route;
        return [commit, ready = shared(std::move(made))] { commit(ready); };
    });
}

void EditSession::refuse(const QString& reason) {
    emit document_.message(Severity::Notice, reason);
}

void EditSession::editSketch(const QString& text, const std::function<void(Sketch&, Tour&)>& edit,
                             const QString& mergeKey) {
    const QString reason =
        job_.busy() ? tr("The last change is still being worked out. Try again in a moment.")
                    : obstacle();
    if (!reason.isEmpty()) {
        refuse(reason);
        return;
    }
    Sketch sketch = *drawing_.sketch;
    Tour route = drawing_.route;
    sketch.description.clear(); // it described the cities before this edit
    const InstanceOrigin::Kind origin =
        opened() ? opened()->problem.origin.kind : InstanceOrigin::Kind::Unsaved;
    if (origin != InstanceOrigin::Kind::Unsaved && !sketch.name.ends_with(" (edited)")) {
        sketch.name += " (edited)";
    }
    try {
        edit(sketch, route);
    } catch (const InputError& error) {
        refuse(windowCause(error.diagnostic()));
        return;
    }
    if (sketch.points.empty()) {
        if (opened()) {
            showBlankSheet(text);
        }
        return;
    }
    make(std::move(sketch), drawing_.sheet, route,
         [=, this, first = !opened()](const SharedInstance& made) {
             if (first) {
                 openInstance(document_, text, made);
             } else {
                 editInstance(document_, text, made, mergeKey);
             }
         });
}

void EditSession::showBlankSheet(const QString& text) {
    document_.perform(
        {text, Part::Instance, [](DocumentState& state) { state.blankSheet = true; }});
}

void EditSession::clear() {
    if (opened()) {
        showBlankSheet(tr("New drawing"));
    }
}

void EditSession::generate(std::string_view kind, std::size_t cities, std::uint64_t seed) {
    try {
        make(tourlab::generate(kind, cities, seed), nullptr, {},
             [this](const SharedInstance& made) {
                 openInstance(document_, tr("Generate cities"), made);
             });
    } catch (const InputError& error) {
        refuse(windowCause(error.diagnostic()));
    }
}

void EditSession::rename(const QString& name) {
    if (!typedName(name).empty() && name != drawing_.name()) {
        editSketch(tr("Rename"), [&name](Sketch& sketch, Tour&) { sketch.name = typedName(name); });
    }
}

void EditSession::addCity(const Point& point) {
    const std::size_t before = drawing_.size();
    editSketch(tr("Add a city"), [&point](Sketch& sketch, Tour&) { sketch.add(point); });
    if (drawing_.size() > before) {
        select(static_cast<City>(before));
    }
}

void EditSession::moveCity(City city, const Point& point) {
    editSketch(
        tr("Move a city"),
        [&](Sketch& sketch, Tour&) {
            sketch.points.at(city).x = point.x;
            sketch.points.at(city).y = point.y;
        },
        QString("city%1").arg(city));
}

void EditSession::nameCity(City city, const QString& name) {
    editSketch(tr("Name a city"), [&](Sketch& sketch, Tour&) {
        sketch.cityNames.resize(sketch.points.size());
        sketch.cityNames.at(city) = typedName(name);
    });
}

void EditSession::removeCity(City city) {
    editSketch(tr("Delete a city"), [city](Sketch& sketch, Tour& route) {
        sketch.remove(city);
        std::erase(route, city);
        for (City& stop : route) {
            stop -= stop > city ? 1 : 0;
        }
    });
}

void EditSession::setRoute(const QString& text, const Tour& route) {
    OpenInstance next = *opened();
    next.handTour = route;
    editInstance(document_, text, shared(std::move(next)));
}

void EditSession::visit(City city) {
    Tour route = drawing_.route;
    const auto earlier = std::ranges::find(route, city);
    if (earlier == route.end()) {
        route.push_back(city);
    } else if (earlier == route.begin() && route.size() == drawing_.size() && route.size() > 1) {
        return; // a click on the first city of a tour that is already complete
    } else {
        route.erase(earlier + 1 == route.end() ? earlier : earlier + 1, route.end());
    }
    setRoute(tr("Change your tour"), route);
}

void EditSession::clearRoute() {
    if (!drawing_.route.empty()) {
        setRoute(tr("Clear your tour"), {});
    }
}

void EditSession::select(std::optional<City> city) {
    selected_ = city;
    emit changed();
}

} // namespace tourlab::ui
