@ The methods of lcm-shapes. Each draws a whole shape, or refuses its numbers and draws nothing.
.include "../../kernels/extra.s"
uses to_integer
uses solid
uses plot
uses visible
uses confine
uses paint_box
uses draw_line

@ After its first lines each method points `shape` at its working values.
shape .req r6

@ Doubles from JavaScript: the radius or the end angle, the level, and a ring's thickness.
.equ FIFTH_NUMBER, 0
.equ SHAPE_LEVEL, 8
.equ THICKNESS, 16
@ A rounded shape is four quarters of an ellipse, round the corners of this box of pixels.
.equ CENTRE_LEFT, 24
.equ CENTRE_TOP, 28
.equ CENTRE_RIGHT, 32
.equ CENTRE_BOTTOM, 36
.equ RADIUS_X, 40
.equ RADIUS_Y, 44
.equ FILLED, 48
.equ SWEEP, 52              @ in degrees; 0 where the shape is whole
.equ START_X, 56
.equ START_Y, 60
.equ END_X, 64
.equ END_Y, 68
.equ HOLE, 72               @ the radius of what a ring leaves alone; negative for none
.equ SHAPE_BYTES, 76

.include "polygons.s"
.include "curves.s"
.include "rounded.s"
.include "wedge.s"

@ Multiplies r0 by r1, both below 2^30 in size, into r0 (low) and r1 (high). Changes r2 and r3.
multiply_long:
    uxth r2, r0
    uxth r3, r1
    asrs r0, r0, #16
    asrs r1, r1, #16
    mov ip, r2
    muls r2, r1
    muls r1, r0
    muls r0, r3
    adds r2, r0             @ the two mixed products
    mov r0, ip
    muls r0, r3
    asrs r3, r2, #16
    lsls r2, r2, #16
    adds r0, r2
    adcs r1, r3
    bx lr

find_shape:
    adr shape, SHAPE
    bx lr

.balign 4
SHAPE:
.equ SIZE, SHAPE + SHAPE_BYTES

.global draw_box, fill_box, draw_far_box, fill_far_box, draw_circle, fill_circle, draw_ellipse, fill_ellipse
.global draw_arc, fill_arc, fill_ring, path, SHAPE, SIZE
