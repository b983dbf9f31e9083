package dev.assay.harness.capital.book;

import dev.assay.catalogue.Unit;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Gathers questions about a book's exposures, and answers them all in one job. */
public final class ExposureCounts {
  /** Picks exposures. */
  interface Test extends Serializable {
    boolean holds(ExposureBook book, int exposure);

    default Test and(Test other) {
      return (book, at) -> holds(book, at) && other.holds(book, at);
    }
  }

  /** A sum over exposures, and the place of the first that counted. */
  record Count(double sum, String first) implements Serializable {
    Count plus(Count later) {
      return new Count(sum + later.sum, sum == 0 ? later.first : first);
    }
  }

  /** A finding that reads "OPENING 3 exposures (the first at PLACE): CONSEQUENCE." */
  record Remark(boolean warns, String code, Address at, String opening, String consequence) {
    void record(Count count, Recorder out) {
      if (count.sum == 0) {
        return;
      }
      String text =
          "%s %s %s%s): %s."
              .formatted(
                  opening,
                  Unit.COUNT.format(count.sum),
                  count.sum == 1 ? "exposure (" : "exposures (the first at ",
                  count.first,
                  consequence);
      if (warns) {
        out.warning(code, at, text);
      } else {
        out.note(code, at, text);
      }
    }
  }

  final Recorder out;
  private final List<Parts.Job<ExposureBook, Count>> questions = new ArrayList<>();
  private final List<Consumer<Count>> askers = new ArrayList<>();

  public ExposureCounts(Recorder out) {
    this.out = out;
  }

  void count(Test test, Consumer<Count> asker) {
    questions.add(book -> count(book, test));
    askers.add(asker);
  }

  void total(ExposureField amount, DoubleConsumer asker) {
    questions.add(book -> new Count(BookSums.total(book, at -> book.amount(amount, at)), ""));
    askers.add(count -> asker.accept(count.sum));
  }

  /** A warning on the exposures that pass a test, if any do. */
  void warn(Test test, String code, Address at, String opening, String consequence) {
    count(test, count -> new Remark(true, code, at, opening, consequence).record(count, out));
  }

  /** The same as a note. */
  void note(Test test, String code, Address at, String opening, String consequence) {
    count(test, count -> new Remark(false, code, at, opening, consequence).record(count, out));
  }

  /** Gives each asker its answer, in the order of asking. */
  public void take(WholeBook book) {
    List<Count> answers = book.each(questions, Count::plus);
    for (int i = 0; i < answers.size(); i++) {
      askers.get(i).accept(answers.get(i));
    }
  }

  private static Count count(ExposureBook book, Test test) {
    double count = 0;
    int first = 0;
    for (int at = book.size() - 1; at >= 0; at--) {
      if (test.holds(book, at)) {
        count += book.count(at);
        first = at;
      }
    }
    return new Count(count, count > 0 ? book.place(first) : "");
  }
}
