#pragma once

#include "core/formats/files.hpp"
#include "core/script/script.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {

/// A script of this text, allowed to run.
inline Script& scriptOf(const std::string& text) {
    Script& script = Script::of({.file = "my.py", .text = text});
    script.allow();
    script.clearOutput();
    return script;
}

/// A function of tests/samples/operators.py, as the command line names it.
inline std::string sampleOperator(const std::string& function) {
    return pathText(sourceFolder() / "tests/samples/operators.py") + ':' + function;
}

/// The text of a script that makes this file as soon as it is run or imported.
inline std::string tellTale(const std::string& path) {
    return "crossover = open(r'" + path + "', 'w').close()\n" + std::string(scriptTemplate());
}

} // namespace tourlab::test
