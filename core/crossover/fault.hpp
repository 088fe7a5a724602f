#pragma once

#include "core/problem/tour.hpp"
#include "core/support/random.hpp"

#include <array>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>

namespace tourlab {

/// Why a user's script made no child.
struct CrossoverFault {
    enum class Kind : std::uint8_t {
        Exception,
        NoTour,
        Time,
        Memory,
        Output,
        Died,
        Load,          ///< the function is missing, or cannot be called
        MissingModule, ///< an import failed
        NoPython,
        NotAllowed, ///< the user has not agreed to run it
        Stopped,    ///< the child was no longer wanted
    };

    /// The inputs that reproduce the fault.
    struct Crossing {
        std::array<Tour, 2> parents;
        Random stream;
        std::uint32_t sibling = 0;
    };

    Kind kind = Kind::Exception;
    std::string cause{};                ///< names the script, and has no full stop
    std::string traceback{};            ///< or the invalid child, as Python would print it
    std::size_t line = 0;               ///< of the script, from 1; 0 if none is at fault
    std::optional<Crossing> crossing{}; ///< nothing if it failed before it met any parents
};

using SharedFault = std::shared_ptr<const CrossoverFault>;

/// A run that throws this may then only be destroyed.
class CrossoverError : public std::runtime_error {
public:
    explicit CrossoverError(SharedFault fault)
        : std::runtime_error(fault->cause), fault_(std::move(fault)) {}
    explicit CrossoverError(CrossoverFault fault)
        : CrossoverError(std::make_shared<const CrossoverFault>(std::move(fault))) {}

    [[nodiscard]] const SharedFault& fault() const { return fault_; }

private:
    SharedFault fault_;
};

} // namespace tourlab
