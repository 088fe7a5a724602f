#pragma once

#include "core/crossover/registry.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/script/script.hpp"

#include <QString>

class QComboBox;
class QMenu;

// The operators, grouped by what they pass on, wherever the window lists them.
namespace tourlab::ui {

/// "PMX · Partially mapped"
QString operatorTitle(const CrossoverInfo& info);

/// An item for each operator, with its key as data, under headings that cannot be chosen.
void fillWithOperators(QComboBox& box);

CrossoverGroup scriptGroup(std::span<Script* const> scripts);

/// Puts these scripts at the end of a box from fillWithOperators, in place of any that it had. The
/// current item may change.
void listScripts(QComboBox& box, std::span<Script* const> scripts);

/// Fills the box of any setting but the operator. The open list says what each choice means. An
/// item's data is its key.
void fillWithChoices(QComboBox& box, const SettingOptions& choices);

/// Adds a menu for one group, whose title names the group's operators.
QMenu* addGroupMenu(QMenu& menu, const CrossoverGroup& group);

} // namespace tourlab::ui
