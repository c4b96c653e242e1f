# Sourced by app/cotejo and by the launcher of the Linux packages, so it is plain sh.

# compiler_level ARGUMENT...: prints 1 for a call that ends before Java's second compiler repays the core that it takes,
# and 4 for the window, the solvers, a whole year, and more than 32 MB of files to read.
compiler_level() {
  case " $* " in *" --year"[\ =]*) echo 4; return ;; esac
  case ${1:-} in
    import) shift ;;
    review|show|export|explain|statement|claim|compare|decide|sign-off|history|undo) set -- "${2:-}" ;;
    *) echo 4; return ;;
  esac
  for word; do
    shift
    # A case's size says little of how much of it is read.
    case $word in *.cotejo) ;; *) [ ! -e "$word" ] || set -- "$@" "$word" ;; esac
  done
  if [ $# -gt 0 ] && [ "$(du -skcL -- "$@" 2>/dev/null | tail -n 1 | cut -f1)" -gt 32768 ]; then echo 4; else echo 1; fi
}
