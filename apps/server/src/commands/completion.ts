import { Argument, type Command } from 'commander'
import { addCommand } from '../help.js'
import { flagOf } from '../operations/example.js'
import { commandTable } from '../precomputed.js'

/** Each asks `cairn complete` at every Tab, and offers files where that has no answer. */
const scripts: Record<string, string> = {
  bash: `_cairn() {
  local IFS=$'\\n'
  COMPREPLY=($(cairn complete -- "\${COMP_WORDS[@]:1:COMP_CWORD}" | cut -f1))
}
complete -o default -F _cairn cairn`,
  zsh: `#compdef cairn
_cairn() {
  local -a found=(\${(f)"$(cairn complete -- "\${(@)words[2,CURRENT]}" | tr '\\t' :)"})
  if (( $#found )); then _describe cairn found; else _files; fi
}
compdef _cairn cairn`,
  fish: `function __cairn
  set -l word (commandline -ct)
  cairn complete -- (commandline -opc)[2..] "$word" | grep .; or __fish_complete_path "$word"
end
complete -c cairn -f -a '(__cairn)'`,
  powershell: `Register-ArgumentCompleter -Native -CommandName cairn -ScriptBlock {
  param($word, $line, $cursor)
  $before = $line.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | Select-Object -Skip 1
  cairn complete '--' @($before | ForEach-Object { "$_" }) "$word " | ForEach-Object {
    $name, $about = $_ -split "\`t"
    [System.Management.Automation.CompletionResult]::new($name, $name, 'ParameterValue', "$about ")
  }
}`,
}

type Candidate = [word: string, description?: string]

export function addCompletion(program: Command): void {
  addCommand(program, 'completion', 'Print a script that lets your shell complete commands', 'cairn completion zsh')
    .addArgument(new Argument('<shell>').choices(Object.keys(scripts)))
    .action((shell: string) => console.log(scripts[shell]))

  program.command('complete [words...]', { hidden: true }).action((words: string[]) => {
    // Windows PowerShell drops an empty argument, so its script adds a space.
    const begun = words.pop()?.trim() ?? ''
    for (const [word, description = ''] of candidates(program, words, begun)) {
      if (word.startsWith(begun)) console.log(`${word}\t${description}`)
    }
  })
}

function candidates(program: Command, words: string[], begun: string): Candidate[] {
  const help = program.createHelp()
  let command = program
  const names: string[] = []
  let position = 0
  const options = () => [...help.visibleOptions(command), ...(command === program ? [] : program.options)]
  const valued = (flag?: string) => options().find(({ long, required }) => required && long === flag)
  for (const [index, word] of words.entries()) {
    if (word.startsWith('-') || valued(words[index - 1])) continue
    const inner = command.commands.find((each) => each.name() === word)
    if (inner) names.push(word)
    else position += 1
    command = inner ?? command
  }

  const spec = commandTable.find((each) => each.command === names.join(' '))
  const flag = valued(words.at(-1))
  const plain = (choices: readonly string[] = []) => choices.map((choice): Candidate => [choice])
  if (flag) return plain(flag.argChoices ?? spec?.flags.find((field) => `--${flagOf(field)}` === flag.long)?.choices)
  if (begun.startsWith('-')) return options().map(({ long = '', description }) => [long, description])
  if (command.commands.length > 0) return help.visibleCommands(command).map((each) => [each.name(), each.description()])
  return plain(command.registeredArguments[position]?.argChoices ?? spec?.arguments[position]?.choices)
}
