#include "ui/editor/edit_session.hpp"

#include "core/problem/generators.hpp"
#include "core/support/text.hpp"
#include "ui/views/wording.hpp"

#include <algorithm>

namespace tourlab::ui {
namespace {

/// Each step of the history holds a copy of the cities.
constexpr std::size_t mostCitiesEdited = 20'000;
constexpr int mostEditsKept = 200;

std::string typedName(const QString& text) {
    return std::string(trimmed(printable(text.toStdString())));
}

} // namespace

class EditSession::Edit : public QUndoCommand {
public:
    Edit(EditSession& session, const QString& text, Drawing after)
        : QUndoCommand(text), session_(session), before_(session.drawing_),
          after_(std::move(after)) {}

    void undo() override { session_.show(before_); }
    void redo() override { session_.show(after_); }

private:
    EditSession& session_;
    Drawing before_;
    Drawing after_;
};

EditSession::EditSession() {
    history_.setUndoLimit(mostEditsKept);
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

void EditSession::follow(const SharedInstance& place) {
    const bool same = place_ && place_->problem.instance == place->problem.instance;
    place_ = place;
    if (!same) {
        job_.cancel();
        history_.clear();
        drawing_ = Drawing::of(place);
        selected_.reset();
        upToDate_ = true;
    }
    emit changed();
}

void EditSession::push(const QString& text, Drawing next) {
    history_.push(new Edit(*this, text, std::move(next)));
}

void EditSession::show(const Drawing& drawing) {
    const bool sameCities =
        upToDate_ && drawing.sketch == drawing_.sketch && drawing.original == drawing_.original;
    if (drawing.size() != drawing_.size()) {
        selected_.reset();
    }
    drawing_ = drawing;
    upToDate_ = false;
    job_.cancel();
    if (sameCities || drawing.original) {
        announce(sameCities ? *place_ : *drawing.original);
    } else if (drawing.size() > 0) {
        job_.start([this, sketch = drawing.sketch](
                       const std::stop_token& stop) -> BackgroundJob::Delivery {
            try {
                OpenInstance place = laidOut(problemOf(sketch->instance(), stop), stop);
                place.sketch = sketch;
                return [this, made = std::move(place)] {
                    announce(made);
                    emit changed();
                };
            } catch (const std::exception& error) {
                return [this, reason = std::string(error.what())] {
                    history_.undo();
                    emit failed(asSentence(reason));
                };
            }
        });
    }
    emit changed();
}

void EditSession::announce(const OpenInstance& place) {
    upToDate_ = true;
    if (&place != place_.get() || place.handTour != drawing_.route) {
        auto next = std::make_shared<OpenInstance>(place);
        next->handTour = drawing_.route;
        place_ = next;
        emit drawn(next);
    }
}

void EditSession::editSketch(const QString& text, const std::function<void(Sketch&, Tour&)>& edit) {
    if (const QString reason = obstacle(); !reason.isEmpty()) {
        emit failed(reason);
        return;
    }
    Sketch sketch = *drawing_.sketch;
    Tour route = drawing_.route;
    sketch.description.clear(); // which was of other cities
    if (drawing_.original && !drawing_.original->problem.source.empty() &&
        !sketch.name.ends_with(" (edited)")) {
        sketch.name += " (edited)";
    }
    try {
        edit(sketch, route);
    } catch (const InputError& error) {
        emit failed(asSentence(error.what()));
        return;
    }
    push(text, {.sketch = std::make_shared<const Sketch>(std::move(sketch)),
                .sheet = drawing_.sheet,
                .route = route});
}

void EditSession::clear() {
    push(tr("New drawing"), Drawing::of(Sketch{}));
}

void EditSession::generate(std::string_view kind, std::size_t cities, std::uint64_t seed) {
    try {
        push(tr("Generate"), Drawing::of(tourlab::generate(kind, cities, seed)));
    } catch (const InputError& error) {
        emit failed(asSentence(error.what()));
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
    editSketch(tr("Move a city"), [&](Sketch& sketch, Tour&) {
        sketch.points.at(city).x = point.x;
        sketch.points.at(city).y = point.y;
    });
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

void EditSession::visit(City city) {
    Drawing next = drawing_;
    Tour& route = next.route;
    const auto earlier = std::ranges::find(route, city);
    if (earlier == route.end()) {
        route.push_back(city);
    } else if (earlier == route.begin() && route.size() == next.size() && route.size() > 1) {
        return; // a click on the start, to close a tour that has closed itself
    } else {
        route.erase(earlier + 1 == route.end() ? earlier : earlier + 1, route.end());
    }
    push(tr("Change the tour"), std::move(next));
}

void EditSession::clearRoute() {
    Drawing next = drawing_;
    next.route.clear();
    push(tr("Clear the tour"), std::move(next));
}

void EditSession::select(std::optional<City> city) {
    selected_ = city;
    emit changed();
}

} // namespace tourlab::ui
