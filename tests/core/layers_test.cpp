#include "core/formats/files.hpp"
#include "core/support/text.hpp"
#include "tests/support/fixtures.hpp"

#include <map>
#include <set>

namespace tourlab::test {
namespace {

/// For each file or folder, those that it uses directly.
using Uses = std::map<std::string, std::set<std::string>>;

/// What each folder of core stands on directly. It may also include whatever those may.
const Uses& layers() {
    static const Uses below{
        {"support", {}},
        {"problem", {"support"}},
        {"crossover", {"problem"}},
        {"relaxation", {"problem"}},
        {"search", {"relaxation"}},
        {"formats", {"problem"}},
        {"mutation", {"problem"}},
        {"selection", {"problem"}},
        {"evolution", {"crossover", "mutation", "search", "selection"}},
        {"solvers", {"evolution"}},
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
        {"homework", {"stepping"}},
        {"compat", {"ancestry", "experiment", "lab"}},
    };
    return below;
}

/// The same for ui, all of which may use core.
const Uses& uiLayers() {
    static const Uses below{
        {"document", {}},
        {"paint", {"document"}},
        {"charts", {"paint"}},
        {"widgets", {"charts"}},
        {"race", {"widgets"}},
        {"experiment", {"widgets"}},
        {"learn", {"widgets"}},
        {"editor", {"widgets"}},
        {"steps/generation", {"widgets"}},
        {"steps/ancestry", {"widgets"}},
        {"steps/script", {"widgets"}},
        {"steps", {"steps/generation", "steps/ancestry", "steps/script"}},
        {"shell", {"race", "steps", "experiment", "learn", "editor"}},
    };
    return below;
}

/// What `start` uses, directly or not.
std::set<std::string> reachedFrom(const std::string& start, const Uses& uses) {
    std::set<std::string> found;
    for (std::vector open{start}; !open.empty();) {
        const auto next = uses.find(open.back());
        open.pop_back();
        for (const std::string& used :
             next != uses.end() ? next->second : std::set<std::string>()) {
            if (found.insert(used).second) {
                open.push_back(used);
            }
        }
    }
    return found;
}

/// The project's own headers, and Qt's.
std::set<std::string> includesIn(std::string_view text) {
    std::set<std::string> includes;
    for (const std::string_view line : splitWords(text, "\n")) {
        if (line.starts_with("#include \"") || line.starts_with("#include <Q")) {
            includes.emplace(splitWords(line, " \"<>").at(1));
        }
    }
    return includes;
}

Uses includesUnder(const char* folder) {
    Uses includes;
    for (const auto& file :
         std::filesystem::recursive_directory_iterator(sourceFolder() / folder)) {
        if (file.path().extension() == ".hpp" || file.path().extension() == ".cpp") {
            includes[file.path().lexically_relative(sourceFolder()).generic_string()] =
                includesIn(readFile(file.path()));
        }
    }
    return includes;
}

/// "race" for core/race/race.hpp; the whole path if it is outside core.
std::string folderOf(const std::string& path) {
    return path.starts_with("core/") ? std::string(splitWords(path, "/").at(1)) : path;
}

/// The includes that a file in `folder` of core must not have.
std::set<std::string> againstLayers(const std::string& folder, std::set<std::string> includes) {
    const std::set<std::string> allowed = reachedFrom(folder, layers());
    std::erase_if(includes, [&](const std::string& path) {
        return folderOf(path) == folder || allowed.contains(folderOf(path));
    });
    return includes;
}

TEST(Layers, NoTwoFoldersOfCoreDependOnEachOther) {
    Uses folders;
    for (const auto& [file, includes] : includesUnder("core")) {
        for (const std::string& include : includes) {
            folders[folderOf(file)].insert(folderOf(include));
        }
        folders[folderOf(file)].erase(folderOf(file));
    }
    EXPECT_TRUE(reachedFrom("race", folders).contains("support"));
    for (const auto& [folder, used] : folders) {
        EXPECT_FALSE(reachedFrom(folder, folders).contains(folder)) << folder;
    }
}

TEST(Layers, AnIncludeAgainstThemIsFound) {
    const std::string race = "#include \"core/race/race.hpp\"\n";
    EXPECT_THAT(
        againstLayers("formats", includesIn(race + "#include <QString>\n#include \"ui/a.hpp\"")),
        ElementsAre("QString", "core/race/race.hpp", "ui/a.hpp"));
    EXPECT_THAT(againstLayers("lab", includesIn(race + "#include <map>\n")), IsEmpty());
    EXPECT_THAT(againstLayers("lab", {"core/compat/formats/table.hpp"}), Not(IsEmpty()));
}

TEST(Layers, EveryIncludeInCorePointsDown) {
    std::set<std::string> seen;
    for (const auto& [file, includes] : includesUnder("core")) {
        ASSERT_TRUE(layers().contains(folderOf(file))) << file << " has no place in the layers";
        EXPECT_THAT(againstLayers(folderOf(file), includes), IsEmpty()) << file;
        seen.insert(folderOf(file));
    }
    EXPECT_EQ(seen.size(), layers().size());
}

TEST(Layers, EveryIncludeInUiPointsDownAndOnlyChartsUsesQtCharts) {
    const auto layerOf = [](const std::string& path) {
        return path.substr(3, path.rfind('/') - 3);
    };
    std::set<std::string> seen;
    for (const auto& [file, includes] : includesUnder("ui")) {
        const std::string layer = layerOf(file);
        ASSERT_TRUE(uiLayers().contains(layer)) << file << " has no place in the layers";
        std::set<std::string> allowed = reachedFrom(layer, uiLayers());
        allowed.insert(layer);
        for (const std::string& include : includes) {
            EXPECT_TRUE(!include.starts_with("ui/") || allowed.contains(layerOf(include)))
                << file << " includes " << include;
            EXPECT_TRUE(layer == "charts" ||
                        !(include.starts_with("QChart") || include.ends_with("Series")))
                << file << " includes " << include;
        }
        seen.insert(layer);
    }
    EXPECT_EQ(seen.size(), uiLayers().size());
}

// A program may use whatever a released header included, without including that itself.
TEST(ReleasedHeaders, EachStillIncludesWhatItDid) {
    Uses installed = includesUnder("core");
    constexpr std::string_view compat = "core/compat/";
    for (const auto& [file, includes] : includesUnder("core")) {
        if (file.starts_with(compat)) {
            const std::string header = "core/" + file.substr(compat.size());
            installed[header].insert(file);
            installed[file].insert(header);
        }
    }
    const std::string released = readFile(sourceFolder() / "tests/samples/headers-0.3.0.txt");
    ASSERT_FALSE(released.empty());
    for (std::string_view line : splitWords(released, "\n")) {
        const std::string header(takeWord(line));
        const std::set<std::string> reached = reachedFrom(header, installed);
        for (const std::string_view include : splitWords(line)) {
            EXPECT_TRUE(reached.contains(std::string(include))) << header << " lacks " << include;
        }
    }
}

} // namespace
} // namespace tourlab::test
