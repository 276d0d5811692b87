find_package(GIF REQUIRED)
find_package(QCustomPlotQt6 REQUIRED)

set(manual window models food-webs analysis bifurcations outcome-map twin-run switches delays
    chance-and-space meadow equations pastes data feeding lessons files xppaut command-line)
list(TRANSFORM manual REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/docs/\\1.md")
trophic_embed_text(${CMAKE_CURRENT_BINARY_DIR}/manual_pages.inc ${manual})

include(${PROJECT_SOURCE_DIR}/cmake/GatherViews.cmake)
trophic_gather_views(${CMAKE_CURRENT_SOURCE_DIR}/views)

add_library(trophic_ui STATIC)
trophic_add_sources(trophic_ui)
trophic_compile_by_folder(trophic_ui)
# It brings back Qt's keywords for QCustomPlot.
set_source_files_properties(render/sheet.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(trophic_ui PROPERTIES AUTOMOC ON)
target_include_directories(trophic_ui PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(trophic_ui PUBLIC QT_NO_KEYWORDS)
target_link_libraries(trophic_ui
    PUBLIC trophic_core Qt6::Widgets
    PRIVATE GIF::GIF Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
