#pragma once

#include "ui/document/document.hpp"

#include <QMenu>
#include <QWidget>

namespace tourlab::ui {

/// The menus that belong to whichever screen is showing.
struct ScreenMenus {
    QMenu& exports;
    QMenu& commands;
    QMenu& view;
};

/// What a screen says in the window's line of messages, while there is no other message.
struct Caption {
    QString text{};
    QAction* action = nullptr;      ///< offered beside it
    bool finding = false;           ///< it is a result, and not a hint
    QAction* alsoOffered = nullptr; ///< before `action`

    bool operator==(const Caption&) const = default;
};

/// One of the places in the main window. It shows the document, and sends it commands.
class Screen : public QWidget {
    Q_OBJECT

public:
    Screen(Document& document, const char* id);

    /// Its part of the window's header, which takes it over.
    [[nodiscard]] QWidget* tools() const { return tools_; }
    /// Shows or hides its settings. It is hidden until the screen gives it a text.
    [[nodiscard]] QAction* settingsAction() const { return settings_; }
    [[nodiscard]] const Caption& caption() const { return caption_; }

    virtual void fillMenus(const ScreenMenus& menus) = 0;
    /// The instance that it is showing; null on a blank sheet.
    [[nodiscard]] virtual SharedInstance instance() const { return document_.state().opened; }
    /// Waits for any command that is being prepared in the background.
    virtual void finish() {}

signals:
    void captionChanged();
    /// It shows another instance, though the document has not changed.
    void instanceChanged();
    /// Its menus should be filled afresh.
    void menusChanged();

protected:
    [[nodiscard]] Document& document() const { return document_; }
    void setCaption(const Caption& caption);
    void offerSettings(const QString& text, const QString& help);

private:
    Document& document_;
    QWidget* tools_;
    QAction* settings_;
    Caption caption_;
};

} // namespace tourlab::ui
