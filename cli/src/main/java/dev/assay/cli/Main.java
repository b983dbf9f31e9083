package dev.assay.cli;

import dev.assay.datasets.InputException;
import dev.assay.datasets.read.MemoryErrors;
import dev.assay.foundation.SpellingSuggestions;
import dev.assay.harness.Release;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "assay",
    description = "Validates and backtests credit-risk models.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done. Every check is green, amber or waived.",
      "1:The gate failed, or a verification found a difference.",
      "2:The command, suite or data is wrong.",
      "3:A defect in Assay."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          InitCommand.class,
          RunCommand.class,
          BacktestCommand.class,
          CapitalCommand.class,
          ScoreCommand.class,
          CheckCommand.class,
          DiffCommand.class,
          VerifyCommand.class,
          ExplainCommand.class,
          GenerateCommand.class,
          SchemaCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    // Otherwise picocli opens every jar in search of Groovy.
    System.setProperty("picocli.disable.closures", "true");
    System.exit(
        run(Path.of(""), Console.writer(System.out), Console.writer(System.err), arguments));
  }

  /** Runs a command, taking relative paths from the folder, and returns its exit code. */
  static int run(Path folder, PrintWriter out, PrintWriter err, String... arguments) {
    try {
      CommandLine command =
          commandLine(arguments)
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .registerConverter(Path.class, folder::resolve)
              .registerConverter(LocalDate.class, Main::date)
              .setParameterExceptionHandler((problem, all) -> misuse(problem))
              .setExecutionExceptionHandler((problem, at, parsed) -> failure(problem, err));
      if (arguments.length == 0) {
        command.usage(err);
        err.println("\nNew here? Try: assay demo");
        return Exit.BAD_INPUT;
      }
      return command.execute(arguments);
    } catch (RuntimeException | Error problem) {
      return failure(problem, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's options is slow, so a command that is named is the only one read. */
  static CommandLine commandLine(String... arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    type != CompletionCommand.class
                        && type.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine command = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(command::addSubcommand);
    return command;
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new CommandLine.TypeConversionException(
          "\"" + text + "\" is not a date. Write it like 2027-06-30.");
    }
  }

  private static int misuse(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    String suggestion = "";
    if (problem instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      var known =
          unmatched.isUnknownOption()
              ? command.getCommandSpec().optionsMap().keySet()
              : command.getSubcommands().keySet();
      suggestion = SpellingSuggestions.suggestion(unmatched.getUnmatched().get(0), known);
    }
    command
        .getErr()
        .println(
            "assay: "
                + Console.printable(
                    problem.getMessage() + (suggestion.isEmpty() ? "" : "." + suggestion)));
    command.getErr().println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    return Exit.BAD_INPUT;
  }

  private static int failure(Throwable problem, PrintWriter err) {
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof OutOfMemoryError) {
        Throwable told =
            cause instanceof InputException ? cause : MemoryErrors.exhausted("The run");
        err.println("assay: " + Console.printable(String.valueOf(told.getMessage())));
        return Exit.BAD_INPUT;
      }
    }
    err.println(
        "assay: this is a defect in Assay "
            + Release.version()
            + ", or in a plug-in. Please report it with these lines:");
    problem.printStackTrace(err);
    return Exit.DEFECT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"assay " + Release.version()};
    }
  }
}
