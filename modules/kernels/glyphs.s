@ Text in the built-in font: one image of all glyphs side by side, without gaps, in the panel's rotation.

.equ GLYPH_WIDTH, 5
.equ CELL_WIDTH, 6
.equ CELL_HEIGHT, 8
.equ ASCII_GLYPHS, 95       @ from the space on
.equ LATIN_GLYPHS, 96       @ from the no-break space on
.equ NEW_LINE, 10
.equ RETURN, 13
.equ SPACE, 32
.equ QUESTION_MARK, 63
.equ NO_BREAK_SPACE, 160
.equ LONGEST_SEQUENCE, 8    @ of UTF-8, with room to spare

.equ TEXT_X, ARGUMENTS
.equ TEXT_Y, ARGUMENTS + 4
.equ INK, ARGUMENTS + 8
.equ BACKGROUND, ARGUMENTS + 12
.equ PEN, FIFTH             @ where the next part of a long text goes on
.equ TEXT_STOP, FIFTH + 4   @ no character starts here or later
.equ TEXT_USED, TEXT_STOP   @ afterwards, the result of `text`

@ On an unturned frame the glyphs of a line are gathered in a strip on the stack, and painted together.
.equ STRIP_MARGIN, 8
.equ STRIP_BYTES, LONGEST_SIDE + 2 * STRIP_MARGIN

at .req r4
end .req r5
pen .req r6
character .req r0
glyph .req r0

@ more_text() goes on with the text that is now in the buffer.
more_text:
    push {r0-r3}
    push {r4-r7, lr}
    bl find_state
    ldr pen, [state, #PEN]
    b text_from_buffer

@ text(x, y, level, background) draws the text in the buffer.
@ Where the buffer may hold only a start, and more could show, it gives the number of bytes that it has used.
text:
    begin
    ldr pen, [state, #TEXT_X]
text_from_buffer:
    ldr at, [state, #FRAME_ADDRESS]
    subs at, #TEXT_BEFORE_FRAME
    push {at}
    bl find_end
    movs r0, end
    bcc text_whole
    subs r0, #LONGEST_SEQUENCE
text_whole:
    bl draw_characters
    str pen, [state, #PEN]
    pop {r1}
    subs result, at, r1
    ldr r2, [state, #TEXT_STOP]
    cmp at, r2
    blo text_ended
    cmp r2, end
    bne text_done
text_ended:
    movs result, #0
text_done:
    str result, [state, #TEXT_USED]
    movs r4, r1
    bl wipe
    bl leave

@ Draws the bytes from r4 to r5. ARGUMENTS holds x, y, the level and the background. Changes r4 and r6.
plain_text:
    ldr pen, [state, #TEXT_X]
    movs r0, end

@ Draws from `at` until r0, or until the lines lie below the clip rectangle.
.equ LINE_START, STRIP_BYTES
draw_characters:
    push {lr}
    sub sp, #STRIP_BYTES + 4
    str r0, [state, #TEXT_STOP]
    movs r0, #1
    str r0, [state, #COLUMN_STEP]
text_line:
    str pen, [sp, #LINE_START]
    ldr r0, [state, #TEXT_Y]
    ldr r1, [state, #CLIP_BOTTOM]
    cmp r0, r1
    bge text_return
text_next:
    ldr r0, [state, #TEXT_STOP]
    cmp at, r0
    bhs text_line_end
    bl decode
    subs character, #SPACE
    cmp character, #ASCII_GLYPHS
    bhs text_other
text_glyph:
    movs r2, #GLYPH_WIDTH
    muls glyph, r2
    adds pen, #CELL_WIDTH
    ble text_next
    ldr r1, [state, #CLIP_RIGHT]
    adds r1, #CELL_WIDTH
    cmp pen, r1
    bge text_next
    ldr r1, [state, #TURN]
    cmp r1, #0
    bne text_turned
    ldr r2, [state, #FRAME_ADDRESS]
    adds glyph, r2
    ldr r2, [state, #FRAME_BYTES]
    adds glyph, r2
    mov r3, sp
    adds r3, pen
.macro copy_column column
    ldrb r2, [glyph, #\column]
    strb r2, [r3, #STRIP_MARGIN - CELL_WIDTH + \column]
.endm
    copy_column 0
    copy_column 1
    copy_column 2
    copy_column 3
    copy_column 4
    strb r1, [r3, #STRIP_MARGIN - 1]
    b text_next

text_other:
    adds character, #SPACE
    cmp character, #RETURN
    beq text_next
    cmp character, #NEW_LINE
    beq text_line_end
    subs character, #NO_BREAK_SPACE
    cmp character, #LATIN_GLYPHS
    blo text_latin
    movs glyph, #QUESTION_MARK - SPACE
    b text_glyph
text_latin:
    adds glyph, #ASCII_GLYPHS
    b text_glyph

@ Lays the whole font down so that the glyph falls in its cell.
text_turned:
    subs x, pen, glyph
    subs x, #CELL_WIDTH
    movs width, #ASCII_GLYPHS + LATIN_GLYPHS
    movs r3, #GLYPH_WIDTH
    muls width, r3
    bl locate_line
    subs left, pen, #CELL_WIDTH
    subs right, pen, #CELL_WIDTH - GLYPH_WIDTH
    ldr r1, [state, #FRAME_ADDRESS]
    ldr r3, [state, #FRAME_BYTES]
    adds r1, r3
    bl paint_cells
    b text_next

@ r0 is NEW_LINE, or else the text has ended.
text_line_end:
    push {r0}
    ldr r0, [state, #TURN]
    cmp r0, #0
    bne text_line_done
    subs x, #STRIP_MARGIN
    movs width, #STRIP_BYTES
    bl locate_line
    ldr left, [sp, #LINE_START + 4]
    add r1, sp, #4
    movs right, pen
    bl paint_cells
text_line_done:
    pop {r0}
    cmp r0, #NEW_LINE
    bne text_return
    ldr r0, [state, #TEXT_Y]
    adds r0, #CELL_HEIGHT
    str r0, [state, #TEXT_Y]
    ldr pen, [state, #TEXT_X]
    b text_line
text_return:
    add sp, #STRIP_BYTES + 4
    pop {pc}

locate_line:
    ldr y, [state, #TEXT_Y]
    movs height, #CELL_HEIGHT
    b locate

@ Paints the background from `left` to the pen, then the source at r1 from `left` to `right`.
paint_cells:
    push {left, r1, right, lr}
    ldr r0, [state, #BACKGROUND]
    test_nan r0, r1
    beq paint_ink
    bl solid
    ldr left, [sp]
    movs right, pen
    bl paint_line
paint_ink:
    ldr r0, [state, #INK]
    bl solid
    pop {left, r1, right}
    str r1, [state, #SOURCE]
    bl paint_line
    pop {pc}

paint_line:
    ldr top, [state, #TEXT_Y]
    movs bottom, #CELL_HEIGHT
    adds bottom, top
    b paint_box
.unreq at
.unreq end
.unreq pen
.unreq character
.unreq glyph
