# What `cmake --install` puts where, and the packages that CPack makes of it.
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
    cell_values early_limits encodings system windows_text lines missing_roads xml
    child_drafts generation_story glossary lane_replay lesson_names piles
    child_process "script_(caller|crossover|identity|link)" thread_stop
    ascent assignment box_tree branching one_tree point_tree report_parts seed_survey shortlist)
list(JOIN private_headers "|" private_headers)
install(DIRECTORY core DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/tourlab" COMPONENT library
    FILES_MATCHING PATTERN "*.hpp" REGEX "/(${private_headers})\\.hpp$" EXCLUDE
    PATTERN ancestry EXCLUDE PATTERN fetch EXCLUDE PATTERN table EXCLUDE)
install(DIRECTORY docs/example DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/libtourlab-dev" COMPONENT library)
install(FILES "${here}/copyright" DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/libtourlab-dev" COMPONENT library)

# The programs.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
if(TARGET tourlab-cli)
    set(doc_folder "${CMAKE_INSTALL_DATADIR}/doc/tourlab")
    install(TARGETS tourlab-cli)
    install(FILES README.md "${here}/copyright" DESTINATION "${doc_folder}")
    install(DIRECTORY docs DESTINATION "${doc_folder}" USE_SOURCE_PERMISSIONS)
endif()
if(TARGET tourlab-cli AND UNIX)
    configure_file("${here}/tourlab.1.in" "${made}/tourlab.1" @ONLY)
    file(WRITE "${made}/tourlab-cli.1" ".so man1/tourlab.1\n")
    set(manuals "${made}/tourlab.1" "${made}/tourlab-cli.1")
    find_program(TOURLAB_GZIP gzip)
    if(TOURLAB_GZIP)
        execute_process(COMMAND "${TOURLAB_GZIP}" -9 -n -k -f ${manuals} COMMAND_ERROR_IS_FATAL ANY)
        list(TRANSFORM manuals APPEND .gz)
    endif()
    install(FILES ${manuals} DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()
if(TOURLAB_PROGRAM)
    install(TARGETS tourlab BUNDLE DESTINATION .)
endif()
if(TOURLAB_PROGRAM AND (WIN32 OR APPLE))
    # Qt's deploy step copies its libraries and plug-ins beside the program.
    if(Qt6_VERSION VERSION_LESS 6.5)
        message(FATAL_ERROR "On Windows and macOS, TourLab needs Qt 6.5 or later")
    endif()
    if(WIN32)
        set(deployed "${CMAKE_INSTALL_BINDIR}/tourlab.exe")
    else()
        set(deployed TourLab.app)
    endif()
    qt_generate_deploy_script(TARGET tourlab OUTPUT_SCRIPT deploy_script
        CONTENT "qt_deploy_runtime_dependencies(EXECUTABLE \"${deployed}\" NO_TRANSLATIONS)")
    install(SCRIPT "${deploy_script}")
elseif(TOURLAB_PROGRAM)
    install(FILES "${here}/${app_id}.desktop" DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
    install(FILES "${here}/${app_id}.metainfo.xml" DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
    install(FILES "${here}/${app_id}.xml" DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
    install(FILES resources/icons/tourlab.svg RENAME ${app_id}.svg
        DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
endif()

if(WIN32)
    set(CPACK_GENERATOR ZIP)
elseif(APPLE)
    set(CPACK_GENERATOR DragNDrop)
else()
    set(CPACK_GENERATOR DEB)
endif()
if(WIN32 OR APPLE)
    set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};TourLab;program;/")
endif()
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
if(TOURLAB_PROGRAM)
    set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS
        "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.7), fonts-inter")
endif()
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS "python3, qt6-wayland, shared-mime-info, hicolor-icon-theme")
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "TourLab runs a genetic algorithm on the travelling salesman problem, races
crossover operators side by side, and steps through any one crossover.")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libtourlab-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libarchive-dev, libfmt-dev, libpugixml-dev, zlib1g-dev")
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "TourLab's core as a static C++20 library, for find_package(TourLab): instances,
file formats, crossover operators, the genetic algorithm and experiments.")
include(CPack)
