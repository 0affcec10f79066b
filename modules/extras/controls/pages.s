@ Bit operations on pages, for Espruino. Each covers a fixed part of the kernel's own state, whatever its arguments.

.equ PAGE_BYTES, 192
.equ STATE_BYTES, 512       @ two pages, or the SBN1661's frame
.equ STATE_WORDS, 128

@ shift(lastRow) moves the rows of the first page down by one. Bit 0 of the second page enters, and takes the row that leaves.
shift:
    push {r4-r7, lr}
    bl find_state
    movs r1, #2
    lsls r1, r0
    subs r1, #1
    movs r6, r7
    adds r6, #PAGE_BYTES
    movs r5, #PAGE_BYTES
shift_column:
    subs r5, #1
    ldrb r2, [r7, r5]
    ldrb r3, [r6, r5]
    movs r4, r2
    lsrs r4, r0
    strb r4, [r6, r5]
    lsrs r3, r3, #1
    movs r4, r2
    adcs r4, r4
    eors r4, r2
    ands r4, r1
    eors r4, r2
    strb r4, [r7, r5]
    cmp r5, #0
    bne shift_column
    pop {r4-r7, pc}

@ convert(upsideDown, mask) reverses the bits of every byte if asked, and XORs it with the mask.
convert:
    push {r4-r7, lr}
    bl find_state
    movs r5, #STATE_WORDS
    lsls r5, r5, #2
convert_byte:
    subs r5, #1
    ldrb r2, [r7, r5]
    cmp r0, #0
    beq convert_store
    movs r3, r2
    movs r4, #8
convert_bit:
    lsrs r3, r3, #1
    adcs r2, r2
    subs r4, #1
    bne convert_bit
convert_store:
    eors r2, r1
    strb r2, [r7, r5]
    cmp r5, #0
    bne convert_byte
    pop {r4-r7, pc}

.include "../../kernels/state.s"

.global shift, convert, STATE, STATE_BYTES, PAGE_BYTES
