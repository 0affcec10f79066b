@ The rest of the blitter's state. The state follows the code in the same flat string.

@ A canvas may have more pages, whose spans run on into BUS. It uses neither.
.equ PAGES, 16
.equ SPANS, 128             @ each page's first changed column, then each page's end of change
.equ BUS, SPANS + 2 * PAGES
.equ TEXT, BUS + BUS_BYTES
.equ TEXT_BEFORE_FRAME, TEXT_BYTES + 8  @ a canvas puts an image's header in the gap
.equ FRAME, TEXT + TEXT_BEFORE_FRAME    @ after it comes the font
