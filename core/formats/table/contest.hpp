#pragma once

#include "core/formats/table/proposal.hpp"

#include <deque>
#include <exception>

namespace tourlab::table {

/// A proposal that has been checked against every row.
struct Finalist {
    Proposal proposal;
    Content content;

    /// `given`, with every choice that this reading makes filled in.
    [[nodiscard]] ReadOptions options(const ReadOptions& given) const;
    /// What was read, and from which lines.
    [[nodiscard]] std::string description() const;
    /// The same, and what became of every other line.
    [[nodiscard]] std::string account() const;
};

/// Proposes every whole reading of a table that agrees with what is given, and checks the
/// likeliest.
class Contest {
public:
    /// `views` are different ways to extract the same table from a file; they must outlive the
    /// contest. Throws InputError only if the table is past a limit of size.
    Contest(std::span<const Sheet> views, std::string file, const ReadOptions& given);

    /// The best reading, and then those that give other instances and that it does not clearly
    /// beat. Empty if there is no reading, or the best fails on some row.
    [[nodiscard]] std::vector<Finalist>& finalists() { return finalists_; }
    /// Whether the first finalist may be taken without asking the user.
    [[nodiscard]] bool settled() const;
    /// Throws an InputError that says why there is no finalist.
    [[noreturn]] void refuse() const;

    /// The likeliest proposal, even if it failed; null if there is none.
    [[nodiscard]] const Proposal* favourite() const;
    /// The grid of favourite(), or else the first grid.
    [[nodiscard]] const Grid* favouriteGrid() const;
    [[nodiscard]] const Grid& firstGrid() const { return grids_.front(); }

private:
    void proposeOn(const Sheet& sheet, const ReadOptions& given);
    void proposeOn(const Grid& grid, const ReadOptions& given, int doubt);
    void proposeAcross(const Grid& grid, const ReadOptions& given);
    void chooseFinalists();

    std::string file_;
    std::deque<Sheet> transposed_;
    std::deque<Grid> grids_;
    Proposals proposals_;
    std::vector<Finalist> finalists_;
    std::exception_ptr firstError_;         ///< what `firstFailed_` threw
    const Proposal* firstFailed_ = nullptr; ///< the likeliest proposal that failed
    bool linesGiven_;
};

} // namespace tourlab::table
