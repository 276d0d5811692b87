find_package(Qt6 REQUIRED COMPONENTS Test)

add_executable(window_tests)
trophic_add_sources(window_tests)
trophic_compile_by_folder(window_tests)
target_compile_definitions(window_tests PRIVATE TROPHIC_SAMPLES="${PROJECT_SOURCE_DIR}/tests/samples")
target_link_libraries(window_tests PRIVATE trophic_commands GTest::gmock Qt6::PrintSupport Qt6::Svg Qt6::Test)
gtest_discover_tests(window_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
