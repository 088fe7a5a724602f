#include "ui/shell/help_dialog.hpp"

#include "ui/document/wording.hpp"
#include "ui/paint/html.hpp"
#include "ui/paint/theme.hpp"
#include "ui/widgets/controls.hpp"

#include <QGridLayout>
#include <QListWidgetItem>
#include <QRegularExpression>
#include <QSizePolicy>
#include <QUrl>

namespace tourlab::ui {
namespace {

constexpr const char* keysEntry = "keys";

QString tableRow(const QString& first, const QString& second) {
    return tag("tr", tag("td", tag("b", escaped(first)), "style='white-space:nowrap'") +
                         tag("td", escaped(second)));
}

QString htmlOf(const Term& term) {
    QString html = tag("h2", escaped(coreText(term.name)));
    for (const std::string& paragraph : term.paragraphs) {
        html += tag("p", escaped(coreText(paragraph)));
    }
    QString choices;
    for (const Term::Choice& choice : term.choices) {
        choices += tableRow(coreText(choice.label), coreText(choice.meaning));
    }
    if (!choices.isEmpty()) {
        html += tag("p", HelpDialog::tr("The choices:")) + tag("table", choices, "cellpadding=3");
    }
    QStringList links;
    for (const std::string& key : term.related) {
        links << linkTo(fromUtf8(key), coreText(termNamed(key)->name));
    }
    return links.isEmpty() ? html
                           : html + tag("p", HelpDialog::tr("See also: %1").arg(links.join(", ")));
}

QString htmlOfKeys(const std::vector<MenuCommand>& commands) {
    QString rows =
        tableRow(HelpDialog::tr("Tab"), HelpDialog::tr("Go to the next control")) +
        tableRow(
            HelpDialog::tr("Esc"),
            HelpDialog::tr("Cancel typing, close the settings, or stop enlarging or presenting")) +
        tableRow(HelpDialog::tr("+, -, 0, arrows"),
                 HelpDialog::tr("Zoom and pan the map or chart that has the focus"));
    QString screen;
    for (const MenuCommand& command : commands) {
        if (!command.keys.isEmpty()) {
            if (std::exchange(screen, command.screen) != command.screen) {
                rows += tag("tr", tag("td", tag("h3", escaped(screen)),
                                      "colspan=2 style='padding-top:12px'"));
            }
            rows += tableRow(command.keys, command.path.section(" > ", -1));
        }
    }
    return tag("h2", HelpDialog::tr("Keys")) + tag("table", rows, "cellpadding=2");
}

} // namespace

const Term& termFor(const QWidget* widget) {
    for (; widget != nullptr; widget = widget->parentWidget()) {
        for (const QString& key : {topicOf(*widget), widget->objectName()}) {
            if (const Term* term = termNamed(key.toStdString())) {
                return *term;
            }
        }
    }
    return *termNamed("ga");
}

HelpDialog::HelpDialog(QWidget* parent, std::vector<MenuCommand> commands)
    : QDialog(parent), search_(new QLineEdit), list_(new QListWidget), text_(new QTextBrowser),
      run_(makePushButton("runCommand", tr("Do it"), tr("Run this command (Enter)"))) {
    setObjectName("help");
    setWindowTitle(tr("Help"));
    setAttribute(Qt::WA_DeleteOnClose);
    entries_.push_back(
        {tr("Keyboard"), tr("Keys"), keysEntry, tr("keyboard shortcuts"), htmlOfKeys(commands)});
    for (const Term& term : glossary()) {
        const QString html = htmlOf(term);
        entries_.push_back({coreText(term.section), coreText(term.name), fromUtf8(term.key),
                            QString(html).remove(QRegularExpression("<[^>]*>")), html});
    }
    for (MenuCommand& command : commands) {
        const QString place = command.screen.isEmpty()
                                  ? command.path
                                  : tr("On %1: %2").arg(command.screen, command.path);
        const QString name = command.path.section(" > ", 1);
        entries_.push_back(
            {command.screen.isEmpty() ? tr("Commands") : tr("Commands on %1").arg(command.screen),
             name,
             {},
             command.path + ' ' + command.help,
             tag("h2", escaped(name)) + tag("p", escaped(command.help)) +
                 tag("table",
                     tableRow(tr("Menu"), place) +
                         (command.keys.isEmpty() ? QString() : tableRow(tr("Key"), command.keys)),
                     "cellpadding=3"),
             std::move(command.run)});
    }

    describe(search_, "helpSearch", tr("Search"),
             tr("Show only the terms and commands that have these words"));
    search_->setPlaceholderText(tr("Find a term or a command"));
    describe(list_, "helpEntries", tr("Entries"), {});
    list_->setProperty("role", "framed");
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    describe(text_, "helpText", tr("The entry"), {});
    text_->setOpenLinks(false);
    auto* grid = new QGridLayout(this);
    grid->addWidget(search_, 0, 0);
    grid->addWidget(list_, 1, 0);
    grid->addWidget(text_, 0, 1, 2, 1);
    grid->addLayout(
        makeRow({makeLabel(tr("Point at anything in the window and press F1. Esc closes this."),
                           "small"),
                 nullptr, run_}),
        2, 0, 1, 2);
    grid->setColumnStretch(0, 4);
    grid->setColumnStretch(1, 7);
    resize(QSize(scaled(800), scaled(500)).boundedTo(parent->size() * 0.92));

    connect(search_, &QLineEdit::textEdited, this, &HelpDialog::list);
    connect(list_, &QListWidget::currentRowChanged, this, [this] {
        text_->setHtml(current() != nullptr
                           ? current()->html
                           : escaped(tr("Nothing has “%1”.").arg(search_->text())));
        run_->setVisible(current() != nullptr && current()->run);
    });
    connect(run_, &QPushButton::clicked, this, &HelpDialog::runCurrent);
    connect(list_, &QListWidget::itemDoubleClicked, this, &HelpDialog::runCurrent);
    connect(text_, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { showEntry(link.toString()); });
}

const HelpDialog::Entry* HelpDialog::current() const {
    const QListWidgetItem* item = list_->currentItem();
    return item != nullptr && item->data(Qt::UserRole).isValid()
               ? &entries_.at(item->data(Qt::UserRole).toUInt())
               : nullptr;
}

void HelpDialog::runCurrent() {
    if (current() != nullptr && current()->run) {
        hide();
        parentWidget()->activateWindow();
        current()->run();
        accept();
    }
}

/// Lists the entries that have every word, and selects the one that fits best.
void HelpDialog::list(const QString& wanted) {
    const auto hasAll = [words = wanted.split(' ', Qt::SkipEmptyParts)](const QString& text) {
        return std::ranges::all_of(words, [&text](const QString& word) {
            return text.contains(word, Qt::CaseInsensitive);
        });
    };
    list_->clear();
    QString section;
    QListWidgetItem* best = nullptr;
    std::array<bool, 3> bestFit{};
    for (uint index = 0; index < entries_.size(); ++index) {
        const Entry& entry = entries_[index];
        if (!hasAll(entry.name + ' ' + entry.words)) {
            continue;
        }
        if (std::exchange(section, entry.section) != entry.section) {
            auto* heading = new QListWidgetItem(section, list_);
            heading->setFlags(Qt::NoItemFlags);
            heading->setFont(scaledFont(font(), 1, QFont::DemiBold));
            heading->setForeground(Theme::current().muted);
        }
        auto* item = new QListWidgetItem(QChar(0x2002) + entry.name, list_);
        item->setData(Qt::UserRole, index);
        const std::array fit{entry.name.compare(wanted.trimmed(), Qt::CaseInsensitive) == 0,
                             hasAll(entry.name),
                             entry.words.contains(wanted.trimmed(), Qt::CaseInsensitive)};
        if (best == nullptr || fit > bestFit) {
            best = item;
            bestFit = fit;
        }
    }
    list_->setCurrentItem(best);
    emit list_->currentRowChanged(list_->currentRow());
}

void HelpDialog::showEntry(const QString& key) {
    search_->clear();
    list({});
    show();
    raise();
    activateWindow();
    search_->setFocus();
    const auto index =
        static_cast<uint>(std::ranges::find(entries_, key, &Entry::key) - entries_.begin());
    list_->setCurrentIndex(
        list_->model()
            ->match(list_->model()->index(0, 0), Qt::UserRole, index, 1, Qt::MatchExactly)
            .value(0));
}

void HelpDialog::showTerm(const Term& term) {
    showEntry(fromUtf8(term.key));
}

void HelpDialog::showKeys() {
    showEntry(keysEntry);
}

/// The arrow keys move through the list while the user types.
void HelpDialog::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        const int way = event->key() == Qt::Key_Up ? -1 : 1;
        int row = list_->currentRow() + way;
        row +=
            list_->item(row) != nullptr && list_->item(row)->flags() == Qt::NoItemFlags ? way : 0;
        if (list_->item(row) != nullptr) {
            list_->setCurrentRow(row);
        }
    } else if (event->key() == Qt::Key_Return) {
        runCurrent();
    } else {
        QDialog::keyPressEvent(event);
    }
}

} // namespace tourlab::ui
