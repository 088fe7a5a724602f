#include "core/support/pause_gate.hpp"
#include "core/support/random.hpp"
#include "core/support/text.hpp"
#include "core/support/worker_pool.hpp"
#include "tests/support/fixtures.hpp"

#include <map>
#include <set>
#include <thread>

namespace tourlab::test {
namespace {

TEST(Random, ScrambleIsThatOfSplitMix64) {
    // The first output of the reference generator for seed 0.
    EXPECT_EQ(scramble(0x9E3779B97F4A7C15ULL), 0xE220A8397B1DCDAFULL);
}

TEST(Random, ShuffleReachesEveryOrderEquallyOften) {
    Random random(1);
    std::map<Tour, int> counts;
    for (int draw = 0; draw < 24'000; ++draw) {
        Tour items = identityTour(4);
        random.shuffle(std::span(items));
        ++counts[items];
    }
    ASSERT_EQ(counts.size(), 24U);
    for (const auto& [order, count] : counts) {
        EXPECT_NEAR(count, 1000, 130); // four standard deviations
    }
}

TEST(Random, BelowHasNoBiasForAnAwkwardBound) {
    // Without rejection, multiples of 3 would be twice as likely as the rest at this bound.
    Random random(1);
    int multiples = 0;
    for (int draw = 0; draw < 30'000; ++draw) {
        multiples += random.below(std::size_t{3} << 30U) % 3 == 0 ? 1 : 0;
    }
    EXPECT_NEAR(multiples, 10'000, 330);
}

TEST(Random, ForksOfNeighbouringSeedsAndKeysAllDiffer) {
    std::set<std::uint64_t> firstDraws;
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        for (std::uint64_t key = 0; key < 100; ++key) {
            firstDraws.insert(Random(seed).fork(key).next());
        }
    }
    EXPECT_EQ(firstDraws.size(), 10'000U);
}

TEST(Text, ReadsOnlyWholeFiniteNumbers) {
    EXPECT_EQ(parseReal("+1.5e2"), 150);
    for (const char* bad : {"", "1,5", "1.5x", "nan", "inf", "1e999", "+-1"}) {
        EXPECT_EQ(parseReal(bad), std::nullopt) << bad;
    }
    EXPECT_EQ(parseWhole("0012"), 12U);
    EXPECT_EQ(parseWhole("-1"), std::nullopt);
}

TEST(Text, QuoteCutsBetweenCharactersAndDropsControls) {
    EXPECT_EQ(quote("a\x1B[2J"), "\"a [2J\"");
    EXPECT_EQ(quote(std::string(39, 'a') + "üü"), '"' + std::string(39, 'a') + "...\"");
}

TEST(WorkerPool, RunsEachTaskOnceOnEveryWorker) {
    WorkerPool pool(4);
    std::vector<int> calls(4);
    for (int round = 0; round < 100; ++round) {
        pool.run([&calls](std::size_t worker) { ++calls[worker]; });
    }
    EXPECT_THAT(calls, ElementsAre(100, 100, 100, 100));
}

TEST(PauseGate, HoldsAWorkerUntilItOpensOrTheWorkerIsStopped) {
    std::mutex mutex;
    std::condition_variable arrived;
    PauseGate gate(mutex, [&arrived] { arrived.notify_all(); });
    for (const bool byStopping : {false, true}) {
        std::unique_lock lock(mutex);
        gate.close();
        std::jthread worker([&gate](const std::stop_token& stop) { gate.pass(stop); });
        arrived.wait(lock, [&gate] { return gate.held() == 1; });
        if (byStopping) {
            worker.request_stop();
        } else {
            gate.open();
        }
        lock.unlock();
        worker.join();
        EXPECT_EQ(gate.held(), 0U);
        EXPECT_EQ(gate.closed(), byStopping);
    }
}

TEST(PauseGate, LetsWorkersPassDuringTheGrace) {
    std::mutex mutex;
    PauseGate gate(mutex, [] { FAIL() << "a worker was held"; });
    gate.close(std::chrono::hours(1));
    std::stop_source stopped; // NOLINT(misc-const-correctness): only libstdc++ takes a const one
    stopped.request_stop();   // so that a failure does not hang
    gate.pass(stopped.get_token());
    EXPECT_TRUE(gate.closed());
}

} // namespace
} // namespace tourlab::test
