_mdt() {
  local IFS=$'\n'
  COMPREPLY=($(mdt suggest "${COMP_LINE:0:COMP_POINT}" 2>/dev/null))
  # Bash replaces only what follows the colon of builtin:NAME.
  if [[ ${COMP_LINE:0:COMP_POINT} =~ :[^[:space:]]*$ && $COMP_WORDBREAKS == *:* ]]; then COMPREPLY=("${COMPREPLY[@]#*:}"); fi
}
complete -o default -F _mdt mdt
