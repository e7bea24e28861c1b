_mdt() {
  local -a found
  found=(${(f)"$(mdt suggest "${words[1,CURRENT-1]} $PREFIX" 2>/dev/null)"})
  if (( $#found )); then compadd -a found; else _files; fi
}
compdef _mdt mdt
