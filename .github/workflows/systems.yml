# What .ci/run cannot do on Linux: real Windows, real macOS and real MATLAB.
name: systems

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  native:
    name: ${{ matrix.name }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: Windows with Visual Studio 2022, os: windows-2022, target: x86_64-pc-windows-msvc }
          - { name: Windows with the latest Visual Studio, os: windows-latest, target: x86_64-pc-windows-msvc }
          - { name: Windows with MinGW, os: windows-latest, target: x86_64-pc-windows-gnu }
          - { name: macOS, os: macos-latest, target: aarch64-apple-darwin }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - name: Convert line ends, as Git for Windows does by default
        run: git config --global core.autocrlf true
      - uses: actions/checkout@v7
      - run: rustup target add ${{ matrix.target }}
      - name: Have CMake use MinGW
        if: endsWith(matrix.target, 'gnu')
        run: printf '%s\n' 'CMAKE_GENERATOR=MinGW Makefiles' CC=gcc >>"$GITHUB_ENV"
      - name: Test the crates and the command
        run: cargo test --locked --workspace --exclude nqueens-python --no-fail-fast --target ${{ matrix.target }}
      - name: Test the C library by every CMake route
        if: ${{ !cancelled() }}
        run: tests/run cmake
      - name: Install with make
        if: runner.os == 'macOS'
        run: |
          make -C ffi install PREFIX="$RUNNER_TEMP/prefix"
          cmake -S ffi/examples -B build -DCMAKE_PREFIX_PATH="$RUNNER_TEMP/prefix"
          cmake --build build
          build/simple
          build/simple_static
      - name: Build for both processors
        if: runner.os == 'macOS'
        run: |
          rustup target add x86_64-apple-darwin
          cmake -S . -B universal '-DCMAKE_OSX_ARCHITECTURES=arm64;x86_64'
          cmake --build universal
          lipo universal/stage/lib/libnqueens.a -verify_arch arm64 x86_64
          lipo universal/stage/lib/libnqueens.dylib -verify_arch arm64 x86_64

  python:
    name: Python ${{ matrix.python }} on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        # The oldest that the wheel serves, and the latest.
        python: ['3.10', '3.x']
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - run: tests/run python dist

  # MathWorks licenses these jobs for a public repository. A private one needs the secret.
  matlab:
    name: MATLAB ${{ matrix.release }} on ${{ matrix.os }} with ${{ matrix.compiler }}
    strategy:
      fail-fast: false
      matrix:
        include:
          # MATLAB takes only a Visual Studio that it knows, and windows-latest may have a later one.
          - { os: windows-2022, release: latest, compiler: Microsoft }
          # For that reason this release takes its MinGW add-on there.
          - { os: windows-latest, release: R2022b, compiler: MinGW, products: MATLAB_Support_for_MinGW-w64_C/C++_Compiler }
          - { os: macos-latest, release: latest, compiler: Xcode }
          - { os: ubuntu-latest, release: latest, compiler: gcc }
          - { os: ubuntu-24.04, release: R2021a, compiler: gcc }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      MLM_LICENSE_TOKEN: ${{ secrets.MLM_LICENSE_TOKEN }}
    steps:
      - uses: actions/checkout@v7
      - uses: matlab-actions/setup-matlab@v3
        with:
          release: ${{ matrix.release }}
          products: ${{ matrix.products }}
      - name: Check which compiler MATLAB takes
        uses: matlab-actions/run-command@v3
        with:
          command: c = mex.getCompilerConfigurations('C', 'Selected'), assert(contains(c(1).Name, '${{ matrix.compiler }}'))
      - uses: matlab-actions/run-command@v3
        with:
          command: addpath('ffi/matlab', 'tests/octave'); nqueens.build; run_tests
