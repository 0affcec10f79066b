@ Draws images.
.include "image-layout.s"

.equ ALL_PLANES, 3

@ blit(x, y, address, mode) erases what the mode says, then flips the image's bits in. It refuses address 0 and other modes.
pixels .req r4
mode .req r5
plane .req r6
blit:
    begin
    ldr pixels, [sp, #RAW + 16]
    ldr mode, [sp, #RAW + 20]
    cmp mode, #MODE_XOR
    bhi blit_refused
    cmp pixels, #0
    bne blit_start
blit_refused:
    b refuse
blit_start:
    load_halfword width, pixels, IMAGE_WIDTH
    load_halfword height, pixels, IMAGE_HEIGHT
    str width, [state, #ARGUMENTS + 8]
    str height, [state, #ARGUMENTS + 12]
    movs r0, #0
    bl solid
    cmp mode, #MODE_COPY
    bne blit_over
    ldrb r0, [pixels, #IMAGE_MASKED]
    cmp r0, #0
    beq blit_erase
    movs r0, #1
    bl locate_image
    ldr r0, [state, #SOURCE_HEIGHT]
    adds r0, #7
    lsrs r0, r0, #3
    ldr r1, [state, #SOURCE_STRIDE]
    muls r0, r1
    ldr r1, [state, #PLANES]
    muls r0, r1
    adds r0, #IMAGE_HEADER
    adds r0, pixels
blit_erase:
    bl paint_image
blit_over:
    adds pixels, #IMAGE_HEADER
    ldr plane, [state, #PLANES]
    movs r0, plane
    bl locate_image
    cmp mode, #MODE_OVER
    bne blit_flip
blit_erase_plane:
    subs plane, #1
    adds r0, pixels, plane
    bl paint_image
    cmp plane, #0
    bne blit_erase_plane
blit_flip:
    movs r0, #0
    str r0, [state, #CLEAR]
    movs r0, #1
    str r0, [state, #PLANE_STEP]
    movs r0, #ALL_PLANES
    str r0, [state, #LEVEL]
    movs r0, pixels
    bl paint_image
    b succeed
.unreq pixels
.unreq mode
.unreq plane

@ r0 is the source's bytes for each column.
locate_image:
    str r0, [state, #COLUMN_STEP]
    load_four ARGUMENTS
    b locate

@ r0 is the source.
paint_image:
    str r0, [state, #SOURCE]
    load_four ARGUMENTS
    b paint
