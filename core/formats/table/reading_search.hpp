#pragma once

#include "core/formats/table/proposal.hpp"

#include <deque>
#include <exception>

namespace tourlab::table {

/// A proposal that has been checked against every row.
struct CheckedReading {
    Proposal proposal;
    Content content;

    /// `given`, with every choice that this reading makes filled in.
    [[nodiscard]] ReadOptions options(const ReadOptions& given) const;
    /// What was read, and from which lines.
    [[nodiscard]] std::string description() const;
    /// The description, with the separator, the heading and the lines that were skipped.
    [[nodiscard]] std::string account() const;
};

/// Finds the ways to read one table. It proposes every reading that agrees with the given options,
/// and checks the least doubtful ones against every row.
class ReadingSearch {
public:
    /// `views` are different ways to extract the same table from a file; they must outlive the
    /// search. Throws InputError only if the table is past a limit of size.
    ReadingSearch(std::span<const Sheet> views, std::string file, const ReadOptions& given);

    /// The best reading, and then its close rivals that give a different instance. Empty if there
    /// is no reading, or the best fails on some row.
    [[nodiscard]] std::vector<CheckedReading>& readings() { return readings_; }
    /// Whether the first reading may be taken without asking the user.
    [[nodiscard]] bool settled() const;
    /// Throws an InputError that says why there is no reading.
    [[noreturn]] void refuse() const;

    /// The likeliest proposal, even if it failed; null if there is none.
    [[nodiscard]] const Proposal* likeliest() const;
    /// The grid of likeliest(), or else the first grid.
    [[nodiscard]] const Grid* likeliestGrid() const;
    [[nodiscard]] const Grid& firstGrid() const { return grids_.front(); }

private:
    void proposeOn(const Sheet& sheet, const ReadOptions& given);
    void proposeOn(const Grid& grid, const ReadOptions& given, int doubt);
    void proposeAcross(const Grid& grid, const ReadOptions& given);
    void checkProposals();

    std::string file_;
    std::deque<Sheet> transposed_;
    std::deque<Grid> grids_;
    Proposals proposals_;
    std::vector<CheckedReading> readings_;
    std::exception_ptr firstError_;         ///< what `firstFailed_` threw
    const Proposal* firstFailed_ = nullptr; ///< the likeliest proposal that failed
    bool linesGiven_;
};

} // namespace tourlab::table
