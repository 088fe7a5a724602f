#pragma once

#include "ui/editor/drawing.hpp"
#include "ui/views/background_job.hpp"

#include <QUndoStack>

namespace tourlab::ui {

/// The drawing, every change that can be made to it, and their history. Each state is turned into
/// an instance in the background, and announced by `drawn`.
class EditSession : public QObject {
    Q_OBJECT

public:
    EditSession();

    [[nodiscard]] const Drawing& drawing() const { return drawing_; }
    [[nodiscard]] QUndoStack& history() { return history_; }
    /// The instance that the drawing stands for; null while that is being made, or there is no
    /// city.
    [[nodiscard]] SharedInstance place() const { return upToDate_ ? place_ : nullptr; }
    /// Why cities cannot be added, moved or deleted; empty if they can.
    [[nodiscard]] QString obstacle() const;

    /// Starts a new history, unless this is the instance that it holds already.
    void follow(const SharedInstance& place);
    /// Waits for the latest state to be announced.
    void finish() { job_.finish(); }

    void clear();
    void generate(std::string_view kind, std::size_t cities, std::uint64_t seed);
    void rename(const QString& name);
    // These take an instance's own coordinates.
    void addCity(const Point& point);
    void moveCity(City city, const Point& point);
    void nameCity(City city, const QString& name);
    void removeCity(City city);

    /// Goes on to `city`; or, if the route has been there, goes back to it. Its last city is taken
    /// off.
    void visit(City city);
    void clearRoute();

    void select(std::optional<City> city);
    [[nodiscard]] std::optional<City> selected() const { return selected_; }

signals:
    void changed();
    void drawn(const tourlab::ui::SharedInstance& place);
    void failed(const QString& reason);

private:
    class Edit;

    void push(const QString& text, Drawing next);
    void editSketch(const QString& text, const std::function<void(Sketch&, Tour&)>& edit);
    void show(const Drawing& drawing);
    void announce(const OpenInstance& place);

    Drawing drawing_ = Drawing::of(Sketch{});
    std::optional<City> selected_;
    SharedInstance place_;
    bool upToDate_ = false;
    QUndoStack history_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
