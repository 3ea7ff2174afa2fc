package dev.saltus.app.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code saltus completion}. */
@Command(
        name = "completion",
        description = "Print the script that completes commands and options in bash and zsh.",
        footer = "  source <(saltus completion)")
final class CompletionCommand implements Runnable {
    @CommandLine.Spec
    private CommandSpec command = CommandSpec.create();

    @Override
    public void run() {
        command.commandLine().getOut().print(AutoComplete.bash("saltus", Commands.build("")));
    }
}
