#!/bin/sh
# Runs Monado's compositor and hello_xr, until the session has been focused for some seconds. Needs an X display.
# Usage: real-programs-xr.sh SECONDS. Exits with hello_xr's status, or 1 if its session was never focused.
XDG_RUNTIME_DIR=$(mktemp -d)
log=$XDG_RUNTIME_DIR/hello_xr.log
export XDG_RUNTIME_DIR XRT_NO_STDIN=1 SIMULATED_ENABLE=1 XRT_COMPOSITOR_FORCE_XCB=1
export XR_RUNTIME_JSON=/usr/share/openxr/1/openxr_monado.json

# Waits up to a minute for the command to succeed.
await() {
  for _ in $(seq 300); do
    "$@" && return
    sleep 0.2
  done
  return 1
}
service_settled() { [ -S "$XDG_RUNTIME_DIR/monado_comp_ipc" ] || ! kill -0 "$service" 2>/dev/null; }
focused() { grep -qs -- '->XR_SESSION_STATE_FOCUSED' "$log"; }
# After a failure, hello_xr still waits for its line of input.
client_settled() { focused || grep -qs 'XrResult failure' "$log" || [ -e "$log.ended" ]; }

monado-service &
service=$!
trap 'kill "$service" 2>/dev/null; wait; rm -rf "$XDG_RUNTIME_DIR"' EXIT
trap 'exit 1' INT TERM
await service_settled

# hello_xr ends on a line of input.
{
  await client_settled
  focused && sleep "$1"
  echo
} | {
  stdbuf -oL hello_xr -g Vulkan2 >"$log" 2>&1
  echo $? >"$log.ended"
}
cat "$log"
focused || exit 1
exit "$(cat "$log.ended")"
