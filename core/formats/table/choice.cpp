#include "core/formats/table/choice.hpp"

#include "core/formats/missing_roads.hpp"
#include "core/formats/table/reading_search.hpp"
#include "core/formats/table/sources.hpp"
#include "core/formats/tsplib.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab::table {
namespace {

using Kind = Diagnostic::Kind;

/// Whether the text starts as writeTable wrote it, and has not been saved again in another dialect.
bool isFromWriteTable(std::string_view text) {
    const std::string_view comment = takeWord(text, "\n");
    const std::string_view heading = takeWord(text, "\n");
    return comment.starts_with("# metric: ") &&
           (heading.starts_with("name,") || heading.starts_with(",\""));
}

/// The fewest flags found that select `reading` and no other. Each set of flags is tried
/// by reading the table with it, so the advice is never wrong. For a large table, where that would
/// be slow, it returns every flag.
ReadOptions optionsFor(const CheckedReading& reading, std::span<const CheckedReading> all,
                       std::span<const Sheet> views, const std::string& file,
                       const ReadOptions& given) {
    constexpr std::size_t longestTried = 1U << 18U;
    ReadOptions every = reading.options(given);
    const auto differs = [&](auto field) {
        return std::ranges::any_of(all, [&](const CheckedReading& other) {
            return other.options(given).*field != every.*field;
        });
    };
    using OptionSetter = std::function<void(ReadOptions&)>;
    const auto copy = [&every](auto field) -> OptionSetter {
        return [&every, field](ReadOptions& options) { options.*field = every.*field; };
    };
    const OptionSetter shape = [&every](ReadOptions& options) {
        options.columns = every.columns;
        options.matrix = every.matrix;
        options.layout = every.layout == TableLayout::Across ? every.layout : options.layout;
    };
    const std::array<std::pair<bool, OptionSetter>, 6> fields{
        {{differs(&ReadOptions::firstLine), copy(&ReadOptions::firstLine)},
         {differs(&ReadOptions::lastLine), copy(&ReadOptions::lastLine)},
         {differs(&ReadOptions::columns), shape},
         {differs(&ReadOptions::layout), copy(&ReadOptions::layout)},
         {differs(&ReadOptions::decimalMark), copy(&ReadOptions::decimalMark)},
         {differs(&ReadOptions::separator), copy(&ReadOptions::separator)}}};
    // The first half has each flag alone. The second has each flag together with all those in which
    // the readings differ.
    std::vector<ReadOptions> tries(2 * fields.size(), given);
    for (std::size_t index = 0; index < fields.size(); ++index) {
        fields.at(index).second(tries[index]);
        fields.at(index).second(tries[fields.size() + index]);
        for (ReadOptions& options :
             std::span(tries).last(fields.at(index).first ? fields.size() : 0)) {
            fields.at(index).second(options);
        }
    }
    std::ranges::stable_sort(tries, {},
                             [](const ReadOptions& options) { return flagsOf(options).size(); });
    for (const ReadOptions& options :
         std::span(tries).first(views.front().text.size() <= longestTried ? tries.size() : 0)) {
        if (ReadingSearch search(views, file, options);
            search.settled() && search.readings().size() == 1 &&
            search.readings()[0].content.isSameInstance(reading.content)) {
            return options;
        }
    }
    return every;
}

std::string flagsOfEach(std::span<const ReadingChoice> choices, const ReadOptions& given) {
    std::vector<std::string> flags;
    for (const ReadingChoice& choice : choices) {
        flags.push_back(flagsInWords(choice.options, given));
    }
    return listInWords(flags, "or");
}

[[noreturn]] void ask(std::span<const CheckedReading> readings,
                      const std::vector<ReadingChoice>& choices, const std::string& file,
                      const ReadOptions& given) {
    std::optional<Diagnostic> question = readings.front().proposal.assessment.question;
    for (const CheckedReading& reading : readings) {
        question = question ? question : reading.proposal.assessment.ifTied;
    }
    Diagnostic asked =
        question.value_or(Diagnostic{.place = {.file = file},
                                     .kind = Kind::SeveralReadings,
                                     .arguments = {"the table can be read in more than one way"}});
    if (asked.kind == Kind::SeveralReadings || asked.kind == Kind::LineUnexplained) {
        asked.arguments.push_back(flagsOfEach(
            std::span(choices).first(asked.kind == Kind::SeveralReadings ? choices.size() : 1),
            given));
    }
    throw TableDoubt(asked, choices);
}

/// Decides which numbers mean no road. If one could be either a cost or a missing road, it adds
/// both readings to `choices`.
void settleMissingRoads(CheckedReading& best, const std::string& file, const ReadOptions& given,
                        std::vector<Diagnostic>& warnings, std::vector<ReadingChoice>& choices) {
    Content& content = best.content;
    const std::string missing =
        given.missing.empty() && best.proposal.frame->declaredMetric() ? "none" : given.missing;
    const Sentinels sentinels =
        findSentinels(content.costs, content.cities, missing, MatrixSource::Table);
    applySentinels(sentinels, content.costs, file, missing.empty(), warnings);
    const auto warningOfRoads = std::ranges::find_if(warnings, [](const Diagnostic& warning) {
        return warning.kind == Kind::MayMeanNoRoad || warning.kind == Kind::TakenForNoRoad;
    });
    if (warningOfRoads == warnings.end() || !choices.empty()) {
        return;
    }
    const bool taken = warningOfRoads->kind == Kind::TakenForNoRoad;
    for (const bool asCost : {!taken, taken}) {
        ReadingChoice& choice = choices.emplace_back(ReadingChoice{
            .options = given,
            .description =
                fmt::format("{}, in which {} {}", best.proposal.description,
                            warningOfRoads->arguments[0], asCost ? "is a cost" : "means no road")});
        choice.options.missing = asCost ? "none" : warningOfRoads->arguments[0];
    }
}

Instance instanceOf(Content content, const std::string& file) {
    InstanceDetails details{.name = instanceNameOf(file), .cityNames = std::move(content.names)};
    try {
        return content.metric == Metric::Explicit
                   ? Instance::fromRoads(content.cities, std::move(content.costs),
                                         std::move(details))
                   : Instance::fromPoints(content.metric, std::move(content.points),
                                          std::move(details));
    } catch (const InputError& error) {
        throw InputError(error.diagnostic().within(file));
    }
}

Reading readOneTable(std::span<const Sheet> views, const std::string& file,
                     const ReadOptions& given) {
    ReadingSearch search(views, file, given);
    std::vector<CheckedReading>& readings = search.readings();
    if (readings.empty()) {
        search.refuse();
    }
    std::vector<ReadingChoice> choices;
    for (const CheckedReading& reading : std::span(readings).first(
             search.settled() && readings.size() == 1 ? 0 : readings.size())) {
        choices.push_back({.options = optionsFor(reading, readings, views, file, given),
                           .description = reading.description()});
    }
    CheckedReading& best = readings.front();
    // Where no flag tells the readings apart, there is nothing to ask.
    if (!search.settled() && best.options(given) != given && choices.front().options != given) {
        ask(readings, choices, file, given);
    }
    std::vector<Diagnostic> warnings = best.proposal.assessment.warnings;
    warnings.insert(warnings.end(), best.content.warnings.begin(), best.content.warnings.end());
    for (std::size_t index = 1; index < choices.size(); ++index) {
        warnings.push_back({.place = {.file = file},
                            .kind = Kind::AnotherReading,
                            .arguments = {choices[index].description,
                                          flagsInWords(choices[index].options, given)}});
    }
    if (best.content.metric == Metric::Explicit) {
        settleMissingRoads(best, file, given, warnings, choices);
    }
    std::string account = best.account();
    if (best.proposal.frame->grid().stoppedEarly()) {
        account += "; the lines after those were left out, as asked";
    }
    return {.instance = instanceOf(std::move(best.content), file),
            .account = account,
            .warnings = warnings,
            .choices = choices};
}

/// The value of --sheet that selects a table: its name if that is one plain word and unique, and
/// otherwise its number. A '+' keeps the number apart from a sheet that has that number as its
/// name.
std::string sheetFlag(const Tables& tables, std::size_t index) {
    const std::string& name = tables.all[index].front().name;
    const bool plain =
        !name.empty() && !parseWhole(name) && std::ranges::all_of(name, [](char letter) {
            return (letter >= '0' && letter <= '9') || (letter >= 'A' && letter <= 'Z') ||
                   (letter >= 'a' && letter <= 'z') || letter == '_';
        });
    const auto withThisName = std::ranges::count(
        tables.all, name, [](const std::vector<Sheet>& views) { return views.front().name; });
    if (plain && withThisName == 1) {
        return name;
    }
    const std::string number = std::to_string(index + 1);
    const bool taken = std::ranges::any_of(
        tables.all, [&](const std::vector<Sheet>& views) { return views.front().name == number; });
    return taken ? '+' + number : number;
}

} // namespace

