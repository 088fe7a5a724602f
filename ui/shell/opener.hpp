#pragma once

#include "ui/shell/instance_loader.hpp"

#include <QWidget>

class QAction;

namespace tourlab::ui {

/// The ways of bringing something into the window: a file, the clipboard, or a table with its
/// columns assigned by hand. It says what went wrong, and offers what might mend it.
class Opener : public QObject {
    Q_OBJECT

public:
    Opener(QWidget* window, Document& document);

    /// A recent file is read as it was last time.
    void open(const QString& name);
    /// Offers to fetch TSPLIB, and afterwards opens the instance `wanted`, if it is there.
    void getTsplib(const QString& wanted = {});
    /// Abandons whatever is being opened.
    void cancel();

    [[nodiscard]] InstanceLoader& loader() { return loader_; }
    [[nodiscard]] bool busy() const { return loader_.busy(); }

    [[nodiscard]] QList<QAction*> actions() const { return {open_, import_, paste_, first_}; }
    [[nodiscard]] QAction* tsplibAction() const { return tsplib_; }

signals:
    void began();
    /// A request has come to its end, in whatever way.
    void ended();
    void tsplibChanged();
    /// The file is a Python operator.
    void scriptChosen(const QString& path);

private:
    [[nodiscard]] std::optional<OpenRequest> askForFile(const QString& title,
                                                        const QString& filter) const;
    [[nodiscard]] QAction* remedyAction(const Diagnostic& fault) const;
    void open(const OpenRequest& request);
    void paste();
    void preview(const OpenRequest& request, const QString& cause);
    /// Shows the readings side by side, or the cells if there are none.
    void ask(const QString& cause, const std::vector<ReadingChoice>& readings);
    void askForFirstCities();
    void warn(const std::vector<Diagnostic>& warnings, const std::vector<ReadingChoice>& readings);
    void end();

    QWidget* window_;
    Document& document_;
    QAction* open_;
    QAction* import_;
    QAction* paste_;
    QAction* first_;
    QAction* tsplib_;
    QAction* assign_;
    QAction* exact_;
    OpenRequest latest_;
    std::vector<ReadingChoice> readings_; ///< of the latest file, if it has several
    QString
        staleOptions_; ///< a warning, if the latest file has changed since its options were chosen
    InstanceLoader loader_;
};

} // namespace tourlab::ui
