@ Draws the line from (r0, r1) to (r2, r3), both ends included, in the level that `solid` has set.
@ It walks the longer axis upwards, with the other axis rounded half towards its start.

along .req r4
across .req r5
error .req r6
end_along .req r2
end_across .req r3
run .req r0
rise .req r1
drift .req r2               @ whole pixels that a step adds to `across`

@ `plot` leaves the working values of `paint` alone.
.equ RUN, LEFT
.equ RISE, TOP
.equ DIRECTION, RIGHT
.equ LAST, BOTTOM
.equ STEEP, ROWS

draw_line:
    push {r4-r6, lr}
    movs along, r0
    movs across, r1
    movs r6, #0
line_measure:
    subs run, end_along, along
    bge line_upwards
    swap along, end_along, r0
    swap across, end_across, r0
    b line_measure
line_upwards:
    str r6, [state, #STEEP]
    movs r6, #1
    subs rise, end_across, across
    bge line_rise
    negs rise, rise
    negs r6, r6
line_rise:
    cmp rise, run
    ble line_start
    swap along, across, r0
    swap end_along, end_across, r0
    b line_measure          @ r6 is not 0
line_start:
    str run, [state, #RUN]
    str rise, [state, #RISE]
    str r6, [state, #DIRECTION]
    movs r3, #LONGEST_SIDE
    at_most end_along, r3
    str end_along, [state, #LAST]
    subs error, run, #1
    asrs error, error, #1
@ Skips to the edge of the glass by doubling: `rise` and `drift` are those of 2^n steps.
    movs drift, #0
line_skip:
    negs along, along
    ble line_skipped
    lsrs along, along, #1
    bcc line_double
    bl line_advance
line_double:
    negs along, along
    adds rise, rise
    adds drift, drift
    cmp rise, run
    blt line_skip
    subs rise, run
    ldr r3, [state, #DIRECTION]
    adds drift, r3
    b line_skip
line_skipped:
    negs along, along
line_next:
    ldr r0, [state, #LAST]
    cmp along, r0
    bgt line_done
    movs x, along
    movs y, across
    ldr r2, [state, #STEEP]
    cmp r2, #0
    beq line_plot
    movs x, across
    movs y, along
line_plot:
    bl plot
    adds along, #1
    ldr run, [state, #RUN]
    ldr rise, [state, #RISE]
    movs drift, #0
    bl line_advance
    b line_next
line_done:
    pop {r4-r6, pc}

line_advance:
    adds across, drift
    adds error, rise
    cmp error, run
    blt line_advanced
    subs error, run
    ldr r3, [state, #DIRECTION]
    adds across, r3
line_advanced:
    bx lr
.unreq along
.unreq across
.unreq error
.unreq end_along
.unreq end_across
.unreq run
.unreq rise
.unreq drift
