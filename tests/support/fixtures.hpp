#pragma once

#include "core/lessons/lessons.hpp"
#include "core/library/problem.hpp"
#include "core/support/input_error.hpp"

#include <gmock/gmock.h>

#include <filesystem>
#include <initializer_list>

namespace tourlab::test {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

/// As ContainsRegex, which on Windows knows no groups and no classes of characters.
testing::Matcher<const std::string&> hasPattern(const std::string& pattern);

/// A tour from city numbers as people write them, from 1.
Tour tourOf(std::initializer_list<City> numbers);

Tour randomTour(std::size_t cities, Random& random);

/// Whole costs below `costs`; a low bound makes many ties.
Instance randomMatrix(std::size_t cities, Random& random, std::size_t costs = 1000);

Instance randomPoints(std::size_t cities, Random& random);

/// Symmetric or not, and with many ties or few.
Instance randomInstance(std::size_t cities, Random& random);

/// A bundled problem, opened once.
const Problem& bundled(const std::string& name);

/// The place of a built-in lesson, by its key.
std::size_t lessonIndex(std::string_view key);
const Lesson& lessonNamed(std::string_view key);

/// The message of the InputError that `action` throws, or "no error".
std::string errorOf(const auto& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

/// The diagnostic of the InputError that `action` throws, or an exception that fails the test.
Diagnostic diagnosticThrownBy(const auto& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.diagnostic();
    }
    throw std::logic_error("no InputError was thrown");
}

/// The value, or an exception that fails the test.
template <class Value>
Value held(const std::optional<Value>& optional) {
    if (!optional) {
        throw std::logic_error("an optional that should hold a value is empty");
    }
    return *optional;
}

std::filesystem::path sourceFolder();

/// The folder that TOURLAB_TSPLIB_DIR names, or empty if there is none.
std::filesystem::path tsplibCorpus();

bool processRuns(int id);

/// Of the environment. An empty value unsets it.
void setVariable(const std::string& name, const std::string& value);

/// A new folder that goes with the object. Its name has spaces and letters of two alphabets, so
/// every test that uses files also tries such a path.
class Scratch {
public:
    Scratch();
    ~Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    /// As text, which on Windows must not be taken for a path without pathFromText.
    [[nodiscard]] std::string path(const std::string& name = "") const;
    [[nodiscard]] std::filesystem::path file(const std::string& name = "") const;

    /// Returns the file's path.
    std::string write(const std::string& name, std::string_view bytes);

private:
    std::filesystem::path folder_;
};

/// Gives the C library decimal commas for as long as it lives, as Qt does for a German user.
class GermanLocale {
public:
    GermanLocale();
    ~GermanLocale();
    GermanLocale(const GermanLocale&) = delete;
    GermanLocale& operator=(const GermanLocale&) = delete;

    [[nodiscard]] bool available() const { return available_; }

private:
    bool available_;
};

/// A square of side 10 as a TSPLIB file, with a name.
std::string squareFile(const std::string& name = "square");

} // namespace tourlab::test
