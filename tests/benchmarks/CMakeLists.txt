find_package(benchmark REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(QCustomPlotQt6 REQUIRED)

add_executable(benchmarks)
trophic_add_sources(benchmarks)
trophic_compile_by_folder(benchmarks)
set_source_files_properties(stock_plot.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(benchmarks PRIVATE
    trophic_commands benchmark::benchmark Boost::headers QCustomPlotQt6::QCustomPlotQt6)
