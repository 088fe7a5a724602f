#include "app/qt_arguments.hpp"

#include "core/support/input_error.hpp"

#include <algorithm>
#include <array>

namespace tourlab::app {
namespace {

// Those of QGuiApplication, its X11 plug-in, and QApplication.
constexpr auto qtOptionsWithValue = std::to_array<std::string_view>(
    {"-platform", "-platformpluginpath", "-platformtheme", "-plugin", "-qwindowgeometry",
     "-qwindowicon", "-qwindowtitle", "-session", "-display", "-geometry", "-icon", "-name",
     "-title", "-visual", "-style", "-stylesheet"});
constexpr auto qtSwitches =
    std::to_array<std::string_view>({"-reverse", "-widgetcount", "-nograb", "-dograb"});

bool takesValue(std::string_view option) {
    return std::ranges::count(qtOptionsWithValue, option) > 0;
}

} // namespace

QtOptions takeQtOptions(std::vector<std::string>& words,
                        const std::function<bool(const std::string&)>& isCommand) {
    QtOptions options;
    for (auto word = words.begin(); word != words.end() && *word != "--" && !isCommand(*word);) {
        const std::string text = word->substr(word->starts_with("--") ? 1 : 0);
        const std::size_t equals = text.find('=');
        const std::string name = text.substr(0, equals);
        if (!takesValue(name) && std::ranges::count(qtSwitches, text) == 0) {
            ++word;
            continue;
        }
        options.push_back(name);
        word = words.erase(word);
        if (equals != std::string::npos) {
            options.push_back(text.substr(equals + 1));
        } else if (takesValue(name)) {
            if (word == words.end()) {
                throw InputError(name + " needs a value");
            }
            options.push_back(*word);
            word = words.erase(word);
        }
    }
    return options;
}

std::optional<std::string> valueOf(const QtOptions& options, std::string_view option) {
    std::optional<std::string> value;
    for (std::size_t at = 0; at + 1 < options.size(); at += takesValue(options[at]) ? 2U : 1U) {
        if (options[at] == option) {
            value = options[at + 1];
        }
    }
    return value;
}

QtArguments::QtArguments(QtOptions options) : words_(std::move(options)) {
    words_.insert(words_.begin(), "tourlab");
    for (std::string& word : words_) {
        values_.push_back(word.data());
    }
    count_ = static_cast<int>(values_.size());
    values_.push_back(nullptr);
}

} // namespace tourlab::app
