# What the user has open, and every command on it. It links no widgets.
add_library(tourlab_document STATIC
    document/background_job.cpp
    document/commands.cpp
    document/diagnostic_wording.cpp
    document/document.cpp
    document/document_state.cpp
    document/drafts.cpp
    document/drawing.cpp
    document/edit_session.cpp
    document/effort.cpp
    document/kept_work.cpp
    document/lane_names.cpp
    document/open_instance.cpp
    document/operator_keys.cpp
    document/parked_races.cpp
    document/plan_draft.cpp
    document/preferences.cpp
    document/race_controller.cpp
    document/race_result.cpp
    document/recent_files.cpp
    document/script_drafts.cpp
    document/script_session.cpp
    document/step_session.cpp
    document/step_state.cpp
    document/wording.cpp
    document/work_keeper.cpp
)
set_target_properties(tourlab_document PROPERTIES AUTOMOC ON)
target_link_libraries(tourlab_document PUBLIC TourLab::core Qt6::Gui)

add_library(tourlab_ui STATIC
    charts/along.cpp
    charts/axes.cpp
    charts/picture.cpp
    charts/plot.cpp
    charts/plot_annotations.cpp
    charts/plot_chart.cpp
    charts/plot_labels.cpp
    charts/plot_view.cpp
    charts/row_chart.cpp
    charts/scale.cpp
    charts/spread.cpp
    editor/canvas.cpp
    editor/editor_screen.cpp
    editor/editor_sidebar.cpp
    experiment/curve_plots.cpp
    experiment/experiment_screen.cpp
    experiment/experiment_session.cpp
    experiment/figures.cpp
    experiment/past_experiments.cpp
    experiment/plan_form.cpp
    experiment/plan_instances.cpp
    experiment/plan_words.cpp
    experiment/question_page.cpp
    experiment/result_page.cpp
    experiment/result_tables.cpp
    experiment/row_figures.cpp
    experiment/setting_rows.cpp
    experiment/sweep_figure.cpp
    learn/homework_page.cpp
    learn/learn_screen.cpp
    learn/lesson_column.cpp
    learn/lesson_dialog.cpp
    learn/lesson_words.cpp
    learn/marking_bars.cpp
    learn/marks_view.cpp
    paint/callout.cpp
    paint/coastline.cpp
    paint/deck.cpp
    paint/figure.cpp
    paint/label_space.cpp
    paint/look.cpp
    paint/map_painter.cpp
    paint/map_transform.cpp
    paint/origin_style.cpp
    paint/text_fit.cpp
    paint/theme.cpp
    paint/tour_scene.cpp
    race/bound_finder.cpp
    race/chart_panel.cpp
    race/convergence_plot.cpp
    race/insight_plot.cpp
    race/instance_facts.cpp
    race/lane_card.cpp
    race/pinned_list.cpp
    race/race_exports.cpp
    race/race_screen.cpp
    race/race_view.cpp
    race/seed_chart.cpp
    race/seed_watcher.cpp
    race/seed_words.cpp
    race/settings_form.cpp
    race/timeline.cpp
    race/tuning_card.cpp
    race/view_toggle.cpp
    shell/appearance.cpp
    shell/detail_delegate.cpp
    shell/header.cpp
    shell/help_dialog.cpp
    shell/help_menu.cpp
    shell/input_filter.cpp
    shell/instance_loader.cpp
    shell/instance_picker.cpp
    shell/main_window.cpp
    shell/message_line.cpp
    shell/opener.cpp
    shell/reading_dialog.cpp
    shell/saver.cpp
    shell/table_dialog.cpp
    shell/tsplib_dialog.cpp
    steps/ancestry/ancestry_page.cpp
    steps/ancestry/family_tree.cpp
    steps/ancestry/origin_map.cpp
    steps/ancestry/shown_ancestry.cpp
    steps/children_view.cpp
    steps/compare_figures.cpp
    steps/compare_page.cpp
    steps/crossover_page.cpp
    steps/explanation_card.cpp
    steps/gene_positions.cpp
    steps/gene_rows.cpp
    steps/gene_view.cpp
    steps/generation/draws_picture.cpp
    steps/generation/generation_feed.cpp
    steps/generation/generation_page.cpp
    steps/generation/generation_tables.cpp
    steps/generation/phase_settings.cpp
    steps/generation/scene_picture.cpp
    steps/generation/scene_view.cpp
    steps/generation/scene_words.cpp
    steps/hidden_search_view.cpp
    steps/homework_dialog.cpp
    steps/mark_card.cpp
    steps/operator_tables.cpp
    steps/parents_editor.cpp
    steps/profile_view.cpp
    steps/script/script_page.cpp
    steps/script/script_results.cpp
    steps/script/script_start.cpp
    steps/step_exports.cpp
    steps/step_figure.cpp
    steps/step_graph.cpp
    steps/step_menus.cpp
    steps/step_table.cpp
    steps/steps_screen.cpp
    steps/table_card.cpp
    steps/worksheet.cpp
    widgets/access.cpp
    widgets/card_button.cpp
    widgets/card_grid.cpp
    widgets/choice_box.cpp
    widgets/code_editor.cpp
    widgets/controls.cpp
    widgets/exporting.cpp
    widgets/figure_card.cpp
    widgets/icons.cpp
    widgets/list_dialog.cpp
    widgets/menu_button.cpp
    widgets/motion.cpp
    widgets/operator_picker.cpp
    widgets/panes.cpp
    widgets/play_bar.cpp
    widgets/progress_card.cpp
    widgets/python_highlighter.cpp
    widgets/question.cpp
    widgets/row_table.cpp
    widgets/screen.cpp
    widgets/style.cpp
    widgets/tour_map.cpp
)
set_target_properties(tourlab_ui PROPERTIES AUTOMOC ON)
target_link_libraries(tourlab_ui PUBLIC tourlab_document tourlab_fetch Qt6::Charts Qt6::Svg Qt6::Widgets)
if(TARGET Qt6::DBus)
    target_link_libraries(tourlab_ui PUBLIC Qt6::DBus)
endif()

set(resources coastline.txt deck.html style.qss)
foreach(icon ancestry back bin close dice down enlarge fit forward inspect mark more
        open pause pencil pin plan-ablation plan-budget plan-bundled plan-mutation
        plan-operators plan-selection plan-tables plan-tuning play plus present reset
        tick tourlab up)
    list(APPEND resources icons/${icon}.svg)
endforeach()
list(TRANSFORM resources PREPEND "${PROJECT_SOURCE_DIR}/resources/")
qt_add_resources(tourlab_ui resources PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${resources})

# The window spends nearly all its time inside Qt, so little is gained by optimising its own code.
tourlab_build_quickly(tourlab_document OPTIMISE g)
tourlab_build_quickly(tourlab_ui OPTIMISE g APART editor experiment steps)
