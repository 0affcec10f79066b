@ Paints glyphs as runs of pixels down their columns, which serves every scale and turn.

.equ FULL_COVERAGE, 3

@ Turns a rectangle clockwise about the pixel (0, 0), by r4 quarter turns. Changes r4 and r5.
turn_rectangle:
    subs r4, #1
    bmi turn_rectangle_done
    adds r5, y, height
    movs y, x
    movs x, #1
    subs x, r5
    swap width, height, r5
    b turn_rectangle
turn_rectangle_done:
    bx lr

@ Takes a rectangle from the text's axes to the user's.
place:
    push {r4, r5, lr}
    ldr r4, [own, #TURNS]
    bl turn_rectangle
    ldr r4, [state, #ORIGIN_X]
    adds x, r4
    ldr r4, [state, #ORIGIN_Y]
    adds y, r4
    pop {r4, r5, pc}

find_sight:
    push {r4, r5, lr}
    bl visible
    subs width, left
    subs height, top
    ldr r4, [state, #ORIGIN_X]
    subs x, r4
    ldr r4, [state, #ORIGIN_Y]
    subs y, r4
    movs r4, #4
    ldr r5, [own, #TURNS]
    subs r4, r5
    bl turn_rectangle
    adds right, x
    adds bottom, y
    movs r4, #SIGHT_LEFT
    adds r4, own
    stm r4!, {r0-r3}
    pop {r4, r5, pc}

@ Draws the characters from r0 to LINE_END, aligned in the box.
draw_text_line:
    push {at, end, lr}
    movs at, r0
    ldr end, [own, #LINE_END]
    ldr r0, [own, #BOX_WIDTH]
    ldr r1, [own, #LINE_WIDTH]
    subs r0, r1
    ldr r1, [own, #HALVES_BEFORE]
    muls r0, r1
    asrs r0, r0, #1
    push {r0}
    movs r0, #0
    subs r0, #1
    str r0, [own, #PAPER]
    ldr r0, [state, #BACKGROUND]
    test_nan r0, r1
    beq draw_next_cell
    bl solid
    ldr r0, [state, #LEVEL]
    str r0, [own, #PAPER]
    ldr x, [sp]
    ldr y, [own, #LINE_TOP]
    ldr width, [own, #LINE_WIDTH]
    ldr height, [own, #LINE_HEIGHT]
    bl place
    bl paint
@ The stack holds the pen's next place. A mark may be in sight although the pen is not, so no glyph ends the line.
draw_next_cell:
    cmp at, end
    bhs draw_line_done
    bl decode
    bl find_glyph
    ldr r1, [sp]
    adds r0, r1
    str r0, [sp]
    ldr r0, [own, #GLYPH_LEFT]
    adds r0, r1
    str r0, [own, #PEN]
    ldr r1, [own, #SIGHT_RIGHT]
    cmp r0, r1
    bge draw_next_cell
    ldr r1, [own, #COLUMNS]
    ldr r2, [own, #SCALE]
    muls r1, r2
    adds r0, r1
    ldr r1, [own, #SIGHT_LEFT]
    cmp r0, r1
    ble draw_next_cell
    bl draw_glyph
    b draw_next_cell
draw_line_done:
    pop {r0, at, end, pc}

source .req r4
columns_left .req r5
.equ ROWS_LEFT, 0
.equ ROW_MASK, 4
.equ TO_LOW_BITS, 8
draw_glyph:
    push {r4, r5, lr}
    ldr r0, [own, #COLUMNS]
    cmp r0, #0
    beq glyph_done
    ldr r0, [state, #INK]
    bl solid
    ldr r0, [state, #LEVEL]
    str r0, [state, #INK]
    ldr source, [own, #GLYPH]
    ldr r3, [own, #FONT]
    ldr r0, [r3, #FONT_TOP]
    ldr r1, [own, #SCALE]
    muls r0, r1
    ldr r1, [own, #LINE_TOP]
    adds r0, r1
    str r0, [own, #PAGE_TOP]
@ Glass with two levels shows the high bits alone.
    ldr r2, [r3, #LOW_BITS]
    ldr r1, [state, #PLANES]
    subs r1, #1
    muls r2, r1
    ldr r0, [r3, #FONT_HEIGHT]
    push {r0-r2}
glyph_page:
    movs r1, #8
    at_most r0, r1
    movs r1, #1
    lsls r1, r0
    subs r1, #1
    str r1, [sp, #ROW_MASK]
    ldr columns_left, [own, #COLUMNS]
    ldr r0, [own, #PEN]
glyph_column:
    str r0, [own, #COLUMN_LEFT]
    movs r0, source
    bl read_glyph_byte
    ldr r3, [sp, #ROW_MASK]
    ands r0, r3
    ldr r1, [sp, #TO_LOW_BITS]
    cmp r1, #0
    beq glyph_full
    movs r2, r0
    adds r0, source, r1
    bl read_glyph_byte
    movs r1, r0
    ands r1, r3
    movs r0, r2
    cmp r0, r1
    beq glyph_full
    bl draw_edges
glyph_full:
    cmp r0, #0
    beq glyph_next_column
    movs r1, #FULL_COVERAGE
    bl draw_runs
glyph_next_column:
    adds source, #1
@ No byte starts in the last of four digits.
    ldr r0, [own, #FONT_TEXT]
    cmp r0, #0
    beq glyph_stepped
    mvns r0, source
    lsls r0, r0, #30
    bne glyph_stepped
    adds source, #1
glyph_stepped:
    ldr r0, [own, #COLUMN_LEFT]
    ldr r1, [own, #SCALE]
    adds r0, r1
    subs columns_left, #1
    bne glyph_column
    lsls r1, r1, #3
    ldr r0, [own, #PAGE_TOP]
    adds r0, r1
    str r0, [own, #PAGE_TOP]
    ldr r0, [sp, #ROWS_LEFT]
    subs r0, #8
    str r0, [sp, #ROWS_LEFT]
    bgt glyph_page
    add sp, #12
glyph_done:
    pop {r4, r5, pc}
.unreq source
.unreq columns_left

@ Takes the high and the low bits of eight coverages, draws those that are partial, and gives the full ones.
draw_edges:
    push {r4, r5, lr}
    movs r4, r0
    movs r5, r1
    bics r0, r5
    movs r1, #2
    bl draw_runs
    movs r0, r5
    bics r0, r4
    movs r1, #1
    bl draw_runs
    movs r0, r4
    ands r0, r5
    pop {r4, r5, pc}

@ Draws the set bits of r0, from PAGE_TOP down, with the coverage r1.
bits .req r4
next_row .req r5
draw_runs:
    push {r4, r5, lr}
    str r1, [own, #COVERAGE]
    movs bits, r0
    ldr next_row, [own, #PAGE_TOP]
run_next:
    cmp bits, #0
    beq runs_done
    ldr width, [own, #SCALE]
run_skip:
    movs top, next_row
    adds next_row, width
    lsrs bits, bits, #1
    bcc run_skip
run_extend:
    movs bottom, next_row
    adds next_row, width
    lsrs bits, bits, #1
    bcs run_extend
    subs height, top
    ldr x, [own, #COLUMN_LEFT]
    bl place
    push {r4}
    ldr r4, [own, #COVERAGE]
    cmp r4, #FULL_COVERAGE
    pop {r4}
    bne run_blend
    bl paint
    b run_next
run_blend:
    bl blend
    b run_next
runs_done:
    pop {r4, r5, pc}
.unreq bits
.unreq next_row

@ Moves each pixel of a rectangle COVERAGE thirds of the way to the ink, to the nearest level.
.equ BLEND_LEFT, 0
.equ BLEND_RIGHT, 8
.equ BLEND_BOTTOM, 12
.equ THIRD, 11              @ in 32nds, which is exact enough up to 10
column .req r4
row .req r5
blend:
    adds right, x
    adds bottom, y
    push {r0-r5, lr}
@ On a background one level serves the whole rectangle, unless a mark may lie over another glyph.
    ldr r0, [own, #FONT]
    ldr r0, [r0, #MARK_BYTES]
    cmp r0, #0
    bne blend_each
    ldr r0, [own, #PAPER]
    cmp r0, #0
    blt blend_each
    bl blended_level
    mov r3, sp
    ldm r3, {r0-r3}
    adds r4, left, top
    adds r4, #2
    subs r4, right
    cmp r4, bottom
    beq blend_one
    bl paint_box
    b blend_done
blend_one:
    bl plot
    b blend_done
blend_each:
    movs row, top
blend_row:
    ldr column, [sp, #BLEND_LEFT]
blend_pixel:
    movs x, column
    movs y, row
    bl level_at
    bl blended_level
    movs x, column
    movs y, row
    bl plot
    adds column, #1
    ldr r0, [sp, #BLEND_RIGHT]
    cmp column, r0
    blt blend_pixel
    adds row, #1
    ldr r0, [sp, #BLEND_BOTTOM]
    cmp row, r0
    blt blend_row
blend_done:
    ldr r0, [state, #INK]
    bl solid
    pop {r0-r5, pc}
.unreq column
.unreq row

@ Gets ready to paint the level that lies COVERAGE thirds of the way from r0 to the ink.
blended_level:
    push {lr}
    ldr r1, [state, #INK]
    subs r1, r0
    ldr r2, [own, #COVERAGE]
    muls r1, r2
    movs r2, #3
    muls r0, r2
    adds r0, r1
    adds r0, #1
    movs r2, #THIRD
    muls r0, r2
    lsrs r0, r0, #5
    bl solid
    pop {pc}
