#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace tourlab {

/// Scrambles 64 bits one to one, so that neighbouring inputs give unrelated outputs.
constexpr std::uint64_t scramble(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
    return bits ^ (bits >> 31U);
}

/// A SplitMix64 generator with its own distributions, since the standard library's differ between
/// platforms. It is one word of state, so every child of every generation can have its own.
class Random {
public:
    explicit constexpr Random(std::uint64_t seed) : state_(scramble(seed + increment)) {}

    /// Continues the sequence of the generator whose state() this was.
    static constexpr Random resuming(std::uint64_t state) {
        Random random(0);
        random.state_ = state;
        return random;
    }
    [[nodiscard]] constexpr std::uint64_t state() const { return state_; }

    /// An unrelated generator, determined by this one's state and `key`. Draws nothing.
    [[nodiscard]] constexpr Random fork(std::uint64_t key) const {
        return Random(state_ ^ (key * 0xD1342543DE82EF95ULL));
    }

    constexpr std::uint64_t next() {
        state_ += increment;
        return scramble(state_);
    }

    /// Uniform in [0, bound) for 0 < bound < 2^32, without bias (Lemire's multiply and reject).
    constexpr std::size_t below(std::size_t bound) {
        const auto limit = static_cast<std::uint32_t>(bound);
        std::uint64_t product = (next() >> 32U) * limit;
        if (static_cast<std::uint32_t>(product) < limit) {
            const std::uint32_t rejected = (0U - limit) % limit;
            while (static_cast<std::uint32_t>(product) < rejected) {
                product = (next() >> 32U) * limit;
            }
        }
        return static_cast<std::size_t>(product >> 32U);
    }

    /// Uniform in [0, 1).
    constexpr double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

    constexpr bool chance(double probability) { return unit() < probability; }

    template <class Item>
    constexpr void shuffle(std::span<Item> items) {
        for (std::size_t left = items.size(); left > 1; --left) {
            std::swap(items[left - 1], items[below(left)]);
        }
    }

private:
    static constexpr std::uint64_t increment = 0x9E3779B97F4A7C15ULL;

    std::uint64_t state_;
};

} // namespace tourlab
