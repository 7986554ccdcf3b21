# shellcheck shell=bash
# Completion for certlp and certlp-check, read from their --help. Anything else is a file name.
_certlp() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} help words
  local command=("${COMP_WORDS[0]}")
  [[ ${command[0]} == *-check || $COMP_CWORD -lt 2 ]] || command+=("${COMP_WORDS[1]}")
  help=$("${command[@]}" --help 2>/dev/null) || return 0
  if [[ $current == -* ]]; then
    words=$(grep -oE -- '^  (-.,)?--[a-z-]+' <<<"$help" | grep -oE -- '--[a-z-]+')
  elif [[ $COMP_CWORD -eq 1 ]]; then
    words=$(sed -n '/^Subcommands:/,/^$/s/^  \([a-z]*\) .*/\1/p' <<<"$help")
  else
    words=$(awk -v option="$previous" '$1 == option && $2 ~ /\|/ { print $2 }' <<<"$help" |
      tr '|' '\n' | grep -v '[A-Z]')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _certlp certlp certlp-check
