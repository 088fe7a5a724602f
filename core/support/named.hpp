#pragma once

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

namespace tourlab {

/// "a, b or c", from each item's `key` member.
template <class Item>
std::string keysInWords(std::span<const Item> items) {
    std::vector<std::string> keys;
    for (const Item& item : items) {
        keys.emplace_back(item.key);
    }
    return listInWords(keys, "or");
}

/// The item whose `key` member matches, ignoring case. If there is none, throws an InputError that
/// lists the valid keys; `what` is the subject of its message.
template <class Item>
const Item& namedIn(std::span<const Item> items, std::string_view what, std::string_view key) {
    for (const Item& item : items) {
        if (upperCase(item.key) == upperCase(key)) {
            return item;
        }
    }
    throw InputError(std::string(what) + " must be " + keysInWords(items) + ", not " + quote(key));
}

} // namespace tourlab
