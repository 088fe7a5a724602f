#pragma once

#include <cstddef>
#include <span>

namespace tourlab {

/// Keeps the items with the lowest keys among those offered, in order, in a few places that the
/// caller provides. Of items with equal keys, the earlier comes first.
template <class Item, class KeyOf>
class Shortlist {
public:
    Shortlist(std::span<Item> places, KeyOf keyOf) : places_(places), keyOf_(keyOf) {}

    void offer(const Item& item) {
        const auto key = keyOf_(item);
        if (size_ < places_.size()) {
            ++size_;
        } else if (size_ == 0 || !(key < keyOf_(places_.back()))) {
            return;
        }
        std::size_t place = size_ - 1;
        for (; place > 0 && key < keyOf_(places_[place - 1]); --place) {
            places_[place] = places_[place - 1];
        }
        places_[place] = item;
    }

    [[nodiscard]] std::span<Item> kept() const { return places_.first(size_); }

private:
    std::span<Item> places_;
    KeyOf keyOf_;
    std::size_t size_ = 0;
};

} // namespace tourlab
