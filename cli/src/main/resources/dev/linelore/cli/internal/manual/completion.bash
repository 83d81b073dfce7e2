# bash completion for linelore and git linelore.

_linelore() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local command= options= words= word
  # bash splits --output=json at the equals sign.
  [[ $current == = ]] && current=
  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case $word in @names@) command=$word && break ;; esac
  done
  case $command in
@cases@
  esac
  [[ $current == -* ]] && words=$options
  # With no reply, bash completes a file's name.
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}

_git_linelore() { _linelore; }

complete -o default -F _linelore linelore
