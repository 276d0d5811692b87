find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(GSL REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(tomlplusplus REQUIRED)
# The CMake package of libzip fails unless its command-line tools are installed too.
pkg_check_modules(LibZip REQUIRED IMPORTED_TARGET GLOBAL libzip)

include(${PROJECT_SOURCE_DIR}/cmake/EmbedText.cmake)
file(GLOB models CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/models/*.toml)
trophic_embed_text(${CMAKE_CURRENT_BINARY_DIR}/built_in_models.inc ${models})
file(GLOB tables CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/data/*.csv)
trophic_embed_text(${CMAKE_CURRENT_BINARY_DIR}/example_tables.inc ${tables})
file(GLOB lessons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/lessons/*.lesson)
trophic_embed_text(${CMAKE_CURRENT_BINARY_DIR}/built_in_lessons.inc ${lessons})

add_library(trophic_core STATIC)
trophic_add_sources(trophic_core)
trophic_compile_by_folder(trophic_core)
# It includes itself once for each set of vector instructions. Those before 2008 get plain loops.
set_source_files_properties(solve/meadow/stage.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS HWY_DISABLED_TARGETS=HWY_SSSE3)
target_include_directories(trophic_core
    PUBLIC ${PROJECT_SOURCE_DIR} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(trophic_core
    PUBLIC Threads::Threads
    PRIVATE Boost::headers Eigen3::Eigen GSL::gsl hwy::hwy nlohmann_json::nlohmann_json
        PkgConfig::LibZip pugixml::pugixml tomlplusplus::tomlplusplus)

include(${PROJECT_SOURCE_DIR}/cmake/MachineCode.cmake)
trophic_use_asmjit(trophic_core solve/meadow/machine_loop.cpp)
