#pragma once

#include "ui/document/document.hpp"
#include "ui/document/drawing.hpp"

namespace tourlab::ui {

/// The commands on a document's cities and on the tour that the user clicks out. Very large
/// instances are made in the background, while the old drawing stays.
class EditSession : public QObject {
    Q_OBJECT

public:
    explicit EditSession(Document& document);

    [[nodiscard]] const Drawing& drawing() const { return drawing_; }
    /// The instance that the drawing stands for; null while there is no city.
    [[nodiscard]] const SharedInstance& opened() const { return drawing_.original; }
    /// Why cities cannot be added, moved or deleted; empty if they can.
    [[nodiscard]] QString obstacle() const;
    /// Waits for an instance that is being made.
    void finish() { job_.finish(); }

    void clear();
    void generate(std::string_view kind, std::size_t cities, std::uint64_t seed);
    void rename(const QString& name);
    // These take an instance's own coordinates.
    void addCity(const Point& point);
    void moveCity(City city, const Point& point);
    void nameCity(City city, const QString& name);
    void removeCity(City city);

    /// Adds `city` to the route. If it is there already, the cities after it are removed, or if it
    /// is the last, the city itself.
    void visit(City city);
    void clearRoute();

    /// Tells the user why an edit was not made.
    void refuse(const QString& reason);
    void select(std::optional<City> city);
    [[nodiscard]] std::optional<City> selected() const { return selected_; }

signals:
    void changed();

private:
    using Commit = std::function<void(const SharedInstance&)>;

    /// Brings the drawing up to date with the document.
    void follow();
    /// Builds the sketch's instance, and passes it to `commit`. A null `sheet` is replaced by one
    /// that fits the cities.
    void make(Sketch sketch, const std::shared_ptr<const Sheet>& sheet, const Tour& route,
              const Commit& commit);
    void editSketch(const QString& text, const std::function<void(Sketch&, Tour&)>& edit,
                    const QString& mergeKey = {});
    void setRoute(const QString& text, const Tour& route);
    void showBlankSheet(const QString& text);

    Document& document_;
    Drawing drawing_;
    std::optional<City> selected_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
