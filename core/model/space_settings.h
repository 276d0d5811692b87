// What model files and scenarios say about diffusion along a line.
#pragma once

#include <map>
#include <optional>
#include <string>

namespace trophic {

/// Whatever it leaves out is worked out. The maps go by variable.
struct SpaceDefinition {
    std::optional<double> length;
    std::map<std::string, double> diffusion;
    std::map<std::string, std::string> start;  ///< formulas of `position`
    std::string front;                         ///< the variable whose front is measured
    std::string speed;                         ///< a formula that predicts the front's speed

    bool operator==(const SpaceDefinition&) const = default;
};

/// What the user chose in place of the model's own values.
struct SpaceSettings {
    std::optional<double> length;
    std::map<std::string, double> diffusion;

    bool operator==(const SpaceSettings&) const = default;
};

class Model;

/// Throws InputError.
void validate(const SpaceSettings& settings, const Model& model);

}  // namespace trophic
