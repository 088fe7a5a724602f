#pragma once

#include "ui/document/document_state.hpp"
#include "ui/document/effort.hpp"

#include <QDateTime>
#include <QDir>

namespace tourlab::ui {

/// A piece of work in the data folder: ID.tourlab, an ordinary lab, and beside it ID.json with the
/// rest of these members. A lab with no JSON file, such as version 0.2.0 leaves after a crash,
/// counts as Effort::ByHand.
struct KeptWork {
    QString id{};
    QString title{};
    QDateTime kept{};
    Effort effort = Effort::ByHand; ///< that went into what no other lab holds
    InstanceOrigin origin{};
    QString file{};       ///< the lab that Save writes to, if there is one
    QDateTime fileTime{}; ///< when that was last written or read
    QString borrowedId{}; ///< of the work that its lesson has set aside

    [[nodiscard]] QString labPath() const;
    /// Throws InputError.
    [[nodiscard]] DocumentState read(const std::stop_token& stop = {}) const;
    void write(const Lab& lab) const;
    void remove() const;
};

QDir keptWorkFolder();

/// The latest first.
std::vector<KeptWork> keptWork();

} // namespace tourlab::ui
