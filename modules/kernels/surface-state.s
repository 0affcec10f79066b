@ The rest of the blitter's state. The state follows the code in the same flat string.

.equ PAGES, 16
.equ SPANS, 128             @ each page's first changed column, then each page's end of change
.equ BUS, SPANS + 2 * PAGES
.equ TEXT, BUS + BUS_BYTES
.equ FRAME, TEXT + TEXT_BYTES           @ after it comes the font
