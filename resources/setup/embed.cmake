# Writes the definition of embeddedFile() (core/library/embedded.hpp).
#   cmake -DROOT=<source tree> -DFILES=<paths in it, comma-separated> -DOUTPUT=<file> -P embed.cmake
string(REPLACE "," ";" files "${FILES}")
set(cases "")
foreach(path IN LISTS files)
    file(READ "${ROOT}/${path}" hex HEX)
    string(LENGTH "${hex}" digits)
    math(EXPR size "${digits} / 2")
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${hex}")
    string(APPEND cases
        "    if (path == \"${path}\") {\n"
        "        static constexpr char bytes[] = {${bytes}};\n"
        "        return std::string_view(bytes, ${size});\n"
        "    }\n")
endforeach()
file(WRITE "${OUTPUT}"
    "#include \"core/library/embedded.hpp\"\n\n"
    "std::optional<std::string_view> tourlab::embeddedFile(std::string_view path) {\n"
    "${cases}    return std::nullopt;\n}\n")
