#pragma once

#include "ui/document/edit_session.hpp"

#include <QFrame>
#include <QLayout>
#include <QWidget>

#include <array>

class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace tourlab::ui {

/// The drawing's name, the generator, the selected city and the tour by hand.
class EditorSidebar : public QFrame {
    Q_OBJECT

public:
    struct Actions {
        QAction* generate;
        QAction* clearTour;
    };

    EditorSidebar(EditSession& session, const Actions& actions);

    /// Hides all but the tour by hand, for a lesson that asks for one.
    void setTourOnly(bool tourOnly);

private:
    QLayout* makeGeneratorForm(QAction* generate);
    QLayout* makeCityForm();
    void submitCoordinates();
    void refresh();
    void showCity();
    void showTour();

    EditSession& session_;
    QLineEdit* name_;
    QLabel* facts_;
    QComboBox* kind_;
    QSpinBox* cities_;
    QSpinBox* seed_;
    QLabel* cityHeading_;
    QLineEdit* cityName_;
    std::array<QLabel*, 2> axes_;
    std::array<QLineEdit*, 2> coordinates_;
    QLabel* tourCost_;
    QLabel* tourNote_;
    QWidget* editing_;
};

} // namespace tourlab::ui
