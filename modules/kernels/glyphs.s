@ Text in the built-in font: one image of all glyphs side by side, without gaps, in the panel's rotation.

.equ GLYPH_WIDTH, 5
.equ CELL_WIDTH, 6
.equ CELL_HEIGHT, 8
.equ GLYPHS, 191
.equ NEW_LINE, 10
.equ RETURN, 13
.equ QUESTION_MARK, 63

@ long_text(x, y, level, background) draws the text at LONG_TEXT.
long_text:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    ldr r4, [r7, #LONG_TEXT]
    ldr r5, [r7, #LONG_TEXT + 4]
    b text_start

@ text(x, y, level, background) draws the text in the buffer. Gives more than 0 and draws nothing where that is too long.
text:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    ldr r4, [r7, #FRAME_ADDRESS]
    subs r4, #FRAME - TEXT
    bl find_end
    bcs text_done
text_start:
    movs r0, #1
    str r0, [r7, #COLUMN_STEP]
text_line:
    ldr r6, [r7, #ARGUMENTS]
text_next:
    cmp r4, r5
    bhs text_done
    bl decode
    cmp r0, #RETURN
    beq text_next
    cmp r0, #NEW_LINE
    bne text_glyph
    ldr r0, [r7, #ARGUMENTS + 4]
    adds r0, #CELL_HEIGHT
    str r0, [r7, #ARGUMENTS + 4]
    b text_line

@ The font holds 32 to 126, then 160 to 255.
text_glyph:
    subs r0, #32
    cmp r0, #95
    blo text_locate
    subs r0, #128
    cmp r0, #96
    blo text_latin
    movs r0, #QUESTION_MARK - 32
    b text_locate
text_latin:
    adds r0, #95
text_locate:
    movs r2, #GLYPH_WIDTH
    muls r0, r2
    subs r0, r6, r0
    ldr r1, [r7, #ARGUMENTS + 4]
    movs r3, #GLYPHS
    muls r2, r3
    movs r3, #CELL_HEIGHT
    bl locate
    ldr r0, [r7, #ARGUMENTS + 12]
    asrs r1, r0, #FAR       @ 1 for NaN: no background
    cmp r1, #1
    beq text_ink
    bl solid
    movs r2, #CELL_WIDTH
    bl paint_cell
text_ink:
    ldr r0, [r7, #ARGUMENTS + 8]
    bl solid
    bl after_frame
    adds r0, #4
    str r0, [r7, #SOURCE]
    movs r2, #GLYPH_WIDTH
    bl paint_cell
    adds r6, #CELL_WIDTH
    b text_next

text_done:
    subs r0, r5, r4
    ldr r4, [r7, #FRAME_ADDRESS]
    subs r4, #FRAME - TEXT
    bl wipe
    b leave

paint_cell:
    movs r0, r6
    ldr r1, [r7, #ARGUMENTS + 4]
    movs r3, #CELL_HEIGHT
    b paint

after_frame:
    ldr r0, [r7, #FRAME_ADDRESS]
    ldr r1, [r7, #FRAME_BYTES]
    adds r0, r1
    bx lr
