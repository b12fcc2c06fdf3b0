import type { Suggestions } from './suggest';

export const SHELLS = ['bash', 'zsh', 'fish', 'pwsh'] as const;
type Shell = (typeof SHELLS)[number];

/**
 * Each script hands the line up to the cursor to `ci-tools completion --line`, so that it never goes out of date. The
 * answer's first line is `words`, `files` or `folders`; each other is a word, with a description in that shell's way.
 */
export const SCRIPTS: Readonly<Record<Shell, string>> = {
  bash: `
# Put this line in ~/.bashrc:  eval "$(ci-tools completion bash)"
_ci_tools() {
  local kind word
  COMPREPLY=()
  {
    IFS= read -r kind
    while IFS= read -r word; do COMPREPLY+=("$word"); done
  } < <("\${1:-ci-tools}" completion bash --line "\${COMP_LINE:0:COMP_POINT}" 2>/dev/null)
  case $kind in
    files) compopt -o default 2>/dev/null ;;
    folders) compopt -o dirnames 2>/dev/null ;;
  esac
  return 0
}
# The bash of macOS has no compopt, so there files stand in whenever no word fits.
if type compopt >/dev/null 2>&1; then complete -F _ci_tools ci-tools; else complete -o default -F _ci_tools ci-tools; fi
`,
  zsh: `
#compdef ci-tools
# Put this line in ~/.zshrc, after compinit:  eval "$(ci-tools completion zsh)"
_ci-tools() {
  local -a answer
  answer=("\${(@f)$(\${(Q)words[1]} completion zsh --line "\${words[1,CURRENT-1]} $PREFIX" 2>/dev/null)}")
  local kind=$answer[1]
  shift answer
  [[ $kind == words ]] || compset -P '--*='
  case $kind in
    files) _files ;;
    folders) _files -/ ;;
    words) _describe ci-tools answer ;;
  esac
}
if [[ $funcstack[1] == _ci-tools ]]; then _ci-tools "$@"; else compdef _ci-tools ci-tools; fi
`,
  fish: `
# Put this line in ~/.config/fish/config.fish:  ci-tools completion fish | source
function __ci_tools_complete
    set -l words (commandline -opc)
    set -l current (commandline -ct)
    set -l answer ($words[1] completion fish --line (string join ' ' -- (string escape -- $words) "$current") 2>/dev/null)
    switch "$answer[1]"
        case files
            __fish_complete_path "$current"
        case folders
            __fish_complete_directories "$current"
        case words
            string join \\n -- $answer[2..]
    end
end
complete --command ci-tools --erase
complete --command ci-tools --no-files --arguments '(__ci_tools_complete)'
`,
  pwsh: `
# Put this line in $PROFILE:  ci-tools completion pwsh | Out-String | Invoke-Expression
Register-ArgumentCompleter -Native -CommandName ci-tools -ScriptBlock {
  param($wordToComplete, $commandAst, $cursorPosition)
  $length = $cursorPosition - $commandAst.Extent.StartOffset
  $line = $commandAst.Extent.Text.PadRight($length).Substring(0, $length)
  # PowerShell offers files by itself when nothing is returned.
  & $commandAst.GetCommandName() completion pwsh --line $line 2>$null | Select-Object -Skip 1 | ForEach-Object {
    $parts = $_.Split([char]9)
    [System.Management.Automation.CompletionResult]::new($parts[0], $parts[0], 'ParameterValue', $parts[-1])
  }
}
`,
};

export function answerFor(shell: Shell, { kind, current, words }: Suggestions): string {
  // bash takes what follows the last `=` or `:` for the word that is being completed.
  const kept = Math.max(current.lastIndexOf('='), current.lastIndexOf(':')) + 1;
  const lines = words.map(({ word, description }) => {
    if (shell === 'bash') return word.slice(kept);
    if (shell === 'zsh') return [word.replaceAll(':', '\\:'), description].filter(Boolean).join(':');
    return [word, description].filter(Boolean).join('\t');
  });
  return [kind, ...lines].map((line) => `${line}\n`).join('');
}
