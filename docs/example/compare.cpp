// Runs the paper's three operators on an instance:  compare [FILE or bundled name]
#include <core/evolution/solve.hpp>
#include <core/library/problem.hpp>

#include <iostream>

int main(int argc, char** argv) try {
    const tourlab::Problem problem = tourlab::openProblem(argc > 1 ? argv[1] : "uniform50");
    for (const char* crossover : {"scx", "erx", "gnx"}) {
        const tourlab::Settings settings{.crossover = crossover, .generations = 300};
        std::cout << crossover << ' ' << tourlab::solve(*problem.instance, settings).best.cost
                  << '\n';
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
