@ Keeps a circle to the pixels between two directions. Angles are whole degrees, clockwise from the top.

.equ QUARTER_TURN, 90
.equ HALF_TURN, 180

@ Draws the pixels of a span that lie on or after the start, and on or before the end. Beyond a half turn, one is enough.
column .req r4
run_start .req r5
.equ SPAN_ROW, 0
.equ SPAN_END, 4
draw_wedge_span:
    push {r4, r5, lr}
    adds right, #1
    adds bottom, y, #1
    bl confine
    bge wedge_done
    push {y, right}
    movs column, left
wedge_new_run:
    movs run_start, column
wedge_pixel:
    ldr r0, [sp, #SPAN_END]
    cmp column, r0
    bge wedge_run_ends
    ldr x, [shape, #CENTRE_LEFT]
    subs x, column, x
    ldr y, [sp, #SPAN_ROW]
    ldr r2, [shape, #CENTRE_TOP]
    subs y, r2
    ldr r2, [shape, #START_X]
    muls r2, y
    ldr r3, [shape, #START_Y]
    muls r3, x
    subs r2, r3             @ negative before the start
    ldr r3, [shape, #END_Y]
    muls x, r3
    ldr r3, [shape, #END_X]
    muls y, r3
    subs r0, x, y           @ negative after the end
    ldr r3, [shape, #SWEEP]
    cmp r3, #HALF_TURN
    bhi wedge_wide
    orrs r0, r2
    b wedge_judged
wedge_wide:
    ands r0, r2
wedge_judged:
    bmi wedge_run_ends
    adds column, #1
    b wedge_pixel
wedge_run_ends:
    cmp run_start, column
    beq wedge_skip
    movs left, run_start
    ldr top, [sp, #SPAN_ROW]
    movs right, column
    adds bottom, top, #1
    bl paint_box
wedge_skip:
    adds column, #1
    ldr r0, [sp, #SPAN_END]
    cmp column, r0
    blt wedge_new_run
    add sp, #SPAN_END + 4
wedge_done:
    pop {r4, r5, pc}
.unreq column
.unreq run_start

@ Takes the start in r4 and the end in r5. Gives r4 = 0 where the sweep is empty.
set_wedge:
    push {lr}
    movs r0, r4
    bl find_direction
    str x, [shape, #START_X]
    str y, [shape, #START_Y]
    movs r0, r5
    bl find_direction
    str x, [shape, #END_X]
    str y, [shape, #END_Y]
    subs r4, r5, r4
    asrs r0, r4, #1
    cmp r0, #HALF_TURN
    bge wedge_set
    movs r0, r4
    bl within_turn
    str r0, [shape, #SWEEP]
    movs r4, r0
wedge_set:
    pop {pc}

@ Reduces the angle in r0, which is below 2^27 in size, to 0 to 359. Changes r1.
.equ MOST_TURNS_BITS, 19
within_turn:
    movs r1, #HALF_TURN
    lsls r1, r1, #MOST_TURNS_BITS + 1
    adds r0, r1
turn_next:
    cmp r0, r1
    blo turn_halve
    subs r0, r1
turn_halve:
    lsrs r1, r1, #1
    cmp r1, #HALF_TURN
    bne turn_next
    bx lr

@ Gives the vector for the angle in r0, as x and y.
find_direction:
    push {lr}
    bl within_turn
    movs r3, #0             @ quarter turns
direction_quarter:
    cmp r0, #QUARTER_TURN
    blo direction_look_up
    subs r0, #QUARTER_TURN
    adds r3, #1
    b direction_quarter
direction_look_up:
    adr r2, SINES
    adds r0, r0
    movs r1, #2 * QUARTER_TURN
    subs r1, r0
    ldrh x, [r2, r0]
    ldrh y, [r2, r1]
    negs y, y
direction_turn:
    subs r3, #1
    bmi direction_done
    negs r2, y
    movs y, x
    movs x, r2
    b direction_turn
direction_done:
    pop {pc}

@ Of 0 to 90 degrees, times 16384 and rounded.
.balign 4
SINES:
    .hword 0, 286, 572, 857, 1143, 1428, 1713, 1997, 2280, 2563, 2845, 3126, 3406
    .hword 3686, 3964, 4240, 4516, 4790, 5063, 5334, 5604, 5872, 6138, 6402, 6664, 6924
    .hword 7182, 7438, 7692, 7943, 8192, 8438, 8682, 8923, 9162, 9397, 9630, 9860, 10087
    .hword 10311, 10531, 10749, 10963, 11174, 11381, 11585, 11786, 11982, 12176, 12365, 12551, 12733
    .hword 12911, 13085, 13255, 13421, 13583, 13741, 13894, 14044, 14189, 14330, 14466, 14598, 14726
    .hword 14849, 14968, 15082, 15191, 15296, 15396, 15491, 15582, 15668, 15749, 15826, 15897, 15964
    .hword 16026, 16083, 16135, 16182, 16225, 16262, 16294, 16322, 16344, 16362, 16374, 16382, 16384
