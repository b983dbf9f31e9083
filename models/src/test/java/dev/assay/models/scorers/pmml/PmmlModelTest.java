package dev.assay.models.scorers.pmml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.Fits;
import dev.assay.models.fit.Candidates;
import dev.assay.models.prediction.Ratings;
import dev.assay.models.scorers.OptionalLibrary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PmmlModelTest {
  private static final String LOGIT =
      """
      <!-- Société & co -->
      <PMML xmlns="http://www.dmg.org/PMML-4_4" version="4.4">
        <Header/>
        <DataDictionary>
          <DataField name="debt ratio" dataType="double" optype="continuous"/>
          <DataField name="sector" dataType="string" optype="categorical"><Value value="Cafés &amp; bars"/><Value value="Mining"/></DataField>
          <DataField name="y" dataType="string" optype="categorical"><Value value="bad"/><Value value="good"/></DataField>
        </DataDictionary>
        <RegressionModel functionName="classification" normalizationMethod="logit">
          <MiningSchema><MiningField name="debt ratio"/><MiningField name="sector"/><MiningField name="y" usageType="target"/></MiningSchema>
          <Output>
            <OutputField name="p" feature="probability" value="bad" dataType="double"/>
            <OutputField name="class" feature="predictedValue" dataType="string"/>
          </Output>
          <RegressionTable targetCategory="bad" intercept="-3">
            <NumericPredictor name="debt ratio" coefficient="2"/>
            <CategoricalPredictor name="sector" value="Cafés &amp; bars" coefficient="0.5"/>
          </RegressionTable>
          <RegressionTable targetCategory="good" intercept="0"/>
        </RegressionModel>
      </PMML>
      """;

  private static final Table ROWS =
      Table.builder()
          .numbers("debt ratio", 0.5, 1, Double.NaN, 1)
          .text("industry", "Cafés & bars", "Mining", "Mining", "Farming")
          .numbers("d", 0, 1, 0, 0)
          .build();

  @TempDir Path folder;

  private Ratings rate(byte[] xml, String keys) throws IOException {
    Files.write(folder.resolve("m.pmml"), xml);
    Candidates models =
        Fits.read(
            "models: [{type: pmml, file: m.pmml, fields: {sector: industry}" + keys + "}]", folder);
    return Fits.system(models.fit(ROWS, Fits.outcomes(ROWS), Progress.SILENT).get(0)).rate(ROWS);
  }

  private Ratings rate(String xml, String keys) throws IOException {
    return rate(xml.getBytes(StandardCharsets.UTF_8), keys);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
  void aLogitGivesItsPdsAndLeavesMissingOrInvalidRowsUnscored(String encoding) throws IOException {
    Ratings ratings =
        rate(
            ("<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>\n" + LOGIT).getBytes(encoding),
            ", pd: p");
    assertThat(ratings.pd(0)).isCloseTo(1 / (1 + Math.exp(1.5)), within(1e-15));
    assertThat(ratings.pd(1)).isCloseTo(1 / (1 + Math.exp(1)), within(1e-15));
    assertThat(ratings.grades()).endsWith(Ratings.UNSCORED, Ratings.UNSCORED);
  }

  @Test
  void aScorecardRanksByItsPointsAndIsNoPd() throws IOException {
    String xml =
        """
        <PMML xmlns="http://www.dmg.org/PMML-4_3" version="4.3"><Header/>
          <DataDictionary><DataField name="sector" dataType="string" optype="categorical"/><DataField name="s" dataType="double" optype="continuous"/></DataDictionary>
          <Scorecard functionName="regression" useReasonCodes="false" initialScore="10">
            <MiningSchema><MiningField name="sector"/><MiningField name="s" usageType="target"/></MiningSchema>
            <Output><OutputField name="points" feature="predictedValue" dataType="double"/></Output>
            <Characteristics><Characteristic name="c">
              <Attribute partialScore="5"><SimplePredicate field="sector" operator="equal" value="Mining"/></Attribute>
              <Attribute partialScore="8"><True/></Attribute>
            </Characteristic></Characteristics>
          </Scorecard>
        </PMML>
        """;
    assertThat(rate(xml, ", score: points, riskier: lower").risks())
        .containsExactly(-18, -15, -15, -18);
    assertThatThrownBy(() -> rate(xml, ", pd: points"))
        .hasMessageContaining("row 1: the PMML output points is 18, which is no PD");
  }

  @Test
  void aGapIsPassedOnOnlyIfTheFileHasARuleForIt() throws IOException {
    String replacing =
        LOGIT.replace(
            "<MiningField name=\"debt ratio\"",
            "<MiningField missingValueReplacement=\"1\" name=\"debt ratio\"");
    assertThat(rate(replacing, ", pd: p").pd(2)).isCloseTo(1 / (1 + Math.exp(1)), within(1e-15));
    assertThat(rate(replacing, ", pd: p, missing: exclude").grades()[2])
        .isEqualTo(Ratings.UNSCORED);
  }

  @Test
  void aFractionInAnIntegerFieldIsRefused() {
    assertThatThrownBy(() -> rate(LOGIT.replaceFirst("double", "integer"), ", pd: p"))
        .hasMessageContainingAll("row 1", "0.5 has a fraction");
  }

  @Test
  void anExternalEntityIsNeverRead() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private words");
    String xml =
        "<!DOCTYPE PMML [<!ENTITY e SYSTEM \""
            + other.toUri()
            + "\">]>"
            + LOGIT.replace("<Header/>", "<Header>&e;</Header>");
    for (byte[] bytes :
        List.of(xml.getBytes(StandardCharsets.UTF_8), xml.getBytes(StandardCharsets.UTF_16))) {
      assertThatThrownBy(() -> rate(bytes, ", pd: p"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("has a DOCTYPE")
          .hasMessageNotContaining("private words");
    }
  }

  @Test
  void aWrongFileOrOutputIsRefused() {
    assertThatThrownBy(() -> rate(LOGIT.substring(0, 300), ", pd: p"))
        .hasMessageContaining("not well-formed XML at line 6");
    assertThatThrownBy(() -> rate("<html/>", ", pd: p"))
        .hasMessageContaining("cannot be read as PMML");
    assertThatThrownBy(() -> rate(LOGIT, ""))
        .hasMessageContaining("The file's outputs are: p, class.");
    assertThatThrownBy(() -> rate(LOGIT, ", pd: class"))
        .hasMessageContaining("the output class is not a number");
  }

  @Test
  void anAbsentLibraryIsNamed() {
    Setting model = Setting.parse("type: pmml", "suite.yaml", folder);
    assertThatThrownBy(() -> new OptionalLibrary("some:library:1", "some.Absent").require(model))
        .hasMessageContaining("needs some:library:1, which is not on the class path");
  }
}
