find_package(QCustomPlotQt6 REQUIRED)

add_library(trophic_ui STATIC)
trophic_add_sources(trophic_ui)
set_target_properties(trophic_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(trophic_ui PUBLIC QT_NO_KEYWORDS)
target_link_libraries(trophic_ui
    PUBLIC trophic_core Qt6::Widgets
    PRIVATE Qt6::Concurrent Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(trophic_ui PRIVATE
    <QtWidgets> <algorithm> <cmath> <functional> <map> <memory> <optional> <set> <span> <thread>
    <condition_variable> <variant>)
