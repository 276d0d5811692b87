// These fail when a struct gains a member that is not saved. See core/files/fields.h.
#include <set>

#include "core/files/level_fields.h"
#include "core/files/model_file.h"
#include "core/files/scenario_sections.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

struct AnyMember {
    template <typename T>
    operator T() const {
        throw std::logic_error("only its type is used");
    }
};

/// The most initializers that an aggregate takes.
template <typename T, typename... Members>
constexpr std::size_t memberCount() {
    if constexpr (requires { T{Members{}..., AnyMember{}}; }) {
        return memberCount<T, Members..., AnyMember>();
    } else {
        return sizeof...(Members);
    }
}

std::size_t keyCount(const Fields::Description& description) {
    const auto keys = Fields::read(Fields::write(description), description);
    return std::set(keys.begin(), keys.end()).size();
}

template <typename T>
void expectAKeyForEachMember(T value = {}) {
    EXPECT_EQ(keyCount([&](Fields& fields) { describe(fields, value); }), memberCount<T>());
}

TEST(ScenarioMembers, OfPlainStructsEachHaveAKey) {
    expectAKeyForEachMember<Annotation>();
    expectAKeyForEachMember<DerivedQuantity>();
    expectAKeyForEachMember<ReferenceCurve>();
    expectAKeyForEachMember<ModelDefinition>();
    expectAKeyForEachMember<Process>();
    expectAKeyForEachMember<ObservedOutcome>();
    expectAKeyForEachMember<ChanceDefinition>();
    expectAKeyForEachMember<ChanceSettings>();
    expectAKeyForEachMember<SpaceDefinition>();
    expectAKeyForEachMember<SpaceSettings>();
    expectAKeyForEachMember<Level>();
    expectAKeyForEachMember<Brush>();
    expectAKeyForEachMember<Event>();
    expectAKeyForEachMember<FeedingExperiment>();
    expectAKeyForEachMember<MethodComparison>();
    expectAKeyForEachMember(PlotNote{"time"});
    expectAKeyForEachMember<MeasuringCursor>();
}

TEST(ScenarioMembers, OfTheViewEachHaveAKey) {
    Scenario scenario(builtInModel("lotka-volterra"));
    EXPECT_EQ(
        keyCount([&](Fields& fields) { describeView(fields, scenario.view, scenario.model()); }),
        memberCount<ViewSettings>() - 1 + memberCount<Camera>());
}

}  // namespace
}  // namespace trophic::testing
