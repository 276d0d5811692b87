#include "core/files/fields.h"

#include <array>
#include <cmath>

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/base/wording.h"

namespace trophic {
namespace {

InputError mustBe(const TomlValue& toml, const std::string& what) {
    return InputError(say("%1 must be %2.", toml.key.empty() ? say("This") : quote(toml.key), what),
                      toml.span);
}

}  // namespace

const TomlValue& expectKind(const TomlValue& toml, TomlValue::Kind kind) {
    const std::array kinds{say("a table"),
                           say("a list in square brackets"),
                           say("text in quotation marks"),
                           say("a number"),
                           say("true or false"),
                           say("a date")};
    if (toml.kind != kind) throw mustBe(toml, kinds.at(static_cast<std::size_t>(kind)));
    return toml;
}

const std::vector<TomlValue>& expectItems(const TomlValue& toml, std::size_t count) {
    if (expectKind(toml, TomlValue::Kind::Array).items.size() != count) {
        throw mustBe(toml, say("a list of %1 values", std::to_string(count)));
    }
    return toml.items;
}

double expectWholeNumber(const TomlValue& toml, double lowest, double highest) {
    constexpr double largestExact = 0x1p53;
    const Interval allowed{std::max(lowest, -largestExact), std::min(highest, largestExact)};
    const double number = expectKind(toml, TomlValue::Kind::Number).number;
    if (number != std::floor(number) || !allowed.contains(number)) {
        throw mustBe(toml, say("a whole number from %1 to %2", formatExact(allowed.low),
                               formatExact(allowed.high)));
    }
    return number;
}

TomlValue Fields::write(const Description& description) {
    Fields fields;
    description(fields);
    return std::move(fields.written_);
}

std::vector<std::string> Fields::read(const TomlValue& table, const Description& description) {
    Fields fields;
    fields.source_ = &expectKind(table, TomlValue::Kind::Table);
    description(fields);
    for (const TomlValue& item : table.items) {
        if (std::ranges::count(fields.knownKeys_, item.key) > 0) continue;
        const auto closest = closestWord(item.key, fields.knownKeys_);
        throw InputError(say("%1 has no meaning here.%2", quote(item.key),
                             closest ? say(" Did you mean %1?", quote(*closest)) : ""),
                         item.span);
    }
    return std::move(fields.knownKeys_);
}

void Fields::section(std::string_view key, const Description& description) {
    if (!isReading()) return put(key, write(description));
    if (const TomlValue* table = take(key)) read(*table, description);
}

void Fields::sections(std::string_view key, std::size_t count,
                      const std::function<void(Fields&, std::size_t)>& description) {
    std::size_t index = 0;
    const Description next = [&](Fields& fields) { description(fields, index++); };
    if (!isReading()) {
        TomlValue array{.kind = TomlValue::Kind::Array};
        while (index < count) array.items.push_back(write(next));
        if (count > 0) put(key, std::move(array));
    } else if (const TomlValue* array = take(key)) {
        for (const TomlValue& table : expectKind(*array, TomlValue::Kind::Array).items)
            read(table, next);
    }
}

bool Fields::has(std::string_view key, bool written) {
    return isReading() ? take(key) != nullptr : written;
}

void Fields::require(std::string_view key) const {
    if (isReading() && source_->find(key) == nullptr) {
        throw InputError(say("%1 is missing here.", quote(key)), source_->span);
    }
}

void Fields::check(std::string_view key, const std::function<void()>& action) const {
    if (!isReading()) return;
    try {
        action();
    } catch (const InputError& error) {
        const TomlValue* item = source_->find(key);
        throw(item != nullptr ? item : source_)->locate(error);
    }
}

const TomlValue* Fields::take(std::string_view key) {
    knownKeys_.emplace_back(key);
    return source_->find(key);
}

void Fields::put(std::string_view key, TomlValue value) {
    written_.items.emplace_back(std::move(value)).key = key;
}

}  // namespace trophic
