#include "app/command_line.hpp"

#include <iostream>

int main(int argc, char** argv) {
    return tourlab::app::runCommandLine(argc, argv, std::cout, std::cerr);
}
