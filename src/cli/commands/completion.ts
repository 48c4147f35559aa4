/** The scripts know no command or flag: they ask `complete-line` at each Tab, so a saved copy never goes stale. */
import type { ExitStatus } from '../define.ts';
import { print } from '../output.ts';

// macOS has bash 3, which lacks compopt and so always falls back on file names.
const bash = `_fieldwise() {
  local fallback word description
  COMPREPLY=()
  {
    read -r fallback
    while read -r word description; do COMPREPLY+=("$word"); done
  } <<< "$(fieldwise complete-line -- "\${COMP_LINE:0:COMP_POINT}" 2>/dev/null)"
  case $fallback in
    folders) compopt +o default -o dirnames 2>/dev/null ;;
    nothing) compopt +o default 2>/dev/null ;;
  esac
  return 0
}
complete -o default -F _fieldwise fieldwise`;

const zsh = `#compdef fieldwise
_fieldwise() {
  local -a lines offers
  lines=("\${(@f)$(fieldwise complete-line -- "\${words[1,CURRENT-1]} $PREFIX" 2>/dev/null)}")
  offers=(\${\${lines[2,-1]}/ /:})
  compset -P 1 '--*='
  if (( $#offers )); then _describe fieldwise offers
  elif [[ $lines[1] == folders ]]; then _files -/
  elif [[ $lines[1] == files ]]; then _files
  else return 1
  fi
}
if [[ $funcstack[1] == _fieldwise ]]; then
  _fieldwise
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef _fieldwise fieldwise
fi`;

export function run([shell]: ['bash' | 'zsh']): ExitStatus {
  print({ bash, zsh }[shell]);
  return 0;
}
