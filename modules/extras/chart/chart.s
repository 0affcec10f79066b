@ Draws the columns of a strip chart. plot.ts states the same picture in JavaScript.
.include "../../kernels/extra.s"
uses to_integer
uses solid
uses confine
uses rotate
uses paint_box

@ Doubles from JavaScript, at JOB.
.equ LINE_LEVEL, 0
.equ BACKGROUND, 8
.equ IS_FILLED, 16
.equ RESTING_ROWS, 24       @ the height of every value while the range is 0
.equ MINIMUM, 32
.equ RANGE, 40
.equ BEFORE, 48             @ the value before the first column
.equ VALUES, 56
.equ MOST_VALUES, 24

.equ CHART_X, ARGUMENTS
.equ CHART_Y, ARGUMENTS + 4
.equ COLUMNS, ARGUMENTS + 8
.equ CHART_HEIGHT, ARGUMENTS + 12

.macro floor_job field
    adr r0, JOB + \field
    bl to_integer
.endm

@ advance(x, y, width, height) moves the chart one pixel to the left, and draws one value in its last column.
advance:
    begin
    floor_job BACKGROUND
    bl solid
    movs r4, #0
    mvns r4, r4
    movs r5, #0
    load_four ARGUMENTS
    bl scroll_rectangle
    load_four ARGUMENTS
    adds x, width
    subs x, #1
    str x, [state, #CHART_X]
    movs r0, #1
    str r0, [state, #COLUMNS]
    b draw_columns

@ columns(x, y, count, height) draws that many values, from column x on.
value_at .req r4
row_before .req r5          @ negative after a gap
filled .req r6
columns:
    begin
draw_columns:
    floor_job LINE_LEVEL
    bl solid
    floor_job IS_FILLED
    movs filled, result
    adr value_at, JOB + BEFORE
    bl find_row
    movs row_before, result
column_next:
    adds value_at, #8
    bl find_row
    movs r2, row_before
    movs row_before, result
    bmi column_done
@ The column reaches to the foot, or to just short of the value before.
    movs top, result
    adds bottom, top, #1
    cmp filled, #0
    beq column_line
    ldr bottom, [state, #CHART_Y]
    ldr r0, [state, #CHART_HEIGHT]
    adds bottom, r0
    b column_paint
column_line:
    cmp r2, #0
    bmi column_paint
    cmp r2, top
    beq column_paint
    blt column_falls
    movs bottom, r2
    b column_paint
column_falls:
    adds top, r2, #1
column_paint:
    ldr left, [state, #CHART_X]
    adds right, left, #1
    bl paint_box
column_done:
    ldr r0, [state, #CHART_X]
    adds r0, #1
    str r0, [state, #CHART_X]
    ldr r0, [state, #COLUMNS]
    subs r0, #1
    str r0, [state, #COLUMNS]
    bgt column_next
    b succeed

@ Gives the row of the value at `value_at`, or -1 for a gap.
.equ EXPONENT_BITS, 11
find_row:
    push {r4-r6, lr}
    ldr r0, [value_at, #4]
    lsls r0, r0, #1
    asrs result, r0, #32 - EXPONENT_BITS
    adds r1, result, #1
    beq row_found
    ldr r6, [state, #CHART_HEIGHT]
    subs r6, #1
    beq row_at_foot
    adr r3, JOB + RANGE
    ldr r0, [r3, #4]
    cmp r0, #0
    beq row_resting
    adr r5, JOB + MINIMUM
    bl scale_value
    b row_from_foot
row_resting:
    floor_job RESTING_ROWS
    b row_from_foot
row_at_foot:
    movs result, #0
row_from_foot:
    ldr r1, [state, #CHART_Y]
    ldr r2, [state, #CHART_HEIGHT]
    adds r1, r2
    subs r1, #1
    subs result, r1, result
row_found:
    pop {r4-r6, pc}
.unreq value_at
.unreq row_before
.unreq filled

.include "scale.s"
.include "../regions/scroll.s"

.balign 4
JOB:
.equ SIZE, JOB + VALUES + 8 * MOST_VALUES

.global advance, columns, JOB, VALUES, MOST_VALUES, SIZE
