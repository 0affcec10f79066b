@ Espruino's text layer: turns text into ROM codes, compares them with what the panel holds, and queues the words to send.
@ A word is a control byte, then the byte for the controller. r7 points to the state.

.equ TEXT_BYTES, 244        @ 80 cells of three bytes each, and the end mark
.equ COMMAND_WORD, 0x80
.equ DATA_WORD, 0xc0
.equ ROM_BLOCK, 63          @ see text/roms.ts
.equ CARRIAGE_RETURN, 13
.equ SPACE, 32
.equ QUESTION_MARK, 63
.equ BACKSLASH, 92
.equ TILDE, 126

@ Set by JavaScript, in this order.
.equ SPLIT, 0               @ the address from which the first line goes on in the second
.equ ROM_SIZE, 1

.equ QUEUED, 2
.equ NEXT, 3                @ where the controller's address counter points, or 0
.equ TEXT, 4
.equ SHADOW, TEXT + TEXT_BYTES          @ indexed by the command that addresses a byte
.equ WORDS, SHADOW + 256                @ 256 of them, so a count in one byte cannot overrun
.equ ROM, WORDS + 512                   @ code points as halfwords, then their codes

@ put(address, limit, mode) gives the number of cells that it wrote.
@ Mode 0 prints, 1 pads with spaces and sends only what differs, and 2 takes `limit` codes as they are.
put:
    push {r4-r7, lr}
    push {r0-r2}
    bl find_state
    movs r6, #0
    adds r4, r7, #TEXT
    bl find_end
put_next:
    ldr r0, [sp, #4]
    cmp r6, r0
    bge put_done
    cmp r6, #TEXT_BYTES
    bge put_done
    ldr r1, [sp, #8]
    ldrb r0, [r4]
    cmp r1, #2
    bne put_text
    adds r4, #1
    b put_code
put_text:
    movs r0, #SPACE
    cmp r4, r5
    blo put_character
    cmp r1, #0
    bne put_code
put_done:
    adds r4, r7, #TEXT
    bl wipe
    movs r0, r6
    pop {r1-r3}
    pop {r4-r7, pc}
put_character:
    bl decode
    cmp r0, #CARRIAGE_RETURN
    beq put_next
    bl rom_code
put_code:
    ldr r1, [sp]
    adds r1, r6
    adds r6, #1
    lsls r1, r1, #24
    lsrs r1, r1, #24
    adds r2, r7, r1
    adds r2, #SHADOW
    ldrb r3, [r2]
    strb r0, [r2]
    cmp r3, r0
    bne put_send
    ldr r2, [sp, #8]
    cmp r2, #1
    beq put_next
put_send:
    ldrb r2, [r7, #SPLIT]
    cmp r1, r2
    blo put_seek
    cmp r1, #0xc0
    bhs put_seek
    subs r1, r2
    adds r1, #0xc0
put_seek:
    ldrb r2, [r7, #NEXT]
    adds r3, r1, #1
    strb r3, [r7, #NEXT]
    cmp r1, r2
    beq put_data
    movs r2, #COMMAND_WORD
    bl queue
put_data:
    movs r1, r0
    movs r2, #DATA_WORD
    bl queue
    b put_next

@ Queues the byte in r1 after the control byte in r2. Changes r1 to r3.
queue:
    lsls r1, r1, #8
    orrs r1, r2
    ldrb r2, [r7, #QUEUED]
    adds r3, r2, #1
    strb r3, [r7, #QUEUED]
    adds r2, #128
    adds r2, r2
    adds r2, #WORDS - 256
    strh r1, [r7, r2]
    bx lr

@ Turns the code point in r0 into the ROM's code. Changes r1 to r3.
rom_code:
    cmp r0, #8              @ the custom characters
    blo rom_code_done
    cmp r0, #BACKSLASH
    beq rom_code_search
    cmp r0, #SPACE
    blo rom_code_search
    cmp r0, #TILDE
    bhs rom_code_search
rom_code_done:
    bx lr
rom_code_search:
    movs r1, #3
    lsls r1, r1, #8
    adds r1, #ROM - 768
    adds r1, r7
    ldrb r2, [r7, #ROM_SIZE]
    ldrh r3, [r1, #0]       @ the first entry starts the block
    subs r3, r0, r3
    cmp r3, #ROM_BLOCK
    bhs rom_code_next
    adds r2, r2
    ldrb r0, [r1, r2]
    adds r0, r3
    bx lr
rom_code_next:
    subs r2, #1
    bmi rom_code_unknown
    adds r3, r2, r2
    ldrh r3, [r1, r3]
    cmp r3, r0
    bne rom_code_next
    ldrb r3, [r7, #ROM_SIZE]
    adds r3, r3
    adds r1, r3
    ldrb r0, [r1, r2]
    bx lr
rom_code_unknown:
    movs r0, #QUESTION_MARK
    bx lr

@ take() gives the number of queued words, marks the last as the last, and starts a new queue.
take:
    push {r7, lr}
    bl find_state
    ldrb r0, [r7, #QUEUED]
    movs r1, #0
    strh r1, [r7, #QUEUED]
    movs r1, #127           @ with no word, this is the unused end of the shadow
    adds r2, r0, r1
    adds r2, r2
    adds r2, #WORDS - 256
    ldrb r3, [r7, r2]
    ands r3, r1
    strb r3, [r7, r2]
    pop {r7, pc}

.include "text-buffer.s"
.include "state.s"

.global put, take, STATE, TEXT, TEXT_BYTES, SHADOW, WORDS, ROM
