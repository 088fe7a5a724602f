#pragma once

#include "core/crossover/registry.hpp"
#include "ui/document/document.hpp"
#include "ui/widgets/menu_button.hpp"

class QActionGroup;

namespace tourlab::ui {

/// The one way to choose operators: a menu of them all, grouped by what they pass on, with the
/// user's scripts at its end.
class OperatorPicker : public MenuButton {
    Q_OBJECT

public:
    enum class Picks : std::uint8_t { One, Several };

    /// The scripts of `document` are offered too, unless it is null.
    OperatorPicker(Document* document, const char* id, const QString& name,
                   Picks picks = Picks::One);

    /// Lists the rivals to the genetic algorithm too, each under its operatorKey.
    void offerRivals() { offersRivals_ = true; }

    /// Ticks these operators, and names them on the button; with none, it shows `placeholder`.
    void display(const QStringList& keys, const QString& placeholder = {});

    /// Offers the mutations that can be stepped through, after the crossovers.
    void offerMutations() { offersMutations_ = true; }

signals:
    /// With Picks::Several, the user has ticked or unticked this operator.
    void picked(const std::string& key);

private:
    void fillMenu();
    void addGroup(const CrossoverGroup& group);
    void addHeading(const QString& title, const QString& idea);
    QAction* addChoice(const QString& key, const QString& text, const QString& idea);

    Document* document_;
    QActionGroup* choices_;
    QStringList keys_;
    bool offersMutations_ = false;
    bool offersRivals_ = false;
};

} // namespace tourlab::ui
