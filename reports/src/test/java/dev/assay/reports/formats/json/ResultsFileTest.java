package dev.assay.reports.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.InputException;
import dev.assay.foundation.SplitMix;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import dev.assay.reports.Made;
import dev.assay.reports.Reports;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsFileTest {
  @TempDir Path folder;

  private static String json(Results results) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultsWriter.write(results, out);
    return out.toString(UTF_8);
  }

  private Results read(String json) throws IOException {
    return Reports.read(Files.writeString(folder.resolve("results.json"), json));
  }

  @Test
  void eachMeasureIsOneLineWithOnlyTheCoordinatesThatApply() throws IOException {
    assertThat(json(Made.typical().failed("bad", "separation").results()))
        .startsWith(
            "{\n  \"format\": 1,\n  \"suite\": \"Made by hand\",\n  \"verdict\": \"red\",\n")
        .contains(
            "\n    {\"metric\": \"auc\", \"model\": \"z\", \"sample\": \"out-of-time\", \"value\": 0.7934},\n",
            "\"model\": \"bad\", \"sample\": \"out-of-time\", \"undefined\": \"separation\"}",
            "\"status\": \"red\", \"rule\": {\"metric\": \"binomial.p\"",
            "\"red-below\": 0.01, \"origin\": \"default\"}",
            "\"findings\": [],");
  }

  @Test
  void everythingButAttachmentsReadsBackEqual() throws IOException {
    Results written =
        Made.typical()
            .failed("\"Ω\"\n\\ 模型 😀", "separation")
            .check("psi", Made.at("logit").grade("007"), 0.3, Status.WAIVED, 0.5)
            .change("logit", 0.95, 0.8891)
            .warning("leak", Address.NONE, "A warning.")
            .results();
    Results read = read(json(written));
    assertThat(read.outline()).isEqualTo(written.outline());
    assertThat(read.provenance()).isEqualTo(written.provenance());
    assertThat(read.checks()).isEqualTo(written.checks());
    assertThat(read.measures()).isEqualTo(written.measures());
    assertThat(read.findings()).isEqualTo(written.findings());
    assertThat(read.evidence().curves()).isEqualTo(written.evidence().curves());
    assertThat(read.evidence().listings()).isEqualTo(written.evidence().listings());
    assertThat(json(read)).isEqualTo(json(written));
  }

  @Test
  void anyFiniteNumberKeepsEveryBit() throws IOException {
    Made made = Made.typical();
    for (int at = 0; at < 500; at++) {
      Value value = Value.of(Double.longBitsToDouble(SplitMix.mix(at)));
      made.measure("coefficient", Address.NONE.variable("x" + at), value);
    }
    assertThat(read(json(made.results())).measures()).isEqualTo(made.results().measures());
  }

  @Test
  void aNumberThatOldJdksSpellLongIsSpeltShort() throws IOException {
    Made made = Made.typical().measure("rwa", Address.NONE, Value.of(Double.parseDouble("2e23")));
    assertThat(json(made.results())).contains("\"value\": 2.0E23}");
  }

  @Test
  void anUnknownKeyIsPassedOver() throws IOException {
    String json =
        json(Made.typical().results()).replace("\"verdict\"", "\"more\": [{}], \"verdict\"");
    assertThat(read(json).value("auc", Made.at("z"))).isEqualTo(0.7934);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1 | "format": 2 | is in format 2, but this Assay reads results up to format 1. Use a newer Assay.
          "format": 1, | '' | line 1: "format" is missing. Give a results.json as Assay wrote it.
          "verdict": "red" | "verdict": "pink" | line 4: "pink" is not a known verdict.
          0.7934 | "high" | value should be a finite number
          0.7934 | 1e999 | value should be a finite number
          0.7934 | NaN | this is not valid JSON
          "model": "z" | "model": "logit" | is measured twice at model logit
          """)
  void aDamagedOrNewerFileIsRefused(String from, String to, String message) throws IOException {
    String json = json(Made.typical().results()).replace(from, to);
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("results.json")
        .hasMessageContaining(message);
  }

  @Test
  void aFileCutShortAnywhereIsRefused() throws IOException {
    String json = json(Made.typical().results());
    for (int length = 0; length < json.length() - 2; length += 17) {
      String part = json.substring(0, length);
      assertThatThrownBy(() -> read(part)).isInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> read(json.substring(0, 40))).hasMessageContaining("is cut short");
  }

  @Test
  void aFolderWithoutResultsIsRefused() {
    assertThatThrownBy(() -> Reports.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("results.json does not exist");
  }
}
