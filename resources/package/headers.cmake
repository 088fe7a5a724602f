# The core library's public headers. One that has been released stays here for good.

# install_headers(FOLDER NAME...) installs core/FOLDER/NAME.hpp for each name. Whatever that header
# offered in an earlier release, and no longer does, is in core/compat/FOLDER/NAME.hpp; the installed
# header ends by including it.
function(install_headers folder)
    set(root "${CMAKE_INSTALL_INCLUDEDIR}/tourlab/core")
    foreach(name IN LISTS ARGN)
        set(header "${PROJECT_SOURCE_DIR}/core/${folder}/${name}.hpp")
        set(compat "core/compat/${folder}/${name}.hpp")
        if(EXISTS "${PROJECT_SOURCE_DIR}/${compat}")
            set(text "#pragma once\n")
            if(EXISTS "${header}")
                file(READ "${header}" text)
                set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${header}")
            endif()
            set(header "${PROJECT_BINARY_DIR}/package/headers/${folder}/${name}.hpp")
            file(WRITE "${header}" "${text}\n#include \"${compat}\"\n")
            install(FILES "${compat}" DESTINATION "${root}/compat/${folder}" COMPONENT library)
        endif()
        install(FILES "${header}" DESTINATION "${root}/${folder}" COMPONENT library)
    endforeach()
endfunction()

install_headers(analysis inheritance insight pair_tests statistics)
install_headers(crossover brood choices crossover crossover_info cuts edge_lists fault marking
    mating middle_segment options picked_positions registry running showing start_city
    successor_walk trace unvisited_pool unvisited_ring)
install_headers(crossover/eax ab_cycles assembly block_search join_search)
install_headers(evolution breeder edge_entropy equivalence evolution generation_report mutation
    presets schedule scheduler selection setting_table settings solve solver stagnation streams
    survival tour_store)
install_headers(experiment ablation folder follow_up plan plan_file ready_made report report_formats
    run_result runner summary)
install_headers(formats cell_grid decode escape files history_csv instance_writers read_options
    reading table table_body table_matrix table_points tour_file tsplib tsplib_document
    tsplib_sections)
install_headers(lab choice_names lab)
install_headers(lessons lessons)
install_headers(library bundled catalogue embedded lab_format problem tsplib_import)
install_headers(mutation mutation_info)
install_headers(problem city_labels derived exact generators instance layout metric neighbours reach
    road_penalty sketch tour)
install_headers(race history history_csv lane_runner pace race race_setup)
install_headers(relaxation prices)
install_headers(script python_setup script)
install_headers(search candidates city_queue lin_kernighan local_search lower_bound
    nearest_neighbour patching ring segment_ring)
install_headers(selection selection_info)
install_headers(stepping child_sample crossover_case examples marking practice script_check subtours
    walkthrough)
install_headers(support diagnostic input_error interrupt named pause_gate random text thread_clock
    thread_priority worker_pool)