Tables Tables::inText(std::string_view text, const std::string& file, const ReadOptions& given) {
    Tables tables{.given = given};
    if (isFromWriteTable(text)) {
        tables.given.separator = given.separator.value_or(',');
        tables.given.decimalMark = given.decimalMark.value_or('.');
        tables.given.firstLine = given.firstLine.value_or(3);
        // writeTable writes full matrices, whatever zeros or gaps they have.
        const bool layoutIsOpen = given.columns.empty() && given.layout == TableLayout::Automatic;
        tables.given.layout = layoutIsOpen && text.starts_with("# metric: EXPLICIT")
                                  ? TableLayout::Full
                                  : given.layout;
    }
    const Sheet plain = withPlainSigns({.text = text});
    const bool separatorIsKnown = tables.given.separator.has_value();
    if (const auto printout =
            tables.given.separator.value_or(' ') == ' ' ? printoutIn(plain.text) : std::nullopt) {
        tables.all.push_back({*printout});
        return tables;
    }
    const Arrays arrays = separatorIsKnown ? Arrays() : arraysIn(plain.text, file);
    for (const Sheet& sheet : arrays.sheets) {
        tables.all.push_back({sheet});
    }
    if (arrays.sheets.empty() || arrays.bracketsOnEachLine) {
        tables.all.resize(1);
        tables.all.front().push_back(plain);
        if (const auto loose = separatorIsKnown ? std::nullopt : looseLinesIn(plain.text)) {
            tables.all.front().push_back(*loose);
        }
    }
    return tables;
}

Tables Tables::inWorkbook(std::string_view bytes, const std::string& file,
                          const ReadOptions& given) {
    Tables tables{.given = given};
    for (const Sheet& sheet : workbookSheets(bytes, file)) {
        tables.all.push_back({withPlainSigns(sheet)});
    }
    return tables;
}

std::optional<std::size_t> Tables::named(const std::string& file) const {
    if (given.sheet.empty()) {
        return all.size() == 1 ? std::optional<std::size_t>(0) : std::nullopt;
    }
    std::vector<std::string> names;
    for (const std::vector<Sheet>& views : all) {
        if (views.front().name == given.sheet) {
            return names.size();
        }
        names.push_back(quote(views.front().name));
    }
    if (const auto number = parseWhole(given.sheet);
        number && *number >= 1 && *number <= all.size()) {
        return *number - 1;
    }
    throw InputError(
        Diagnostic{.place = {.file = file},
                   .kind = Kind::Unreadable,
                   .arguments = {fmt::format(
                       "there is no sheet {}{}", quote(given.sheet),
                       names.front() == quote("") ? "" : ", only " + listInWords(names))}});
}

Reading chooseReading(const Tables& tables, const std::string& file) {
    if (const auto index = tables.named(file)) {
        return readOneTable(tables.all[*index], file, tables.given);
    }
    std::vector<ReadingChoice> choices;
    std::vector<Diagnostic> errors;
    std::size_t readable = 0;
    for (std::size_t index = 0; index < tables.all.size(); ++index) {
        ReadOptions options = tables.given;
        options.sheet = sheetFlag(tables, index);
        ReadingSearch search(tables.all[index], file, options);
        if (!search.readings().empty()) {
            readable = index;
            const CheckedReading& best = search.readings().front();
            choices.push_back(
                {.options = options,
                 .description = tables.all[index].front().form + ": " + best.proposal.description});
        } else if (search.likeliest() != nullptr) {
            try {
                search.refuse();
            } catch (const InputError& error) {
                errors.push_back(error.diagnostic());
            }
        }
    }
    if (choices.size() > 1) {
        throw TableDoubt(
            {.place = {.file = file},
             .kind = Kind::SeveralReadings,
             .arguments = {fmt::format("the file holds {} tables of cities", choices.size()),
                           flagsOfEach(choices, tables.given)}},
            choices);
    }
    if (choices.empty() && !errors.empty()) {
        throw InputError(errors.front());
    }
    Reading reading = readOneTable(tables.all[readable], file, tables.given);
    for (const Diagnostic& error : errors) {
        reading.warnings.push_back(
            {.place = error.place,
             .kind = Kind::Unreadable,
             .arguments = {"this table was passed over, as it could not be read"}});
    }
    return reading;
}

} // namespace tourlab::table
