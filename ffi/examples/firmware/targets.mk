# The compiler, the linker script and the QEMU machine of each firmware target.
TARGET ?= thumbv7m-none-eabi

ifeq ($(TARGET),thumbv6m-none-eabi)
CROSS ?= arm-none-eabi-
CPU ?= -mcpu=cortex-m0 -mthumb
BOARD := microbit
QEMU := qemu-system-arm -M microbit
else ifeq ($(TARGET),thumbv7m-none-eabi)
CROSS ?= arm-none-eabi-
CPU ?= -mcpu=cortex-m3 -mthumb
BOARD := mps2
QEMU := qemu-system-arm -M mps2-an385
else ifeq ($(TARGET),riscv32imac-unknown-none-elf)
CROSS ?= riscv64-unknown-elf-
CPU ?= -march=rv32imac -mabi=ilp32
LD_EMULATION := -melf32lriscv
BOARD := virt
QEMU := qemu-system-riscv32 -M virt -bios none
endif
