#include "ui/document/diagnostic_wording.hpp"

#include "core/evolution/setting_table.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace tourlab::ui {
namespace {

/// What the window adds to a diagnostic's cause, where the terminal would advise a flag.
struct WindowAdvice {
    Q_DECLARE_TR_FUNCTIONS(Diagnostic)

public:
    QString sentence{};
    Remedy remedy = Remedy::None;

    static WindowAdvice of(Diagnostic::Kind kind);
};

WindowAdvice WindowAdvice::of(Diagnostic::Kind kind) {
    using enum Diagnostic::Kind;
    switch (kind) {
    case Plain:
    case OutOfMemory:
    case ExactNeedsEuclidean:
    case NoSuchInstance:
    case SettingRefused:
    case SettingGivenTwice:
    case SweepRangeRefused:
    case SweepRepeatsValue:
        return {};
    case Unreadable:
    case IdsReadAsX:
    case ColumnsIncomplete:
    case ColumnsUnclear:
    case SeveralReadings:
    case AnotherReading:
    case TakenForNoRoad:
        return {.remedy = Remedy::ChooseReading};
    case EncodingGuessed:
        return {tr("If names look wrong, choose another encoding."), Remedy::ChooseReading};
    case ColumnsGuessed:
        return {tr("If they are latitude and longitude, assign the columns."),
                Remedy::ChooseReading};
    case ReadAsMatrix:
    case MatrixLacksColumn:
        return {tr("If it holds coordinates, assign the columns."), Remedy::ChooseReading};
    case CostsRoundedAway:
        return {.remedy = Remedy::ExactLengths};
    case DecimalMarkUnclear:
        return {tr("Choose the decimal mark."), Remedy::ChooseReading};
    case RowOfTotals:
        return {tr("Choose the lines that hold cities."), Remedy::ChooseReading};
    case CountDisagrees:
        return {tr("If it is only a title, start at line %3."), Remedy::ChooseReading};
    case ColumnRepeated:
        return {tr("Choose which one to use."), Remedy::ChooseReading};
    case OneCoordinateNamed:
        return {tr("Choose the column of the other."), Remedy::ChooseReading};
    case RowTooWide:
        return {tr("Put any cell that holds the separator in quotes, or assign the columns."),
                Remedy::ChooseReading};
    case LineUnexplained:
        return {tr("If it is a note, leave it out."), Remedy::ChooseReading};
    case MayMeanNoRoad:
        return {tr("It may mean that there is no road."), Remedy::ChooseReading};
    case TsplibMissing:
        return {tr("This instance is part of TSPLIB."), Remedy::GetTsplib};
    case WorksheetTooLong:
        return {tr("Choose an instance with fewer cities.")};
    }
    return {};
}

QString causeSentence(const Diagnostic& diagnostic) {
    std::vector<std::string> arguments = diagnostic.arguments;
    if (diagnostic.kind == Diagnostic::Kind::ExactNeedsEuclidean) { // its cause names a flag
        return WindowAdvice::tr("Exact lengths need a Euclidean metric, not %1.")
            .arg(fromUtf8(withArguments("%1", arguments)));
    }
    if (namesSetting(diagnostic.kind) && !arguments.empty()) {
        const auto table = settingTable();
        if (const auto setting = std::ranges::find(table, arguments.front(), &Setting::key);
            setting != table.end()) {
            arguments.front() = coreText(setting->label).toStdString();
        }
    }
    return asSentence(causeText({.kind = diagnostic.kind, .arguments = arguments}));
}

QString diagnosticSentence(const Diagnostic& diagnostic) {
    const std::string advice = withArguments(
        WindowAdvice::of(diagnostic.kind).sentence.toStdString(), diagnostic.arguments);
    return causeSentence(diagnostic) + (advice.empty() ? QString() : ' ' + fromUtf8(advice));
}

/// The part and the line, where there are any.
QStringList placesInFile(const Diagnostic::Place& place) {
    QStringList places;
    if (!place.part.empty()) {
        places << fromUtf8(place.part);
    }
    if (place.line) {
        places << WindowAdvice::tr("line %1").arg(*place.line);
    }
    return places;
}

} // namespace

QString windowText(const Diagnostic& diagnostic) {
    if (diagnostic.place.file.empty()) {
        return windowCause(diagnostic);
    }
    const QStringList places =
        QStringList{fromUtf8(diagnostic.place.file)} + placesInFile(diagnostic.place);
    return places.join(", ") + ": " + diagnosticSentence(diagnostic);
}

QString windowCause(const Diagnostic& diagnostic) {
    const QString place = placesInFile(diagnostic.place).join(", ");
    const QString sentence = diagnosticSentence(diagnostic);
    return place.isEmpty() ? sentence : place.left(1).toUpper() + place.mid(1) + ": " + sentence;
}

Remedy remedyFor(const Diagnostic& diagnostic) {
    return WindowAdvice::of(diagnostic.kind).remedy;
}

} // namespace tourlab::ui
