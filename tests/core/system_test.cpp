// What differs from one operating system to the next.

#include "core/formats/decode.hpp"
#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "core/script/python_setup.hpp"
#include "core/support/system.hpp"
#include "core/support/thread_clock.hpp"
#include "tests/support/fixtures.hpp"

#include <thread>

namespace tourlab::test {
namespace {

/// Sets a variable of the environment for as long as it lives.
class TemporaryVariable {
public:
    TemporaryVariable(std::string name, const std::string& value)
        : name_(std::move(name)), before_(environmentVariable(name_)) {
        setVariable(name_, value);
    }
    ~TemporaryVariable() { setVariable(name_, before_); }
    TemporaryVariable(const TemporaryVariable&) = delete;
    TemporaryVariable& operator=(const TemporaryVariable&) = delete;

private:
    std::string name_;
    std::string before_;
};

TEST(System, ALockHasOneHolderAtATime) {
    const Scratch scratch;
    const std::filesystem::path file = scratch.file("lock");
    const FileLock first = lockFile(file);
    ASSERT_GE(first.descriptor, 0);
    EXPECT_TRUE(lockFile(file).heldByOther);
    unlockFile(first.descriptor);
    const FileLock second = lockFile(file);
    ASSERT_GE(second.descriptor, 0);
    unlockFile(second.descriptor);

    const FileLock nowhere = lockFile(file / "no folder");
    EXPECT_LT(nowhere.descriptor, 0);
    EXPECT_FALSE(nowhere.heldByOther);
}

TEST(System, ASaveThatFailsHalfWayLeavesTheOldFileAndNoDraft) {
    Scratch scratch;
    const std::filesystem::path file = pathFromText(scratch.write("Ελλάδα.csv", "old\n"));
    const auto failing = [](std::ostream& out) {
        out << "half" << std::flush;
        out.setstate(std::ios::badbit);
    };
    EXPECT_THAT(errorOf([&] { writeFile(file, failing); }), HasSubstr("cannot be written"));
    EXPECT_THAT(errorOf([&] { writeFile(file, [](std::ostream&) { throw InputError("no"); }); }),
                HasSubstr("no"));
    EXPECT_EQ(readFile(file), "old\n");
    writeFile(file, "new\n");
    EXPECT_EQ(readFile(file), "new\n");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(file.parent_path()), {}), 1);
}

TEST(System, AVariableMayNameAnyFolder) {
    const Scratch scratch;
    const TemporaryVariable chosen("TOURLAB_TSPLIB_DIR", scratch.path("東京"));
    EXPECT_EQ(pathText(userTsplibFolder()), scratch.path("東京"));
}

TEST(System, CodePagesGoByTheirUsualNames) {
    const auto decoded = [](const std::string& bytes, const std::string& encoding) {
        std::vector<Diagnostic> warnings;
        return decodeText(bytes, "f", encoding, warnings);
    };
    EXPECT_EQ(decoded("\xCA\xE8\xBF\xE2", "windows-1251"), "Київ");
    EXPECT_EQ(decoded("\xA3\xF3\x64\xBC", "ISO-8859-2"), "Łódź");
    EXPECT_EQ(decoded("\x93\x8C\x8B\x9E", "shift_jis"), "東京");
    EXPECT_EQ(decoded("\x80\x81", ""), "€\xC2\x81");
    EXPECT_EQ(decoded({"\xFF\xFE\x3D\xD8\x97\xDE", 6}, ""), "\U0001F697");
    EXPECT_THAT(errorOf([&] { decoded("\x93", "shift_jis"); }), HasSubstr("not in the encoding"));
    EXPECT_THAT(errorOf([&] { decoded("\x93", "cp0"); }), HasSubstr("not an encoding"));
}

TEST(System, AnEnvironmentsFolderStandsForItsPython) {
    const Scratch scratch;
    const TemporaryVariable chosen("TOURLAB_PYTHON", scratch.path("env"));
    std::filesystem::create_directory(scratch.file("env"));
    const std::vector<std::filesystem::path> found = interpretersFor({});
    ASSERT_EQ(found.size(), 1U);
    EXPECT_EQ(found[0].stem(), "python");
    EXPECT_EQ(pathText(found[0].parent_path().parent_path()), scratch.path("env"));
}

TEST(System, AThreadsClockCountsWhatIsChargedToItAlone) {
    const double before = threadSeconds();
    std::jthread([] { chargeThread(1e6); }).join();
    chargeThread(1e3);
    EXPECT_THAT(threadSeconds() - before, AllOf(testing::Ge(999.0), testing::Lt(1e6)));
    chargeThread(-1e3);
}

} // namespace
} // namespace tourlab::test
