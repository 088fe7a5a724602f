#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab::app {

/// Qt's standard options, such as "-platform", each followed by its value if it takes one.
using QtOptions = std::vector<std::string>;

/// Moves Qt's options out of `words`, as far as "--" or the first word that `isCommand`. They may
/// have one dash or two, and a value after "=" or as the next word. Throws InputError if a value is
/// missing.
QtOptions takeQtOptions(std::vector<std::string>& words,
                        const std::function<bool(const std::string&)>& isCommand);

/// The last value given for `option`, which is the one that Qt uses.
std::optional<std::string> valueOf(const QtOptions& options, std::string_view option);

/// The argc and argv of a Qt application, which may change them. This object must outlive it.
class QtArguments {
public:
    explicit QtArguments(QtOptions options = {});
    QtArguments(const QtArguments&) = delete;
    QtArguments& operator=(const QtArguments&) = delete;

    [[nodiscard]] int& count() { return count_; }
    [[nodiscard]] char** values() { return values_.data(); }

private:
    std::vector<std::string> words_;
    std::vector<char*> values_;
    int count_ = 0;
};

} // namespace tourlab::app
