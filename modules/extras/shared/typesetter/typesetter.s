@ Draws, measures and wraps a whole text in any font, scale and turn, straight from the font's pages.
@
@ Each entry takes three doubles and a typeface, and finds its text in the buffer or at LONG_START. The text's last
@ byte is its style. An entry gives 1, and does nothing, where JavaScript must first move or clean the text.
.equ TEXT_BYTES, 128
.include "../../../kernels/extra.s"
uses to_integer
uses solid
uses paint
uses plot
uses level_at
uses visible
uses paint_box
uses plain_text
.include "data.s"

.global draw, box, measure, fit, DATA, BOX, LONG_START, REPERTOIRE, RESULTS, TEXT, TEXT_BYTES, BACKGROUND_GIVEN, LATIN
.global TURNS_SHIFT, CLEANED, FIRST_FONT, HEADER_BYTES, FLASH_RECORD_BYTES, IN_HEAP, IN_FLASH, BUILT_IN, PROPORTIONAL

@ measure(-, -, -, typeface) gives the widest line in LINE_WIDTH, and TEXT_HEIGHT.
measure:
    begin
    bl open
    movs r0, #1
    lsls r0, r0, #UNBOUNDED
    bl plain_lines
    bl measure_lines
    b close

@ fit(room, -, -, typeface) gives the bytes of the line that fit in LINE_END, and their LINE_WIDTH.
fit:
    begin
    bl open
    ldr r0, [state, #ARGUMENTS]
    bl plain_lines
    push {at}
    bl break_line
    pop {r1}
    ldr r0, [own, #LINE_END]
    subs r0, r1
    str r0, [own, #LINE_END]
close:
    bl forget_text
    b succeed

@ draw(x, y, level, typeface) draws on the background in BACKGROUND_GIVEN.
draw:
    begin
    bl open
    movs r0, #BACKGROUND_GIVEN
    adds r0, own
    bl to_integer
    str result, [state, #BACKGROUND]
    ldr r0, [sp, #TYPEFACE_ARGUMENT]
    bl suits_blitter
    bne draw_in_typeface
    push {own}
    bl plain_text
    pop {own}
    b close
draw_in_typeface:
    bl find_sight
    movs r0, #1
    lsls r0, r0, #WIDEST_GLYPH
    ldr r1, [own, #SIGHT_RIGHT]
    adds r0, r1
    bl plain_lines
    b set_lines

@ box(x, y, level, typeface) draws the lines that fit into the box which BOX describes.
box:
    begin
    bl open
    movs r0, #1
    lsls r0, r0, #FAR
    str r0, [state, #BACKGROUND]
    bl find_sight
set_lines:
    ldr r0, [own, #HALVES_ABOVE]
    cmp r0, #0
    beq set_line
    bl measure_lines
    ldr r0, [own, #BOX_HEIGHT]
    ldr r1, [own, #TEXT_HEIGHT]
    subs r0, r1
    ldr r1, [own, #HALVES_ABOVE]
    muls r0, r1
    asrs r0, r0, #1
@ r0 is the line's top.
set_line:
    str r0, [own, #LINE_TOP]
    ldr r1, [own, #SIGHT_BOTTOM]
    cmp r0, r1
    bge close
    ldr r1, [own, #LINE_HEIGHT]
    adds r0, r1
    ldr r1, [own, #BOX_HEIGHT]
    cmp r0, r1
    bgt close
    push {r0}
    push {at}
    bl break_line
    pop {r0}
    ldr r1, [sp]
    ldr r2, [own, #SIGHT_TOP]
    cmp r1, r2
    ble set_next_line
    bl draw_text_line
set_next_line:
    pop {r0}
    cmp at, end
    bls set_line
    b close

@ Sets the flags to "equal" where the blitter's own text routine would draw the same. r0 is the typeface argument.
suits_blitter:
    ldr r1, [own, #TURNS]
    orrs r0, r1
    ldr r1, [own, #SCALE]
    subs r1, #1
    orrs r0, r1
    bne suits_done
    ldr r0, [own, #REPERTOIRE]
    cmp r0, #0
    beq suits_done
    movs r1, at
suits_next:
    cmp r1, end
    beq suits_done
    ldrb r0, [r1]
    adds r1, #1
    cmp r0, #LAST_LATIN_LEAD
    bls suits_next
suits_done:
    bx lr

.include "lines.s"
.include "ideographs.s"
.include "lookup.s"
.include "ink.s"
.include "../../../kernels/text-buffer.s"

forget_text:
    movs r0, #0
    str r0, [own, #LONG_START]
    movs at, #TEXT
    adds at, own
    b wipe

@ Finds the data, the typeface, the text and its style, or else leaves the entry.
open:
    adr own, DATA
    adr r0, BUILT_IN_TYPEFACE
    ldr r1, [sp, #TYPEFACE_ARGUMENT]
    push {lr}
    cmp r1, #0
    beq open_text
    ldr r0, [state, #BLOCK_BYTES]
    adds r0, r1
open_text:
    str r0, [own, #TYPEFACE]
    ldr at, [own, #LONG_START]
    ldr end, [own, #LONG_END]
    cmp at, #0
    bne open_style
    movs at, #TEXT
    adds at, own
    bl find_end
    bcs open_refuse
open_style:
    ldrb r0, [end]
    movs r1, #(1 << TURNS_SHIFT) - 1
    ands r1, r0
    str r1, [own, #SCALE]
    ldr r2, [own, #TYPEFACE]
    ldr r2, [r2]
    muls r1, r2
    str r1, [own, #LINE_HEIGHT]
    lsrs r1, r0, #TURNS_SHIFT
    movs r2, #3
    ands r1, r2
    str r1, [own, #TURNS]
    cmp r0, #CLEANED
    bhs open_done
@ Looks for carriage returns, and for the first bytes of what lcm-unicode may compose or drop: see its patterns.espruino.ts.
    movs r1, at
open_next:
    cmp r1, end
    beq open_done
    ldrb r0, [r1]
    adds r1, #1
    cmp r0, #RETURN
    beq open_refuse
    cmp r0, #0xc2
    blo open_next
    ldrb r2, [r1]
    bne open_beyond_latin
    cmp r2, #0xad
    beq open_refuse
open_beyond_latin:
    cmp r0, #0xcc
    beq open_refuse
    cmp r0, #0xcd
    beq open_refuse
    cmp r0, #0xf3
    beq open_refuse
    cmp r0, #0xef
    bne open_punctuation
    subs r2, #0xb8
    cmp r2, #0xbb - 0xb8
    bls open_refuse
open_punctuation:
    cmp r0, #0xe2
    bne open_next
    cmp r2, #0x84
    beq open_refuse
    cmp r2, #0x81
    beq open_refuse
    cmp r2, #0x80
    bne open_next
@ Dashes, quotes and the ellipsis lie between the invisible characters.
    ldrb r2, [r1, #1]
    subs r2, #0x90
    cmp r2, #0xa9 - 0x90
    bls open_next
open_refuse:
    bl forget_text
    pop {r0}
    bl refuse               @ too far for b
open_done:
    pop {pc}

.balign 4
BUILT_IN_TYPEFACE:
    .word CELL_HEIGHT
    .word BUILT_IN, HEADER_BYTES, CELL_HEIGHT, 0, 0, 0, 0
    .word NO_MORE_FONTS
DATA:
