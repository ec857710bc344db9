# For Linux and macOS. On Windows, use ../CMakeLists.txt; `make dist` also runs there, from Git's bash.
#
# make                         the libraries, in ../target/c
# make install PREFIX=DIR      with the headers, nqueens.pc and a CMake package
# make firmware TARGET=TRIPLE  ../target/firmware/TRIPLE/libnqueens.a
# make octave-package          ../target/octave/nqueens-VERSION.tar.gz, for Octave's `pkg install`
# make playground              ../target/playground/index.html
# make dist [TARGET=TRIPLE]    the built files of a release, in ../target/dist; PARTS chooses some: see scripts/dist
# make dist-source             the crates and Python's sdist, in ../target/dist
# make header                  rewrites ../include/nqueens.h
PREFIX ?= /usr/local
CARGO ?= cargo
DIST ?= ../target/dist
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' ../Cargo.toml)
SYSTEM := $(if $(filter Darwin,$(shell uname)),macos,linux)
INSTALL_IN := scripts/install-library $(SYSTEM) ../target/release

.PHONY: all install firmware octave-package playground dist dist-source header

all:
	$(CARGO) build --release --locked -p nqueens-ffi --target-dir ../target
	rm -rf ../target/c
	$(INSTALL_IN) ../target/c/prefix
	mv ../target/c/prefix/lib/libnqueens.* ../target/c
	rm -r ../target/c/prefix

install: all
	$(INSTALL_IN) "$(DESTDIR)$(PREFIX)"

firmware:
	scripts/firmware $(or $(TARGET),thumbv7m-none-eabi)

octave-package:
	rm -rf ../target/octave
	scripts/dist ../target/octave "" octave
	mv ../target/octave/*.tar.gz ../target/octave/nqueens-$(VERSION).tar.gz
	rm ../target/octave/SHA256SUMS

playground:
	web/build

# The quotes also make Windows' make use its shell, rather than look for a program.
dist:
	scripts/dist "$(DIST)" "$(TARGET)" $(PARTS)

dist-source:
	scripts/dist-source "$(DIST)"

header:
	NQUEENS_WRITE_HEADER=1 $(CARGO) test -p nqueens-ffi --test header
