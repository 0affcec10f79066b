@ The blitter's state. It follows the code in the same flat string, so it moves with it. r7 points to it.

@ Set by JavaScript, in this order. The sizes and the clip rectangle are in the controller's own axes.
.equ WIDTH, 0
.equ HEIGHT, 4
.equ PLANES, 8
.equ TURN, 12               @ bit 0 swaps the axes, then bit 1 flips x and bit 2 flips y
.equ FRAME_BYTES, 16
.equ CLIP_LEFT, 20
.equ CLIP_TOP, 24
.equ CLIP_RIGHT, 28
.equ CLIP_BOTTOM, 32
.equ FIFTH, 36              @ a double, as a native call takes only four arguments
.equ LONG_TEXT, FIFTH       @ or the start and the end of a text outside the buffer

.equ FRAME_ADDRESS, 44
.equ ARGUMENTS, 48          @ five integers

@ What `paint` draws: pixels of SOURCE, or all where that is 0, become (pixel AND NOT CLEAR) XOR LEVEL.
.equ SOURCE, 68
.equ SOURCE_LEFT, 72
.equ SOURCE_TOP, 76
.equ SOURCE_STRIDE, 80
.equ SOURCE_HEIGHT, 84
.equ COLUMN_STEP, 88        @ source bytes for each column
.equ PLANE_STEP, 92         @ 0 uses one source plane for all planes
.equ LEVEL, 96
.equ CLEAR, 100

.equ LEFT, 104
.equ TOP, 108
.equ RIGHT, 112
.equ BOTTOM, 116
.equ ROWS, 120
.equ PLANE, 124

.equ PAGES, 16
.equ SPANS, 128             @ each page's first changed column, then each page's end of change
.equ BUS, SPANS + 2 * PAGES
.equ TEXT, BUS + BUS_BYTES
.equ IMAGE_SIZE, TEXT + TEXT_BYTES      @ two halfwords: this and the frame make an image
.equ FRAME, IMAGE_SIZE + 4              @ after it comes the font, or the picture to pack

.equ FAR, 25                @ numbers saturate at 2 to this power
