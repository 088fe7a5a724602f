#include "core/formats/files.hpp"
#include "core/support/text.hpp"
#include "tests/support/fixtures.hpp"

#include <map>
#include <set>

namespace tourlab::test {
namespace {

/// What each folder of core stands on directly. It may also include whatever those may.
const std::map<std::string, std::vector<std::string>>& layers() {
    static const std::map<std::string, std::vector<std::string>> below{
        {"support", {}},
        {"problem", {"support"}},
        {"crossover", {"problem"}},
        {"relaxation", {"problem"}},
        {"search", {"relaxation"}},
        {"formats", {"problem"}},
        {"evolution", {"crossover", "search"}},
        {"analysis", {"evolution"}},
        {"race", {"analysis"}},
        {"library", {"formats"}},
        {"fetch", {"library"}},
        {"script", {"crossover", "library"}},
        {"stepping", {"analysis", "script"}},
        {"experiment", {"analysis", "script"}},
        {"lessons", {"race", "library"}},
        {"ancestry", {"race"}},
        {"lab", {"lessons", "stepping"}},
        {"compat", {"ancestry", "experiment", "lab"}},
    };
    return below;
}

std::set<std::string> foldersBelow(const std::string& folder) {
    std::set<std::string> found;
    for (std::vector<std::string> open = layers().at(folder); !open.empty();) {
        const std::string next = open.back();
        open.pop_back();
        if (found.insert(next).second) {
            open.insert(open.end(), layers().at(next).begin(), layers().at(next).end());
        }
    }
    return found;
}

/// The includes that a file in `folder` of core must not have. A header that only forwards to
/// another has none.
std::vector<std::string> includesAgainstLayers(const std::string& folder, std::string_view text) {
    const std::set<std::string> allowed = foldersBelow(folder);
    std::vector<std::string> wrong;
    std::size_t codeLines = 0;
    for (const std::string_view line : splitWords(text, "\n")) {
        codeLines += line.starts_with("//") || line == "#pragma once" ? 0U : 1U;
        const std::vector<std::string_view> words = splitWords(line, " \"<>/");
        if (words.size() < 2 || words[0] != "#include") {
            continue;
        }
        const bool against = words[1] == "core"
                                 ? words.at(2) != folder && !allowed.contains(std::string(words[2]))
                                 : line.ends_with('"') || words[1].starts_with('Q');
        if (against) {
            wrong.emplace_back(line);
        }
    }
    return codeLines == 1 ? std::vector<std::string>() : wrong;
}

TEST(Layers, NoTwoFoldersOfCoreDependOnEachOther) {
    for (const auto& [folder, below] : layers()) {
        EXPECT_FALSE(foldersBelow(folder).contains(folder)) << folder;
    }
}

TEST(Layers, AnIncludeAgainstThemIsFound) {
    const std::string race = "#include \"core/race/race.hpp\"\n";
    EXPECT_EQ(
        includesAgainstLayers("formats", race + "#include <QString>\n#include \"ui/a.hpp\"").size(),
        3U);
    EXPECT_THAT(includesAgainstLayers("lab", race + "#include <map>\n"), IsEmpty());
    EXPECT_THAT(includesAgainstLayers("formats", "#pragma once\n\n// Moved.\n" + race), IsEmpty());
}

TEST(Layers, EveryIncludeInCorePointsDown) {
    const std::filesystem::path core = sourceFolder() / "core";
    std::set<std::string> seen;
    for (const auto& file : std::filesystem::recursive_directory_iterator(core)) {
        if (file.path().extension() == ".hpp" || file.path().extension() == ".cpp") {
            const std::string folder = pathText(*file.path().lexically_relative(core).begin());
            ASSERT_TRUE(layers().contains(folder)) << folder << " has no place in the layers";
            EXPECT_THAT(includesAgainstLayers(folder, readFile(file.path())), IsEmpty())
                << file.path();
            seen.insert(folder);
        }
    }
    EXPECT_EQ(seen.size(), layers().size());
}

} // namespace
} // namespace tourlab::test
