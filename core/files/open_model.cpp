#include "core/files/open_model.h"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>

#include "core/model/catalog.h"

namespace trophic {

Scenario openModel(const std::string& idOrPath) {
    const std::filesystem::path path(std::u8string(idOrPath.begin(), idOrPath.end()));
    const bool builtIn = std::ranges::count(builtInModels(), idOrPath, &ModelDefinition::id) > 0;
    std::ifstream file(path, std::ios::binary);
    if (builtIn || (!file && idOrPath.find_first_of("./\\") == std::string::npos)) {
        return Scenario(builtInModel(idOrPath));
    }
    if (!file) throw InputError(idOrPath + ": The file cannot be read.");
    const std::string text(std::istreambuf_iterator<char>(file), {});
    try {
        Scenario scenario(ModelRef({.title = path.stem().string(), .equations = text}));
        validate(scenario);
        return scenario;
    } catch (const InputError& error) {
        const std::string place =
            error.span() ? ":" + lineAndColumn(text, error.span()->begin) : "";
        throw InputError(idOrPath + place + ": " + error.what());
    }
}

}  // namespace trophic
