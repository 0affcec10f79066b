@ What every drawing kernel knows of a display: the start of the blitter's state, and the names of the registers.

state .req r7
result .req r0
unfit .req r6               @ after `begin`, how many arguments were NaN or saturated
@ A point or a rectangle in the user's axes.
x .req r0
y .req r1
width .req r2
height .req r3
@ A box: its right and bottom lie just outside it.
left .req r0
top .req r1
right .req r2
bottom .req r3

@ A picture of pages, in the controller's own axes. `pack` describes its target with the same six fields.
.equ WIDTH, 0
.equ HEIGHT, 4
.equ PLANES, 8
.equ TURN, 12               @ bit 0 swaps the axes, then bit 1 flips x and bit 2 flips y
.equ FRAME_ADDRESS, 16
.equ LEVEL, 20

@ The box that drawing may change, in the user's axes. It lies within the glass.
.equ CLIP_LEFT, 24
.equ CLIP_TOP, 28
.equ CLIP_RIGHT, 32
.equ CLIP_BOTTOM, 36

.equ BLOCK_BYTES, 40        @ the bytes of a flat string lie this far after its JsVar
.equ FRAME_BYTES, 44
.equ FIFTH, 48              @ a double, as a native call takes only four arguments
.equ ARGUMENTS, 56          @ four integers

@ What `paint` draws: the pixels set in SOURCE, or all where that is 0, become (pixel AND NOT CLEAR) XOR LEVEL.
.equ SOURCE, 72
.equ SOURCE_LEFT, 76
.equ SOURCE_TOP, 80
.equ SOURCE_STRIDE, 84
.equ SOURCE_HEIGHT, 88
.equ COLUMN_STEP, 92        @ source bytes for each column
.equ PLANE_STEP, 96         @ 0 uses one source plane for all planes
.equ CLEAR, 100

@ Working values of `paint`.
.equ LEFT, 104
.equ TOP, 108
.equ RIGHT, 112
.equ BOTTOM, 116
.equ ROWS, 120
.equ PLANE, 124

.equ FAR, 25                @ numbers saturate just inside 2 to this power, and NaN becomes that power
.equ LONGEST_SIDE, 192
.equ ROUTINES, 12           @ the entries of routines.s

@ Starts a function that JavaScript calls. The words of its arguments are then at RAW on the stack. It ends at `leave`.
.equ RAW, 20
.macro begin
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
.endm

.macro swap first, second, through
    movs \through, \first
    movs \first, \second
    movs \second, \through
.endm

@ These two take a register each, and compare with sign.
.macro at_least value, limit
    cmp \value, \limit
    bge . + 4
    movs \value, \limit
.endm

.macro at_most value, limit
    cmp \value, \limit
    ble . + 4
    movs \value, \limit
.endm

@ Loads four words of the state into r0 to r3.
.macro load_four field
    movs r3, #\field
    adds r3, state
    ldm r3, {r0-r3}
.endm

@ Sets the flags to "equal" where the floored number was NaN.
.macro test_nan value, through
    asrs \through, \value, #FAR
    cmp \through, #1
.endm
