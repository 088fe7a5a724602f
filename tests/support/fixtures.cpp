#include "tests/support/fixtures.hpp"

#include "core/formats/files.hpp"
#include "core/support/system.hpp"

#include <clocale>
#include <cstdlib>
#include <map>
#include <random>
#include <regex>

#ifdef _WIN32
#include <windows.h>
#else
#include <csignal>
#endif

// The environment and the locale are touched only while no other thread runs.
// NOLINTBEGIN(concurrency-mt-unsafe)
namespace tourlab::test {

testing::Matcher<const std::string&> hasPattern(const std::string& pattern) {
    const auto found = [expression = std::regex(pattern)](const std::string& text) {
        return std::regex_search(text, expression);
    };
    return testing::ResultOf("search for " + pattern, found, true);
}

Tour tourOf(std::initializer_list<City> numbers) {
    Tour tour;
    for (const City number : numbers) {
        tour.push_back(number - 1);
    }
    return tour;
}

Tour randomTour(std::size_t cities, Random& random) {
    Tour tour(cities);
    randomiseTour(tour, random);
    return tour;
}

Instance randomMatrix(std::size_t cities, Random& random, std::size_t costs) {
    std::vector<Cost> matrix(cities * cities);
    for (Cost& cost : matrix) {
        cost = static_cast<Cost>(random.below(costs));
    }
    return Instance::fromMatrix(cities, std::move(matrix));
}

Instance randomPoints(std::size_t cities, Random& random) {
    std::vector<Point> points(cities);
    const double side = random.chance(0.3) ? 5 : 1000;
    for (Point& point : points) {
        point = {.x = side * random.unit(), .y = side * random.unit()};
    }
    return Instance::fromPoints(Metric::Euclidean2d, std::move(points));
}

Instance randomInstance(std::size_t cities, Random& random) {
    if (random.chance(0.5)) {
        return randomPoints(cities, random);
    }
    return randomMatrix(cities, random, random.chance(0.5) ? 4 : 1000);
}

const Problem& bundled(const std::string& name) {
    static std::map<std::string, Problem> opened;
    if (!opened.contains(name)) {
        opened[name] = openProblem(name);
    }
    return opened[name];
}

std::size_t lessonIndex(std::string_view key) {
    const auto found = std::ranges::find(lessons(), key, &Lesson::key);
    if (found == lessons().end()) {
        throw std::logic_error("there is no such lesson");
    }
    return static_cast<std::size_t>(found - lessons().begin());
}

const Lesson& lessonNamed(std::string_view key) {
    return lessons()[lessonIndex(key)];
}

std::filesystem::path sourceFolder() {
    return absolute(pathFromText(TOURLAB_SOURCE_DIR));
}

std::filesystem::path tsplibCorpus() {
    const std::filesystem::path folder = pathFromText(environmentVariable("TOURLAB_TSPLIB_DIR"));
    return is_directory(folder) ? folder : "";
}

Scratch::Scratch()
    : folder_(std::filesystem::temp_directory_path() /
              pathFromText("tourlab tést Ж " + std::to_string(std::random_device{}()))) {
    std::filesystem::create_directory(folder_);
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::path(const std::string& name) const {
    return pathText(file(name));
}

std::filesystem::path Scratch::file(const std::string& name) const {
    return folder_ / pathFromText(name);
}

std::string Scratch::write(const std::string& name, std::string_view bytes) {
    writeFile(folder_ / pathFromText(name), bytes);
    return path(name);
}

bool processRuns(int id) {
#ifdef _WIN32
    const std::unique_ptr<void, decltype(&CloseHandle)> process(
        OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(id)), CloseHandle);
    return process && WaitForSingleObject(process.get(), 0) == WAIT_TIMEOUT;
#else
    return kill(id, 0) == 0;
#endif
}

void setVariable(const std::string& name, const std::string& value) {
#ifdef _WIN32
    _wputenv(pathFromText(name + '=' + value).c_str());
#else
    value.empty() ? unsetenv(name.c_str()) : setenv(name.c_str(), value.c_str(), 1);
#endif
}

GermanLocale::GermanLocale() {
    setVariable("LOCPATH", TOURLAB_LOCALE_DIR);
    available_ = std::setlocale(LC_ALL, "de_DE.UTF-8") != nullptr ||
                 std::setlocale(LC_ALL, "German_Germany") != nullptr;
}

GermanLocale::~GermanLocale() {
    std::setlocale(LC_ALL, "C");
    setVariable("LOCPATH", "");
}

std::string squareFile(const std::string& name) {
    return "NAME : " + name +
           "\nTYPE : TSP\nDIMENSION : 4\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n"
           "1 0 0\n2 10 0\n3 10 10\n4 0 10\nEOF\n";
}

} // namespace tourlab::test
// NOLINTEND(concurrency-mt-unsafe)
