find_package(benchmark REQUIRED)

foreach(name insight preset speed window)
    add_executable(${name}_benchmark ${name}_benchmark.cpp)
    target_link_libraries(${name}_benchmark PRIVATE test_support)
endforeach()
target_link_libraries(speed_benchmark PRIVATE plain_ga benchmark::benchmark)
target_link_libraries(window_benchmark PRIVATE tourlab_ui benchmark::benchmark)
