# What `cmake --install` puts where, and the two Debian packages that CPack makes of it.
include(CMakePackageConfigHelpers)
set(here "${CMAKE_CURRENT_LIST_DIR}")
set(made "${PROJECT_BINARY_DIR}/package")
set(app_id org.tourlab.TourLab)

# The core library.
set(config_folder "${CMAKE_INSTALL_LIBDIR}/cmake/TourLab")
configure_package_config_file("${here}/TourLabConfig.cmake.in" "${made}/TourLabConfig.cmake"
    INSTALL_DESTINATION "${config_folder}")
write_basic_package_version_file("${made}/TourLabConfigVersion.cmake" COMPATIBILITY AnyNewerVersion)
install(TARGETS tourlab_core EXPORT TourLabTargets COMPONENT library
    INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/tourlab")
install(EXPORT TourLabTargets NAMESPACE TourLab:: DESTINATION "${config_folder}" COMPONENT library)
install(FILES "${made}/TourLabConfig.cmake" "${made}/TourLabConfigVersion.cmake"
    DESTINATION "${config_folder}" COMPONENT library)
# Headers that need the JSON library are private, and so are those that users have no use for.
set(private_headers verdict view_names child_search other_readings "[a-z]+_inquiry"
    csv_rows instance_copies json_document "[a-z_]+_json" shortcuts user_folders
    cell_values early_limits lines missing_roads xml
    child_drafts generation_story glossary lane_replay lesson_names piles
    child_process "script_(caller|crossover|identity|link)" thread_stop
    ascent assignment branching one_tree point_tree report_parts seed_survey ring)
list(JOIN private_headers "|" private_headers)
install(DIRECTORY core DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/tourlab" COMPONENT library
    FILES_MATCHING PATTERN "*.hpp" REGEX "/(${private_headers})\\.hpp$" EXCLUDE
    PATTERN ancestry EXCLUDE PATTERN table EXCLUDE)
install(DIRECTORY docs/example DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/libtourlab-dev" COMPONENT library)
install(FILES "${here}/copyright" DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/libtourlab-dev" COMPONENT library)

# The program.
if(TOURLAB_PROGRAM)
    set(doc_folder "${CMAKE_INSTALL_DATADIR}/doc/tourlab")
    file(MAKE_DIRECTORY "${made}")
    configure_file("${here}/tourlab.1.in" "${made}/tourlab.1" @ONLY)
    find_program(TOURLAB_GZIP gzip)
    set(manual "${made}/tourlab.1")
    if(TOURLAB_GZIP)
        execute_process(COMMAND "${TOURLAB_GZIP}" -9 -n -k -f "${manual}" COMMAND_ERROR_IS_FATAL ANY)
        string(APPEND manual .gz)
    endif()

    set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
    install(TARGETS tourlab)
    install(FILES "${manual}" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    install(FILES "${here}/${app_id}.desktop" DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
    install(FILES "${here}/${app_id}.metainfo.xml" DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
    install(FILES "${here}/${app_id}.xml" DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
    install(FILES resources/icons/tourlab.svg RENAME ${app_id}.svg
        DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
    install(FILES README.md "${here}/copyright" DESTINATION "${doc_folder}")
    install(DIRECTORY docs DESTINATION "${doc_folder}" USE_SOURCE_PERMISSIONS PATTERN example EXCLUDE)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The TourLab project <tourlab@example.org>" CACHE STRING "The packages' maintainer")
set(CPACK_PACKAGE_DIRECTORY "${made}")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "laboratory for crossover operators on the TSP")

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME tourlab)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS "python3, qt6-wayland, shared-mime-info, hicolor-icon-theme")
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "TourLab runs a genetic algorithm on the travelling salesman problem, races
crossover operators side by side, and steps through any one crossover.

It links Qt Charts, so this package is under the GNU GPL, version 3.")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libtourlab-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libarchive-dev, libfmt-dev, libpugixml-dev, zlib1g-dev")
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "TourLab's core as a static C++20 library, for find_package(TourLab): instances,
file formats, crossover operators, the genetic algorithm and experiments.")
include(CPack)
