#!/bin/sh
# Usage: flash.sh PROGRAMMER BITSTREAM [IMAGE OFFSET]
# Writes a board's flash with $OPENFPGALOADER, and puts a failure into plain words.
set -u
programmer=$1 bitstream=$2 image=${3-} offset=${4-}
log=$(mktemp) || exit 1
trap 'rm -f "$log" "$log.ok"' EXIT
trap 'exit 1' INT TERM HUP

# With an iCE40, openFPGALoader exits with 0 after any of these. A step ends in FAIL or Fail.
failures='(^|[ :])fail$|CDONE.*FAIL|block protection is set|flash overflow|verification failed'
failures="$failures|failed to read flash|wait: error|flash is blank|protection failed"

# From version 1.0, the outcome of the wait for CDONE is on a line of its own.
said() {
    sed '/CDONE:*$/{N;s/\n/ /;}' "$log" | grep -qiE "$1"
}

cause() {
    if said 'usb_open\(\) failed|permission'; then
        echo "there is no permission to use the board: install openFPGALoader's udev rules, join" \
            "the group plugdev, and plug the board in again"
    elif said 'device not found'; then
        echo "no board answers: none is on the USB. Check that the cable carries data; on a ULX3S" \
            "it goes in US1"
    elif said 'unable to claim'; then
        echo "another program is using the board: close any terminal on its serial port"
    elif said 'mismatch between'; then
        echo "the board has an FPGA of another size: name it with DEVICE= or --device"
    elif said 'block protection is set'; then
        echo "the board's flash is write-protected. Warning: the protection may guard a DFU boot" \
            "loader, as on some ULX3S boards, and writing this bitstream would destroy that for" \
            "good. If the board has none, or you do not need it, FLASH_ARGS=--unprotect-flash" \
            "lifts the protection"
    elif said 'protection failed'; then
        echo "the flash's write protection could not be changed"
    elif said 'flash overflow'; then
        echo "the board's flash is too small for what is to be written: see FLASH_OFFSET in its" \
            "board.mk"
    elif said 'verification failed|failed to read flash'; then
        echo "the flash did not read back as it was written: check the board's supply"
    elif said 'wait: error|read id failed'; then
        echo "the flash does not answer: check the board's supply"
    elif said 'CDONE.*FAIL|refresh: FAIL|flash is blank'; then
        echo "the FPGA did not start from its flash: check the board's supply and its jumpers," \
            "and that BOARD names this board"
    elif said 'no device found|JTAG init failed'; then
        echo "no board answers: the USB chip is there, but the FPGA is silent. Check its supply"
    else
        echo "$OPENFPGALOADER failed, as shown above"
    fi
}

run() {
    rm -f "$log.ok"
    set -f
    # shellcheck disable=SC2086 # FLASH_ARGS is a list of options
    { "$OPENFPGALOADER" -b "$programmer" ${FLASH_ARGS-} "$@" && : >"$log.ok"; } 2>&1 | tee "$log"
    if [ ! -e "$log.ok" ] || said "$failures"; then
        echo "lcdfb: $(cause)" >&2
        exit 1
    fi
}

relocked=
write() {
    run -f --verify "$@"
    ! said 'unlock blocks' || relocked=yes
}

as_operand() {
    case $1 in -*) printf './%s' "$1" ;; *) printf '%s' "$1" ;; esac
}

# Each write ends by restarting the FPGA, and fails unless that finds a bitstream. So the bitstream
# goes first. No write depends on what the flash held, so a run that was cut off can be repeated.
write "$(as_operand "$bitstream")"
[ -z "$image" ] || write --file-type raw -o "$offset" "$(as_operand "$image")"

# With a file, --unprotect-flash lasts only for that write, and a locked flash takes no settings.
# With none, it lasts.
case "$relocked ${FLASH_ARGS-} " in yes*' --unprotect-flash '*) run ;; esac
