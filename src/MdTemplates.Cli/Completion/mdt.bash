_mdt() {
  local IFS=$'\n'
  COMPREPLY=($(mdt suggest "${COMP_LINE:0:COMP_POINT}" 2>/dev/null))
}
complete -o default -F _mdt mdt
