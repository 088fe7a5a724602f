#pragma once

#include "core/evolution/setting_table.hpp"
#include "core/library/problem.hpp"
#include "core/script/script.hpp"

namespace tourlab {

inline constexpr std::size_t maxExperimentRuns = 1'000'000;
inline constexpr std::size_t maxConfigurations = 2'500;

/// What a plan knows of an instance: enough to report on it, and to recognise it again.
struct PlannedInstance {
    std::string name;
    std::string source; ///< the name in `origin`
    std::uint64_t fingerprint = 0;
    std::size_t cities = 0;
    std::optional<Cost> optimum{};
    InstanceOrigin origin{};

    // The next two are not stored in the plan's file.
    /// The open instance. prepareExperiment sets it unless the instance can surely be opened again,
    /// from its origin or by its name in the catalogue.
    std::shared_ptr<const Problem> open{};
    /// Set by readFindings: where the experiment's folder has a copy, if it has one.
    std::filesystem::path copy{};

    RoadPenalty penalty{};
    // For an instance with no known optimum. Only reports use these two: they never end a run.
    std::optional<Cost> lowerBound{};
    bool boundProved = false; ///< `lowerBound` is proved to be the optimum
    /// For great-circle costs, and otherwise 0. Their last bits, and so the fingerprint, depend on
    /// the system's trigonometry; the coordinates do not.
    std::uint64_t coordinatesHash = 0;

    /// Whether the costs are the same, or differ only as one system's do from another's.
    [[nodiscard]] bool hasCostsOf(const PlannedInstance& other) const;
    [[nodiscard]] bool hasCostsOf(const Instance& instance) const;

    /// `optimum`, or the lower bound if that is proved to be the optimum.
    [[nodiscard]] std::optional<Cost> knownOptimum() const {
        return boundProved ? lowerBound : optimum;
    }
};

struct Configuration {
    std::string label; ///< what sets it apart: "SCX, mutation-rate 0.1"
    std::string preset;
    Settings settings; ///< all but the seed, which each run sets
};

/// A setting, and the values that it takes in turn.
struct Sweep {
    std::string key;
    std::vector<SettingValue> values;
};

/// "a,b,c" or "from:to:step", or several of those with commas between. Throws InputError.
Sweep parseSweep(const Setting& setting, std::string_view text);

/// An experiment as it is asked for. Its configurations are every preset with every combination of
/// the sweeps' values, except those that would give the same runs as an earlier one.
struct Recipe {
    std::vector<std::string> instances{};
    std::vector<std::string> presets{"paper"};
    std::vector<Sweep> sweeps{};
    std::uint32_t runs = 10;
    std::uint64_t firstSeed = 1;
    /// In seconds of compute time. It makes results depend on the machine.
    std::optional<double> timeLimit{};
    std::optional<Cost> target{}; ///< as for the solve command
    ReadOptions reading{};        ///< for `instances`
    /// Instances that are already open. They run exactly as they are, after those named.
    std::vector<Problem> opened{};
    /// A budget for each run. Unless a sweep sets the generations, it is the only limit.
    std::optional<std::uint64_t> evaluations{};
    /// Runs only the first and last configurations, and those that ablationBetween adds.
    bool ablation = false;
    /// Finds a lower bound for each instance that has no optimum, which takes a second or more.
    bool bounds = false;
    /// Instances to open, each with its own reading. They come after `opened`.
    std::vector<InstanceOrigin> origins{};
    /// What rivals move by in place of the preset's mutation, unless a sweep sets the mutation.
    std::optional<Mutation> rivalMutation{};
};

struct ConfigurationSet {
    std::vector<Configuration> kept{};
    std::size_t dropped =
        0; ///< how many would give the same runs as one that is kept, rivals aside
    /// The recipe's budget. One that has a rival gets a budget even if it gives none, unless it has
    /// a time limit or varies the generations: the largest population × generations.
    std::optional<std::uint64_t> evaluations{};
};

/// Throws InputError if there are too many, a setting is given twice, or an ablation has no change.
ConfigurationSet configurationsOf(const Recipe& recipe);

/// Keeps only the first of any configurations that would give the same runs.
std::vector<Configuration> withoutDuplicates(std::span<const Configuration> configurations);

/// What a plan is for.
enum class Aim : std::uint8_t {
    Comparison,
    Ablation,    ///< from its first configuration to its last
    Confirmation ///< of its `earlierLeader`, on fresh seeds
};

/// One run of a plan.
struct RunKey {
    std::size_t instance = 0;
    std::size_t configuration = 0;
    std::size_t repeat = 0;

    bool operator==(const RunKey&) const = default;
};

/// Instances × configurations × seeds. Runs are numbered from 0 in that order.
struct Plan {
    std::vector<PlannedInstance> instances{};
    std::vector<Configuration> configurations{};
    std::uint32_t runs = 10;
    std::uint64_t firstSeed = 1;
    std::optional<double> timeLimit{};
    std::optional<Cost> target{};
    std::optional<std::uint64_t> evaluations{};
    Aim aim = Aim::Comparison;
    std::size_t earlierLeader = 0; ///< among the configurations
    /// False in a folder of format 1, whose runs have no evaluations and no milestones.
    bool keepsMilestones = true;

    [[nodiscard]] std::size_t size() const {
        return instances.size() * configurations.size() * runs;
    }
    [[nodiscard]] RunKey keyOf(std::size_t run) const;
    [[nodiscard]] std::size_t runOf(const RunKey& key) const;
    [[nodiscard]] Settings settingsOf(const RunKey& key) const;

    /// The configuration that gives the same runs as `settings`, if there is one.
    [[nodiscard]] std::optional<std::size_t> find(const Settings& settings) const;

    /// The settings that vary between the configurations.
    [[nodiscard]] std::vector<const Setting*> varyingSettings() const;

    /// Whether any configuration is a rival to the genetic algorithm.
    [[nodiscard]] bool hasRival() const;
    /// The Python operators that it uses. Reading a plan does not allow them to run.
    [[nodiscard]] std::vector<Script*> scripts() const;

    /// "berlin52, SCX, seed 3"
    [[nodiscard]] std::string describe(std::size_t run) const;

    /// The first way in which the two would give different runs; nothing if there is none. Names
    /// and paths do not count.
    [[nodiscard]] std::optional<std::string> differenceFrom(const Plan& other) const;
};

/// Throws InputError if `runs` is more than maxExperimentRuns.
void checkRunCount(std::size_t runs);

/// A plan with its instances open, ready to run.
struct Experiment {
    Plan plan;
    std::vector<Problem> problems;
    std::size_t dropped = 0; ///< as in ConfigurationSet
};

/// Opens the instances. Throws InputError for a recipe that cannot be run.
Experiment prepareExperiment(const Recipe& recipe, const std::filesystem::path& tsplibFolder,
                             const std::stop_token& stop = {});

/// Opens a planned instance again, as it was read: from its origin, or else from the copy in the
/// experiment's folder, or else by its name. What comes from the copy is unsaved. It has the plan's
/// optimum. Throws InputError if none of these has the costs that the experiment ran on.
Problem reopenInstance(const PlannedInstance& planned, const std::filesystem::path& tsplibFolder);

/// The same for each of a plan's instances.
Experiment reopenExperiment(const Plan& plan, const std::filesystem::path& tsplibFolder);

/// A share of a plan's runs, for one of several machines: part `index`, from 1, of `count`.
struct Shard {
    std::size_t index = 1;
    std::size_t count = 1;

    [[nodiscard]] bool holds(std::size_t run) const { return run % count == index - 1; }
};

} // namespace tourlab
