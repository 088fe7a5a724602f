#include "app/command_line.hpp"
#include "app/terminal.hpp"

#include <iostream>

int main(int argc, char** argv) {
    using namespace tourlab::app;
    const Utf8Terminal terminal;
    return runCommandLine(argumentsOf(argc, argv), qtParts(), std::cout, std::cerr);
}
