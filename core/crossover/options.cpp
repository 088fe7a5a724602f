#include "core/crossover/options.hpp"

namespace tourlab {

void OwnValues::set(std::string_view key, std::uint32_t value, std::uint32_t usual) {
    Values next = values_ != nullptr ? *values_ : Values();
    if (value == usual) {
        next.erase(std::string(key));
    } else {
        next[std::string(key)] = value;
    }
    values_ = next.empty() ? nullptr : std::make_shared<const Values>(std::move(next));
}

bool OwnValues::operator==(const OwnValues& other) const {
    return values_ == other.values_ || (values_ && other.values_ && *values_ == *other.values_);
}

void OperatorSetting::set(CrossoverOptions& options, std::uint32_t value) const {
    if (writeField != nullptr) {
        writeField(options, value);
    } else {
        options.own.set(key, value, usual);
    }
}

} // namespace tourlab
