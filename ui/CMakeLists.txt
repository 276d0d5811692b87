find_package(QCustomPlotQt6 REQUIRED)

add_library(trophic_ui STATIC)
trophic_add_sources(trophic_ui)
trophic_compile_by_folder(trophic_ui)
# It brings back Qt's keywords for QCustomPlot.
set_source_files_properties(plots/drawing/surface.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(trophic_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(trophic_ui PUBLIC QT_NO_KEYWORDS)
target_link_libraries(trophic_ui
    PUBLIC trophic_core Qt6::Widgets
    PRIVATE  Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(trophic_ui PRIVATE
    <QtWidgets> <algorithm> <cmath> <functional> <map> <memory> <optional> <set> <span> <thread>
    <condition_variable> <variant>)
