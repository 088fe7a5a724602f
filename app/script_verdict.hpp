#pragma once

#include "app/json.hpp"
#include "core/stepping/script_check.hpp"

// What `verify` prints about a script.
namespace tourlab::app {

std::string_view verdictKey(Grade grade);

/// The operator's own settings, by key.
Json jsonVariant(const OperatorVariant& variant);

/// `expected` is the operator that --as named, if any.
Json jsonCheck(const Script& script, const std::optional<OperatorVariant>& expected,
               const ScriptCheck& check);

} // namespace tourlab::app
