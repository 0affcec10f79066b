@ An image is a header, then pages laid out like the frame, then perhaps a mask of one plane.
@ The firmware may move it to any address, so it is read by bytes.

@ Halfwords, as the user sees the image.
.equ IMAGE_WIDTH, 0
.equ IMAGE_HEIGHT, 2
.equ IMAGE_MASKED, 4
.equ IMAGE_HEADER, 6

.equ MODE_COPY, 0
.equ MODE_OVER, 1
.equ MODE_XOR, 2

.macro load_halfword value, base, field
    ldrb \value, [\base, #\field + 1]
    lsls \value, \value, #8
    ldrb r0, [\base, #\field]
    orrs \value, r0
.endm
