cmake_minimum_required(VERSION 3.13)
project(example C)
find_package(nqueens 0.1 REQUIRED)

add_executable(simple simple.c)
target_link_libraries(simple nqueens::nqueens)

add_executable(simple_static simple.c)
target_link_libraries(simple_static nqueens::nqueens_static)
