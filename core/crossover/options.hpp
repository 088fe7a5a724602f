#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace tourlab {

/// How EAX chooses its AB-cycles. The operator treats Staged as Single; a run switches it to Block
/// when it stalls.
enum class ESets : std::uint8_t { Single, Random, Block, Staged };

/// Values of operators' settings, by key. Copies share the values, so that a run can pass them to
/// every crossover without allocating.
class OwnValues {
public:
    [[nodiscard]] std::uint32_t valueOr(std::string_view key, std::uint32_t usual) const {
        if (values_ == nullptr) {
            return usual;
        }
        const auto found = values_->find(key);
        return found == values_->end() ? usual : found->second;
    }

    /// The usual value is not stored, so that equal settings compare equal.
    void set(std::string_view key, std::uint32_t value, std::uint32_t usual);

    bool operator==(const OwnValues& other) const;

private:
    using Values = std::map<std::string, std::uint32_t, std::less<>>;

    std::shared_ptr<const Values> values_; ///< null if there are none
};

/// The settings that operators read.
struct CrossoverOptions {
    std::uint32_t cuts = 2; ///< GNX's N
    bool scxWraps = false;
    bool scxStartsAnywhere = false;
    ESets eSets = ESets::Single;
    OwnValues own{}; ///< every setting that has no field above

    bool operator==(const CrossoverOptions&) const = default;
};

/// One value of an OperatorSetting.
struct Variant {
    std::string_view key;
    std::string_view label;
    std::string_view help{}; ///< what it does, in plain words
};

/// A setting that an operator declares. Its flag, its row in the form and its saved field follow.
struct OperatorSetting {
    std::string_view key; ///< starts with the operator's: "ox_order"
    std::string_view label;
    std::string_view help;
    /// The value is an index into these. With none, it is a number from `least` to `most`.
    std::span<const Variant> variants{};
    std::uint32_t least = 0;
    std::uint32_t most = 0;
    std::uint32_t usual = 0;
    bool inPaper = false;
    // Only for a setting that has a field in CrossoverOptions.
    std::uint32_t (*readField)(const CrossoverOptions&) = nullptr;
    void (*writeField)(CrossoverOptions&, std::uint32_t) = nullptr;

    /// The same setting, kept in a field.
    template <auto Field>
    [[nodiscard]] constexpr OperatorSetting keptIn() const {
        OperatorSetting kept = *this;
        kept.readField = [](const CrossoverOptions& options) {
            return static_cast<std::uint32_t>(options.*Field);
        };
        kept.writeField = [](CrossoverOptions& options, std::uint32_t value) {
            options.*Field = static_cast<std::remove_reference_t<decltype(options.*Field)>>(value);
        };
        return kept;
    }

    /// `Value` may be an enumeration that follows the variants in order.
    template <class Value = std::uint32_t>
    [[nodiscard]] Value in(const CrossoverOptions& options) const {
        return static_cast<Value>(readField != nullptr ? readField(options)
                                                       : options.own.valueOr(key, usual));
    }

    void set(CrossoverOptions& options, std::uint32_t value) const;
};

} // namespace tourlab
