#pragma once

#include <QAbstractItemModel>
#include <QString>
#include <QTableView>

namespace tourlab::ui {

/// A read-only table of rows, whose columns fill its width.
QTableView* makeRowTable(const char* id, const QString& name, QAbstractItemModel* model);

} // namespace tourlab::ui
