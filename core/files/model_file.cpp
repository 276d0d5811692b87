#include "core/files/model_file.h"

#include <toml++/toml.h>

namespace trophic {
namespace {

std::string textOf(const toml::table& table, std::string_view key) {
    return table[key].value_or(std::string());
}

Annotation readAnnotation(const toml::table& table) {
    Annotation annotation{.label = textOf(table, "label"),
                          .population = table["population"].value<bool>()};
    if (const auto range = table["range"]) {
        annotation.range = {range[0].value_or(0.0), range[1].value_or(1.0),
                            table["log"].value_or(false)};
    }
    if (table.contains("color")) annotation.hue = hueNames.parse(textOf(table, "color"));
    return annotation;
}

template <typename Read>
void forEachTable(const toml::table& table, std::string_view key, Read read) {
    if (const auto* array = table[key].as_array()) {
        for (const auto& entry : *array) {
            if (entry.is_table()) read(*entry.as_table());
        }
    }
}

}  // namespace

ModelDefinition readModelFile(std::string_view text) {
    toml::table file;
    try {
        file = toml::parse(text);
    } catch (const toml::parse_error& error) {
        throw InputError(std::string(error.description()));
    }
    ModelDefinition model{.title = textOf(file, "title"),
                          .topic = textOf(file, "topic"),
                          .order = file["order"].value_or(0),
                          .description = textOf(file, "description"),
                          .source = textOf(file, "source"),
                          .timeUnit = textOf(file, "time_unit"),
                          .equations = textOf(file, "equations"),
                          .conserved = textOf(file, "conserved")};
    if (const auto* names = file["names"].as_table()) {
        for (const auto& [name, entry] : *names) {
            if (entry.is_table())
                model.annotations[std::string(name)] = readAnnotation(*entry.as_table());
        }
    }
    forEachTable(file, "derived", [&](const toml::table& entry) {
        model.derived.push_back({textOf(entry, "name"), textOf(entry, "label"),
                                 textOf(entry, "formula"), textOf(entry, "comparison"),
                                 textOf(entry, "comparison_label"),
                                 entry["angle"].value_or(false)});
    });
    forEachTable(file, "curves", [&](const toml::table& entry) {
        model.curves.push_back({textOf(entry, "label"), textOf(entry, "formula")});
    });
    return model;
}

}  // namespace trophic
