@ Copies a part of one picture into another, flipped and scaled: an image into the frame, or the frame into an image.
@ Both are pages in the controller's axes.
.include "../../kernels/extra.s"
uses to_integer
uses solid
uses paint_box
.include "../../kernels/image-layout.s"

.equ LARGEST_SCALE, 32

@ After its first lines each entry points `job` at its working values.
job .req r6

@ What happens along one of the user's axes.
.equ AXIS_AT, 0             @ where the part begins in the target
.equ AXIS_FIRST, 4          @ where it begins in the source
.equ AXIS_COUNT, 8          @ its length in the source
.equ AXIS_FLIP, 12
.equ AXIS_SOURCE_SIZE, 16
.equ AXIS_TARGET_SIZE, 20
.equ AXIS_LOW, 24           @ the target may change from here
.equ AXIS_HIGH, 28          @ to before here
.equ AXIS_BYTES, 32

.equ JOB_X, 0
.equ JOB_Y, AXIS_BYTES
.equ JOB_SCALE, 64
.equ JOB_MODE, 68
.equ JOB_SOURCE, 72         @ addresses of pages
.equ JOB_MASK, 76           @ or 0
.equ JOB_TARGET, 80
@ Working values of copy_pages.
.equ JOB_COLUMNS, 84        @ the addresses of the two axes, as the controller has them
.equ JOB_ROWS, 88
.equ JOB_PLANE_SHIFT, 92    @ 1 in gray
.equ JOB_NEXT_ROW, 96
.equ JOB_FIRST_BIT, 100     @ of the rows that change in the page in hand
.equ JOB_BITS, 104
.equ JOB_LAST_TAP, 108
.equ JOB_COLUMNS_END, 112
.equ JOB_TAPS, 120          @ a word for each of those rows
.equ JOB_OPTIONS, 152       @ doubles from JavaScript, in this order
.equ OPTION_FIRST, JOB_OPTIONS
.equ OPTION_COUNT, JOB_OPTIONS + 16
.equ OPTION_FLIP, JOB_OPTIONS + 32
.equ OPTION_SCALE, JOB_OPTIONS + 48
@ For each column and each row of the target that changes, a halfword names that of the source.
.equ JOB_COLUMN_TABLE, JOB_OPTIONS + 56
.equ TABLE_BYTES, 2 * LONGEST_SIDE
.equ JOB_BYTES, JOB_COLUMN_TABLE + 2 * TABLE_BYTES

