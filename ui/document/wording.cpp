#include "ui/document/wording.hpp"

#include "core/crossover/registry.hpp"
#include "core/problem/city_labels.hpp"

#include <QByteArrayView>
#include <QCoreApplication>
#include <QDateTime>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace tourlab::ui {
namespace {

/// The "C" locale means that the user has chosen none. It groups no digits, so English stands in.
QLocale numberLocale() {
    return QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale();
}

} // namespace

QString fromUtf8(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text));
}

QString coreText(std::string_view text) {
    return QCoreApplication::translate("core", std::string(text).c_str());
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&");
}

QString asSentence(std::string_view message) {
    const QString text = fromUtf8(message);
    return text.left(1).toUpper() + text.mid(1) + (text.endsWith('?') ? "" : ".");
}

QString counted(std::uint64_t count, const QString& one, const QString& many) {
    return count == 1 ? one : many.arg(countText(count));
}

QString countText(std::uint64_t count) {
    return numberLocale().toString(static_cast<qulonglong>(count));
}

QString numbersText(std::span<const std::uint32_t> numbers) {
    return fromUtf8(CityLabels::fromZero().list(numbers));
}

QString listText(const QStringList& items) {
    return items.size() < 2 ? items.value(0)
                            : QCoreApplication::translate("wording", "%1 and %2")
                                  .arg(items.first(items.size() - 1).join(", "), items.back());
}

QString cityCountText(std::uint64_t count) {
    return count == 1 ? QCoreApplication::translate("wording", "1 city")
                      : QCoreApplication::translate("wording", "%1 cities").arg(countText(count));
}

QString cityLabel(const std::vector<std::string>& names, City city) {
    return names.empty() || names[city].empty() ? QString::number(cityNumber(city))
                                                : fromUtf8(names[city]);
}

QString cityLabel(const Instance& instance, City city) {
    return cityLabel(instance.details().cityNames, city);
}

QString decimalText(double number, int decimals) {
    return numberLocale().toString(number, 'f', decimals);
}

QString costText(double cost) {
    const bool whole = cost == std::floor(cost) || std::abs(cost) >= 1e5;
    return numberLocale().toString(cost, whole ? 'f' : 'g', whole ? 0 : 6);
}

QString costText(Cost cost, const Instance& instance) {
    return instance.penalty().missingIn(cost) > 0 ? QString("∞") : costText(cost);
}

QString unitOf(const Instance& instance) {
    if (!isGeographic(instance.metric())) {
        return {};
    }
    return instance.metric() == Metric::GeoMetres ? "m" : "km";
}

QString lengthText(Cost cost, const Instance& instance) {
    const QString unit = unitOf(instance);
    return unit.isEmpty() ? costText(cost, instance) : costText(cost) + u'\u00A0' + unit;
}

QString rankText(Cost cost, const Instance& instance) {
    const std::size_t missing = instance.penalty().missingIn(cost);
    return missing > 0
               ? QCoreApplication::translate("wording", "%1 missing").arg(countText(missing))
               : costText(cost);
}

QString standingText(Cost cost, const Instance& instance, std::optional<Cost> optimum) {
    if (instance.penalty().missingIn(cost) > 0) {
        return outcomeText(cost, instance);
    }
    const auto excess = excessPercent(cost, optimum);
    return excess ? excessText(*excess) : QString();
}

QString outcomeText(Cost cost, const Instance& instance) {
    const std::size_t missing = instance.penalty().missingIn(cost);
    if (missing == 0) {
        return QCoreApplication::translate("wording", "costs %1").arg(lengthText(cost, instance));
    }
    return missing == 1 ? QCoreApplication::translate("wording", "uses 1 missing road")
                        : QCoreApplication::translate("wording", "uses %1 missing roads")
                              .arg(countText(missing));
}

QString meanText(double cost) {
    return cost >= 1000 ? costText(std::round(cost)) : numberLocale().toString(cost, 'g', 4);
}

QString percentText(double share) {
    const double percent = 100 * share;
    const bool nearEnd = (percent > 0 && percent < 1) || (percent > 99 && percent < 100);
    return QCoreApplication::translate("wording", "%1\u00A0%")
        .arg(numberLocale().toString(nearEnd ? std::clamp(percent, 0.1, 99.9) : percent, 'f',
                                     nearEnd ? 1 : 0));
}

QString gapText(double percent) {
    const int decimals = (percent < 100 ? 1 : 0) + (percent > 0 && percent < 1 ? 1 : 0);
    return QCoreApplication::translate("wording", "%1\u00A0%").arg(decimalText(percent, decimals));
}

QString excessText(double percent) {
    return '+' + gapText(percent);
}

QString atMostText(double percent) {
    return QCoreApplication::translate("wording", "at most %1")
        .arg(excessText(percent < 99.9 ? std::ceil(10 * percent) / 10 : std::ceil(percent)));
}

QString secondsText(double seconds) {
    if (seconds < 1) {
        return QCoreApplication::translate("wording", "%1\u00A0ms")
            .arg(numberLocale().toString(seconds * 1000, 'f', seconds < 0.01 ? 1 : 0));
    }
    return QCoreApplication::translate("wording", "%1\u00A0s")
        .arg(numberLocale().toString(seconds, 'f', seconds < 10 ? 2 : 1));
}

QString whenText(const QDateTime& when) {
    return QLocale().toString(when.toLocalTime(), "d MMM yyyy, HH:mm");
}

QString valueText(const Setting& setting, const SettingValue& value) {
    if (const auto* whole = std::get_if<std::uint64_t>(&value)) {
        return setting.key == "seed" ? QString::number(*whole) : countText(*whole);
    }
    if (const auto* real = std::get_if<double>(&value)) {
        return numberLocale().toString(*real);
    }
    if (setting.key == "crossover") {
        return fromUtf8(crossoverNamed(std::get<std::string>(value)).name);
    }
    const auto& options = std::get<SettingOptions>(setting.domain);
    return coreText(
        std::ranges::find(options, std::get<std::string>(value), &SettingOption::key)->label);
}

QString settingName(const Setting& setting) {
    QString label = coreText(setting.label);
    if (label.size() > 1 && label[1].isLower()) {
        label[0] = label[0].toLower();
    }
    return label;
}

QString settingText(const Setting& setting, const SettingValue& value) {
    return settingName(setting) + ' ' + valueText(setting, value);
}

QString readingText(const ReadOptions& reading) {
    QStringList parts;
    if (reading.exact) {
        parts << QCoreApplication::translate("wording", "exact lengths");
    }
    if (reading != ReadOptions{.exact = reading.exact, .firstCities = reading.firstCities}) {
        parts << QCoreApplication::translate("wording", "read as you chose");
    }
    return parts.join(", ");
}

QString plainToolTip(const QString& text) {
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace tourlab::ui
