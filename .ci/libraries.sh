# shellcheck shell=bash disable=SC2154
# For .ci/slow: Debian's libraries, built again from their source packages for another toolchain.

# debian_sources FOLDER PACKAGE...: unpacks each as FOLDER/PACKAGE, and leaves apt's settings alone.
debian_sources() {
    local folder=$1 package
    shift
    mkdir -p "$folder/lists/partial"
    local apt=(apt-get -qq -o "Dir::Etc::SourceList=$folder/sources.list" -o Dir::Etc::SourceParts=/dev/null
        -o "Dir::State::Lists=$folder/lists" -o "Dir::Cache=$folder/lists")
    echo "deb-src $(debian_mirror) $(system_field VERSION_CODENAME) main" >"$folder/sources.list"
    for package; do
        [[ -d $folder/$package ]] && continue
        compgen -G "$folder/lists/*Sources*" >/dev/null || "${apt[@]}" update
        # apt has checked the files against the archive's signed index.
        (cd "$folder" && "${apt[@]}" source --download-only "$package" && dpkg-source -q --no-check -x "$package"_*.dsc "$package")
    done >&2
}

# The one that this system installs from.
debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' "Codename: $(system_field VERSION_CODENAME)" 'Origin: Debian' | sed -n 1p
}

# build_library PREFIX NAME CMAKE_OPTION...
build_library() {
    local prefix=$1 name=$2 sources=$root/build/sources
    shift 2
    [[ -e $prefix/$name.done ]] && return 0
    debian_sources "$sources" "$name"
    echo "Building $name for ${prefix##*/}" >&2
    {
        cmake -G Ninja -S "$sources/$name" -B "$prefix/work/$name" -DCMAKE_BUILD_TYPE=MinSizeRel -Wno-dev \
            -DCMAKE_INSTALL_PREFIX="$prefix" -DBUILD_SHARED_LIBS=OFF -DCMAKE_POSITION_INDEPENDENT_CODE=ON "$@"
        cmake --build "$prefix/work/$name" --target install
    } >/dev/null
    touch "$prefix/$name.done"
}

# Those whose interface depends on the C++ library.
build_cxx_libraries() {
    local prefix=$1
    shift
    build_library "$prefix" fmtlib -DFMT_TEST=OFF -DFMT_DOC=OFF "$@"
    build_library "$prefix" pugixml "$@"
    build_library "$prefix" googletest "$@"
}

build_windows_libraries() {
    local prefix=$1
    local toolchain=(--toolchain "$root/resources/setup/mingw.cmake" -DCMAKE_FIND_ROOT_PATH="$prefix")
    build_cxx_libraries "$prefix" "${toolchain[@]}"
    build_library "$prefix" libarchive "${toolchain[@]}" \
        -DENABLE_{TEST,TAR,CPIO,CAT,UNZIP,WERROR,CNG,OPENSSL,ICONV,LIBXML2,EXPAT,ACL,XATTR}=OFF
    rm -f "$prefix"/lib/libarchive.dll.a
    [[ ! -e $prefix/lib/libarchive_static.a ]] || mv "$prefix"/lib/libarchive{_static,}.a
    # Libraries that are only headers serve as they are, away from the C library's.
    mkdir -p "$prefix/share/cmake"
    ln -sf /usr/include/{boost,CLI,nanoflann.hpp,nlohmann} "$prefix/include"
    cp -r /usr/share/cmake/{CLI11,nlohmann_json} "$prefix/share/cmake"
}
