#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cmath>
#include <sstream>

namespace trophic::testing {

/// Tries a RapidCheck property with a fixed seed, so that every run tries the same cases.
template <typename Property>
void expectAlways(int cases, const Property& property) {
    rc::detail::TestParams parameters;
    parameters.seed = 1926;
    parameters.maxSuccess = cases;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
    std::ostringstream report;
    rc::detail::printResultMessage(result, report);
    EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << report.str();
}

/// From 0 to count - 1, evenly at every size of test case.
inline std::size_t anyIndexBelow(std::size_t count) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, count));
}

/// With all its digits in use, and between about 10^-decades and 10^decades.
inline double anyPositiveNumber(double decades) {
    return std::pow(10.0, decades * (static_cast<double>(anyIndexBelow(20001)) / 10000 - 1));
}

}  // namespace trophic::testing