@ blit_part(x, y, address, mode) draws an image by the options. It refuses address 0, other modes and a bad scale.
image .req r4
.macro take_options axis, index
    load_halfword r5, image, 2 * \index
    str r5, [job, #\axis + AXIS_SOURCE_SIZE]
    movs r0, #OPTION_FIRST + 8 * \index
    movs r1, #0
    bl option_or
    str r0, [job, #\axis + AXIS_FIRST]
    subs r1, r5, r0
    movs r0, #OPTION_COUNT + 8 * \index
    bl option_or
    str r0, [job, #\axis + AXIS_COUNT]
    movs r0, #OPTION_FLIP + 8 * \index
    movs r1, #0
    bl option_or
    str r0, [job, #\axis + AXIS_FLIP]
    ldr r0, [state, #ARGUMENTS + 4 * \index]
    str r0, [job, #\axis + AXIS_AT]
    ldr r0, [state, #CLIP_LEFT + 4 * \index]
    str r0, [job, #\axis + AXIS_LOW]
    ldr r0, [state, #CLIP_RIGHT + 4 * \index]
    str r0, [job, #\axis + AXIS_HIGH]
.endm
blit_part:
    begin
    bl find_job
    movs r0, #OPTION_SCALE
    movs r1, #1
    bl option_or
    str r0, [job, #JOB_SCALE]
    subs r0, #1
    cmp r0, #LARGEST_SCALE
    bhs part_refused
    ldr r0, [sp, #RAW + 20]
    str r0, [job, #JOB_MODE]
    cmp r0, #MODE_XOR
    bhi part_refused
    ldr image, [sp, #RAW + 16]
    cmp image, #0
    bne part_start
part_refused:
    b refuse
part_start:
    take_options JOB_X, 0
    take_options JOB_Y, 1
    ldrb r0, [image, #IMAGE_MASKED]
    adds image, #IMAGE_HEADER
    str image, [job, #JOB_SOURCE]
    str r0, [job, #JOB_MASK]
    ldr r0, [state, #FRAME_ADDRESS]
    str r0, [job, #JOB_TARGET]
    bl cut_axes
    bge part_done
@ Painting nothing notes the change.
    movs r0, #0
    bl solid
    movs r0, #0
    str r0, [state, #CLEAR]
    ldr left, [job, #JOB_X + AXIS_LOW]
    ldr top, [job, #JOB_Y + AXIS_LOW]
    ldr right, [job, #JOB_X + AXIS_HIGH]
    ldr bottom, [job, #JOB_Y + AXIS_HIGH]
    bl paint_box
    movs r0, #AXIS_TARGET_SIZE
    bl turn_axes
    ldr r0, [job, #JOB_MASK]
    cmp r0, #0
    beq part_copy
    ldr r0, [r5, #AXIS_SOURCE_SIZE]
    adds r0, #7
    lsrs r0, r0, #3
    ldr r1, [r4, #AXIS_SOURCE_SIZE]
    muls r0, r1
    ldr r1, [state, #PLANES]
    muls r0, r1
    ldr r1, [job, #JOB_SOURCE]
    adds r0, r1
    str r0, [job, #JOB_MASK]
part_copy:
    b copy_pages
part_done:
    b succeed

@ copy_frame(x, y, address) fills a blank image that has its header from the frame.
.macro take_rectangle axis, index
    load_halfword r1, image, 2 * \index
    str r1, [job, #\axis + AXIS_COUNT]
    str r1, [job, #\axis + AXIS_TARGET_SIZE]
    str r1, [job, #\axis + AXIS_HIGH]
    ldr r0, [state, #ARGUMENTS + 4 * \index]
    str r0, [job, #\axis + AXIS_FIRST]
    str r5, [job, #\axis + AXIS_AT]
    str r5, [job, #\axis + AXIS_FLIP]
    str r5, [job, #\axis + AXIS_LOW]
.endm
copy_frame:
    begin
    bl find_job
    ldr image, [sp, #RAW + 16]
    movs r5, #0
    take_rectangle JOB_X, 0
    take_rectangle JOB_Y, 1
    str r5, [job, #JOB_MODE]
    str r5, [job, #JOB_MASK]
    movs r0, #1
    str r0, [job, #JOB_SCALE]
    ldr r0, [state, #FRAME_ADDRESS]
    str r0, [job, #JOB_SOURCE]
    adds image, #IMAGE_HEADER
    str image, [job, #JOB_TARGET]
    movs r0, #AXIS_SOURCE_SIZE
    bl turn_axes
    bl cut_axes
    bge part_done
    b copy_pages
.unreq image

@ Gives the option at place r0 of the job, rounded down, or r1 where it is no number.
option_or:
    push {r4, lr}
    movs r4, r1
    adds r0, job
    bl to_integer
    test_nan r0, r1
    bne option_given
    movs r0, r4
option_given:
    pop {r4, pc}

@ Gives the axes of the controller's columns and rows in r4 and r5, and notes the frame's size in their field r0.
turn_axes:
    movs r4, job
    movs r5, job
    adds r5, #JOB_Y
    ldr r1, [state, #TURN]
    lsrs r1, r1, #1
    bcc axes_turned
    swap r4, r5, r1
axes_turned:
    str r4, [job, #JOB_COLUMNS]
    str r5, [job, #JOB_ROWS]
    ldr r1, [state, #WIDTH]
    str r1, [r4, r0]
    ldr r1, [state, #HEIGHT]
    str r1, [r5, r0]
    bx lr

.include "axes.s"
.include "copy.s"

find_job:
    adr job, JOB
    bx lr

.balign 4
JOB:
.equ SIZE, JOB + JOB_BYTES

.global blit_part, copy_frame, JOB, JOB_OPTIONS, SIZE
