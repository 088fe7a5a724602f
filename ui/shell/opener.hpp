#pragma once

#include "ui/shell/instance_loader.hpp"

class QAction;

namespace tourlab::ui {

/// The ways of bringing something into the window: a file, the clipboard, or a table with its
/// columns assigned by hand. What comes of them arrives by the loader's signals.
class Opener : public QObject {
    Q_OBJECT

public:
    /// `current` is the window's open instance, and must outlive it.
    Opener(QWidget* window, const SharedInstance& current);

    void open(const Material& material);
    [[nodiscard]] InstanceLoader& loader() { return loader_; }
    [[nodiscard]] const InstanceLoader& loader() const { return loader_; }

    [[nodiscard]] QAction* openAction() const { return open_; }
    [[nodiscard]] QList<QAction*> actions() const { return {open_, import_, paste_}; }
    /// What might mend the latest thing opened, which gave `place` or failed; null if nothing
    /// would.
    [[nodiscard]] QAction* remedy(const SharedInstance& place) const;

signals:
    /// The user has closed a table's preview without opening it.
    void gaveUp();

private:
    [[nodiscard]] std::optional<Material> askForFile(const QString& title,
                                                     const QString& filter) const;
    void paste();
    void preview(const Material& material, const QString& doubt);

    QWidget* window_;
    const SharedInstance& current_;
    QAction* open_;
    QAction* import_;
    QAction* paste_;
    QAction* assign_;
    QAction* exact_;
    Material latest_;
    InstanceLoader loader_;
};

} // namespace tourlab::ui
