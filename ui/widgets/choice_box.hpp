#pragma once

#include "core/evolution/setting_table.hpp"

#include <QComboBox>

namespace tourlab::ui {

/// A list of a setting's choices, which says what each means when it is open. An item's data is its
/// key.
QComboBox* makeChoiceBox(const SettingOptions& choices);

SettingOptions presetChoices();

} // namespace tourlab::ui
