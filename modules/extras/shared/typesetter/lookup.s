@ Finds the glyph of a character.

.equ QUESTION_MARK, 63
.equ ASCII_GLYPHS, 95
.equ NO_BREAK_SPACE, 160
.equ LATIN_GLYPHS, 96
.equ DIGIT_ZERO, 48
.equ BLANK_WIDTH, 3         @ of a blank glyph in the proportional built-in font

point .req r4
font .req r5

@ Sets FONT, GLYPH, COLUMNS, FONT_TEXT and GLYPH_LEFT for the character r0, and gives its advance at the scale.
@ A character that no font has becomes a look-alike, else a question mark, else a gap.
find_glyph:
    push {r4, r5, lr}
    movs point, r0
find_in_fonts:
    ldr font, [own, #TYPEFACE]
    adds font, #FIRST_FONT
find_in_font:
    movs r0, #0
    str r0, [own, #FONT_TEXT]
    str r0, [own, #GLYPH_LEFT]
    ldr r0, [font, #KIND]
    cmp r0, #IN_HEAP
    blo find_stand_in
    beq find_in_heap
    cmp r0, #IN_FLASH
    bhi find_built_in
    bl search_flash
    movs r2, r0
    bpl find_mark
    b find_in_next_font

@ r1 adds up the widths on the way. r2 walks the codes up to ip, and r3 the widths.
find_in_heap:
    ldr r3, [font, #GLYPH_COUNT]
    lsls r3, r3, #2
    movs r2, #CODES
    adds r2, font
    adds r3, r2
    mov ip, r3
    movs r1, #0
find_code:
    ldm r2!, {r0}
    cmp r0, point
    ldrb r0, [r3]
    beq find_cell
    adds r3, #1
    adds r1, r0
    cmp r2, ip
    bne find_code
find_in_next_font:
    ldr r0, [font, #FONT_BYTES]
    adds font, r0
    b find_in_font
find_cell:
    ldr r2, [font, #FONT_HEIGHT]
    adds r2, #7
    lsrs r2, r2, #3
    muls r1, r2
    ldr r2, [font, #GLYPH_COUNT]
    adds r1, r2
    add r1, ip
    movs r2, r0
@ A glyph among the marks has no advance. r0 walks them backwards, down to ip.
find_mark:
    ldr r0, [font, #FONT_BYTES]
    adds r0, font
    ldr r3, [font, #MARK_BYTES]
    subs r3, r0, r3
    mov ip, r3
find_mark_next:
    cmp r0, ip
    beq find_no_mark
    subs r0, #8
    ldr r3, [r0]
    cmp r3, point
    bne find_mark_next
    ldr r0, [r0, #4]
    ldr r3, [own, #SCALE]
    muls r0, r3
    str r0, [own, #GLYPH_LEFT]
    movs r0, #0
    b find_done
find_no_mark:
    movs r0, r2
@ r0 is the advance, r1 the glyph and r2 its columns.
find_done:
    str font, [own, #FONT]
    str r1, [own, #GLYPH]
    str r2, [own, #COLUMNS]
    ldr r1, [own, #SCALE]
    muls r0, r1
    pop {r4, r5, pc}

find_stand_in:
    cmp point, #SPACE
    beq find_gap
    cmp point, #QUESTION_MARK
    beq find_gap
    ldr r1, [own, #MORE_COUNT]
    lsls r1, r1, #1
    ldr r2, [own, #ALIKE_COUNT]
    bl search_repertoire
    movs point, #QUESTION_MARK
    cmp r0, #0
    blt find_in_fonts
    adds r0, r2
    lsls r0, r0, #1
    ldrh point, [r1, r0]
    b find_in_fonts
find_gap:
    ldr r0, [own, #TYPEFACE]
    ldr r0, [r0]
    adds r0, #1
    lsrs r0, r0, #1
    movs r2, #0
    b find_done

find_built_in:
    movs r1, #TEXT
    adds r1, #LATIN - TEXT
    adds r1, own
    movs r0, point
    subs r0, #SPACE
    cmp r0, #ASCII_GLYPHS
    blo find_columns
    subs r0, #NO_BREAK_SPACE - SPACE
    cmp r0, #LATIN_GLYPHS
    bhs find_more
    adds r0, #ASCII_GLYPHS
    b find_columns
find_more:
    movs r1, #0
    ldr r2, [own, #MORE_COUNT]
    bl search_repertoire
    cmp r0, #0
    blt find_in_next_font
    ldr r3, [own, #ALIKE_COUNT]
    adds r2, r3
    adds r2, r3
    lsls r2, r2, #1
    adds r1, r2
@ Glyph r0 of those at r1. Digits keep one width, so that a number that changes stays in place.
find_columns:
    movs r2, #GLYPH_WIDTH
    muls r0, r2
    adds r1, r0
    ldr r0, [font, #KIND]
    cmp r0, #PROPORTIONAL
    bne find_spaced
    subs point, #DIGIT_ZERO
    cmp point, #10
    blo find_spaced
trim_left:
    ldrb r0, [r1]
    cmp r0, #0
    bne trim_right
    adds r1, #1
    subs r2, #1
    bne trim_left
    movs r0, #BLANK_WIDTH
    b find_done
trim_right:
    subs r2, #1
    ldrb r0, [r1, r2]
    cmp r0, #0
    beq trim_right
    adds r2, #1
find_spaced:
    adds r0, r2, #1
    b find_done

@ Gives the place of `point` among the r2 halfwords at offset r1 of the repertoire, or -1. r1 becomes their address.
search_repertoire:
    ldr r0, [own, #REPERTOIRE]
    adds r1, r0
    movs r0, #0
search_next:
    cmp r0, r2
    beq search_failed
    lsls r3, r0, #1
    ldrh r3, [r1, r3]
    cmp r3, point
    beq search_done
    adds r0, #1
    b search_next
search_failed:
    movs r0, #0
    subs r0, #1
search_done:
    bx lr

.include "flash.s"
.unreq point
.unreq font
