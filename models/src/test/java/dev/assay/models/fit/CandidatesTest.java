package dev.assay.models.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.Scorer;
import dev.assay.models.Scores;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Ratings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CandidatesTest {
  private static FitAttempt own(Scorer scorer) {
    Setting suite = Setting.parse("models: [{type: mine}]", "suite.yaml", Path.of(""));
    return Candidates.read(suite, Fits.class.getClassLoader(), Map.of("mine", scorer))
        .fit(Firms.TABLE, Fits.outcomes(Firms.TABLE), Progress.SILENT)
        .get(0);
  }

  @Test
  void aLambdaIsAScorer() {
    RatingSystem system = Fits.system(own(Scorer.ofPd(List.of("z2", "h"), x -> x[0] / 2)));
    Ratings ratings =
        system.rate(Table.builder().numbers("z2", 0.5, 0.5).numbers("h", 1, Double.NaN).build());
    assertThat(ratings.pd(0)).isEqualTo(0.25);
    assertThat(ratings.grades()[1]).isEqualTo(Ratings.UNSCORED);
    assertThat(system.fittedHere()).isFalse();
    assertThat(system.json()).isEmpty();
  }

  @Test
  void aUsersFaultsAreReportedAsTheirs() {
    assertThatThrownBy(() -> own(Scorer.ofPd(List.of("z2"), x -> 100 * x[0])))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Model mine failed while scoring", "not from 0 to 1");
    assertThatThrownBy(() -> own(Scorer.fixed(List.of(), table -> Scores.ofRisks(new double[2]))))
        .hasMessageContaining("gave 2 scores for 600 rows");
  }

  @Test
  void statementsAreCheckedEvenIfNoModelUsesThem() {
    assertThatThrownBy(
            () ->
                Fits.read("{statements: {sails: s}, models: [{type: column, pd: p}]}", Path.of("")))
        .hasMessageContaining("unknown key \"sails\". Did you mean \"sales\"?");
  }

  @Test
  void weightsThatChangeTheSamplesSizeAreWarnedOf() {
    assertThat(
            Fits.reported(Firms.TABLE, "{type: logit, inputs: [a], weight: 1000}")
                .texts()
                .get("case-weights"))
        .contains("average 1000");
    assertThat(
            Fits.reported(Firms.TABLE, "{type: logit, inputs: [a], weight: w}")
                .texts()
                .get("case-weights"))
        .doesNotContain("average");
    assertThat(Fits.failure(Firms.TABLE, "{type: discriminant, inputs: [a], weight: 1 / 600}"))
        .contains("scale the weights up");
  }

  @Test
  void countsPastTwoToThe31AreFittedWithoutBeingExpanded() {
    Table table =
        Table.builder().numbers("x", 0, 1).numbers("n", 8e9, 4e9).numbers("d", 8e6, 2e9).build();
    for (String type : List.of("logit, select: true", "probit")) {
      assertThat(Fits.fit(table, "{inputs: [x], type: " + type + "}").rate(table).assignedPd(0))
          .isCloseTo(0.001, within(1e-15));
    }
  }

  @Test
  void aFailedModelStopsOnlyThoseBuiltOnIt() {
    List<FitAttempt> attempts =
        Fits.read(
                "models: [{name: x, type: logit, inputs: [d]}, {type: rescale, base: x}, {type: probit, inputs: [a]}]",
                Path.of(""))
            .fit(Firms.TABLE, Fits.outcomes(Firms.TABLE), Progress.SILENT);
    assertThat(((FitAttempt.Failed) attempts.get(1)).reason())
        .startsWith("Its base, x, could not be fitted");
    assertThat(attempts.get(2)).isInstanceOf(FitAttempt.Fitted.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: probit, inputs: [a, b], calibrate: 0.015}",
        "{type: column, pd: z2, calibrate: 0.015}",
        "{type: column, pd: z2, grade: g, calibrate: 0.015}",
        "{type: column, score: b, riskier: lower, calibrate: 0.015}",
        "{type: scorecard, factors: [{value: a, coefficient: 2}], riskier: higher, calibrate: 0.015}",
        "{type: logit, inputs: [a], calibrate: 0.015, scale: {grades: 3, pd: cohort}}",
        "{type: logit, inputs: [a]}, {type: overlay, base: logit, calibrate: 0.015, factors: [{value: w, coefficient: 1}], brackets: [{notches: 1}]}"
      })
  void calibrationBringsAnyScorersMeanPdToTheRateAndKeepsItsRanking(String model) {
    Ratings ratings = Fits.fit(Firms.TABLE, model).rate(Firms.TABLE);
    assertThat(IntStream.range(0, 600).mapToDouble(ratings::assignedPd).average().orElseThrow())
        .isCloseTo(0.015, within(1e-12));
    assertThat(ratings.risks())
        .isEqualTo(
            Fits.fit(Firms.TABLE, model.replace(", calibrate: 0.015", ""))
                .rate(Firms.TABLE)
                .risks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {type: logti}                                              | Did you mean "logit"?
          {type: logit}                                              | models[1].inputs: this is missing
          {type: logit, inputs: [a, a]}                              | List each input once
          {type: logit, inputs: [a], winsorize: 1}                   | such as 0.01 for 1%
          {type: logit, inputs: [a], winsorise: 0.1}                 | Did you mean "winsorize"?
          {type: logit, inputs: [a], signs: {b: positive}}           | unknown key "b"
          {type: logit, inputs: [a], calibrate: 1.5}                 | Give a fraction such as 0.015
          {type: logit, inputs: [a], select: {by: aic, enter: 0.1}}  | unknown key "enter"
          {type: logit, inputs: [a], weight: a}                      | is negative
          {type: logit, ratios: stara}                               | Name its column under statements
          {type: probit, inputs: [a], firth: true}                   | Firth's correction is for the logit
          {type: discriminant, inputs: [a], select: true}            | unknown key "select"
          {type: altman-z, ratios: {working-capital: a}}             | ratios.retained-earnings: this is missing
          {type: column}                                             | Give it a pd, a score or a grade
          {type: column, score: a}                                   | never guessed
          {type: column, grade: g}                                   | grades alone have no order
          {type: column, pd: z2}, {type: column, pd: z2}             | Give each model a name of its own
          {type: rescale, base: later}                               | List the base first
          {type: scorecard, factors: [{value: a, coefficient: 1}]}   | exactly one of link
          {type: saved, file: none.json}                             | there is no file none.json
          {type: column, pd: z2, scale: {grades: [A, B]}}            | the grades have no bounds
          {type: column, pd: z2, scale: {grades: [A, A]}}            | listed twice
          {type: column, pd: z2, scale: {grades: [{name: A, up-to: 5}, B]}} | 5 is out of range
          {type: column, pd: z2, scale: {grades: [{name: A, up-to: .2}, {name: B, up-to: .1}, C]}} | safest grade first
          {type: column, score: a, riskier: lower, scale: {method: linear-defaults}} | only ranks
          """)
  void aWrongModelIsRefusedWithPlaceAndRemedy(String model, String message) {
    assertThatThrownBy(() -> Fits.attempt(Firms.TABLE, model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
