@ Maps the target's columns and rows to the source's.
axis .req r4

@ Cuts both axes. The flags are "less than" where something is left to draw. Changes r4 and r5.
cut_axes:
    push {lr}
    movs axis, job
    bl cut_axis
    bge axes_cut
    adds axis, #JOB_Y
    bl cut_axis
axes_cut:
    pop {pc}

@ Keeps the part within the source, and LOW and HIGH within the part. FIRST becomes the pixel that is drawn first.
first .req r2
end .req r3
count .req r5
cut_axis:
    ldr r0, [axis, #AXIS_FIRST]
    ldr r1, [axis, #AXIS_COUNT]
    adds r1, r0
    movs first, #0
    at_least first, r0
    ldr end, [axis, #AXIS_SOURCE_SIZE]
    at_most end, r1
    cmp first, end
    bge axis_cut
    subs count, end, first
    subs r0, first, r0      @ what was cut off the side that is drawn first
    mov ip, r1
    ldr r1, [axis, #AXIS_FLIP]
    cmp r1, #0
    beq axis_place
    mov r0, ip
    subs r0, end
    subs first, end, #1
axis_place:
    str first, [axis, #AXIS_FIRST]
    ldr r1, [job, #JOB_SCALE]
    muls r0, r1
    muls count, r1
    ldr r1, [axis, #AXIS_AT]
    adds r0, r1
    str r0, [axis, #AXIS_AT]
    adds count, r0
    ldr r1, [axis, #AXIS_LOW]
    at_least r1, r0
    str r1, [axis, #AXIS_LOW]
    ldr r0, [axis, #AXIS_HIGH]
    at_most r0, count
    str r0, [axis, #AXIS_HIGH]
    cmp r1, r0
axis_cut:
    bx lr
.unreq first
.unreq end
.unreq count

@ Fills the table at r0 for an axis that is cut. With carry set the controller's axis runs against the user's, and LOW
@ and HIGH are turned round with the table.
entry .req r0
run_end .req r1
pixel .req r2               @ of the source
place .req r3               @ in the target
last .req r5
pixel_step .req r7
entry_step .req ip
fill_table:
    push {r4, r5, r7, lr}
    ldr pixel, [axis, #AXIS_FIRST]
    ldr place, [axis, #AXIS_LOW]
    ldr last, [axis, #AXIS_HIGH]
    movs pixel_step, #1
    bcc table_flip
    ldr r1, [axis, #AXIS_SOURCE_SIZE]
    mvns pixel, pixel
    adds pixel, r1
    ldr r1, [axis, #AXIS_TARGET_SIZE]
    subs r7, r1, last
    str r7, [axis, #AXIS_LOW]
    subs r1, place
    str r1, [axis, #AXIS_HIGH]
    subs r1, r7
    adds entry, r1
    adds entry, r1
    subs entry, #2
    movs pixel_step, #0
    mvns pixel_step, pixel_step
table_flip:
    lsls r1, pixel_step, #1
    mov entry_step, r1
    ldr r1, [axis, #AXIS_FLIP]
    cmp r1, #0
    beq table_start
    negs pixel_step, pixel_step
table_start:
    ldr run_end, [axis, #AXIS_AT]
    ldr r4, [job, #JOB_SCALE]
    subs pixel, pixel_step
table_run:
    adds pixel, pixel_step
    adds run_end, r4
table_entry:
    cmp place, run_end
    bge table_run
    strh pixel, [entry]
    add entry, entry_step
    adds place, #1
    cmp place, last
    blt table_entry
    pop {r4, r5, r7, pc}
.unreq axis
.unreq entry
.unreq run_end
.unreq pixel
.unreq place
.unreq last
.unreq pixel_step
.unreq entry_step
