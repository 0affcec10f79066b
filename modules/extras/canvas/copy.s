@ Builds each byte of the target from the source's pixels. A tap tells where one of its rows lies in a column of the
@ source: the distance to its page, in columns, above one more than its bit.

@ Gives the address of the table of columns (0) or of rows (1).
.macro find_table address, index
    movs \address, #(JOB_COLUMN_TABLE + \index * TABLE_BYTES) >> 2
    lsls \address, \address, #2
    adds \address, job
.endm

.macro map_axis field, index
    ldr r4, [job, #\field]
    find_table r0, \index
    ldr r1, [state, #TURN]
    lsrs r1, r1, #2 + \index
    bl fill_table
.endm

@ Takes axes that are cut and turned, and ends the entry.
rows .req r4
row .req r5
copy_pages:
    map_axis JOB_COLUMNS, 0
    map_axis JOB_ROWS, 1
    ldr r0, [state, #PLANES]
    subs r0, #1
    str r0, [job, #JOB_PLANE_SHIFT]
    ldr row, [rows, #AXIS_LOW]
copy_page:
    ldr rows, [job, #JOB_ROWS]
    ldr r1, [rows, #AXIS_HIGH]
    cmp row, r1
    blt page_start
    b succeed
page_start:
    movs r0, #7
    movs r2, r0
    ands r2, row
    str r2, [job, #JOB_FIRST_BIT]
    orrs r0, row
    adds r0, #1
    at_most r0, r1
    str r0, [job, #JOB_NEXT_ROW]
    subs r7, r0, row
    movs r0, #1
    lsls r0, r7
    subs r0, #1
    lsls r0, r2
    str r0, [job, #JOB_BITS]
@ r7 counts the page's rows, r3 walks the table of rows, and r2 the taps.
    ldr r0, [rows, #AXIS_LOW]
    subs r0, row, r0
    find_table r3, 1
    adds r3, r0
    adds r3, r0
    movs r2, #JOB_TAPS
    adds r2, job
    mov ip, r2
columns .req r4
    ldr columns, [job, #JOB_COLUMNS]
page_tap:
    str r2, [job, #JOB_LAST_TAP]
    ldrh r0, [r3]
    lsrs r0, r0, #3
    ldr r1, [columns, #AXIS_SOURCE_SIZE]
    muls r0, r1
    lsls r0, r0, #8
    ldrh r1, [r3]
    lsls r1, r1, #29
    lsrs r1, r1, #29
    adds r1, #1
    orrs r0, r1
    stm r2!, {r0}
    adds r3, #2
    subs r7, #1
    bne page_tap

target .req r5
plane_shift .req r1
    lsrs target, row, #3
    ldr r0, [columns, #AXIS_TARGET_SIZE]
    muls target, r0
    ldr r2, [columns, #AXIS_LOW]
    adds target, r2
    ldr plane_shift, [job, #JOB_PLANE_SHIFT]
    lsls target, plane_shift
    ldr r0, [job, #JOB_TARGET]
    adds target, r0
    ldr r0, [columns, #AXIS_HIGH]
    subs r0, r2
column_entry .req r4
    find_table column_entry, 0
    adds r0, r0
    adds r0, column_entry
    str r0, [job, #JOB_COLUMNS_END]

@ A byte of the target loses the bits in `erased`, and then has those of its plane flipped.
erased .req r3
planes .req r7              @ the second plane's bits above the first's
.macro store_plane
    ldrb r0, [target]
    bics r0, erased
    eors r0, planes
    strb r0, [target]
    adds target, #1
.endm
copy_column:
    ldrh r0, [column_entry]
    lsls r0, plane_shift
    ldr r2, [job, #JOB_SOURCE]
    adds r0, r2
    bl gather
    movs planes, r3
    cmp plane_shift, #0
    beq column_mode
    adds r0, #1
    bl gather
    lsls r0, r3, #8
    orrs planes, r0
column_mode:
    orrs erased, planes
    ldr r0, [job, #JOB_MODE]
    cmp r0, #MODE_OVER
    beq column_store
    movs erased, #0
    cmp r0, #MODE_XOR
    beq column_store
    ldr erased, [job, #JOB_BITS]
    ldr r2, [job, #JOB_MASK]
    cmp r2, #0
    beq column_store
    ldrh r0, [column_entry]
    adds r0, r2
    movs plane_shift, #0
    bl gather
    ldr plane_shift, [job, #JOB_PLANE_SHIFT]
column_store:
    store_plane
    cmp plane_shift, #0
    beq column_done
    lsrs planes, planes, #8
    store_plane
column_done:
    adds column_entry, #2
    ldr r0, [job, #JOB_COLUMNS_END]
    cmp column_entry, r0
    blo copy_column
    ldr row, [job, #JOB_NEXT_ROW]
    b copy_page

@ Gives in r3 the bits that the taps, which start at ip, pick from the column whose first byte is at r0. Changes r2.
tap .req r4
gather:
    push {r4, r5}
    ldr r2, [job, #JOB_LAST_TAP]
    movs r3, #0
gather_row:
    ldr tap, [r2]
    lsrs r5, tap, #8
    lsls r5, plane_shift
    ldrb r5, [r0, r5]
    lsrs r5, tap            @ the row's bit is the last to leave
    adcs r3, r3
    subs r2, #4
    cmp r2, ip
    bhs gather_row
    ldr r2, [job, #JOB_FIRST_BIT]
    lsls r3, r2
    pop {r4, r5}
    bx lr
