include(../resources/setup/list.cmake)

# The engine is what a run spends its time in, and so is fully optimised.
add_library(tourlab_engine OBJECT
    analysis/hidden_permutation.cpp
    analysis/inheritance.cpp
    analysis/insight.cpp
    analysis/pair_tests.cpp
    crossover/brood.cpp
    crossover/choices.cpp
    crossover/crossover.cpp
    crossover/cuts.cpp
    crossover/eax/ab_cycles.cpp
    crossover/eax/assembly.cpp
    crossover/eax/block_search.cpp
    crossover/eax/eax_inquiry.cpp
    crossover/eax/join_search.cpp
    crossover/edge_lists.cpp
    crossover/gnx_inquiry.cpp
    crossover/middle_segment.cpp
    crossover/options.cpp
    crossover/picked_positions.cpp
    crossover/random_mate.cpp
    crossover/registry.cpp
    crossover/start_city.cpp
    crossover/trace.cpp
    evolution/breeder.cpp
    evolution/child_drafts.cpp
    evolution/edge_entropy.cpp
    evolution/evolution.cpp
    evolution/mutation.cpp
    evolution/population.cpp
    evolution/schedule.cpp
    evolution/selection.cpp
    evolution/shortcuts.cpp
    evolution/solve.cpp
    evolution/solver.cpp
    evolution/survival.cpp
    evolution/tour_store.cpp
    mutation/mutation_info.cpp
    problem/box_tree.cpp
    problem/exact.cpp
    problem/instance.cpp
    problem/layout.cpp
    problem/metric.cpp
    problem/neighbours.cpp
    problem/reach.cpp
    problem/road_penalty.cpp
    problem/tour.cpp
    relaxation/ascent.cpp
    relaxation/assignment.cpp
    relaxation/one_tree.cpp
    relaxation/point_tree.cpp
    relaxation/sparse_one_tree.cpp
    search/branching.cpp
    search/candidates.cpp
    search/lin_kernighan.cpp
    search/local_search.cpp
    search/lower_bound.cpp
    search/nearest_neighbour.cpp
    search/patching.cpp
    search/segment_ring.cpp
    selection/selection_info.cpp
    solvers/cost_change.cpp
    solvers/rival.cpp
)

# Each name here stands for a file in its folder, and gives the declaration's place in every menu.
tourlab_list(Crossover crossover crossover/crossover_info.hpp
    scx erx gnx pmx ox cx bcscx eax/eax edge3 ox2 pos aex greedy gpx none)
tourlab_list(Mutation mutation mutation/mutation_info.hpp
    swap insertion inversion segment scramble mixed near)
tourlab_list(Selection selection selection/selection_info.hpp
    remainder roulette rank tournament everyone)
tourlab_list(Solver solvers evolution/solver.hpp
    ga random_search climb anneal)

