#pragma once

#include "core/stepping/script_check.hpp"
#include "ui/document/document.hpp"
#include "ui/widgets/operator_picker.hpp"
#include "ui/widgets/tour_map.hpp"

#include <QElapsedTimer>
#include <QFrame>
#include <QShowEvent>

class QLabel;
class QPlainTextEdit;

namespace tourlab::ui {

/// What a script has done: its lane's best tour, what it printed, why it failed, and what a check
/// says of it.
class ScriptResults : public QFrame {
    Q_OBJECT

public:
    explicit ScriptResults(Document& document);

    /// Shows a script's output, and discards the result of any earlier check.
    void display(Script* script);
    /// Whether the editor holds other code than the script's.
    void setUnsaved(bool unsaved) { unsaved_ = unsaved; }

signals:
    /// The script's line at fault, or 0.
    void lineBlamed(std::size_t line);
    void crossoverChosen(const tourlab::ui::SharedInstance& opened,
                         const tourlab::CrossoverCase& setup, const QString& provenance);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A fault, and the crossover in which it can be seen.
    struct Failure {
        SharedFault fault{};
        QString words{};
        std::optional<CrossoverCase> crossing{};
        QString provenance{};
    };

    [[nodiscard]] Failure failureToShow() const;
    void check();
    bool raceIsHeldUp();
    void showVerdict(const QString& words, const char* role);
    void refresh();
    void showLane();
    void showOutput(const QString& text, bool atEnd);
    void stepThrough();

    Document& document_;
    Script* script_ = nullptr;
    QAction* check_;
    QAction* stepThrough_;
    QLabel* standing_;
    TourMap* map_;
    OperatorPicker* intendedOperator_;
    std::optional<OperatorVariant> intended_;
    QLabel* verdict_;
    QPlainTextEdit* output_;
    QString shownText_;
    std::shared_ptr<const ScriptCheck> checked_;
    SharedFault checkFault_; ///< why a check could not be made
    bool checking_ = false;
    bool unsaved_ = false;
    BackgroundJob job_;

    std::weak_ptr<const RaceSnapshot> snapshotSeen_;
    QElapsedTimer sinceSnapshot_;
};

} // namespace tourlab::ui
