# On a tag such as v0.3.0: builds and tests the files of a release, and makes a draft release of them.
# Started by hand, it only leaves them as the artifact `release`.
name: release

on:
  push:
    tags: ['v[0-9]*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  desktop:
    name: ${{ matrix.target }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { os: macos-15, target: aarch64-apple-darwin }
          - { os: macos-15-intel, target: x86_64-apple-darwin }
          # This image has Visual Studio 2022, which MATLAB knows too. What it builds also links with later ones.
          - { os: windows-2022, target: x86_64-pc-windows-msvc }
          - { os: windows-2022, target: x86_64-pc-windows-gnu }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: '3.13'
      - run: rustup target add "$TARGET"
      - name: Have CMake use MinGW
        if: endsWith(matrix.target, 'windows-gnu')
        run: printf '%s\n' 'CMAKE_GENERATOR=MinGW Makefiles' CC=gcc >>"$GITHUB_ENV"
      - run: make -C ffi dist TARGET="$TARGET"
      - run: tests/run dist
      - name: Leave the wheel for Windows to MSVC, since both have one name
        if: endsWith(matrix.target, 'windows-gnu')
        run: rm target/dist/*.whl
      - uses: actions/upload-artifact@v7
        with:
          name: part-${{ matrix.target }}
          path: target/dist/nqueens*
          if-no-files-found: error

  firmware:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - run: sudo apt-get update && sudo apt-get install -y binutils-arm-none-eabi binutils-riscv64-unknown-elf
      - run: xargs rustup target add <ffi/packaging/firmware-targets.txt
      - run: xargs -I {} make -C ffi dist TARGET={} <ffi/packaging/firmware-targets.txt
      - run: tests/run firmware other-cortex-m risc-v
      - uses: actions/upload-artifact@v7
        with:
          name: part-firmware
          path: target/dist/nqueens*
          if-no-files-found: error

  source:
    name: source packages and playground
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - run: rustup target add wasm32-unknown-unknown
      - run: tests/run package browser
      - run: make -C ffi dist-source playground
      - name: Name the playground after the version
        run: . ffi/scripts/common.sh && cp target/playground/index.html "target/dist/nqueens-$VERSION-playground.html"
      - uses: actions/upload-artifact@v7
        with:
          name: part-source
          path: target/dist/nqueens*
          if-no-files-found: error

  # MathWorks licenses these jobs for a public repository. A private one needs the secret, and without it the
  # release has no MEX files.
  mex:
    name: MEX file for ${{ matrix.target }}
    needs: desktop
    continue-on-error: true
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { os: macos-15, target: aarch64-apple-darwin }
          - { os: windows-2022, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      MLM_LICENSE_TOKEN: ${{ secrets.MLM_LICENSE_TOKEN }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: part-${{ matrix.target }}
          path: target/dist
      # A MEX file usually works in later releases too.
      - uses: matlab-actions/setup-matlab@v3
        with:
          release: R2024b
      - uses: matlab-actions/run-command@v3
        with:
          command: addpath('ffi/matlab/package', 'tests/octave'); add_mex('target/dist'); run_tests
      - uses: actions/upload-artifact@v7
        with:
          name: part-mex-${{ matrix.target }}
          path: target/dist/nqueens-*-mex-*.zip
          if-no-files-found: error

  release:
    needs: [desktop, firmware, source, mex]
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          pattern: part-*
          merge-multiple: true
          path: target/dist
      - run: ffi/scripts/checksums target/dist
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: target/dist
      - name: Make a draft release
        if: github.ref_type == 'tag'
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          . ffi/scripts/common.sh
          [ "$GITHUB_REF_NAME" = "v$VERSION" ] || refuse "the tag is $GITHUB_REF_NAME, but the version is $VERSION"
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --title "nqueens $VERSION" --generate-notes target/dist/*
