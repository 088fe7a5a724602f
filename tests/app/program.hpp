#pragma once

#include "app/command_line.hpp"
#include "tests/support/fixtures.hpp"

#include <nlohmann/json.hpp>

#include <sstream>

namespace tourlab::test {

/// What one run of the program did.
struct Outcome {
    int status;
    std::string out;
    std::string err;

    [[nodiscard]] nlohmann::json json() const { return nlohmann::json::parse(out); }
};

/// As tourlab-cli, unless it is given Qt's parts.
inline Outcome runProgram(const std::vector<std::string>& arguments, const app::QtParts& qt = {}) {
    std::ostringstream out;
    std::ostringstream err;
    const int status = app::runCommandLine(arguments, qt, out, err);
    return {.status = status, .out = out.str(), .err = err.str()};
}

} // namespace tourlab::test