add_library(tourlab_core STATIC
    $<TARGET_OBJECTS:tourlab_engine>
    analysis/profile.cpp
    analysis/statistics.cpp
    ancestry/ancestry.cpp
    ancestry/pedigree.cpp
    compat/formats/readers.cpp
    compat/formats/table_parts.cpp
    compat/race/lane_runner.cpp
    compat/support/diagnostic.cpp
    evolution/equivalence.cpp
    evolution/generation_report.cpp
    evolution/presets.cpp
    evolution/scheduler.cpp
    evolution/setting_rows.cpp
    evolution/setting_table.cpp
    evolution/settings_json.cpp
    experiment/ablation.cpp
    experiment/configurations.cpp
    experiment/folder.cpp
    experiment/importance.cpp
    experiment/follow_up.cpp
    experiment/instance_copies.cpp
    experiment/plan.cpp
    experiment/plan_file.cpp
    experiment/progress_tables.cpp
    experiment/readable_tables.cpp
    experiment/ready_made.cpp
    experiment/reopening.cpp
    experiment/report.cpp
    experiment/report_formats.cpp
    experiment/report_latex.cpp
    experiment/report_tables.cpp
    experiment/report_verdicts.cpp
    experiment/run_result.cpp
    experiment/runner.cpp
    experiment/summary.cpp
    formats/cell_values.cpp
    formats/csv_rows.cpp
    formats/decode.cpp
    formats/early_limits.cpp
    formats/escape.cpp
    formats/files.cpp
    formats/instance_writers.cpp
    formats/missing_roads.cpp
    formats/read_options.cpp
    formats/reading.cpp
    formats/table.cpp
    formats/table/arrays.cpp
    formats/table/choice.cpp
    formats/table/edge_list.cpp
    formats/table/frame.cpp
    formats/table/framing.cpp
    formats/table/grid.cpp
    formats/table/headings.cpp
    formats/table/literal.cpp
    formats/table/loose_lines.cpp
    formats/table/matrix.cpp
    formats/table/matrix_forms.cpp
    formats/table/point_columns.cpp
    formats/table/points.cpp
    formats/table/printout.cpp
    formats/table/reading_search.cpp
    formats/table/sheet.cpp
    formats/table/workbook.cpp
    formats/table/zip_parts.cpp
    formats/tour_file.cpp
    formats/tsplib.cpp
    formats/tsplib_document.cpp
    formats/tsplib_sections.cpp
    formats/xml.cpp
    formats/zip_cursor.cpp
    homework/answer_sheet.cpp
    homework/class_marks.cpp
    homework/submissions.cpp
    lab/lab_reader.cpp
    lab/lab_writer.cpp
    lessons/glossary.cpp
    lessons/lessons.cpp
    lessons/verdict.cpp
    library/bundled.cpp
    library/catalogue.cpp
    library/problem.cpp
    library/problem_json.cpp
    library/tsplib_import.cpp
    library/user_folders.cpp
    problem/city_labels.cpp
    problem/derived.cpp
    problem/generators.cpp
    problem/sketch.cpp
    race/history.cpp
    race/history_csv.cpp
    race/lane_replay.cpp
    race/lane_runner.cpp
    race/race.cpp
    race/race_setup.cpp
    race/seed_survey.cpp
    script/child_process_${system}.cpp
    script/python_setup.cpp
    script/script.cpp
    script/script_caller.cpp
    script/script_crossover.cpp
    script/script_json.cpp
    script/script_link.cpp
    stepping/child_sample.cpp
    stepping/child_search.cpp
    stepping/crossover_case.cpp
    stepping/examples.cpp
    stepping/exercise.cpp
    stepping/generation_story.cpp
    stepping/homework.cpp
    stepping/marking.cpp
    stepping/mutation_steps.cpp
    stepping/other_readings.cpp
    stepping/piles.cpp
    stepping/practice.cpp
    stepping/script_check.cpp
    stepping/script_identity.cpp
    stepping/selection_draws.cpp
    stepping/subtours.cpp
    stepping/walkthrough.cpp
    support/diagnostic.cpp
    support/json_document.cpp
    support/pause_gate.cpp
    support/system_${system}.cpp
    support/text.cpp
    support/thread_clock.cpp
    support/thread_priority.cpp
    support/worker_pool.cpp
)
add_library(TourLab::core ALIAS tourlab_core)
set_target_properties(tourlab_core PROPERTIES EXPORT_NAME core)
target_compile_features(tourlab_core PUBLIC cxx_std_20)
target_compile_definitions(tourlab_core PRIVATE ZLIB_CONST TOURLAB_VERSION="${PROJECT_VERSION}")
# A fused multiply-add rounds differently, which would change TSPLIB's costs and seeds' results.
target_compile_options(tourlab_core PUBLIC $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-ffp-contract=off>)
target_include_directories(tourlab_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_link_libraries(tourlab_core
    PUBLIC Threads::Threads
    PRIVATE fmt::fmt LibArchive::LibArchive pugixml::pugixml ZLIB::ZLIB
        $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

if(WIN32)
    target_sources(tourlab_core PRIVATE formats/encodings_windows.cpp)
else()
    target_sources(tourlab_core PRIVATE formats/encodings_iconv.cpp)
    target_link_libraries(tourlab_core PRIVATE Iconv::Iconv)
endif()
if(MINGW)
    # libstdc++'s own semaphore can miss a wake-up here, and a stopped thread then never ends.
    target_compile_definitions(tourlab_core PUBLIC _GLIBCXX_USE_POSIX_SEMAPHORE=1)
endif()
if(NOT TOURLAB_HAS_JTHREAD)
    target_compile_options(tourlab_core PUBLIC -fexperimental-library)
    target_link_options(tourlab_core PUBLIC -fexperimental-library)
endif()
if(NOT TOURLAB_HAS_FROM_CHARS)
    target_compile_definitions(tourlab_core PRIVATE TOURLAB_FAST_FLOAT)
    target_include_directories(tourlab_core SYSTEM PRIVATE "${FAST_FLOAT_INCLUDE_DIR}")
endif()

target_compile_options(tourlab_engine PRIVATE $<TARGET_PROPERTY:tourlab_core,INTERFACE_COMPILE_OPTIONS>)
target_compile_definitions(tourlab_engine PRIVATE
    $<TARGET_PROPERTY:tourlab_core,INTERFACE_COMPILE_DEFINITIONS>)
target_include_directories(tourlab_engine PRIVATE "${PROJECT_SOURCE_DIR}")
target_include_directories(tourlab_engine SYSTEM PRIVATE "${NANOFLANN_INCLUDE_DIR}")
target_link_libraries(tourlab_engine PRIVATE fmt::fmt Threads::Threads)
# Without this, GCC inlines no ordinary function in position-independent code.
target_compile_options(tourlab_engine PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

tourlab_compile_alone_on_windows(fetch/download.cpp formats/encodings_windows.cpp
    formats/table/zip_parts.cpp library/tsplib_import.cpp script/child_process_windows.cpp
    support/system_windows.cpp support/thread_clock.cpp support/thread_priority.cpp)

# Apart from the installed library, so that its users need no libcurl.
add_library(tourlab_fetch STATIC EXCLUDE_FROM_ALL fetch/download.cpp fetch/tsplib_fetch.cpp)
target_compile_definitions(tourlab_fetch PRIVATE TOURLAB_VERSION="${PROJECT_VERSION}")
target_link_libraries(tourlab_fetch PUBLIC TourLab::core PRIVATE fmt::fmt)
if(CURL_FOUND)
    target_compile_definitions(tourlab_fetch PRIVATE TOURLAB_CURL)
    target_link_libraries(tourlab_fetch PRIVATE CURL::libcurl)
endif()

set(embedded
    instances/ahmed7.atsp
    instances/circle30.opt.tour
    instances/circle30.tsp
    instances/clusters80.opt.tour
    instances/clusters80.tsp
    instances/europe38.opt.tour
    instances/europe38.tsp
    instances/grid64.opt.tour
    instances/grid64.tsp
    instances/oneway40.atsp
    instances/oneway40.opt.tour
    instances/uniform1000.tsp
    instances/uniform200.opt.tour
    instances/uniform200.tsp
    instances/uniform50.opt.tour
    instances/uniform50.tsp
    resources/figure2.csv
    resources/glossary.json
    resources/lessons.json
    resources/optima.csv
    resources/published.csv
    resources/python/calling.py
    resources/python/loading.py
    resources/python/runner.py
    resources/python/system_${system}.py
    resources/python/template.py
)
list(JOIN embedded "," embedded_list)
list(TRANSFORM embedded PREPEND "${PROJECT_SOURCE_DIR}/")
set(embed_script "${PROJECT_SOURCE_DIR}/resources/setup/embed.cmake")
set(embedded_source "${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp")
add_custom_command(
    OUTPUT "${embedded_source}"
    COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" "-DFILES=${embedded_list}"
        "-DOUTPUT=${embedded_source}" -P "${embed_script}"
    DEPENDS ${embedded} "${embed_script}"
    COMMENT "Embedding the bundled instances"
    VERBATIM)
target_sources(tourlab_core PRIVATE "${embedded_source}")
set_source_files_properties("${embedded_source}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

tourlab_build_quickly(tourlab_engine APART crossover)
tourlab_build_quickly(tourlab_core OPTIMISE 1 APART compat formats)
tourlab_build_quickly(tourlab_fetch OPTIMISE g)
