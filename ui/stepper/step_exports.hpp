#pragma once

#include "ui/document/step_session.hpp"
#include "ui/views/deck.hpp"

class QMenu;

namespace tourlab::ui {

class AncestryPage;
class GenerationPage;

/// The step-through's part of File > Export.
class StepExports : public QObject {
    Q_OBJECT

public:
    struct Sources {
        const StepSession& session;
        const QAction& parentTours;
        const GenerationPage& generation;
        const AncestryPage& ancestry;
    };

    StepExports(Workspace& workspace, const Sources& sources);

    /// Adds the exports that apply to `subject`.
    void fillMenu(QMenu& menu, StepSubject subject) const;
    [[nodiscard]] bool busy() const { return progress_->busy(); }

private:
    [[nodiscard]] bool showsGeneration() const {
        return sources_.session.subject() == StepSubject::OneGeneration;
    }
    [[nodiscard]] QString fileName(const QString& part) const;
    void savePicture();
    void saveDeck(bool asPage);
    void saveWorksheet(bool answers);
    void saveExercises();

    Workspace& workspace_;
    Sources sources_;
    ProgressCard* progress_;
    QAction* picture_;
    QList<QAction*> decks_;
    QList<QAction*> sheets_;
};

} // namespace tourlab::ui
