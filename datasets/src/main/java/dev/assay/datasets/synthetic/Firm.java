package dev.assay.datasets.synthetic;

import dev.assay.foundation.SplitMix;

/** One borrower, from the year that it joins the book until it defaults or leaves. */
final class Firm {
  /** The log odds of default of a typical firm in an ordinary year. */
  static final double INTERCEPT = -4.65;

  private static final int FIRST_YEAR = 2013;

  /** How far the economy has fallen in each year from the first; the last is after the data. */
  private static final double[] SLUMP = {
    0.2, 0.1, 0, -0.1, -0.2, -0.1, 0.1, 1, 0.45, 0, 0.05, 0, 0
  };

  private static final int YEARS = SLUMP.length - 1;
  private static final double FOUNDING_SHARE = 0.45;
  private static final double EXIT_RATE = 0.07;
  private static final double PERSISTENCE = 0.8;

  private final long id;
  private final SplitMix random;
  private final Industry industry;
  private final FinancialStatements accounts;
  private final QualitativeFactors factors;
  private final Lender lender;
  private double health;
  private int year;
  private long age;
  private boolean gone;

  Firm(long id, SplitMix random) {
    this.id = id;
    this.random = random;
    industry = Industry.at(random.uniform());
    health = random.normal();
    accounts = new FinancialStatements(random, industry, health);
    factors = new QualitativeFactors(random);
    lender = new Lender(random);
    year = random.uniform() < FOUNDING_SHARE ? 0 : 1 + (int) (random.uniform() * (YEARS - 1));
    age = 3 + Math.round(-12 * StrictMath.log(random.uniform()));
    // A past, so that newcomers' accounts look like those of the rest of the book.
    for (int past = 0; past < 3; past++) {
      trade(0);
    }
  }

  boolean isActive() {
    return !gone && year < YEARS;
  }

  /** Writes the firm as it stands at the end of a year, and whether it defaults in the next. */
  void liveOneYear(SyntheticRow line) {
    trade(industry.cyclicality() * SLUMP[year]);
    factors.review(health);
    double hidden = factors.risk() + industry.risk() - 0.25 * health;
    double cycle = 0.7 * industry.cyclicality() * SLUMP[year + 1];
    double pd =
        Math.max(1, Math.round(1e6 * probability(INTERCEPT + accounts.risk() + hidden + cycle)))
            / 1e6;
    boolean defaults = random.uniform() < pd;
    line.whole("id", id)
        .whole("year", (long) FIRST_YEAR + year)
        .flag("default", defaults)
        .text("industry", industry.name())
        .whole("age", age);
    accounts.write(line);
    factors.write(line);
    lender.rate(line, accounts, hidden, defaults);
    line.decimal("true_pd", pd, 6);
    gone = defaults || random.uniform() < EXIT_RATE;
    year++;
    age++;
  }

  private void trade(double slump) {
    health = PERSISTENCE * health + Math.sqrt(1 - PERSISTENCE * PERSISTENCE) * random.normal();
    accounts.close(health, slump);
  }

  static double probability(double logOdds) {
    return 1 / (1 + StrictMath.exp(-logOdds));
  }
}
