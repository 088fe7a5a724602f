#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// A piece of a file, with the number of the line on which it starts.
struct Excerpt {
    std::string_view text;
    std::size_t line = 0;
};

/// Hands out the words of an excerpt one by one.
class WordReader {
public:
    explicit WordReader(Excerpt excerpt) : rest_(excerpt) {}

    std::optional<Excerpt> next();

    /// The words of the next line that has any; none at the end.
    std::vector<Excerpt> nextLine();

private:
    Excerpt rest_;
};

/// A TSPLIB file cut into keywords and sections, in any order and either case, with no meaning
/// given to them yet. It refers to the text, which must outlive it.
class TsplibDocument {
public:
    /// Throws InputError for a line that belongs nowhere, or a keyword with two values.
    TsplibDocument(std::string_view text, std::string file);

    /// Whether `text` has a line that starts with one of TSPLIB's section names or main keywords.
    static bool recognises(std::string_view text);

    [[nodiscard]] const std::string& file() const { return file_; }
    [[nodiscard]] const std::vector<Excerpt>& comments() const { return comments_; }

    /// `key` is in capitals.
    [[nodiscard]] std::optional<Excerpt> keyword(std::string_view key) const;
    [[nodiscard]] std::optional<Excerpt> section(std::string_view key) const;

    /// Throws InputError with the file's name and the excerpt's line.
    [[noreturn]] void fail(const Excerpt& where, std::string_view cause) const;

    /// Fails unless the word is a finite number.
    [[nodiscard]] double number(const Excerpt& word) const;

private:
    using Entries = std::map<std::string, Excerpt, std::less<>>;

    void addKeyword(const std::string& key, const Excerpt& value);

    std::string file_;
    Entries keywords_;
    Entries sections_;
    std::vector<Excerpt> comments_;
};

} // namespace tourlab
