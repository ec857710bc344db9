/* QEMU's RISC-V virt machine. */
MEMORY {
    FLASH : ORIGIN = 0x80000000, LENGTH = 1M
    RAM : ORIGIN = 0x80100000, LENGTH = 16M
}
INCLUDE sections.ld
