#compdef linelore git-linelore

_linelore() {
  local curcontext=$curcontext state state_descr line
  local -A opt_args
  local -a names=(
@names@
  )
  _arguments -C \
    @root@ \
    ': :->command' '*:: :->arguments' && return
  if [[ $state == command ]]; then
    _describe command names
    return
  fi
  case $words[1] in
@cases@
  esac
}

if [[ $funcstack[1] == _linelore ]]; then
  _linelore "$@"
else
  compdef _linelore linelore git-linelore
fi
