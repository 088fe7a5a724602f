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

inline Outcome runProgram(const std::vector<std::string>& arguments) {
    std::vector<const char*> argv{"tourlab"};
    for (const std::string& argument : arguments) {
        argv.push_back(argument.c_str());
    }
    std::ostringstream out;
    std::ostringstream err;
    const int status = app::runCommandLine(static_cast<int>(argv.size()), argv.data(), out, err);
    return {.status = status, .out = out.str(), .err = err.str()};
}

} // namespace tourlab::test
