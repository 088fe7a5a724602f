# The tests that need Qt.
find_package(Qt6 REQUIRED COMPONENTS Network Test)

target_sources(app_tests PRIVATE app/window_command_test.cpp)
target_link_libraries(app_tests PRIVATE tourlab_qt_parts Qt6::Widgets)

add_executable(document_tests
    document/commands_test.cpp
    document/desk.cpp
    document/history_property_test.cpp
    document/main.cpp
    document/work_keeper_test.cpp
)
target_link_libraries(document_tests PRIVATE test_support tourlab_document)

add_executable(ui_tests
    ui/access_test.cpp
    ui/ancestry_page_test.cpp
    ui/bound_test.cpp
    ui/compare_page_test.cpp
    ui/course_test.cpp
    ui/diagnostic_wording_test.cpp
    ui/editor_screen_test.cpp
    ui/experiment_screen_test.cpp
    ui/files_test.cpp
    ui/generation_page_test.cpp
    ui/handouts_test.cpp
    ui/marking_page_test.cpp
    ui/input_test.cpp
    ui/lanes_test.cpp
    ui/layout_test.cpp
    ui/layout_audit.cpp
    ui/layout_audit_test.cpp
    ui/panes_test.cpp
    ui/main.cpp
    ui/textbook_window_test.cpp
    ui/many_seeds_test.cpp
    ui/painted_test.cpp
    ui/race_result_test.cpp
    ui/race_screen_test.cpp
    ui/scale_test.cpp
    ui/script_page_test.cpp
    ui/shell_test.cpp
    ui/steps_screen_test.cpp
    ui/tsplib_dialog_test.cpp
    ui/window_test.cpp
)
target_link_libraries(ui_tests PRIVATE test_support tourlab_ui LibArchive::LibArchive
    Qt6::Network Qt6::Test)

list(APPEND suites document_tests ui_tests)
