@ Reads a font that lies in flash as text. hal/font-layout.ts has its sections and columns.

.equ CODE_DIGITS, 7
.equ CODE_COLUMN, 3         @ as a power of two
.equ WIDTH_DIGITS, 3
.equ WIDTH_COLUMN, 4
.equ START_DIGITS, 8        @ as many as the glyphs that share one start

.equ PIECE_SHIFT, 14

@ Adds a place to the address of the text. Three characters after each piece are no part of it.
.macro to_address text, place, through
    lsrs \through, \place, #PIECE_SHIFT
    adds \text, \through
    adds \text, \through
    adds \text, \through
    adds \text, \place
.endm

@ Reads r1 decimal digits from the place r0 into r0. Spaces count as zeros. No number is cut in two. Changes r1 to r3.
read_decimal:
    push {r4, lr}
    ldr r2, [own, #FONT_TEXT]
    to_address r2, r0, r3
    adds r1, r2
    movs r0, #0
    movs r4, #10
decimal_next:
    ldrb r3, [r2]
    lsls r3, r3, #28
    lsrs r3, r3, #28
    muls r0, r4
    adds r0, r3
    adds r2, #1
    cmp r2, r1
    bne decimal_next
    pop {r4, pc}

@ Looks for `point` in `font`. Gives its width in r0, or -1, and the place of its first digit of base64 in r1. Sets FONT_TEXT.
.equ LOWEST, 0
.equ HIGHEST, 4             @ the glyph after the last that it may be
.equ PROBE, 8
.equ COLUMNS_BEFORE, LOWEST
.equ SEARCH_BYTES, 12
search_flash:
    push {lr}
    sub sp, #SEARCH_BYTES
    ldr r1, [font, #VARIABLE]
    ldr r0, [state, #BLOCK_BYTES]
    adds r0, r1
    ldr r2, [font, #FIRST_ADDRESS]
    cmp r0, r2
    beq search_text
@ The text is no flat string. Then its variable, which is not aligned, starts with its address.
    movs r2, #4
search_pointer_next:
    subs r2, #1
    ldrb r3, [r1, r2]
    lsls r0, r0, #8
    orrs r0, r3
    cmp r2, #0
    bne search_pointer_next
search_text:
    str r0, [own, #FONT_TEXT]
    movs r1, #0
    str r1, [sp, #LOWEST]
    ldr r2, [font, #GLYPH_COUNT]
    str r2, [sp, #HIGHEST]
@ A binary search. Most fonts start with all of ASCII, so the first probe is where that would put the glyph.
    movs r0, point
    subs r0, #SPACE
    cmp r0, r2
    blo search_probe
search_middle:
    ldr r0, [sp, #LOWEST]
    ldr r1, [sp, #HIGHEST]
    cmp r0, r1
    bhs search_missing
    adds r0, r1
    lsrs r0, r0, #1
search_probe:
    str r0, [sp, #PROBE]
    lsls r0, r0, #CODE_COLUMN
    adds r0, #1
    movs r1, #CODE_DIGITS
    bl read_decimal
    ldr r1, [sp, #PROBE]
    cmp r0, point
    beq search_found
    blo search_above
    str r1, [sp, #HIGHEST]
    b search_middle
search_above:
    adds r1, #1
    str r1, [sp, #LOWEST]
    b search_middle
search_missing:
    movs r0, #0
    subs r0, #1
    b search_return

@ Adds up the widths from the last listed start. Meanwhile HIGHEST is the glyph whose width is read next.
search_found:
    movs r0, #START_DIGITS - 1
    bics r1, r0
    movs r0, #0
    str r0, [sp, #COLUMNS_BEFORE]
search_width:
    str r1, [sp, #HIGHEST]
    movs r0, #WIDTH_COLUMN
    muls r0, r1
    ldr r1, [font, #WIDTHS_AT]
    adds r0, r1
    adds r0, #1
    movs r1, #WIDTH_DIGITS
    bl read_decimal
    ldr r1, [sp, #HIGHEST]
    ldr r2, [sp, #PROBE]
    cmp r1, r2
    beq search_start
    ldr r2, [sp, #COLUMNS_BEFORE]
    adds r2, r0
    str r2, [sp, #COLUMNS_BEFORE]
    adds r1, #1
    b search_width
search_start:
    str r0, [sp, #HIGHEST]
    movs r0, #START_DIGITS - 1
    bics r1, r0
    ldr r0, [font, #STARTS_AT]
    adds r0, r1
    movs r1, #START_DIGITS
    bl read_decimal
    ldr r1, [font, #FONT_HEIGHT]
    adds r1, #7
    lsrs r1, r1, #3
    ldr r2, [sp, #COLUMNS_BEFORE]
    muls r1, r2
@ Four digits hold three bytes. So n bytes into a group lie n + n / 3 digits into it.
    movs r2, #3
    ands r2, r0
    adds r2, r1
    adds r1, r0
    movs r0, #0xaa
    lsls r0, r0, #8
    adds r0, #0xab          @ a third, in units of 2 to the power -17
    muls r2, r0
    lsrs r2, r2, #17
    adds r1, r2
    ldr r2, [font, #DATA_AT]
    adds r1, r2
    ldr r0, [sp, #HIGHEST]
search_return:
    add sp, #SEARCH_BYTES
    pop {pc}

@ Gives the glyph's byte at r0 in the low bits of r0. That is an address, or else a place in FONT_TEXT. Changes r1.
read_glyph_byte:
    ldr r1, [own, #FONT_TEXT]
    cmp r1, #0
    bne read_base64
    ldrb r0, [r0]
    bx lr
@ The data starts at a multiple of four, so no group of digits is cut in two.
read_base64:
    push {r2, r3}
    to_address r1, r0, r2
    lsls r3, r0, #30
    lsrs r3, r3, #29        @ the bits of the first digit that belong to the byte before
    adr r2, DIGIT_VALUES
    subs r2, #FIRST_DIGIT
    ldrb r0, [r1]
    ldrb r0, [r2, r0]
    ldrb r1, [r1, #1]
    ldrb r1, [r2, r1]
    lsls r0, r0, #6
    orrs r0, r1
    lsls r0, r3
    lsrs r0, r0, #4
    pop {r2, r3}
    bx lr

@ Those of base64's digits, by their codes from "+" to "z".
.equ FIRST_DIGIT, 43
.balign 4
DIGIT_VALUES:
    .byte 62, 0, 0, 0, 63, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 0, 0, 0, 0, 0, 0, 0
    .byte 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25
    .byte 0, 0, 0, 0, 0, 0
    .byte 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51
