package dev.assay.harness.capital;

import dev.assay.foundation.CsvText;
import dev.assay.harness.capital.book.ExposureBook;
import dev.assay.harness.capital.book.WholeBook;
import dev.assay.harness.capital.impact.BookValuation;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.CapitalCharge;
import dev.assay.harness.capital.rules.Collateral;
import dev.assay.harness.capital.rules.Exposure;
import dev.assay.harness.capital.rules.IrbFunctionCache;
import dev.assay.harness.capital.rules.RegimeParameter;
import dev.assay.harness.results.Attachment;
import dev.assay.models.prediction.Ratings;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One line for each exposure with every step of its capital, to be redone in a spreadsheet. */
final class AuditFile {
  private record Line(int at, double pd, Exposure exposure, CapitalCharge charge) {}

  private final ExposureBook book;
  private final int model;
  private final CapitalCalculator calculator;
  private final List<String> headings = new ArrayList<>();
  private final List<Function<Line, String>> cells = new ArrayList<>();

  private AuditFile(ExposureBook book, int model, CapitalCalculator calculator) {
    this.book = book;
    this.model = model;
    this.calculator = calculator;
    inputs();
    working();
  }

  /** The book must lie in this process. */
  static Attachment of(WholeBook whole, BookValuation valuation) {
    ExposureBook book = whole.parts().sum(part -> part, (only, none) -> only);
    CapitalCalculator calculator = valuation.calculator();
    String name =
        String.join(
            "-", valuation.model(), calculator.regime().name(), calculator.approach().key());
    return new Attachment(
        "capital", name + ".csv", new AuditFile(book, valuation.index(), calculator)::write);
  }

  private void inputs() {
    text("source", line -> book.place(line.at));
    text("obligor", line -> book.obligor(line.at));
    text("facility", line -> book.facility(line.at));
    number("count", line -> book.count(line.at));
    text("class", line -> line.exposure.obligor().kind().key());
    text("grade", line -> grade(line.at));
    text("rating", line -> line.charge.rating().label());
    number("in_default", line -> line.exposure.obligor().inDefault() ? 1 : 0);
    number("subordinated", line -> line.exposure.subordinated() ? 1 : 0);
    number("sales_eur", line -> line.exposure.obligor().sales());
    number("obligor_total_eur", line -> line.exposure.obligor().owed());
    number("drawn", line -> line.exposure.drawn());
    number("undrawn", line -> line.exposure.undrawn());
    number("provisions", line -> line.exposure.provisions());
    for (String kind : Collateral.KINDS) {
      int index = Collateral.KINDS.indexOf(kind);
      number(
          "collateral_" + kind.replace('-', '_'), line -> line.exposure.collateral().value(index));
    }
    number("own_lgd", line -> line.exposure.own().lgd());
    number("pd", Line::pd);
  }

  private void working() {
    text("treatment", line -> line.charge.treatment().key());
    number("conversion_factor", line -> line.charge.conversionFactor());
    number("ead", line -> line.charge.ead());
    number("weighted_amount", line -> line.charge.amount());
    number("floored_pd", line -> line.charge.pd());
    number("lgd", line -> line.charge.lgd());
    number("maturity", line -> line.charge.maturity());
    number("correlation", line -> line.charge.correlation());
    number("b", line -> line.charge.b());
    number("k", line -> line.charge.k());
    number("scaling", line -> line.charge.scaling());
    number("weight", line -> line.charge.weight());
    number("sme_factor", line -> line.charge.smeFactor());
    double ratio = calculator.regime().get(RegimeParameter.CAPITAL_RATIO);
    number("rwa", line -> book.count(line.at) * line.charge.rwa());
    number("capital", line -> ratio * book.count(line.at) * line.charge.rwa());
    number("expected_loss", line -> book.count(line.at) * line.charge.expectedLoss());
  }

  private @Nullable String grade(int exposure) {
    int grade = book.grade(model, exposure);
    return grade == Ratings.UNSCORED ? null : book.gradeNames(model).get(grade);
  }

  private void text(String heading, Function<Line, @Nullable String> value) {
    headings.add(heading);
    cells.add(line -> CsvText.text(value.apply(line)));
  }

  private void number(String heading, ToDoubleFunction<Line> value) {
    headings.add(heading);
    cells.add(line -> CsvText.number(value.applyAsDouble(line)));
  }

  private void write(Writer out) throws IOException {
    out.write(CsvText.line(headings));

    IrbFunctionCache memo = IrbFunctionCache.forMany();
    for (int at = 0; at < book.size(); at++) {
      Exposure exposure = book.exposure(at);
      double pd = book.pd(model, at);
      Line line = new Line(at, pd, exposure, calculator.charge(exposure, pd, memo));
      out.write(cells.stream().map(c -> c.apply(line)).collect(Collectors.joining(",", "", "\n")));
    }
  }
}
