@ Draws a rounded shape row by row. A pixel belongs to a quarter if its centre lies within the radii plus half a pixel.
@ An outline is the pixels that have a neighbour outside.

@ Takes the box of centres in r0 to r3 and the radii in r4 and r5, and ends the method.
draw_rounded:
    adds shape, #CENTRE_LEFT
    stm shape!, {r0-r5}
    subs shape, #RADIUS_Y + 4
@ The straight part.
    subs left, r4
    adds right, r4
    adds right, #1
    ldr r4, [shape, #SWEEP]
    cmp r4, #0
    bne rounded_caps
    ldr r4, [shape, #FILLED]
    cmp r4, #0
    bne rounded_middle
    push {r0-r3}
    adds right, left, #1
    bl paint_box
    pop {r0-r3}
    subs left, right, #1
rounded_middle:
    bl paint_box
rounded_caps:
    ldr r4, [shape, #CENTRE_TOP]
    movs r5, #0
    mvns r5, r5
    bl draw_cap
    ldr r4, [shape, #CENTRE_BOTTOM]
    movs r5, #1
    bl draw_cap
    b succeed

@ Draws the rows in sight from the centres' row r4 upwards (r5 = -1) or downwards (r5 = 1).
.equ CAP_ROW, 0
.equ CAP_DIRECTION, 4
.equ CAP_LAST, 8
.equ CAP_REACH, 12
.equ CAP_NEXT_REACH, 16
.equ CAP_BYTES, 20
distance .req r4
next_reach .req r5
draw_cap:
    push {lr}
    sub sp, #CAP_BYTES
    str r5, [sp, #CAP_DIRECTION]
    bl visible
    subs top, r4
    subs bottom, r4
    subs bottom, #1
    muls top, r5
    muls bottom, r5
    cmp top, bottom
    ble cap_ordered
    swap top, bottom, r0
cap_ordered:
    movs r0, #0
    at_least top, r0
    ldr r0, [shape, #RADIUS_Y]
    at_most bottom, r0
    cmp top, bottom
    bgt cap_done
    str bottom, [sp, #CAP_LAST]
    muls r5, top
    adds r5, r4
    str r5, [sp, #CAP_ROW]
    movs distance, top
    bl find_reach
cap_row:
    str next_reach, [sp, #CAP_REACH]
    adds distance, #1
    bl find_reach
@ An outline leaves out the part that the next row covers, but never the end pixels. A filled shape leaves out its hole.
    str next_reach, [sp, #CAP_NEXT_REACH]
    ldr r0, [shape, #FILLED]
    cmp r0, #0
    beq cap_spans
    ldr r2, [shape, #HOLE]
    movs r3, r2
    subs distance, #1
    bl reach_within
    adds distance, #1
cap_spans:
    ldr r3, [sp, #CAP_REACH]
    ldr left, [shape, #CENTRE_LEFT]
    ldr right, [shape, #CENTRE_RIGHT]
    ldr y, [sp, #CAP_ROW]
    adds r5, #1
    beq cap_whole_row
    at_most r5, r3
    push {y, right, r3}
    subs right, left, r5
    subs left, r3
    bl draw_span
    pop {y, right, r3}
    adds left, right, r5
    b cap_right_end
cap_whole_row:
    subs left, r3
cap_right_end:
    adds right, r3
    bl draw_span
    ldr r0, [sp, #CAP_ROW]
    ldr r1, [sp, #CAP_DIRECTION]
    adds r0, r1
    str r0, [sp, #CAP_ROW]
    ldr next_reach, [sp, #CAP_NEXT_REACH]
    ldr r0, [sp, #CAP_LAST]
    cmp distance, r0
    ble cap_row
cap_done:
    add sp, #CAP_BYTES
    pop {pc}

@ Gives how far the row at `distance` reaches from the centre, or -1 beyond the shape. With the diameters A across and
@ B down, that is the largest n with (2nB)^2 <= A(B - 2 distance) A(B + 2 distance). For a circle, A and B cancel out.
.equ LIMIT_LOW, 0
.equ LIMIT_HIGH, 4
.equ REACH_SCALE, 8
trial_bit .req r4
find_reach:
    ldr r2, [shape, #RADIUS_X]
    ldr r3, [shape, #RADIUS_Y]
@ The same for radii r2 and r3 that are no larger.
reach_within:
    subs r0, r3, distance
    asrs next_reach, r0, #31
    bpl reach_inside
    bx lr
reach_inside:
    push {distance, lr}
    adds r1, r3, distance
    adds r0, r0
    adds r0, #1
    adds r1, r1
    adds r1, #1
    movs r4, #2
    cmp r2, r3
    beq reach_limit
    adds r2, r2
    adds r2, #1
    muls r0, r2
    muls r1, r2
    lsls r3, r3, #2
    adds r4, r3
reach_limit:
    bl multiply_long
    push {r0, r1, r4}
    ldr r0, [shape, #RADIUS_X]
    movs trial_bit, #1
reach_top_bit:
    lsls trial_bit, trial_bit, #1
    cmp trial_bit, r0
    bls reach_top_bit
reach_next_bit:
    lsrs trial_bit, trial_bit, #1
    beq reach_done
    adds r0, next_reach, trial_bit
    ldr r1, [sp, #REACH_SCALE]
    muls r0, r1
    lsrs r1, r0, #16
    bne reach_long_square
    muls r0, r0
    b reach_compare
reach_long_square:
    movs r1, r0
    bl multiply_long
reach_compare:
    ldr r2, [sp, #LIMIT_LOW]
    ldr r3, [sp, #LIMIT_HIGH]
    subs r2, r0
    sbcs r3, r1
    bcc reach_next_bit
    adds next_reach, trial_bit
    b reach_next_bit
reach_done:
    add sp, #REACH_SCALE + 4
    pop {distance, pc}
.unreq distance
.unreq next_reach
.unreq trial_bit

@ Draws row y from `left` to `right`, both included.
draw_span:
    ldr r3, [shape, #SWEEP]
    cmp r3, #0
    bne draw_wedge_span
    cmp left, right
    bne span_of_several
    b plot
span_of_several:
    adds right, #1
    adds bottom, y, #1
    b paint_box
