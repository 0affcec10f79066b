@ Espruino's drawing and flushing. The code is position-independent, and writes only to the flat string that holds it.
@ Drawing runs on any Cortex-M. `flush` needs an RP2040.

.equ TEXT_BYTES, 128
.include "bus-state.s"
.include "surface-state.s"
.include "arguments.s"
.include "paint.s"
.include "shapes.s"
.include "glyphs.s"
.include "images.s"
.include "flush.s"
.include "pulse.s"
.include "text-buffer.s"
.include "state.s"

.global clear, touch, set_pixel, get_pixel, fill, line, text, long_text, blit, pack, flush
.global STATE, CLIP_LEFT, FIFTH, SPANS, PAGES, BUS, TEXT, TEXT_BYTES, IMAGE_SIZE, FRAME
