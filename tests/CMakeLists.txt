find_package(GTest REQUIRED)
include(GoogleTest)

# Optimised like the product, since the benchmarks measure against it.
add_library(plain_ga STATIC support/plain_ga.cpp)
target_link_libraries(plain_ga PUBLIC TourLab::core)
if(TOURLAB_BENCHMARKS)
    add_subdirectory(benchmarks EXCLUDE_FROM_ALL)
endif()

# Optimising GoogleTest's templates would triple the build, and the work is all in the libraries.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

add_library(test_support STATIC fuzz/readers.cpp support/fixtures.cpp)
tourlab_compile_alone_on_windows(fuzz/readers.cpp support/fixtures.cpp core/workbook_test.cpp)
target_compile_definitions(test_support PRIVATE
    TOURLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}" TOURLAB_LOCALE_DIR="${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(test_support PUBLIC TourLab::core GTest::gmock GTest::gtest fmt::fmt
    LibArchive::LibArchive)

# A locale with decimal commas, built here so that the system need not have it.
find_program(TOURLAB_LOCALEDEF localedef)
if(TOURLAB_LOCALEDEF AND NOT EXISTS "${CMAKE_CURRENT_BINARY_DIR}/de_DE.UTF-8")
    execute_process(COMMAND "${TOURLAB_LOCALEDEF}" -i de_DE -f UTF-8
        "${CMAKE_CURRENT_BINARY_DIR}/de_DE.UTF-8" ERROR_QUIET)
endif()

add_executable(core_tests
    core/ancestry_test.cpp
    core/bound_test.cpp
    core/corpus_test.cpp
    core/crossover_test.cpp
    core/diagnostic_test.cpp
    core/evolution_test.cpp
    core/experiment_instances_test.cpp
    core/experiment_test.cpp
    core/formats_test.cpp
    core/generation_story_test.cpp
    core/glossary_test.cpp
    core/importance_test.cpp
    core/lab_test.cpp
    core/layers_test.cpp
    core/lessons_test.cpp
    core/library_test.cpp
    core/exercise_test.cpp
    core/marking_test.cpp
    core/missing_roads_test.cpp
    core/mutation_steps_test.cpp
    core/pinned_test.cpp
    core/presets_test.cpp
    core/problem_test.cpp
    core/profile_test.cpp
    core/race_test.cpp
    core/reading_test.cpp
    core/script_check_test.cpp
    core/script_failure_test.cpp
    core/script_test.cpp
    core/search_test.cpp
    core/rivals_test.cpp
    core/solver_test.cpp
    core/statistics_test.cpp
    core/stepping_test.cpp
    core/strategies_test.cpp
    core/strongest_test.cpp
    core/support_test.cpp
    core/system_test.cpp
    core/table_dialects_test.cpp
    core/table_kinds_test.cpp
    core/table_test.cpp
    core/tuning_test.cpp
    core/verdict_test.cpp
    core/workbook_test.cpp
    core/textbook_operators_test.cpp
    core/writing_test.cpp
)
target_link_libraries(core_tests PRIVATE plain_ga test_support GTest::gmock_main)

# On its own, since it replaces the allocator.
add_executable(allocation_tests allocation_test.cpp)
target_link_libraries(allocation_tests PRIVATE test_support GTest::gmock_main)

add_executable(app_tests
    app/command_line_test.cpp
    app/experiment_command_test.cpp
    app/files_command_test.cpp
    app/profile_command_test.cpp
    app/script_command_test.cpp
    app/trace_command_test.cpp
    app/mark_command_test.cpp
    app/verify_command_test.cpp
)
target_link_libraries(app_tests PRIVATE
    test_support tourlab_app GTest::gmock_main nlohmann_json::nlohmann_json)
set(suites core_tests allocation_tests app_tests)

if(TOURLAB_PROGRAM)
    include(window_tests.cmake)
endif()

# These have builds of their own. They are listed here so that the lint finds them.
add_library(built_elsewhere OBJECT EXCLUDE_FROM_ALL fuzz/fuzz_main.cpp ../docs/example/compare.cpp)
target_link_libraries(built_elsewhere PRIVATE TourLab::core)

foreach(suite IN LISTS suites)
    tourlab_build_quickly(${suite})
    gtest_discover_tests(${suite} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
endforeach()

if(UNIX)
    foreach(case full interrupted killed locked orphans parallel paths)
        add_test(NAME SlowProcess.${case}
            COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/app/process_test.sh" $<TARGET_FILE:tourlab-cli> ${case})
        set_tests_properties(SlowProcess.${case} PROPERTIES SKIP_RETURN_CODE 77)
    endforeach()
    foreach(case killed environment missing)
        add_test(NAME SlowPython.${case}
            COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/app/python_test.sh" $<TARGET_FILE:tourlab-cli> ${case})
        set_tests_properties(SlowPython.${case} PROPERTIES SKIP_RETURN_CODE 77)
    endforeach()
endif()
if(LINUX AND TOURLAB_PROGRAM)
    foreach(case program library headers package)
        add_test(NAME SlowInstall.${case}
            COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/app/install_test.sh" "${PROJECT_BINARY_DIR}" ${case})
        set_tests_properties(SlowInstall.${case} PROPERTIES SKIP_RETURN_CODE 77)
    endforeach()
endif()
