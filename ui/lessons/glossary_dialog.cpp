#include "ui/lessons/glossary_dialog.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/theme.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QTextBrowser>

#include <iterator>

namespace tourlab::ui {
namespace {

bool mentions(const Term& term, const QString& wanted) {
    QStringList texts{coreText(term.name)};
    std::ranges::transform(term.paragraphs, std::back_inserter(texts), coreText);
    for (const Term::Choice& choice : term.choices) {
        texts << coreText(choice.label) << coreText(choice.meaning);
    }
    return texts.join('\n').contains(wanted, Qt::CaseInsensitive);
}

QString htmlOf(const Term& term) {
    const auto escaped = [](std::string_view text) { return coreText(text).toHtmlEscaped(); };
    QString html = "<h2>" + escaped(term.name) + "</h2>";
    for (const std::string& paragraph : term.paragraphs) {
        html += "<p>" + escaped(paragraph) + "</p>";
    }
    if (!term.choices.empty()) {
        html += "<p>" + GlossaryDialog::tr("The choices:") + "</p><table cellpadding=3>";
        for (const Term::Choice& choice : term.choices) {
            html += "<tr><td style='white-space:nowrap'><b>" + escaped(choice.label) +
                    "</b></td><td>" + escaped(choice.meaning) + "</td></tr>";
        }
        html += "</table>";
    }
    QStringList links;
    for (const std::string& key : term.related) {
        links << QString("<a href='%1'>%2</a>").arg(fromUtf8(key), escaped(termNamed(key)->name));
    }
    return links.isEmpty()
               ? html
               : html + "<p>" + GlossaryDialog::tr("See also: %1").arg(links.join(", ")) + "</p>";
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

GlossaryDialog::GlossaryDialog(QWidget* parent)
    : QDialog(parent), search_(new QLineEdit), terms_(new QListWidget), text_(new QTextBrowser) {
    setObjectName("glossary");
    setWindowTitle(tr("Glossary"));
    describe(search_, "glossarySearch", tr("Search"),
             tr("Show only the entries that have these words"));
    search_->setPlaceholderText(tr("Search"));
    terms_->setObjectName("glossaryTerms");
    terms_->setAccessibleName(tr("Entries"));
    terms_->setProperty("role", "framed");
    terms_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    text_->setObjectName("glossaryText");
    text_->setOpenLinks(false);
    auto* grid = new QGridLayout(this);
    grid->addWidget(search_, 0, 0);
    grid->addWidget(terms_, 1, 0);
    grid->addWidget(text_, 0, 1, 2, 1);
    grid->addWidget(
        makeLabel(tr("Point at anything in the window and press F1. Esc closes this."), "small"), 2,
        0, 1, 2);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 7);
    terms_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    resize(QSize(scaled(760), scaled(480)).boundedTo(parent->size() * 0.92));

    connect(search_, &QLineEdit::textEdited, this, &GlossaryDialog::listTerms);
    connect(terms_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (const Term* term = item != nullptr
                                   ? termNamed(item->data(Qt::UserRole).toString().toStdString())
                                   : nullptr) {
            text_->setHtml(htmlOf(*term));
        }
    });
    connect(text_, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { showTerm(*termNamed(link.toString().toStdString())); });
}

/// Lists the entries that mention `wanted`, and selects the first that has it in its name, or else
/// the first of all.
void GlossaryDialog::listTerms(const QString& wanted) {
    terms_->clear();
    std::string_view section;
    QListWidgetItem* best = nullptr;
    bool bestIsNamed = false;
    for (const Term& term : glossary()) {
        if (!mentions(term, wanted.trimmed())) {
            continue;
        }
        if (std::exchange(section, term.section) != term.section) {
            auto* heading = new QListWidgetItem(coreText(term.section), terms_);
            heading->setFlags(Qt::NoItemFlags);
            heading->setFont(scaledFont(font(), 1, QFont::DemiBold));
            heading->setForeground(Theme::current().muted);
        }
        auto* item = new QListWidgetItem(QChar(0x2002) + coreText(term.name), terms_);
        item->setData(Qt::UserRole, fromUtf8(term.key));
        const bool named = item->text().contains(wanted.trimmed(), Qt::CaseInsensitive);
        if (best == nullptr || (named && !bestIsNamed)) {
            best = item;
            bestIsNamed = named;
        }
    }
    terms_->setCurrentItem(best);
    if (best == nullptr) {
        text_->setPlainText(tr("No entry has “%1”.").arg(wanted));
    }
}

void GlossaryDialog::showTerm(const Term& term) {
    search_->clear();
    listTerms({});
    show();
    raise();
    activateWindow();
    search_->setFocus();
    terms_->setCurrentIndex(terms_->model()
                                ->match(terms_->model()->index(0, 0), Qt::UserRole,
                                        fromUtf8(term.key), 1, Qt::MatchExactly)
                                .value(0));
}

} // namespace tourlab::ui
