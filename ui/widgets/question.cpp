#include "ui/widgets/question.hpp"

#include <QAbstractButton>
#include <QCoreApplication>
#include <QMessageBox>
#include <QPushButton>
#include <QWidget>

namespace tourlab::ui {

Answer askBeforeLosing(QWidget* parent, const Question& question) {
    QMessageBox box(QMessageBox::NoIcon, {}, question.text + "\n\n" + question.detail,
                    QMessageBox::Discard | QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Discard)->setText(QCoreApplication::translate("Question", "&Discard"));
    if (!question.keep.isEmpty()) {
        box.addButton(QMessageBox::Yes)->setText(question.keep);
    }
    if (!question.discard.isEmpty()) {
        box.button(QMessageBox::Discard)->setText(question.discard);
    }
    for (QAbstractButton* button : box.buttons()) {
        button->setIcon({});
    }
    box.setDefaultButton(question.keep.isEmpty() ? QMessageBox::Cancel : QMessageBox::Yes);
    const int pressed = box.exec();
    if (pressed == QMessageBox::Yes) {
        return Answer::Keep;
    }
    return pressed == QMessageBox::Discard ? Answer::Discard : Answer::Cancel;
}

} // namespace tourlab::ui
