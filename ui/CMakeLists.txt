# What the user has open, and every command on it. It links no widgets.
add_library(tourlab_document STATIC
    document/commands.cpp
    document/document.cpp
    document/document_state.cpp
    document/drawing.cpp
    document/edit_session.cpp
    document/kept_work.cpp
    document/loss.cpp
    document/open_instance.cpp
    document/parked_races.cpp
    document/plan_draft.cpp
    document/preferences.cpp
    document/race_controller.cpp
    document/recent_files.cpp
    document/script_drafts.cpp
    document/script_session.cpp
    document/step_session.cpp
    document/step_state.cpp
    document/work_keeper.cpp
    views/background_job.cpp
    views/diagnostic_wording.cpp
    views/folders.cpp
    views/wording.cpp
)
set_target_properties(tourlab_document PROPERTIES AUTOMOC ON)
target_link_libraries(tourlab_document PUBLIC TourLab::core Qt6::Gui)

add_library(tourlab_ui STATIC
    ancestry/ancestry_page.cpp
    ancestry/family_tree.cpp
    ancestry/origin_map.cpp
    ancestry/shown_ancestry.cpp
    charts/along.cpp
    charts/picture.cpp
    charts/plot.cpp
    charts/plot_annotations.cpp
    charts/plot_chart.cpp
    charts/plot_labels.cpp
    charts/plot_view.cpp
    charts/scale.cpp
    charts/spread.cpp
    editor/canvas.cpp
    editor/drawing_painter.cpp
    editor/editor_sidebar.cpp
    editor/editor_workspace.cpp
    experiment/ablation_bars.cpp
    experiment/box_plot.cpp
    experiment/curve_plots.cpp
    experiment/experiment_session.cpp
    experiment/experiment_workspace.cpp
    experiment/figure_card.cpp
    experiment/figures.cpp
    experiment/past_experiments.cpp
    experiment/plan_form.cpp
    experiment/plan_instances.cpp
    experiment/question_page.cpp
    experiment/rank_diagram.cpp
    experiment/result_page.cpp
    experiment/result_tables.cpp
    experiment/setting_rows.cpp
    experiment/sweep_figure.cpp
    generation/generation_feed.cpp
    generation/generation_page.cpp
    generation/generation_tables.cpp
    generation/scene_picture.cpp
    generation/scene_view.cpp
    generation/scene_words.cpp
    lessons/glossary_dialog.cpp
    lessons/lesson_dialog.cpp
    lessons/lesson_panel.cpp
    lessons/lesson_words.cpp
    lessons/welcome_bar.cpp
    race/bound_finder.cpp
    race/chart_panel.cpp
    race/convergence_plot.cpp
    race/insight_plot.cpp
    race/lane_card.cpp
    race/lane_names.cpp
    race/pinned_list.cpp
    race/race_controls.cpp
    race/race_exports.cpp
    race/race_result.cpp
    race/race_sidebar.cpp
    race/race_view.cpp
    race/race_workspace.cpp
    race/seed_strips.cpp
    race/seed_watcher.cpp
    race/seed_words.cpp
    race/setup_panel.cpp
    race/timeline.cpp
    race/view_toggle.cpp
    script/code_editor.cpp
    script/python_highlighter.cpp
    script/script_panel.cpp
    script/script_results.cpp
    script/script_start.cpp
    shell/appearance.cpp
    shell/banner.cpp
    shell/detail_delegate.cpp
    shell/header.cpp
    shell/input_filter.cpp
    shell/instance_loader.cpp
    shell/instance_picker.cpp
    shell/main_window.cpp
    shell/messages.cpp
    shell/opener.cpp
    shell/reading_dialog.cpp
    shell/saver.cpp
    shell/table_dialog.cpp
    shell/tsplib_dialog.cpp
    shell/tsplib_fetcher.cpp
    stepper/compare_page.cpp
    stepper/cost_bars.cpp
    stepper/explanation_card.cpp
    stepper/gene_positions.cpp
    stepper/gene_rows.cpp
    stepper/gene_view.cpp
    stepper/histogram.cpp
    stepper/mark_card.cpp
    stepper/operator_tables.cpp
    stepper/origin_style.cpp
    stepper/parents_editor.cpp
    stepper/step_exports.cpp
    stepper/step_figure.cpp
    stepper/step_graph.cpp
    stepper/step_menus.cpp
    stepper/step_table.cpp
    stepper/stepper_workspace.cpp
    stepper/table_card.cpp
    stepper/transport.cpp
    stepper/worksheet.cpp
    views/callout.cpp
    views/card_grid.cpp
    views/city_labels.cpp
    views/coastline.cpp
    views/controls.cpp
    views/deck.cpp
    views/enlarge.cpp
    views/exporting.cpp
    views/fitted_table.cpp
    views/flow_layout.cpp
    views/icons.cpp
    views/label_space.cpp
    views/list_dialog.cpp
    views/look.cpp
    views/mini_map.cpp
    views/motion.cpp
    views/operator_lists.cpp
    views/panes.cpp
    views/progress_card.cpp
    views/question.cpp
    views/settings_form.cpp
    views/text_fit.cpp
    views/theme.cpp
    views/tool_strip.cpp
    views/tour_map.cpp
    views/tour_painter.cpp
    views/workspace.hpp
)
set_target_properties(tourlab_ui PROPERTIES AUTOMOC ON)
target_link_libraries(tourlab_ui PUBLIC tourlab_document tourlab_fetch Qt6::Charts Qt6::Svg Qt6::Widgets)
if(TARGET Qt6::DBus)
    target_link_libraries(tourlab_ui PUBLIC Qt6::DBus)
endif()

set(resources coastline.txt deck.html style.qss)
foreach(icon ancestry back bin close dice down enlarge fast first fit forward inspect last mark more
        open pause pencil pin plan-ablation plan-budget plan-bundled plan-figure2
        plan-operators plan-presets plan-tables plan-tuning play plus present redo reset shrink
        step tick tourlab undo up)
    list(APPEND resources icons/${icon}.svg)
endforeach()
list(TRANSFORM resources PREPEND "${PROJECT_SOURCE_DIR}/resources/")
qt_add_resources(tourlab_ui resources PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${resources})

# The window spends nearly all its time inside Qt, so little is gained by optimising its own code.
tourlab_build_quickly(tourlab_document OPTIMISE g)
tourlab_build_quickly(tourlab_ui OPTIMISE g APART ancestry editor experiment generation stepper)
