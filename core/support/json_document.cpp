#include "core/support/json_document.hpp"

#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

/// Runs before parsing, since a deeply nested document would overflow the stack.
void checkDepth(std::string_view text, std::string_view kind) {
    int depth = 0;
    bool inString = false;
    for (std::size_t index = 0; index < text.size(); ++index) {
        const char letter = text[index];
        index += inString && letter == '\\' ? 1 : 0;
        inString = inString != (letter == '"');
        depth += !inString && (letter == '[' || letter == '{') ? 1 : 0;
        depth -= !inString && depth > 0 && (letter == ']' || letter == '}') ? 1 : 0;
        if (depth > maxJsonDepth) {
            throw InputError(fmt::format(
                "it is nested too deeply to be a {}: the limit is {} levels", kind, maxJsonDepth));
        }
    }
}

/// The library says which key is missing, or which type is wrong, only in its message. That is
/// passed on without the tag in brackets, and cut short, since it may quote megabytes.
std::string jsonFault(const JsonValue::exception& error) {
    std::string_view message = error.what();
    takeWord(message);
    return printable(trimmed(message.substr(0, 200)));
}

} // namespace

bool startsAsJsonObject(std::string_view text) {
    return trimmed(text).starts_with('{');
}

void readJson(std::string_view text, const std::string& file, std::string_view kind,
              const std::function<void(const JsonValue&)>& read) {
    try {
        checkDepth(text, kind);
        read(JsonValue::parse(text));
    } catch (const JsonValue::parse_error& error) {
        const std::string_view before = text.substr(0, std::max<std::size_t>(error.byte, 1) - 1);
        throw InputError(
            file, 1 + static_cast<std::size_t>(std::ranges::count(before, '\n')),
            fmt::format("this is not a TourLab {}: its JSON is damaged or cut short", kind));
    } catch (const JsonValue::exception& error) {
        throw InputError(file, fmt::format("this is not a TourLab {}: {}", kind, jsonFault(error)));
    } catch (const InputError& error) {
        throw InputError(error.diagnostic().within(file));
    }
}

std::string jsonText(const JsonValue& json) {
    return json.dump(1, ' ', false, JsonValue::error_handler_t::replace) + '\n';
}

void checkFormat(const JsonValue& json, int newest) {
    const std::uint64_t format = wholeIn(json, "format");
    if (format > static_cast<std::uint64_t>(newest)) {
        throw InputError(fmt::format(
            "format {} is from a newer TourLab; this one reads up to format {}", format, newest));
    }
    if (format == 0) {
        throw InputError("there is no format 0");
    }
}

std::uint64_t wholeIn(const JsonValue& json, std::string_view key, std::uint64_t most) {
    const JsonValue& value = json.at(std::string(key));
    if (!value.is_number_unsigned() || value.get<std::uint64_t>() > most) {
        throw InputError(fmt::format("\"{}\" must be a whole number from 0 to {}", key, most));
    }
    return value.get<std::uint64_t>();
}

} // namespace tourlab
