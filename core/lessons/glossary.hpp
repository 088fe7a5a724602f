#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// One entry of the glossary. All of it is plain text.
struct Term {
    struct Choice {
        std::string label;
        std::string meaning;
    };

    std::string key{}; ///< for a setting or an operator, its own
    std::string section{};
    std::string name{};
    std::vector<std::string> paragraphs{};
    std::vector<Choice> choices{};
    std::vector<std::string> related{}; ///< keys
};

/// The entries of resources/glossary.json, then every other setting, then every operator. An entry
/// that has a setting's key gets that setting's choices.
std::span<const Term> glossary();

/// Null if there is none.
const Term* termNamed(std::string_view key);

} // namespace tourlab
