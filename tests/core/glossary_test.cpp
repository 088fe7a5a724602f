#include "core/crossover/registry.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/evolution/solver.hpp"
#include "core/lessons/glossary.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

TEST(Glossary, ExplainsEverySettingAndEachOfItsChoices) {
    for (const Setting& setting : settingTable()) {
        const Term* term = termNamed(setting.key);
        ASSERT_NE(term, nullptr) << setting.key;
        const auto* options = std::get_if<SettingOptions>(&setting.domain);
        EXPECT_EQ(term->choices.size(), options != nullptr ? options->size() : 0) << setting.key;
        for (const Term::Choice& choice : term->choices) {
            EXPECT_THAT(choice.meaning, AllOf(HasSubstr(" "), testing::EndsWith(".")))
                << setting.key << ": " << choice.label;
        }
    }
}

TEST(Glossary, HasEveryOperatorAndNoLinkThatLeadsNowhere) {
    for (const CrossoverInfo& info : crossovers()) {
        EXPECT_NE(termNamed(info.key), nullptr) << info.key;
    }
    for (const SolverInfo& rival : rivals()) {
        EXPECT_NE(termNamed("rival-" + std::string(rival.key)), nullptr) << rival.key;
    }
    for (const Term& term : glossary()) {
        EXPECT_EQ(termNamed(term.key), &term) << term.key << " is there twice";
        EXPECT_THAT(term.paragraphs, Not(IsEmpty())) << term.key;
        for (const std::string& key : term.related) {
            EXPECT_NE(termNamed(key), nullptr) << term.key << " links to " << key;
        }
    }
}

TEST(Glossary, ExplainsTheWordsThatANewcomerMeetsFirst) {
    for (const auto& [key, words] : {std::pair("paper", "Ahmed"),
                                     {"seed", "random choice"},
                                     {"instance", "cities"},
                                     {"survival", "μ (mu)"},
                                     {"survival", "λ (lambda)"},
                                     {"variety", "bits per city"},
                                     {"evaluations", "tours a run has tried"},
                                     {"p", "luck alone"}}) {
        const Term* term = termNamed(key);
        ASSERT_NE(term, nullptr) << key;
        EXPECT_THAT(term->paragraphs, testing::Contains(HasSubstr(words))) << key;
    }
}

} // namespace
} // namespace tourlab::test
