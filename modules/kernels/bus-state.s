@ What the kernels know of a bus. r6 points to it. JavaScript sets every field, in this order.

.equ PAGE_COMMAND, 0
.equ CHIP_WIDTH, 4          @ 0 for one chip, which takes its column in two nibbles
.equ FIRST_COLUMN, 8
.equ ANNOUNCE, 12           @ the command that announces data on a 3-line bus, else 0
.equ REGISTER_PIN, 16
.equ SELECT_PIN, 20
.equ FIRST_STROBE, 24
.equ SECOND_STROBE, 28
.equ SPI_UNIT, 32           @ its address, or 0 for a parallel bus
.equ HOLD_LOOPS, 36
.equ REST_LOOPS, 40
.equ DATA_PINS, 44
.equ LOW_NIBBLE_PINS, 48    @ 16 masks
.equ HIGH_NIBBLE_PINS, 112  @ 16 masks
.equ BUS_BYTES, 176

@ The RP2040's single-cycle GPIO registers, at 0xd0000000.
.equ GPIO_TOP_BYTE, 0xd0
.equ GPIO_SET, 0x14
.equ GPIO_CLEAR, 0x18
.equ GPIO_TOGGLE, 0x1c
