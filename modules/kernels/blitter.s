@ Espruino's drawing and flushing. The code is position-independent.

.equ TEXT_BYTES, 128
.include "bus-state.s"
.include "drawing-state.s"
.include "surface-state.s"

.include "pack.s"
.include "flush.s"
.include "pulse.s"
.include "images.s"
.include "primitives.s"
.include "leave.s"
.include "arguments.s"
.include "paint.s"
.include "pixels.s"
.include "line.s"
.include "glyphs.s"
.include "text-buffer.s"

@ The table that extra.s jumps into.
.macro routine name, place
    b \name
.endm
.balign 4
.include "routines.s"
.include "state.s"

.global clear, touch, set_pixel, get_pixel, fill, line, text, more_text, blit, pack, flush
.global STATE, FIFTH, TEXT_USED, PACK_JOB, SPANS, PAGES, BUS, TEXT, TEXT_BYTES, FRAME, IMAGE_HEADER
