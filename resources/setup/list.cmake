# tourlab_list(KIND FOLDER HEADER NAME...) compiles core/FOLDER/NAME.cpp for each name, and defines
# listedKINDs() (core/support/listed.hpp) to return their declarations. The file
# mutation/double_bridge.cpp must define `MutationInfo doubleBridgeMutation()`.
function(tourlab_list kind folder header)
    set(declarations "")
    set(calls "")
    foreach(name IN LISTS ARGN)
        target_sources(tourlab_engine PRIVATE ${folder}/${name}.cpp)
        cmake_path(GET name FILENAME function)
        while(function MATCHES "^([^_]*)_(.)(.*)$")
            string(TOUPPER "${CMAKE_MATCH_2}" capital)
            set(function "${CMAKE_MATCH_1}${capital}${CMAKE_MATCH_3}")
        endwhile()
        string(APPEND declarations "${kind}Info ${function}${kind}();\n")
        string(APPEND calls "        ${function}${kind}(),\n")
    endforeach()
    set(source "${CMAKE_CURRENT_BINARY_DIR}/listed/${folder}.cpp")
    file(CONFIGURE OUTPUT "${source}" @ONLY CONTENT [[
#include "core/@header@"
#include "core/support/listed.hpp"

namespace tourlab {

// NOLINTBEGIN(readability-redundant-declaration): a unity build has seen the definitions
@declarations@// NOLINTEND(readability-redundant-declaration)

std::vector<@kind@Info> listed@kind@s() {
    return {
@calls@    };
}

} // namespace tourlab
]])
    target_sources(tourlab_engine PRIVATE "${source}")
endfunction()
