# Where the example finds the library and the compiler in a checkout. A release has its own version of this file.
TARGET ?= thumbv7m-none-eabi
ROOT := ../../..
INCLUDE_DIR := $(ROOT)/include
LIBRARY := $(ROOT)/target/firmware/$(TARGET)/libnqueens.a
ELF ?= $(dir $(LIBRARY))example.elf

ifndef CROSS
CROSS := $(or $(shell $(ROOT)/ffi/scripts/firmware-tools $(TARGET)),$(error no compiler for $(TARGET)))
endif

$(LIBRARY):
	$(MAKE) -C $(ROOT)/ffi firmware TARGET=$(TARGET)
