cmake_minimum_required(VERSION 3.25)
project(CompareOperators LANGUAGES CXX)

find_package(TourLab 0.2 REQUIRED)
add_executable(compare compare.cpp)
target_link_libraries(compare PRIVATE TourLab::core)
