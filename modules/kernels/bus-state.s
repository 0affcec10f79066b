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
@ The addresses of registers. An RP2's are above 2^31 and take a word of pins; an STM32's are port A's, and take half.
.equ GPIO_SET, 48
.equ GPIO_CLEAR, 52
.equ STROBE_ON, 56          @ one of those two
.equ STROBE_OFF, 60         @ the other
.equ LOW_NIBBLE_PINS, 64    @ 16 masks
.equ HIGH_NIBBLE_PINS, 128  @ 16 masks
.equ BUS_BYTES, 192

.equ PORT_SHIFT, 10         @ an STM32's ports lie 2 to this power apart
