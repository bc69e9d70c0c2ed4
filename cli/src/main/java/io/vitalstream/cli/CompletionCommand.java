package io.vitalstream.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = {"%nExamples:", "  vitalstream completion > ~/.vitalstream.sh && . ~/.vitalstream.sh"})
final class CompletionCommand implements Runnable {
    @Override
    public void run() {
        Console.result(AutoComplete.bash("vitalstream", Vitalstream.commandLine()));
    }
}
