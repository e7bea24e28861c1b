function __mdt_suggest
    set -g __mdt_found (mdt suggest (commandline --current-process --cut-at-cursor | string join ' ') 2>/dev/null)
    set -q __mdt_found[1]
end
complete --command mdt --condition __mdt_suggest --no-files --arguments '$__mdt_found'
