include(GNUInstallDirs)

set(id org.trophic.Trophic)
install(TARGETS trophic)
install(FILES ${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${id}.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

set(documents ${CMAKE_INSTALL_DATADIR}/doc/trophic)
install(FILES copyright DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${documents}/manual)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/ DESTINATION ${documents}/examples)

find_program(GZIP gzip)
function(install_compressed name destination)
    set(packed ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name})
    execute_process(COMMAND ${GZIP} -9nc ${CMAKE_CURRENT_SOURCE_DIR}/${name} OUTPUT_FILE ${packed})
    install(FILES ${packed} DESTINATION ${destination})
endfunction()
if(GZIP)
    install_compressed(trophic.1 ${CMAKE_INSTALL_MANDIR}/man1)
    install_compressed(changelog ${documents})
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME trophic)
set(CPACK_STRIP_FILES ON)
# Whoever hands the package on should put their own address here.
set(CPACK_PACKAGE_CONTACT "Trophic maintainers <trophic@example.org>" CACHE STRING
    "The maintainer of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "laboratory for predator-prey dynamics")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Drag a slider and watch populations respond, over time and in the phase plane.
Trophic finds equilibria, cycles and bifurcations, fits models to data, and
exports figures. It comes with classic models and lessons for the classroom.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-liberation2 | fonts-liberation")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS fonts-noto-core)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
