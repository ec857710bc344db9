# shellcheck shell=bash
# Sourced after tools.sh: starts a Windows of the suite's own, in which `wine` runs programs.
need wine:wine :wine64 x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64-win32
# Without .NET and a browser, Wine has nothing to download. It shows no window, and starts no debugger.
export WINEPREFIX=${scratch:?}/wine WINEDEBUG=-all,err+virtual LC_ALL=C.UTF-8
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
unset DISPLAY WAYLAND_DISPLAY
mkdir "$WINEPREFIX" "$scratch/wine-bin"
# Debian's Wine has no preloader, so a heap at a random address can lie where Windows keeps its own data. Then
# one program in a few thousand dies as it starts: "failed to map the shared user data".
printf '#!/bin/sh\nexec setarch -R "%s" "$@"\n' "$(command -v wine)" >"$scratch/wine-bin/wine"
chmod +x "$scratch/wine-bin/wine"
PATH=$scratch/wine-bin:$PATH
trap 'wineserver --kill && wineserver --wait; rm -rf "$scratch"' EXIT
# The server and its services stay, so that no test starts them and then waits for its pipes to close.
wineserver --persistent >"$scratch/wine.log" 2>&1
timeout 600 wine wineboot --init >>"$scratch/wine.log" 2>&1 || fail "Wine did not start: $(cat "$scratch/wine.log")"
prng=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
[ -e "$prng" ] || x86_64-w64-mingw32-gcc -shared tests/windows/process_prng.c -ladvapi32 -o "$prng"
