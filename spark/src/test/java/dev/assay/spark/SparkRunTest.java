package dev.assay.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.synthetic.SyntheticPortfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.Agreement;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Results;
import dev.assay.reports.Reports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkRunTest {
  private static final String SUITE =
      """
      format: 1
      data: {file: portfolio.csv, id: id, period: year, default: default, segments: [sales > 20000]}
      samples: {out-of-time: year >= 2022, out-of-sample: id % 10 < 3}
      models:
        - {name: bank, type: column, pd: bank_pd, grade: bank_grade, grade-before-override: model_grade}
        - {name: saved, type: saved, file: fitted/models/logit.json}
        - name: card
          type: scorecard
          intercept: -5
          factors: [{value: total_liabilities / total_assets, coefficient: 2}, {value: receivables / sales, coefficient: 1}]
          link: logit
      tests: {correlation: 0.04}
      capital: {regimes: [crr3], ead: ead, sales: sales, rating: external_rating, unit: 1000}
      """;
  private static final AtomicInteger FAILURES = new AtomicInteger();

  @TempDir static Path folder;
  private static SparkSession spark;
  private static Dataset<Row> rows;
  private static Suite suite;
  private static Results local;

  @BeforeAll
  static void start() throws IOException {
    new SyntheticPortfolio(6000, 1).write(folder.resolve("portfolio.csv"));
    String fitting =
        SUITE.substring(0, SUITE.indexOf("models:"))
            + "models: [{name: logit, type: logit, inputs: [ebit / total_assets, industry], winsorize: 0.01}]";
    Reports.write(Suite.parse(fitting, folder).run(), folder.resolve("fitted"));
    suite = Suite.parse(SUITE, folder);
    local = suite.run();
    // Two threads, and a task may be tried twice.
    spark =
        SparkSession.builder()
            .master("local[2,2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .getOrCreate();
    spark
        .read()
        .option("header", true)
        .option("inferSchema", true)
        .csv(folder.resolve("portfolio.csv").toString())
        .repartition(3)
        .write()
        .parquet(folder.resolve("parquet").toString());
    rows = spark.read().parquet(folder.resolve("parquet").toString());
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void everyMeasureIsThatOfTheLocalRunHoweverTheRowsAreParted() {
    Results one = SparkRun.of(suite).withParts(1).on(rows);
    Results five = SparkRun.of(suite).withParts(5).on(rows.orderBy(col("bank_pd")));
    Agreement.assertAgree(one, local);
    Agreement.assertAgree(five, local);
    assertThat(five.provenance()).isEqualTo(one.provenance());
    assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
  }

  /** Twenty obligors cannot fill forty parts, and forty results are merged in two steps. */
  @Test
  void emptyPartsChangeNothing() throws IOException {
    String small =
        "format: 1\ndata: {file: few.csv, id: id, default: bad}\nmodels: [{name: a, type: column, pd: a}, {name: b, type: column, pd: b}]";
    StringBuilder csv = new StringBuilder("id,a,b,bad\n");
    for (int id = 0; id < 20; id++) {
      csv.append(id)
          .append(",0.")
          .append(1 + id % 4)
          .append(",0.")
          .append(1 + id % 7)
          .append(id % 3 == 0 ? ",true\n" : ",false\n");
    }
    Files.writeString(folder.resolve("few.csv"), csv);
    Dataset<Row> few =
        spark
            .read()
            .option("header", true)
            .schema("id string, a float, b decimal(3,2), bad boolean")
            .csv(folder.resolve("few.csv").toString());
    Suite tiny = Suite.parse(small, folder);
    Agreement.assertAgree(SparkRun.of(tiny).withParts(40).on(few), tiny.run());
  }

  @Test
  void aTaskThatFailsOnceAndIsRetriedChangesNothing() {
    var distributed = suite.distributed();
    DatasetColumns columns = new DatasetColumns(rows.schema(), distributed);
    List<JavaRDD<?>> kept = new ArrayList<>();
    Parts<Table> tables =
        SparkParts.kept(columns.parts(rows, 3), kept).view(PartitionColumns::table);
    Results results =
        distributed.run(new Flaky<>(tables), new InputFile("rows", ""), Progress.SILENT);
    kept.forEach(values -> values.unpersist(true));
    assertThat(FAILURES.get()).isGreaterThan(10);
    Agreement.assertAgree(results, local);
  }

  /** In every sum, the first attempt at the second part fails after it has done its work. */
  private record Flaky<P>(Parts<P> parts) implements Parts<P> {
    private static <T> T unlessFirstTry(T result) {
      if (TaskContext.get().partitionId() == 1 && TaskContext.get().attemptNumber() == 0) {
        FAILURES.incrementAndGet();
        throw new IllegalStateException("planted");
      }
      return result;
    }

    @Override
    public int size() {
      return parts.size();
    }

    @Override
    public <T> T sum(Job<P, T> job, Join<T, T, T> merge) {
      return parts.sum(part -> unlessFirstTry(job.run(part)), merge);
    }

    @Override
    public <Q> Parts<Q> map(Job<P, Q> job) {
      return new Flaky<>(parts.map(job));
    }

    @Override
    public <Q> Parts<Q> mapIndexed(Join<Integer, P, Q> job) {
      return new Flaky<>(parts.mapIndexed(job));
    }

    @Override
    public <O, Q> Parts<Q> zip(Parts<O> others, Join<P, O, Q> job) {
      return new Flaky<>(parts.zip(((Flaky<O>) others).parts, job));
    }

    @Override
    public <M> Parts<List<M>> exchange(Job<P, List<M>> messages) {
      return new Flaky<>(parts.exchange(part -> unlessFirstTry(messages.run(part))));
    }

    @Override
    public void release() {
      parts.release();
    }
  }

  @Test
  void badRowsAndUnsupportedSuitesAreRefusedInPlainWords() {
    assertThatThrownBy(
            () ->
                SparkRun.of(suite)
                    .withParts(2)
                    .on(rows.withColumn("bank_pd", col("bank_pd").multiply(100))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bank_pd", "id ", "year ");
    assertThatThrownBy(() -> SparkRun.of(suite).on(rows.drop("ead")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ead");
    assertThatThrownBy(() -> SparkRun.of(suite).on(rows.limit(0)))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(
            () ->
                SparkRun.of(
                    Suite.parse(
                        SUITE.replace(
                            "type: saved, file: fitted/models/logit.json",
                            "type: logit, inputs: [age]"),
                        folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("logit");
  }

  @Test
  void theProgramReadsParquetOrATableAndExitsByTheGate() throws IOException {
    String head =
        "format: 1\ndata: {file: parquet, default: default}\nmodels: [{name: m, type: column, pd: bank_pd}]\n";
    String file =
        Files.writeString(
                folder.resolve("suite.yaml"), head + "gate: [{metric: auc, amber-below: 0.99}]")
            .toString();
    String out = folder.resolve("out").toString();
    assertThat(Submit.run(file, "--out", out, "--format", "all")).isZero();
    assertThat(folder.resolve("out/report.pdf")).isNotEmptyFile();
    rows.createOrReplaceTempView("book");
    assertThat(Submit.run(file, "--out", out, "--table", "book", "--fail-on", "amber"))
        .isEqualTo(1);
    assertThat(Submit.run(file, "--out", out, "--table", "absent")).isEqualTo(2);
  }
}
