# shellcheck shell=bash
# Sourced after tools.sh: the ways in which a CMake project gets the library.
need cmake:cmake
# Visual Studio, the default on Windows, has several configurations already.
several=()
if [ "$(uname)" = Linux ]; then
    need ninja:ninja-build make:make
    several=(-G "Ninja Multi-Config")
elif [ "$(uname)" = Darwin ]; then
    several=(-G Xcode)
fi
vectors_as_c
user="${scratch:?}/my projects"

# user_project WHAT CMAKE-ARGUMENT... builds the project of this folder in a new folder, $build, and runs its
# tests unless $only_link is set.
user_project() {
    mkdir -p "$user"
    build=$(mktemp -d "$user/XXXXXX")
    quietly cmake -S tests/cmake -B "$build" -DVECTORS="$scratch" "${@:2}"
    quietly cmake --build "$build" --config Debug --parallel 2
    [ -n "${only_link:-}" ] || (cd "$build" && quietly ctest --build-config Debug --output-on-failure --no-tests=error)
    echo "ok: $1"
}

# both_routes SYSTEM CMAKE-ARGUMENT... uses the checkout in place, and then installed in $user/prefix.
both_routes() {
    user_project "$1, add_subdirectory" ${several[@]+"${several[@]}"} "${@:2}" -DCHECKOUT="${root:?}"
    quietly cmake -S . -B "$user/library" "${@:2}"
    quietly cmake --build "$user/library"
    # An installation can be moved, and needs nothing of the build.
    quietly cmake --install "$user/library" --config Debug --prefix "$user/first"
    mv "$user/first" "$user/prefix"
    discard "$user/library"
    user_project "$1, find_package and the C tests" "${@:2}" -DCMAKE_PREFIX_PATH="$user/prefix" -DALL_TESTS=ON
}
