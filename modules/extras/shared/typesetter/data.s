@ The typesetter's data, which follows its code, and the layout of a typeface.

at .req r4                  @ the next byte of the text
end .req r5
own .req r6                 @ points to the data

@ Set by JavaScript for `box`. The halves are those of the spare room.
.equ BOX, 0
.equ BOX_WIDTH, 0
.equ BOX_HEIGHT, 4
.equ HALVES_BEFORE, 8
.equ HALVES_ABOVE, 12
.equ WRAPS, 16
@ Set for a text outside the buffer.
.equ LONG_START, 20
.equ LONG_END, 24
@ Set by lcm-unicode: its table, and the number of glyphs and of look-alikes in that.
.equ REPERTOIRE, 28
.equ MORE_COUNT, 32
.equ ALIKE_COUNT, 36

.equ RESULTS, 40
.equ LINE_WIDTH, 40
.equ TEXT_HEIGHT, 44
.equ LINE_END, 48

.equ TYPEFACE, 52
.equ SCALE, 56
.equ TURNS, 60
.equ LINE_HEIGHT, 64

@ The glyph that was found last.
.equ FONT, 68
.equ GLYPH, 72
.equ COLUMNS, 76

@ In the text's own axes, from its first pixel: the clip rectangle, and where drawing has come to.
.equ SIGHT_LEFT, 80
.equ SIGHT_TOP, 84
.equ SIGHT_RIGHT, 88
.equ SIGHT_BOTTOM, 92
.equ LINE_TOP, 96
.equ PEN, 100
.equ COLUMN_LEFT, 104
.equ PAGE_TOP, 108
.equ COVERAGE, 112

@ More of the glyph that was found last.
.equ FONT_TEXT, 116         @ the address of its font in flash, or 0
.equ GLYPH_LEFT, 120        @ its distance from the pen, at the scale
.equ PAPER, 124             @ the level of the line's background, or -1

.equ BACKGROUND_GIVEN, 128  @ a double, as a native call takes only four arguments
.equ TEXT, 136
.equ LATIN, TEXT + TEXT_BYTES           @ the built-in glyphs of ASCII and Latin-1

@ In the display's state.
.equ ORIGIN_X, ARGUMENTS
.equ ORIGIN_Y, ARGUMENTS + 4
.equ INK, ARGUMENTS + 8
.equ BACKGROUND, ARGUMENTS + 12
.equ TYPEFACE_ARGUMENT, RAW + 24

@ A style is the scale, the quarter turns, and whether JavaScript has cleaned the text.
.equ TURNS_SHIFT, 4
.equ CLEANED, 64

@ A typeface is a word with the height of a line, and then its fonts. Each has these words.
.equ FIRST_FONT, 4
.equ KIND, 0
.equ FONT_BYTES, 4
.equ FONT_HEIGHT, 8
.equ FONT_TOP, 12           @ the rows of the line above its cells
.equ MARK_BYTES, 16         @ the record ends with a code and an offset for each glyph that has no advance
.equ GLYPH_COUNT, 20
.equ LOW_BITS, 24           @ how far the low bits of four levels lie behind the high bits, or 0
.equ HEADER_BYTES, 28
@ A font in the heap goes on with a word for each code, a byte for each width, and then the cells.
.equ CODES, HEADER_BYTES
@ A font in flash goes on with the address of its text's variable, and with the places of that text's sections.
.equ VARIABLE, 28
.equ FIRST_ADDRESS, 32      @ where the text lay at first
.equ WIDTHS_AT, 40
.equ STARTS_AT, 44
.equ DATA_AT, 48
.equ FLASH_RECORD_BYTES, 60

.equ NO_MORE_FONTS, 0
.equ IN_HEAP, 1
.equ IN_FLASH, 2
.equ BUILT_IN, 3
.equ PROPORTIONAL, 4

.equ CELL_HEIGHT, 8
.equ GLYPH_WIDTH, 5
.equ NEW_LINE, 10
.equ RETURN, 13
.equ SPACE, 32
.equ LAST_LATIN_LEAD, 0xc3  @ in UTF-8
@ As powers of two.
.equ WIDEST_GLYPH, 11
.equ UNBOUNDED, 30
