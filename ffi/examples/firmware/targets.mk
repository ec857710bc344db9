# For each target that the example runs on: the compiler's flags, the linker script and QEMU's machine.
ifeq ($(TARGET),thumbv6m-none-eabi)
CPU ?= -mcpu=cortex-m0 -mthumb
BOARD := microbit
QEMU := qemu-system-arm -M microbit
else ifeq ($(TARGET),thumbv7m-none-eabi)
CPU ?= -mcpu=cortex-m3 -mthumb
BOARD := mps2
QEMU := qemu-system-arm -M mps2-an385
else ifneq ($(filter thumbv7em-none-eabi%,$(TARGET)),)
CPU ?= -mcpu=cortex-m4 -mthumb $(if $(filter %hf,$(TARGET)),-mfloat-abi=hard -mfpu=fpv4-sp-d16)
BOARD := mps2
QEMU := qemu-system-arm -M mps2-an386
else ifneq ($(filter thumbv8m.main-none-eabi%,$(TARGET)),)
CPU ?= -mcpu=cortex-m33 -mthumb $(if $(filter %hf,$(TARGET)),-mfloat-abi=hard -mfpu=fpv5-sp-d16)
BOARD := mps2-an505
QEMU := qemu-system-arm -M mps2-an505
else ifneq ($(filter $(patsubst %,riscv32%-unknown-none-elf,i im imc imac),$(TARGET)),)
CPU ?= -march=$(TARGET:riscv%-unknown-none-elf=rv%) -mabi=ilp32
BOARD := virt
QEMU := qemu-system-riscv32 -M virt -bios none
else ifeq ($(and $(CPU),$(BOARD)),)
$(error the example has no board for $(TARGET): see targets.mk, or give CPU, BOARD and QEMU)
endif
