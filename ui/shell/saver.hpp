#pragma once

#include "ui/document/work_keeper.hpp"

#include <QWidget>

class QAction;

namespace tourlab::ui {

/// The File menu's part in keeping work: saving a lab or an instance, and the list of earlier work.
class Saver : public QObject {
    Q_OBJECT

public:
    /// `shown` gives the instance that the user is looking at.
    Saver(QWidget* window, Document& document, WorkKeeper& keeper,
          std::function<SharedInstance()> shown);

    [[nodiscard]] QList<QAction*> saveActions() const {
        return {save_, saveAs_, saveInstance_, forSolvers_};
    }
    [[nodiscard]] QAction* saveAsAction() const { return saveAs_; }
    [[nodiscard]] QAction* saveInstanceAction() const { return saveInstance_; }
    [[nodiscard]] QAction* earlierWorkAction() const { return earlier_; }

    /// Keeps the work for the next launch. Only if that fails is the user asked anything.
    bool mayClose();

signals:
    /// Typed text should be committed now, and background commands finished.
    void aboutToSave();
    /// The recent files have changed.
    void saved();

private:
    bool save(bool asking);
    void saveInstance();
    void saveForSolvers();
    bool write(const QString& path, QAction* remedy, const std::function<void()>& writing);
    void showEarlierWork();

    QWidget* window_;
    Document& document_;
    WorkKeeper& keeper_;
    std::function<SharedInstance()> shown_;
    QAction* save_;
    QAction* saveAs_;
    QAction* saveInstance_;
    QAction* forSolvers_;
    QAction* earlier_;
};

} // namespace tourlab::ui
