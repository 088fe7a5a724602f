#include "ui/document/operator_keys.hpp"

#include "core/stepping/mutation_steps.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/wording.hpp"

namespace tourlab::ui {

std::string operatorKey(const SolverInfo& rival) {
    return "rival-" + std::string(rival.key);
}

std::string operatorKey(const Settings& settings) {
    const SolverInfo* rival = rivalIn(settings);
    return rival != nullptr ? operatorKey(*rival) : settings.crossover;
}

const SolverInfo* rivalWithKey(std::string_view key) {
    for (const SolverInfo& rival : rivals()) {
        if (operatorKey(rival) == key) {
            return &rival;
        }
    }
    return nullptr;
}

QString operatorName(const QString& key) {
    if (const SolverInfo* rival = rivalWithKey(key.toStdString())) {
        return coreText(rival->label);
    }
    try {
        return fromUtf8(operatorNamed(key.toStdString()).name);
    } catch (const InputError&) {
        return key;
    }
}

} // namespace tourlab::ui
