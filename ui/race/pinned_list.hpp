#pragma once

#include "ui/document/document.hpp"
#include "ui/race/race_view.hpp"

#include <QWidget>

class QVBoxLayout;

namespace tourlab::ui {

/// The document's pinned runs, each with a button that removes it.
class PinnedList : public QWidget {
    Q_OBJECT

public:
    explicit PinnedList(Document& document);

    /// Lists them afresh, and returns those that are ready to be drawn.
    std::vector<PinnedRun> refresh();

private:
    void addRow(const std::string& tag, const QString& description);

    Document& document_;
    QVBoxLayout* rows_;
};

} // namespace tourlab::ui
