#pragma once

#include "core/formats/table.hpp"
#include "ui/shell/instance_loader.hpp"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QTableWidget;

namespace tourlab::ui {

class TourMap;

/// Shows a table's cells and the instance that they give, while the user says how to read them.
class TableDialog : public QDialog {
    Q_OBJECT

public:
    /// `cause` is why it could not be read unaided, if there is a reason.
    TableDialog(QWidget* parent, OpenRequest request, const QString& cause);

    /// The request, with the options that the controls now show.
    [[nodiscard]] OpenRequest request() const;
    [[nodiscard]] bool busy() const { return job_.busy(); }

private:
    QLayout* makeControls();
    /// Splits the text into cells again, and resets the other controls to the reader's guesses.
    void splitIntoCells();
    void showCells(const TablePreview& preview);
    void reread();
    void greyUnused(const ReadOptions& options);
    void showResult(const SharedInstance& opened, const QString& problem);

    OpenRequest request_;
    QComboBox* sheet_;
    QComboBox* holds_;
    QComboBox* layout_;
    QLineEdit* missing_;
    QComboBox* separator_;
    QComboBox* decimal_;
    QComboBox* encoding_;
    QSpinBox* firstLine_;
    QSpinBox* lastLine_;
    QTableWidget* cells_;
    std::vector<QComboBox*> roles_;
    TourMap* map_;
    QLabel* result_;
    QPushButton* open_;
    bool splitting_ = false;
    bool transposed_ = false; ///< the file's columns are shown as rows
    BackgroundJob job_;
};

} // namespace tourlab::ui
