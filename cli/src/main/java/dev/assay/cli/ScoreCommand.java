package dev.assay.cli;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Need;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.datasets.target.PortfolioSource;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.saved.SavedModel;
import dev.assay.models.saved.ScoreSheet;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay score}. */
@Command(name = "score", description = "Scores a data file with a saved model, and writes CSV.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ScoreCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A file from a run's models folder.")
  Path model;

  @Parameters(index = "1", paramLabel = "DATA", description = "The rows to score.")
  Path data;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write. Default: standard output.")
  @Nullable Path out;

  @Option(
      names = "--copy",
      paramLabel = "COLUMN",
      split = ",",
      description = "Columns to copy to the output, such as an identifier.")
  List<String> copied = new ArrayList<>();

  @Option(
      names = "--data-keys",
      paramLabel = "YAML",
      description =
          "Keys of a suite's data, such as \"sheet: 2024\" or \"id: firm, period: year\".")
  String dataKeys = "";

  @Mixin Console console;

  @Override
  public Integer call() throws IOException {
    RatingSystem system = SavedModel.read(model);
    List<Expression> copies = copied.stream().map(name -> Expression.of(name, "--copy")).toList();
    List<Need> needs =
        Stream.concat(system.needs().stream(), copies.stream().map(Need::labels)).toList();
    Setting keys = Setting.parse("{" + dataKeys + "}", "--data-keys", Path.of(""));
    Setting none = Setting.parse("", "--data-keys", Path.of(""));
    Portfolio portfolio =
        console.watching(
            progress -> PortfolioSource.read(keys, none).withFile(data).load(needs, progress));
    ScoreSheet sheet = new ScoreSheet(system, portfolio.table(), copies);
    if (out == null) {
      PrintWriter standard = console.spec.commandLine().getOut();
      sheet.writeTo(standard);
      if (standard.checkError()) {
        throw new InputException("Standard output took only part of the scores. Use --out FILE.");
      }
    } else {
      write(sheet, out);
    }
    console.spec.commandLine().getErr().println(sheet.summary());
    return Exit.OK;
  }

  /** The file appears whole or not at all. */
  private void write(ScoreSheet sheet, Path file) throws IOException {
    if (Files.exists(file)
        && (Files.isDirectory(file)
            || Files.isSameFile(file, data)
            || Files.isSameFile(file, model))) {
      throw new InputException(file + ": --out names a folder or an input. Name another file.");
    }
    Path part =
        file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    try {
      try (Writer writer = Files.newBufferedWriter(part, StandardCharsets.UTF_8)) {
        sheet.writeTo(writer);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException(
          file + ": the file cannot be written. Check that its folder exists and has room.", e);
    } finally {
      part.toFile().delete();
    }
  }
}
