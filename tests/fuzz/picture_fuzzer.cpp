#include "core/files/picture_scenario.h"
#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace trophic;
    using namespace trophic::fuzzing;
    const std::string_view bytes = asText(data, size);
    readOrRefuse(bytes,
                 [&] { return isPng(bytes) ? extractFromPng(bytes) : extractFromSvg(bytes); });
    return 0;
}
