@ Decodes base64 where it lies, into a band of an image that the blitter can draw.
.include "extra.s"
.include "image-layout.s"

.equ BAND_BYTES, 1536

@ decode_band(address, skipped, count) decodes `count` bytes after the first `skipped`, which are at most two. Those land
@ in the header, and up to two more after the end.
text .req r4
target .req r5
target_end .req r6
group .req r1
digits .req r2
digit .req r0
decode_band:
    begin
    ldr text, [sp, #RAW]
    adr target, BAND
    adds target, #IMAGE_HEADER
    ldr target_end, [sp, #RAW + 8]
    adds target_end, target
    ldr r0, [sp, #RAW + 4]
    subs target, r0
next_group:
    movs digits, #4
next_digit:
    ldrb digit, [text]
    adds text, #1
    cmp digit, #97
    blo below_lower_case
    subs digit, #97 - 26
    b add_digit
below_lower_case:
    cmp digit, #65
    blo below_upper_case
    subs digit, #65
    b add_digit
below_upper_case:
    cmp digit, #48
    blo plus_or_slash
    adds digit, #52 - 48
    b add_digit
@ They are 43 and 47, and stand for 62 and 63.
plus_or_slash:
    lsrs digit, digit, #2
    adds digit, #52
add_digit:
    lsls digit, digit, #26      @ an "=" would be 65
    lsrs digit, digit, #26
    lsls group, group, #6
    orrs group, digit
    subs digits, #1
    bne next_digit
    strb group, [target, #2]
    lsrs group, group, #8
    strb group, [target, #1]
    lsrs group, group, #8
    strb group, [target]
    adds target, #3
    cmp target, target_end
    blo next_group
    b succeed

.balign 4
BAND:
.equ SIZE, BAND + IMAGE_HEADER + BAND_BYTES + 2

.global decode_band, BAND, BAND_BYTES, SIZE
