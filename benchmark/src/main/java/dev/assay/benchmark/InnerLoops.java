package dev.assay.benchmark;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.datasets.population.DataFile;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.SplitMix;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.harness.pd.discrimination.DeLong;
import dev.assay.harness.pd.discrimination.RankSums;
import dev.assay.harness.pd.discrimination.Ranking;
import dev.assay.models.fit.Candidates;
import dev.assay.models.fit.FitAttempt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Each loop on a million synthetic rows of ten inputs. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class InnerLoops {
  private static final int ROWS = 1_000_000;
  private static final List<String> NAMES = IntStream.range(0, 10).mapToObj(i -> "x" + i).toList();

  private final double[][] inputs = new double[NAMES.size()][ROWS];
  private final int[] rows = IntStream.range(0, ROWS).toArray();
  private final Outcomes outcomes;
  private final Table table;
  private final Ranking first;
  private final Ranking second;
  private final Path file;

  public InnerLoops() {
    SplitMix random = new SplitMix(1);
    TableBuilder builder = Table.builder();
    for (int i = 0; i < inputs.length; i++) {
      Arrays.setAll(inputs[i], row -> Math.rint(1e6 * random.normal()) / 1e6);
      builder.numbers(NAMES.get(i), inputs[i]);
    }
    double[] defaults = new double[ROWS];
    Arrays.setAll(
        defaults, row -> inputs[0][row] + inputs[1][row] + 2 * random.normal() > 5 ? 1 : 0);
    outcomes = Outcomes.of(defaults);
    table = builder.build();
    first = Ranking.of(rows, inputs[0], outcomes);
    second = Ranking.of(rows, inputs[1], outcomes);
    try {
      file = written(inputs);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path written(double[][] inputs) throws IOException {
    Path file = Files.createTempFile("assay-benchmark", ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(String.join(",", NAMES));
      for (int row = 0; row < ROWS; row++) {
        for (int i = 0; i < inputs.length; i++) {
          out.append(i == 0 ? '\n' : ',').append(Decimals.exact(inputs[i][row]));
        }
      }
      out.append('\n');
    }
    return file;
  }

  @TearDown
  public void deleteTheFile() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Table readAndHash() {
    return DataFile.of(file).load(List.of()).table();
  }

  @Benchmark
  public double[] deciles() {
    return Quantiles.cuts(inputs[0], null, 10);
  }

  @Benchmark
  public List<FitAttempt> fitLogit() {
    return fit("logit");
  }

  @Benchmark
  public List<FitAttempt> fitProbit() {
    return fit("probit");
  }

  private List<FitAttempt> fit(String type) {
    Setting suite =
        Setting.parse(
            "models: [{name: m, type: " + type + ", inputs: " + NAMES + "}]",
            "suite.yaml",
            Path.of(""));
    return Candidates.read(suite, InnerLoops.class.getClassLoader())
        .fit(table, outcomes, Progress.SILENT);
  }

  @Benchmark
  public Ranking sortScores() {
    return Ranking.of(rows, inputs[0], outcomes);
  }

  @Benchmark
  public RankSums aucWithItsError() {
    return RankSums.of(first.steps());
  }

  @Benchmark
  public DeLong pairedTest() {
    return DeLong.paired(first, second);
  }
}
