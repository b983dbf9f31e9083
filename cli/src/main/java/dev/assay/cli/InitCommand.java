package dev.assay.cli;

import dev.assay.cli.init.StarterSuite;
import dev.assay.datasets.InputException;
import dev.assay.harness.Suite;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Look at a data file and write a commented suite that runs on it.")
final class InitCommand implements Callable<Integer> {
  @Mixin Console console;

  @Parameters(paramLabel = "DATA", description = "The data, in any format that Assay reads.")
  Path data;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      defaultValue = "suite.yaml",
      description = "The suite to write. Default: suite.yaml.")
  Path out;

  @Option(
      names = "--default",
      paramLabel = "EXPRESSION",
      description =
          "The outcome, if its column's name does not show it: a flag, or a condition such as \"class == 2\".")
  @Nullable String outcome;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A setting for reading the data, such as sheet=2024 or date-order=day-first.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--force", description = "Replace the suite if it exists and differs.")
  boolean force;

  @Override
  public Integer call() {
    Path folder = out.toAbsolutePath().normalize().resolveSibling("");
    if (out.toAbsolutePath().normalize().equals(data.toAbsolutePath().normalize())) {
      throw new InputException("--out is the data file itself. Give another name.");
    }
    StarterSuite sketch = StarterSuite.of(data, folder, settings, outcome);
    Suite.parse(sketch.yaml(), folder);
    NewFile.write(out, force, bytes -> bytes.write(sketch.yaml().getBytes(StandardCharsets.UTF_8)));
    console.say(
        "Wrote " + out + ". The columns' roles are guessed from their names, so check them:");
    sketch.choices().forEach(choice -> console.say("  " + choice));
    console.say("Then: assay run " + out);
    return Exit.OK;
  }
}
