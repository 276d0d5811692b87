#include "core/files/xppaut/xppaut_import.h"
#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace trophic;
    using namespace trophic::fuzzing;
    const std::string_view text = asText(data, size);
    readOrRefuse(text, [&] { return importXppaut(text, "Model"); });
    return 0;
}
