#include "core/script/script_caller.hpp"

#include "core/formats/files.hpp"
#include "core/support/json_document.hpp"
#include "core/support/text.hpp"
#include "core/support/thread_clock.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

namespace tourlab {
namespace {

/// With more cities, the cost matrix is not sent, and the script asks for each cost as it reads it.
constexpr std::size_t mostCitiesOfSentCosts = 2'500;
/// A pause does not stop Python in the middle of a request, so requests are kept this short.
constexpr double secondsPerRequest = 0.05;

/// Adds the parents and the random stream to a fault, so that it can be reproduced.
SharedFault withParents(CrossoverFault fault, const ChildOrder& order) {
    const Mating& mating = order.mating;
    fault.crossing = {.parents = {Tour(mating.first.begin(), mating.first.end()),
                                  Tour(mating.second.begin(), mating.second.end())},
                      .stream = order.random,
                      .sibling = mating.sibling};
    return std::make_shared<const CrossoverFault>(std::move(fault));
}

/// Why `child` is not a tour, with cities numbered from 0 as in the script. Empty if it is one.
std::string whyNoTour(TourView child) {
    std::vector<std::uint8_t> seen(child.size());
    std::string why;
    for (const City city : child) {
        if (city >= child.size()) {
            return fmt::format("has {}, though the cities are 0 to {}", city, child.size() - 1);
        }
        if (std::exchange(seen[city], 1) != 0 && why.empty()) {
            why = fmt::format("repeats {}", city);
        }
    }
    return why.empty()
               ? why
               : fmt::format("{} and lacks {}", why, std::ranges::find(seen, 0) - seen.begin());
}

std::filesystem::path folderOfScript(const Script& script) {
    std::error_code ignored;
    return script.path().empty() ? std::filesystem::current_path(ignored)
                                 : script.path().parent_path();
}

} // namespace

void ScriptCaller::load(const std::filesystem::path& interpreter, const Interrupt& interrupt) {
    const ScriptSource& source = script_.source();
    const ScriptTrial trial = trial_.value_or(ScriptTrial{});
    PythonSetup setup = pythonSetup();
    // A check finds loops by counting lines. The clock only ends a script that blocks, so it can
    // leave room for a busy machine.
    setup.timeForChild *= trial_ ? 4 : 1;
    const JsonValue script{{"file", source.file},
                           {"module", source.module},
                           {"function", source.function},
                           {"text", source.text},
                           {"folder", pathText(folderOfScript(script_))},
                           {"memory", setup.memoryBytes},
                           {"check", trial_.has_value()},
                           {"meant", trial.meant},
                           {"positions", trial.positions},
                           {"depot", trial.depot}};
    auto link = std::make_unique<ScriptLink>(script_, interpreter, setup);
    const auto ready = JsonValue::parse(link->request('L', jsonText(script), nullptr, interrupt));
    readsCosts_ = ready.at("costs").get<bool>();
    calling_ = {.convention = printable(ready.value("convention", std::string())),
                .callable = ready.value("callable", false),
                .assumes = printable(ready.value("assumes", std::string())),
                .mutates = ready.value("mutates", false),
                .guesses = ready.value("guesses", false),
                .call = printable(ready.value("call", std::string()))};
    link_ = std::move(link);
    sentInstance_ = nullptr;
}

void ScriptCaller::start(const Interrupt& interrupt) {
    if (!script_.allowed()) {
        throw CrossoverError(scriptFault(script_, CrossoverFault::Kind::NotAllowed,
                                         "has not been run, since you have not agreed to that"));
    }
    const std::vector<std::filesystem::path> interpreters =
        interpretersFor(script_.path().parent_path());
    SharedFault first;
    // A distribution's packages are for its own Python, which may not be the first on the PATH.
    for (const std::filesystem::path& interpreter : interpreters) {
        try {
            load(interpreter, interrupt);
        } catch (const CrossoverError& error) {
            if (error.fault()->kind != CrossoverFault::Kind::MissingModule) {
                throw;
            }
            first = first ? first : error.fault();
            continue;
        }
        const std::string note =
            fmt::format("TourLab: {} lacks a module that the script imports, so {} is used.\n",
                        pathText(interpreters.front()), pathText(interpreter));
        if (first && script_.output().find(note) == std::string::npos) {
            printForScript(script_, pythonSetup(), note);
        }
        return;
    }
    throw first ? CrossoverError(first)
                : CrossoverError(scriptFault(
                      script_, CrossoverFault::Kind::NoPython,
                      "needs Python 3, and none was found; install the package python3, or get it "
                      "from python.org"));
}

void ScriptCaller::sendInstance(const Instance& instance) {
    std::string body(bytesOf<std::uint32_t>(
        std::array{static_cast<std::uint32_t>(instance.size()), instance.wholeCosts() ? 1U : 0U}));
    if (readsCosts_ && instance.size() <= mostCitiesOfSentCosts) {
        body += bytesOf<Cost>(instance.costMatrix());
    }
    link_->post('I', body);
    sentInstance_ = &instance;
}

std::string ScriptCaller::ask(char letter, const Instance& instance,
                              std::span<const ChildOrder> orders, const Interrupt& interrupt) {
    if (!link_) {
        start(interrupt);
    }
    if (sentInstance_ != &instance) {
        sendInstance(instance);
    }
    std::string body;
    for (const ChildOrder& order : orders) {
        body +=
            bytesOf<std::uint64_t>(std::array{siblingStream(order.mating, order.random).next()});
    }
    for (const ChildOrder& order : orders) {
        body.append(bytesOf(order.mating.first)).append(bytesOf(order.mating.second));
    }
    try {
        return link_->request(letter, body, &instance, interrupt);
    } catch (const CrossoverError& error) {
        const std::size_t reached = std::min(link_->progress(), orders.size() - 1);
        link_.reset();
        throw CrossoverError(withParents(*error.fault(), orders[reached]));
    }
}

SharedFault ScriptCaller::faultInChild(const ChildOrder& order, TourView child) const {
    constexpr std::size_t mostCitiesListed = 1'000;
    const std::string why = whyNoTour(child);
    if (why.empty()) {
        return nullptr;
    }
    CrossoverFault fault =
        scriptFault(script_, CrossoverFault::Kind::NoTour, "returned a child that " + why);
    if (child.size() <= mostCitiesListed) {
        fault.traceback = fmt::format("child = [{}]\n", fmt::join(child, ", "));
    }
    return withParents(std::move(fault), order);
}

void ScriptCaller::makeAll(const Instance& instance, std::span<const ChildOrder> orders,
                           const Interrupt& interrupt) {
    const std::size_t bytesOfChild = instance.size() * sizeof(City);
    while (!orders.empty()) {
        const std::span<const ChildOrder> batch =
            orders.first(std::min(orders.size(), ordersPerRequest_));
        orders = orders.subspan(batch.size());
        const std::string answer = ask('B', instance, batch, interrupt);
        double seconds = 0;
        if (answer.size() != sizeof seconds + (batch.size() * bytesOfChild)) {
            link_.reset();
            throw CrossoverError(
                scriptFault(script_, CrossoverFault::Kind::Died, "wrote into its link to TourLab"));
        }
        std::memcpy(&seconds, answer.data(), sizeof seconds);
        chargeThread(seconds);
        const double ordersThatFit =
            secondsPerRequest * static_cast<double>(batch.size()) / std::max(seconds, 1e-6);
        ordersPerRequest_ = static_cast<std::size_t>(std::clamp(ordersThatFit, 1.0, 1e6));
        for (std::size_t offset = sizeof seconds; const ChildOrder& order : batch) {
            std::memcpy(order.child.data(), &answer[std::exchange(offset, offset + bytesOfChild)],
                        bytesOfChild);
            if (const SharedFault fault = faultInChild(order, order.child)) {
                throw CrossoverError(fault);
            }
        }
    }
}

ScriptAnswer ScriptCaller::examine(const Instance& instance, const Mating& mating, Random random,
                                   const Interrupt& interrupt) {
    const ChildOrder order{.mating = mating, .random = random, .child = {}};
    const JsonValue json = JsonValue::parse(ask('T', instance, {&order, 1}, interrupt));
    if (json.contains("failure")) {
        return {.fault = withParents(link_->faultIn(jsonText(json["failure"])), order)};
    }
    const auto children = json.at("children").get<std::vector<Tour>>();
    ScriptAnswer answer{.child = children.at(0)};
    if (const SharedFault fault = faultInChild(order, answer.child)) {
        return trial_ ? ScriptAnswer{.fault = fault} : throw CrossoverError(fault);
    }
    if (json.contains("second")) {
        answer.secondFault = withParents(
            scriptFault(script_, CrossoverFault::Kind::NoTour, json["second"].get<std::string>()),
            order);
    } else if (children.size() > 1) {
        answer.secondFault = faultInChild(order, children[1]);
        answer.secondChild = answer.secondFault ? Tour() : children[1];
    }
    for (const JsonValue& step : json.at("steps")) {
        answer.remarks.push_back({.text = printable(step.at("text").get<std::string>()),
                                  .cities = step.at("cities").get<Tour>()});
    }
    return answer;
}

} // namespace tourlab
