#pragma once

#include "core/evolution/setting_table.hpp"
#include "core/formats/read_options.hpp"
#include "core/problem/instance.hpp"

#include <QString>

class QDateTime;

// Numbers and names as the window shows them, in the user's locale.
namespace tourlab::ui {

QString fromUtf8(std::string_view text);

/// A fixed phrase from core, translated.
QString coreText(std::string_view text);

/// A message from core, which starts in lower case and has no full stop, as a sentence.
QString asSentence(std::string_view message);

QString countText(std::uint64_t count);
/// `one` if the count is 1, and otherwise `many` with the count in place of its %1.
QString counted(std::uint64_t count, const QString& one, const QString& many);

/// "3, 7"
QString numbersText(std::span<const std::uint32_t> numbers);

/// "SCX, ERX and GNX"
QString listText(const QStringList& items);
/// "1 city" or "12 cities"
QString cityCountText(std::uint64_t count);

/// The city's name if it has one, and otherwise its number.
QString cityLabel(const std::vector<std::string>& names, City city);
QString cityLabel(const Instance& instance, City city);

/// Whole numbers in full, and others to six significant digits.
QString costText(double cost);

QString decimalText(double number, int decimals);
/// As costText, or "∞" if there is a missing road in it.
QString costText(Cost cost, const Instance& instance);

/// "km" or "m" for places on the Earth, and otherwise nothing.
QString unitOf(const Instance& instance);

/// As costText, with any unit: "21,400 km".
QString lengthText(Cost cost, const Instance& instance);

/// For a tour among others: its cost, or "3 missing".
QString rankText(Cost cost, const Instance& instance);

/// What follows a tour's cost: "+4.9 %", "uses 2 missing roads", or nothing.
QString standingText(Cost cost, const Instance& instance, std::optional<Cost> optimum);

/// "costs 73" or "uses 2 missing roads"
QString outcomeText(Cost cost, const Instance& instance);

/// A mean of costs, to about four significant digits.
QString meanText(double cost);

/// "42 %" for 0.42; never 0 % or 100 % unless it is exactly that.
QString percentText(double share);

/// "4.9 %"
QString gapText(double percent);
/// "+4.9 %"
QString excessText(double percent);

/// "at most +4.9 %", rounded up
QString atMostText(double percent);

/// "12 ms" or "3.4 s"
QString secondsText(double seconds);

/// "3 Feb 2026, 14:05"
QString whenText(const QDateTime& when);

/// "0.05" or "per gene"
QString valueText(const Setting& setting, const SettingValue& value);

/// Its label within a sentence: "mutation rate", "SCX scan"
QString settingName(const Setting& setting);

/// "mutation rate 0.05"
QString settingText(const Setting& setting, const SettingValue& value);

/// "exact lengths, read as you chose"; empty for a file that was read with no options.
QString readingText(const ReadOptions& reading);

/// For a tooltip or other rich text in which the user's own words must stay plain.
QString plainToolTip(const QString& text);

/// For a menu or a button, which would take an ampersand for the mark of a shortcut.
QString plainMenuText(QString text);

} // namespace tourlab::ui
