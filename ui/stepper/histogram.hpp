#pragma once

#include "core/stepping/child_sample.hpp"
#include "ui/views/look.hpp"

#include <QWidget>

namespace tourlab::ui {

/// The spread of child cost under several operators: a row each, on one axis.
class Histograms : public QWidget {
    Q_OBJECT

public:
    struct Row {
        QString name;
        LaneLook look;
        ChildSample sample;
        double shareWithMissingRoads = 0; ///< such children are left out of `sample`
    };

    Histograms();

    /// With no rows, it shows the text `waiting` instead.
    void display(std::vector<Row> rows, std::array<Cost, 2> parentCosts,
                 const QString& waiting = {}, const RoadPenalty& penalty = {});
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }

    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] double xOf(Cost cost, const QRectF& area) const;
    static QString summaryOf(const Row& row, bool twoLines);
    void paintAxis(QPainter& painter, const QRectF& area) const;
    void paintRow(QPainter& painter, const Row& row, const QRectF& area) const;

    std::vector<Row> rows_;
    std::array<Cost, 2> parentCosts_{};
    QString waiting_;
    bool hasCostsToPlot_ = true; ///< false if every tour uses a missing road
    Cost low_ = 0;
    Cost high_ = 1;
};

} // namespace tourlab::ui
