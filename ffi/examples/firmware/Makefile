# make run [TARGET=TRIPLE] [QUEENS=N] [MAIN=chosen.c]: builds an example, and runs it in QEMU.
.DEFAULT_GOAL := build
include library.mk targets.mk
MAIN ?= main.c
QUEENS ?= 2500
LIBC ?= -nostdlib
CFLAGS := -std=c99 -Os -Wall -Wextra -Wpedantic -Werror -ffreestanding -ffunction-sections -fdata-sections

.PHONY: build run

build: $(LIBRARY)
	$(CROSS)gcc $(CPU) $(CFLAGS) $(EXTRA) -DQUEENS=$(QUEENS) -I$(INCLUDE_DIR) -I. $(MAIN) platform.c \
		$(LIBC) -T $(BOARD).ld -Wl,--gc-sections,-z,noexecstack,--no-warn-rwx-segments \
		$(LIBRARY) $(LIBS) -lgcc -o $(ELF)

run: build
	$(QEMU) -display none -monitor none -serial none -nic none -icount shift=0 \
		-semihosting-config enable=on,target=native -kernel $(ELF) 2>&1
