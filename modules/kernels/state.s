@ The last code of a kernel. Points r7 at the state, wherever the firmware has put the flat string.
.balign 4
find_state:
    mov r7, pc
    bx lr
STATE:
