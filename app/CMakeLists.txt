# Every command. It links no Qt.
add_library(tourlab_app STATIC
    command.cpp
    command_line.cpp
    crossing_flags.cpp
    exercises_command.cpp
    experiment_command.cpp
    fetch_command.cpp
    info_command.cpp
    instance_commands.cpp
    json.cpp
    mark_command.cpp
    profile_command.cpp
    qt_arguments.cpp
    reading_flags.cpp
    replay_command.cpp
    report_command.cpp
    script_flags.cpp
    script_verdict.cpp
    setting_flags.cpp
    solve_command.cpp
    terminal.cpp
    trace_command.cpp
    verify_command.cpp
)
tourlab_compile_alone_on_windows(terminal.cpp)
target_compile_definitions(tourlab_app PRIVATE TOURLAB_VERSION="${PROJECT_VERSION}")
target_link_libraries(tourlab_app
    PUBLIC TourLab::core PRIVATE tourlab_fetch CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)

tourlab_build_quickly(tourlab_app OPTIMISE g)

add_executable(tourlab-cli cli_main.cpp)
target_link_libraries(tourlab-cli PRIVATE tourlab_app)
set(programs tourlab-cli)

if(TOURLAB_PROGRAM)
    add_library(tourlab_qt_parts STATIC qt_parts.cpp)
    target_compile_definitions(tourlab_qt_parts PRIVATE TOURLAB_VERSION="${PROJECT_VERSION}")
    target_link_libraries(tourlab_qt_parts PUBLIC tourlab_app PRIVATE tourlab_ui)
    tourlab_build_quickly(tourlab_qt_parts OPTIMISE g)

    add_executable(tourlab WIN32 MACOSX_BUNDLE main.cpp)
    target_link_libraries(tourlab PRIVATE tourlab_qt_parts)
    list(APPEND programs tourlab)
endif()

set(package "${PROJECT_SOURCE_DIR}/resources/package")
if(WIN32)
    enable_language(RC)
    configure_file("${package}/windows/tourlab.rc.in" tourlab.rc @ONLY)
    foreach(program IN LISTS programs)
        target_sources(${program} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/tourlab.rc")
        target_link_options(${program} PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>) # tourlab.rc has one
    endforeach()
elseif(APPLE AND TOURLAB_PROGRAM)
    target_sources(tourlab PRIVATE "${package}/macos/tourlab.icns")
    set_source_files_properties("${package}/macos/tourlab.icns" PROPERTIES
        MACOSX_PACKAGE_LOCATION Resources)
    configure_file("${package}/macos/Info.plist.in" Info.plist @ONLY)
    set_target_properties(tourlab PROPERTIES
        OUTPUT_NAME TourLab MACOSX_BUNDLE_INFO_PLIST "${CMAKE_CURRENT_BINARY_DIR}/Info.plist")
endif()
