package dev.assay.cli;

import dev.assay.datasets.InputException;
import dev.assay.datasets.synthetic.SyntheticPortfolio;
import dev.assay.foundation.Plurals;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Write a synthetic portfolio of any size, as CSV.")
final class GenerateCommand implements Callable<Integer> {
  @Mixin Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      defaultValue = "portfolio.csv",
      description =
          "Where to write it; compressed if the name ends in .gz. Default: portfolio.csv.")
  Path file;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "Obligor-years. Default: ${DEFAULT-VALUE}.")
  long rows = SyntheticPortfolio.STANDARD.rows();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same rows. Default: ${DEFAULT-VALUE}.")
  long seed = SyntheticPortfolio.STANDARD.seed();

  @Option(names = "--force", description = "Replace the file if it exists and differs.")
  boolean force;

  @Override
  public Integer call() {
    if (rows < 1) {
      throw new InputException("--rows " + rows + " is out of range. Give 1 or more.");
    }
    NewFile.write(
        file,
        force,
        bytes -> {
          OutputStream packed =
              file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes, 1 << 16) : bytes;
          try (Writer out = new OutputStreamWriter(packed, StandardCharsets.UTF_8)) {
            new SyntheticPortfolio(rows, seed).write(out);
          }
        });
    console.say("Wrote " + Plurals.of(rows, "row") + " of synthetic data to " + file + ".");
    return Exit.OK;
  }
}
