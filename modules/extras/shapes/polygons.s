@ Polylines and polygons.

.equ POLYLINE, 0
.equ OUTLINE, 1
.equ FILLED_POLYGON, 2

@ A point is two doubles, each of which gets its integer into its first word.
.equ POINT_X, 0
.equ POINT_Y, 8
.equ POINT_BYTES, 16

.equ FIRST_POINT, RAW
.equ POINTS_END, RAW + 4
.equ KIND, RAW + 8

point .req r4
previous .req r5

@ path(address, count of numbers, kind, level). It refuses address 0, an odd count, a number that is too large,
@ a polygon with a NaN, and a polyline without a segment.
path:
    begin
    ldr point, [sp, #FIRST_POINT]
    cmp point, #0
    beq path_refused
    ldr r0, [sp, #POINTS_END]
    lsrs r0, r0, #1
    bcs path_refused
    beq path_refused
    lsls r0, r0, #4
    adds r5, point, r0
    str r5, [sp, #POINTS_END]
path_floor:
    movs r0, point
    bl to_integer
    str result, [point]
    cmp r1, #0
    beq path_floored
    ldr r1, [sp, #KIND]
    cmp r1, #POLYLINE
    bne path_refused
    test_nan result, r1
    beq path_floored
path_refused:
    b refuse
path_floored:
    adds point, #POINT_Y
    cmp point, r5
    blo path_floor

    ldr r0, [state, #ARGUMENTS + 8]
    bl solid
    ldr point, [sp, #FIRST_POINT]
    ldr r0, [sp, #KIND]
    cmp r0, #FILLED_POLYGON
    bne path_edges
    bl fill_inside
none_drawn .req r6
path_edges:
    movs none_drawn, #1
    ldr point, [sp, #FIRST_POINT]
    ldr previous, [sp, #POINTS_END]
    subs previous, #POINT_BYTES
    ldr r0, [sp, #KIND]
    cmp r0, #POLYLINE
    beq path_next
path_edge:
    ldr r0, [previous, #POINT_X]
    ldr r1, [previous, #POINT_Y]
    ldr r2, [point, #POINT_X]
    ldr r3, [point, #POINT_Y]
.macro skip_nan value
    test_nan \value, r5
    beq path_next
.endm
    skip_nan r0
    skip_nan r1
    skip_nan r2
    skip_nan r3
    bl draw_line
    movs none_drawn, #0
path_next:
    movs previous, point
    adds point, #POINT_BYTES
    ldr r0, [sp, #POINTS_END]
    cmp point, r0
    blo path_edge
    movs result, none_drawn
    b leave
.unreq none_drawn

@ Fills the pixels in sight whose centres are inside by the even-odd rule, for the points from r4 to r5.
@ On each row, every edge flips the byte of the first pixel after its crossing. A pixel right on an edge is the outline's.
.equ FILL_FIRST, 0
.equ FILL_END, 4
.equ FIRST_FLIP, 8
.equ LAST_FLIP, 12
.equ FLIPS, 16
.equ FILL_BYTES, FLIPS + LONGEST_SIDE + 4
row .req r6
fill_inside:
    push {lr}
    sub sp, #FILL_BYTES
    str r4, [sp, #FILL_FIRST]
    str r5, [sp, #FILL_END]
    movs r0, #0
    movs r1, #FILL_BYTES - FLIPS
    add r2, sp, #FLIPS
fill_wipe:
    subs r1, #4
    str r0, [r2, r1]
    bne fill_wipe
    ldr row, [state, #CLIP_TOP]
fill_row:
    ldr r0, [state, #CLIP_BOTTOM]
    cmp row, r0
    blt fill_edges
    add sp, #FILL_BYTES
    pop {pc}
fill_edges:
    movs r0, #LONGEST_SIDE
    str r0, [sp, #FIRST_FLIP]
    movs r0, #0
    str r0, [sp, #LAST_FLIP]
    ldr point, [sp, #FILL_FIRST]
    ldr previous, [sp, #FILL_END]
    subs previous, #POINT_BYTES
fill_edge:
    ldr r0, [previous, #POINT_Y]
    ldr r1, [point, #POINT_Y]
    subs r0, row, r0
    subs r1, row, r1
    eors r0, r1
    bpl fill_next_edge
    bl find_crossing
    add r2, sp, #FLIPS
    ldrb r1, [r2, result]
    movs r3, #1
    eors r1, r3
    strb r1, [r2, result]
    ldr r1, [sp, #FIRST_FLIP]
    at_most r1, result
    str r1, [sp, #FIRST_FLIP]
    ldr r1, [sp, #LAST_FLIP]
    at_least r1, result
    str r1, [sp, #LAST_FLIP]
fill_next_edge:
    movs previous, point
    adds point, #POINT_BYTES
    ldr r0, [sp, #FILL_END]
    cmp point, r0
    blo fill_edge

@ The flips come in pairs, and reading them wipes them.
column .req r4
    ldr column, [sp, #FIRST_FLIP]
fill_seek_start:
    ldr r0, [sp, #LAST_FLIP]
    cmp column, r0
    bge fill_next_row
    add r3, sp, #FLIPS
    movs left, column
    adds column, #1
    ldrb r1, [r3, left]
    cmp r1, #0
    beq fill_seek_start
fill_seek_end:
    ldrb r1, [r3, column]
    adds column, #1
    subs r1, #1
    bne fill_seek_end
    subs right, column, #1
    strb r1, [r3, left]
    strb r1, [r3, right]
    movs top, row
    adds bottom, row, #1
    bl paint_box
    b fill_seek_start
fill_next_row:
    adds row, #1
    b fill_row
.unreq column

@ Gives the first column after the crossing of the row with the edge from `previous` to `point`, from 0 to LONGEST_SIDE.
@ The crossing lies at (x0 (y1 - row) + x1 (row - y0)) / (y1 - y0), where y0 is above y1.
.equ COLUMN_BITS, 8
find_crossing:
    push {r4, r5, lr}
    cmp r1, #0
    bmi crossing_downwards
    swap point, previous, r0
crossing_downwards:
    ldr r0, [previous, #POINT_X]
    ldr r1, [point, #POINT_Y]
    subs r1, row
    bl multiply_long
    push {r0, r1}
    ldr r0, [point, #POINT_X]
    ldr r1, [previous, #POINT_Y]
    ldr r4, [point, #POINT_Y]
    subs r4, r1             @ the divisor
    subs r1, row, r1
    bl multiply_long
    pop {r2, r3}
    adds r2, r0
    adcs r3, r1
    movs result, #0
    cmp r3, #0
    bmi crossing_done
    movs result, #LONGEST_SIDE
    lsrs r1, r3, #COLUMN_BITS
    bne crossing_done
remainder .req r3
digits .req r2              @ those of the dividend leave at the top, and those of the quotient enter below
    lsls remainder, r3, #32 - COLUMN_BITS
    lsrs r1, r2, #COLUMN_BITS
    orrs remainder, r1
    cmp remainder, r4
    bhs crossing_done
    lsls digits, r2, #32 - COLUMN_BITS
    movs r1, #COLUMN_BITS
crossing_digit:
    adds digits, digits
    adcs remainder, remainder
    cmp remainder, r4
    blo crossing_next_digit
    subs remainder, r4
    adds digits, #1
crossing_next_digit:
    subs r1, #1
    bne crossing_digit
    adds digits, #1
    at_most result, digits
crossing_done:
    pop {r4, r5, pc}
.unreq remainder
.unreq digits
.unreq row
.unreq point
.unreq previous
