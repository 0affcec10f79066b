@ The methods for boxes, circles, ellipses and arcs. They turn their arguments into a rounded shape.

.equ CURVE_RADIUS_BITS, 12  @ of an ellipse or an arc
.equ BEGIN_BYTES, 8

@ Starts two methods, which go on together with what `start_shape` gives.
.macro outline_and_filled outline, filled
\outline:
    begin
    movs r0, #0
    b \filled + BEGIN_BYTES + 2
\filled:
    begin
    movs r0, #1
    bl start_shape
    bne curve_refused
.endm

@ Takes whether the shape is filled, and sets its level. Gives the four arguments in r0 to r3, and flags that are
@ "equal" where they are fit. r5 is the fifth number, and ip is 1 where that is unfit.
start_shape:
    push {lr}
    movs r4, unfit
    bl find_shape
    str r0, [shape, #FILLED]
    movs r0, #0
    str r0, [shape, #SWEEP]
    mvns r0, r0
    str r0, [shape, #HOLE]
    movs r0, #SHAPE_LEVEL
    adds r0, shape
    bl to_integer
    bl solid
    movs r0, shape
    bl to_integer
    movs r5, result
    mov ip, r1
    load_four ARGUMENTS
    cmp r4, #0
    pop {pc}

@ (x, y, width, height), with the radius as the fifth number.
radius .req r5
    outline_and_filled draw_box, fill_box
    subs width, #1
    bmi curve_nowhere
    subs height, #1
    bmi curve_nowhere
    test_nan radius, r4
    beq box_square
    cmp radius, #0
    bge box_radius
box_square:
    movs radius, #0
box_radius:
    lsrs r4, width, #1
    at_most radius, r4
    lsrs r4, height, #1
    at_most radius, r4
    adds right, x, width
    adds bottom, y, height
box_corners:
    adds left, radius
    adds top, radius
    subs right, radius
    subs bottom, radius
    movs r4, radius
    b draw_rounded

@ (left, top, right, bottom) of the outermost pixels, as integers below 2^27 in size. The radius fits them.
draw_far_box:
    begin
    movs r0, #0
    b far_box
fill_far_box:
    begin
    movs r0, #1
far_box:
    bl start_shape
    add r3, sp, #RAW
    ldm r3, {r0-r3}
    b box_corners
.unreq radius

curve_refused:
    b refuse
curve_nowhere:
    b succeed

@ (x, y, radius, radius)
    outline_and_filled draw_circle, fill_circle
    b curve_round_centre

@ Like an arc, with its THICKNESS.
fill_ring:
    begin
    movs r0, #1
    bl start_shape
    bne curve_refused
    mov r4, ip
    movs r0, #THICKNESS
    adds r0, shape
    bl to_integer
    mov ip, r4
    test_nan r0, r1
    beq ring_empty
    cmp r0, #0
    bgt ring_hole
ring_empty:
    ldr r2, [state, #ARGUMENTS + 8]
    b arc_empty
ring_hole:
    ldr r2, [state, #ARGUMENTS + 8]
    subs r0, r2, r0
    str r0, [shape, #HOLE]
    ldr r3, [state, #ARGUMENTS + 12]
    b arc_angles

@ (x, y, radius, start), with the end as the fifth number.
    outline_and_filled draw_arc, fill_arc
arc_angles:
    mov r0, ip
    cmp r0, #0
    bne curve_refused
    movs r4, r3
    bl set_wedge
    load_four ARGUMENTS
    movs r3, r2
    cmp r4, #0
    bne curve_limited
arc_empty:
    movs r3, #0
    mvns r3, r3             @ an empty sweep is like a negative radius
    b curve_limited

@ (x, y, radius across, radius down)
    outline_and_filled draw_ellipse, fill_ellipse
curve_limited:
    movs r4, r2
    at_least r4, r3
    asrs r4, r4, #CURVE_RADIUS_BITS
    cmp r4, #0
    bgt curve_refused
curve_round_centre:
    movs r4, r2
    bmi curve_nowhere
    movs r5, r3
    bmi curve_nowhere
    movs right, x
    movs bottom, y
    b draw_rounded
