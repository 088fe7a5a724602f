#pragma once

#include "core/script/script.hpp"
#include "core/support/json_document.hpp"

namespace tourlab {

/// Adds the field "scripts" to a lab or a plan, unless there are none.
void writeScripts(std::span<Script* const> scripts, JsonValue& document);

/// Registers a document's scripts, so that their keys can be read. None is allowed to run.
void readScripts(const JsonValue& document);

} // namespace tourlab
