package dev.assay.catalogue;

import static dev.assay.catalogue.Dimension.GRADE;
import static dev.assay.catalogue.Dimension.MODEL;
import static dev.assay.catalogue.Dimension.SAMPLE;
import static dev.assay.catalogue.Dimension.SEGMENT;
import static dev.assay.catalogue.Dimension.VARIABLE;

/** The metrics of modelling. */
public final class ModellingMetrics {
  static final MetricGroup GROUP = new MetricGroup("modelling");

  public static final Metric COEFFICIENT =
      GROUP
          .metric("coefficient", "coefficient", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "The weight of a term in the score, after winsorising and any other preparation. "
                  + "For a discriminant the score is the posterior log-odds of default; for an Altman "
                  + "model it is the logit that turns the score into a PD.")
          .reading("A positive coefficient raises the PD as the term rises.")
          .source("Maximum likelihood as in R's glm; the discriminant as in MASS::lda.")
          .low("the coefficient is too low")
          .high("the coefficient is too high")
          .define();

  public static final Metric COEFFICIENT_SE =
      GROUP
          .metric("coefficient.se", "standard error of the coefficient", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula("The root of the diagonal of the inverse expected information.")
          .reading("How far the coefficient would move by chance. It takes rows to be independent.")
          .source("R's glm.")
          .high("the coefficient is imprecise")
          .define();

  public static final Metric WALD =
      GROUP
          .metric("wald", "Wald statistic", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula("(coefficient / standard error)², the square of z.")
          .reading("Above 3.84, the coefficient differs from zero at the 5% level.")
          .source("Fernandes (2005), appendix 3c.")
          .low("the term may have no effect")
          .define();

  public static final Metric WALD_P =
      GROUP
          .metric("wald.p", "p-value of the Wald test", Unit.P_VALUE)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The upper tail of χ² with one degree of freedom at the Wald statistic.")
          .reading(
              "A small value says that the term has an effect. After selection it is too small.")
          .source("Fernandes (2005), appendix 3c.")
          .high("the term may have no effect")
          .define();

  public static final Metric JOINT_WALD =
      GROUP
          .metric("joint-wald", "joint Wald statistic", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula(
              "b'V⁻¹b over the coefficients b of a group, with covariance V. With no variable, "
                  + "the group is every term but the intercept.")
          .reading("The evidence that a group of terms has any effect.")
          .source("Kubíček (2006), section 5.1.4.")
          .define();

  public static final Metric JOINT_WALD_DF =
      GROUP
          .metric("joint-wald.df", "degrees of freedom of the joint Wald test", Unit.COUNT)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The number of coefficients in the group.")
          .reading("How many coefficients are tested together.")
          .define();

  public static final Metric JOINT_WALD_P =
      GROUP
          .metric("joint-wald.p", "p-value of the joint Wald test", Unit.P_VALUE)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The upper tail of χ² at the joint Wald statistic.")
          .reading("A small value says that at least one term of the group has an effect.")
          .source("Kubíček (2006), section 5.1.4.")
          .high("the terms may have no effect")
          .define();

  public static final Metric VIF =
      GROUP
          .metric("vif", "variance inflation factor", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula(
              "1 / (1 - R²) of a linear regression of the term on all the others, over the rows "
                  + "fitted.")
          .reading(
              "Above 5, the term largely repeats others and its coefficient is unsteady. Powers "
                  + "of one input always do.")
          .source("Stará (2016), section 6.2.3.")
          .high("the inputs repeat each other")
          .define();

  public static final Metric FIT_OBSERVATIONS =
      GROUP
          .metric("fit.observations", "number of observations fitted", Unit.COUNT)
          .by(MODEL, SEGMENT)
          .formula("The in-sample observations that entered the fit, times their weights.")
          .reading("Rows with a missing input and removed outliers are not among them.")
          .low("the model rests on few observations")
          .define();

  public static final Metric FIT_DEFAULTS =
      GROUP
          .metric("fit.defaults", "number of defaults fitted", Unit.COUNT)
          .by(MODEL, SEGMENT)
          .formula("The defaults among the observations fitted, times their weights.")
          .reading("Few defaults for each coefficient make a model that fits noise.")
          .low("the model rests on few defaults")
          .define();

  public static final Metric LOG_LIKELIHOOD =
      GROUP
          .metric("log-likelihood", "log-likelihood", Unit.NUMBER)
          .by(MODEL, SEGMENT)
          .range(MetricRange.atMost(0))
          .formula("L = Σ y ln p + (1 - y) ln(1 - p) over the observations fitted.")
          .reading("Nearer zero is a closer fit. It compares only models fitted on the same rows.")
          .source("Fernandes (2005), appendix 3a.")
          .low("the model fits poorly")
          .define();

  public static final Metric LOG_LIKELIHOOD_NULL =
      GROUP
          .metric("log-likelihood.null", "log-likelihood of the intercept alone", Unit.NUMBER)
          .by(MODEL, SEGMENT)
          .range(MetricRange.atMost(0))
          .formula("L₀, the log-likelihood when every observation has the mean default rate.")
          .reading("What the fit would be with no inputs.")
          .source("Dănilă (2012), section 3.3.")
          .define();

  public static final Metric LIKELIHOOD_RATIO =
      GROUP
          .metric("likelihood-ratio", "likelihood-ratio statistic", Unit.NUMBER)
          .by(MODEL, SEGMENT)
          .formula("2(L - L₀)")
          .reading("How much the inputs improve on the intercept alone.")
          .source("Dănilă (2012), section 3.3.")
          .define();

  public static final Metric LIKELIHOOD_RATIO_DF =
      GROUP
          .metric(
              "likelihood-ratio.df", "degrees of freedom of the likelihood-ratio test", Unit.COUNT)
          .by(MODEL, SEGMENT)
          .formula("The number of coefficients minus one.")
          .reading("How many terms the model has.")
          .define();

  public static final Metric LIKELIHOOD_RATIO_P =
      GROUP
          .metric("likelihood-ratio.p", "p-value of the likelihood-ratio test", Unit.P_VALUE)
          .by(MODEL, SEGMENT)
          .formula("The upper tail of χ² at the likelihood-ratio statistic.")
          .reading("A small value says that the inputs together explain defaults.")
          .source("Dănilă (2012), section 3.3.")
          .high("the inputs may explain nothing")
          .define();

  public static final Metric MCFADDEN_R2 =
      GROUP
          .metric("mcfadden-r2", "McFadden R²", Unit.INDEX)
          .by(MODEL, SEGMENT)
          .range(MetricRange.atMost(1))
          .formula("1 - L / L₀")
          .reading("0 is no better than the intercept alone. It runs far lower than a linear R².")
          .source("Dănilă (2012), section 3.3.")
          .low("the model explains little")
          .define();

  public static final Metric AIC =
      GROUP
          .metric("aic", "AIC", Unit.NUMBER)
          .by(MODEL, SEGMENT)
          .formula("2k - 2L, for k coefficients. Dănilă prints it divided by n.")
          .reading("Lower is better, among models fitted on the same rows.")
          .source("Akaike's criterion, as in R's AIC.")
          .high("the model fits poorly for its size")
          .define();

  public static final Metric BIC =
      GROUP
          .metric("bic", "Schwarz criterion (BIC)", Unit.NUMBER)
          .by(MODEL, SEGMENT)
          .formula(
              "k ln n - 2L, for k coefficients and n observations. Dănilă prints it divided by n.")
          .reading("As the AIC, with a heavier charge for each term.")
          .source("Dănilă (2012), section 3.3.")
          .high("the model fits poorly for its size")
          .define();

  public static final Metric HANNAN_QUINN =
      GROUP
          .metric("hannan-quinn", "Hannan-Quinn criterion", Unit.NUMBER)
          .by(MODEL, SEGMENT)
          .formula("2k ln ln n - 2L. Dănilă prints it divided by n.")
          .reading("As the AIC, with a charge between that and the BIC.")
          .source("Dănilă (2012), section 3.3.")
          .high("the model fits poorly for its size")
          .define();

  public static final Metric BOX_TIDWELL =
      GROUP
          .metric("box-tidwell", "Box-Tidwell statistic", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "The Wald statistic of x ln x, added to the model for all continuous inputs at "
                  + "once. An input that is not always positive is shifted first.")
          .reading("The evidence that an input's effect is curved.")
          .source("Fernandes (2005), appendix 3e.")
          .define();

  public static final Metric BOX_TIDWELL_P =
      GROUP
          .metric("box-tidwell.p", "p-value of the Box-Tidwell test", Unit.P_VALUE)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The upper tail of χ² with one degree of freedom at the Box-Tidwell statistic.")
          .reading("A small value says that the input's effect is not a straight line.")
          .source("Fernandes (2005), appendix 3e.")
          .low("the input does not enter linearly")
          .define();

  public static final Metric DAVIDSON_MACKINNON =
      GROUP
          .metric("davidson-mackinnon", "Davidson-MacKinnon statistic", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "The score statistic for adding each term times the fitted score: the explained "
                  + "sum of squares of the artificial regression.")
          .reading("The evidence that the noise in the score varies with the inputs.")
          .source("Kubíček (2006), section 5.1.3.")
          .define();

  public static final Metric DAVIDSON_MACKINNON_DF =
      GROUP
          .metric(
              "davidson-mackinnon.df",
              "degrees of freedom of the Davidson-MacKinnon test",
              Unit.COUNT)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The number of added terms that do not repeat others.")
          .reading("How many directions the test looks in.")
          .define();

  public static final Metric DAVIDSON_MACKINNON_P =
      GROUP
          .metric("davidson-mackinnon.p", "p-value of the Davidson-MacKinnon test", Unit.P_VALUE)
          .by(MODEL, SEGMENT)
          .formula("The upper tail of χ² at the Davidson-MacKinnon statistic.")
          .reading("A small value points to heteroskedasticity, or to an input in the wrong form.")
          .source("Kubíček (2006), section 5.1.3.")
          .low("the model is heteroskedastic or misspecified")
          .define();

  public static final Metric RESIDUAL_PEARSON =
      GROUP
          .metric("residual.pearson", "Pearson residual", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("r = (y - p) / √(p(1 - p))")
          .reading("How far the outcome lies from the PD, in standard deviations.")
          .source("Fernandes (2005), appendix 3b.")
          .define();

  public static final Metric RESIDUAL_DEVIANCE =
      GROUP
          .metric("residual.deviance", "deviance residual", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("d = ±√(-2 ln of the chance of the observation's outcome)")
          .reading("The observation's part in the lack of fit.")
          .source("Fernandes (2005), appendix 3b.")
          .define();

  public static final Metric RESIDUAL_STUDENTISED =
      GROUP
          .metric("residual.studentised", "studentised residual", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "±√(d² + r²h / (1 - h)), as in R's rstudent. Fernandes prints a minus in place of "
                  + "the plus.")
          .reading("Beyond 2 either way, the model explains the observation badly.")
          .source("Fernandes (2005), appendix 3b.")
          .define();

  public static final Metric LEVERAGE =
      GROUP
          .metric("leverage", "leverage", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(new MetricRange(0, 1))
          .formula("h, the observation's entry on the diagonal of the weighted hat matrix.")
          .reading(
              "How unusual the observation's inputs are. All leverages add up to the number of "
                  + "coefficients.")
          .source("Fernandes (2005), appendix 3b.")
          .define();

  public static final Metric DBETA =
      GROUP
          .metric("dbeta", "dbeta", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("r²h / (1 - h)²")
          .reading(
              "How far the coefficients would move without the observation. Near 1 or above, it "
                  + "alone changes the model.")
          .source("Fernandes (2005), appendix 3b.")
          .high("one observation sways the model")
          .define();

  public static final Metric RESIDUAL_LARGE =
      GROUP
          .metric("residual.large", "number of large residuals", Unit.COUNT)
          .by(MODEL, SEGMENT)
          .formula("The observations whose studentised residual is beyond 2 either way.")
          .reading("Where defaults are rare, most defaults are among them.")
          .source("Fernandes (2005), section 5.2.")
          .define();

  public static final Metric OUTLIERS_REMOVED =
      GROUP
          .metric("outliers.removed", "number of outliers removed", Unit.COUNT)
          .by(MODEL, SEGMENT)
          .formula(
              "The observations left out of the fit for a large studentised residual together "
                  + "with a large dbeta.")
          .reading("They are still scored, and count in every test.")
          .source("Fernandes (2005), section 5.2.")
          .high("many observations were left out of the fit")
          .define();

  public static final Metric OUTLIERS_DEFAULTS =
      GROUP
          .metric("outliers.defaults", "number of defaults removed", Unit.COUNT)
          .by(MODEL, SEGMENT)
          .formula("The defaults among the outliers removed.")
          .reading("Each one lowers the fitted PDs.")
          .high("defaults were left out of the fit")
          .define();

  public static final Metric POLYNOMIAL_DEGREE =
      GROUP
          .metric("polynomial.degree", "degree of the fractional polynomial", Unit.COUNT)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The highest degree that fits significantly better than each lower one.")
          .reading("0 is a straight line, 1 is one power and 2 is two.")
          .source("Fernandes (2005), appendix 3f.")
          .define();

  public static final Metric POLYNOMIAL_LINEAR =
      GROUP
          .metric("polynomial.linear", "deviance of the straight line", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("-2L with the input entered as it is.")
          .reading("What the powers have to improve on.")
          .source("Fernandes (2005), appendix 3f.")
          .define();

  public static final Metric POLYNOMIAL_FIRST =
      GROUP
          .metric("polynomial.first", "deviance of the best single power", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "The least -2L over the powers -2, -1, -0.5, 0 (the logarithm), 0.5, 1, 2 and 3.")
          .reading("Lower is a closer fit.")
          .source("Fernandes (2005), appendix 3f.")
          .define();

  public static final Metric POLYNOMIAL_FIRST_P =
      GROUP
          .metric("polynomial.first.p", "p-value of one power against a line", Unit.P_VALUE)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The upper tail of χ² with one degree of freedom at the fall in deviance.")
          .reading("A small value says that a power fits better than a straight line.")
          .source("Fernandes (2005), appendix 3f.")
          .define();

  public static final Metric POLYNOMIAL_SECOND =
      GROUP
          .metric("polynomial.second", "deviance of the best pair of powers", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The least -2L over the 36 pairs of powers.")
          .reading("Lower is a closer fit.")
          .source("Fernandes (2005), appendix 3f.")
          .define();

  public static final Metric POLYNOMIAL_SECOND_P =
      GROUP
          .metric("polynomial.second.p", "p-value of two powers against one", Unit.P_VALUE)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The upper tail of χ² with two degrees of freedom at the fall in deviance.")
          .reading("A small value says that a second power is needed.")
          .source("Fernandes (2005), appendix 3f.")
          .define();

  public static final Metric SELECTION_AIC =
      GROUP
          .metric("selection.aic", "AIC after the step", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "The AIC on the rows that have every candidate. Powers and bins count as "
                  + "parameters.")
          .reading("Selection by AIC takes the step that lowers this most.")
          .source("R's step.")
          .define();

  public static final Metric SELECTION_BIC =
      GROUP
          .metric("selection.bic", "BIC after the step", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "The BIC on the rows that have every candidate. Powers and bins count as "
                  + "parameters.")
          .reading("Selection by BIC takes the step that lowers this most.")
          .source("R's step, with k = ln n.")
          .define();

  public static final Metric SELECTION_P =
      GROUP
          .metric("selection.p", "p-value of the step", Unit.P_VALUE)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The likelihood-ratio test of the input added or dropped.")
          .reading("A small value says that the input matters, given the others in the model.")
          .source("R's add1 and drop1.")
          .define();

  public static final Metric INPUT_MISSING_SHARE =
      GROUP
          .metric("input.missing-share", "missing share of the input", Unit.RATE)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The share of in-sample observations with no value.")
          .reading("An input with many gaps loses many observations, or rests on filled values.")
          .source("Fernandes (2005), section 3.")
          .high("the input is often missing")
          .define();

  public static final Metric INPUT_ACCURACY_RATIO =
      GROUP
          .metric("input.accuracy-ratio", "accuracy ratio of the input", Unit.INDEX)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(new MetricRange(-1, 1))
          .formula(
              "|2 AUC - 1| of the raw values, where present. Levels of text are ranked by their "
                  + "default rates.")
          .reading("How well the input ranks by itself, whichever way it points.")
          .source("Fernandes (2005), section 3.")
          .low("the input ranks poorly")
          .define();

  public static final Metric INPUT_DIRECTION =
      GROUP
          .metric("input.direction", "direction of the input", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(new MetricRange(-1, 1))
          .formula("The sign of 2 AUC - 1 of the raw values.")
          .reading("+ means that higher values default more often, and - less often.")
          .source("Fernandes (2005), section 3.")
          .define();

  public static final Metric INPUT_INFORMATION_VALUE =
      GROUP
          .metric("input.information-value", "information value", Unit.INDEX)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula(
              "Σ (s - d) ln(s / d) over deciles or levels and a bin for missing, s and d being "
                  + "the shares of survivors and defaults. An empty cell counts a half.")
          .reading(
              "How much the input tells of default, in any shape. Very high values can mean that "
                  + "it leaks the outcome.")
          .low("the input tells little of default")
          .define();

  public static final Metric INPUT_T =
      GROUP
          .metric("input.t", "t statistic of the input", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "Welch's t of the defaults' mean minus the survivors', after any winsorising. Stará "
                  + "prints the opposite sign.")
          .reading("How far apart the two means are, in standard errors.")
          .source("Stará (2016), section 6.2.2.")
          .define();

  public static final Metric INPUT_T_P =
      GROUP
          .metric("input.t.p", "p-value of the t-test", Unit.P_VALUE)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("Two-sided, with Welch's degrees of freedom.")
          .reading("A small value says that defaults and survivors differ on average.")
          .source("Stará (2016), section 6.2.2.")
          .high("the input does not tell defaults from survivors")
          .define();

  public static final Metric INPUT_CORRELATION =
      GROUP
          .metric("input.correlation", "highest correlation of the input", Unit.INDEX)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(new MetricRange(-1, 1))
          .formula(
              "The largest absolute Pearson correlation with another input that passed the "
                  + "one-by-one screening.")
          .reading("Near 1, two inputs say the same thing.")
          .source("Stará (2016), section 6.2.3.")
          .high("the input repeats another")
          .define();

  public static final Metric INPUT_VIF =
      GROUP
          .metric("input.vif", "VIF at which the input was dropped", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula("Its variance inflation factor when it was the highest and over the limit.")
          .reading("How much of it the other inputs already held.")
          .source("Stará (2016), section 6.2.3.")
          .define();

  public static final Metric INPUT_LOWER_CLIP =
      GROUP
          .metric("input.lower-clip", "lower clip of the input", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "The in-sample quantile at winsorize, or the lowest fitted value of an input "
                  + "raised to powers.")
          .reading("Lower values are raised to this.")
          .source("Stará (2016), section 4.1.")
          .define();

  public static final Metric INPUT_UPPER_CLIP =
      GROUP
          .metric("input.upper-clip", "upper clip of the input", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "The in-sample quantile at 1 - winsorize, or the highest fitted value of an input "
                  + "raised to powers.")
          .reading("Higher values are lowered to this.")
          .source("Stará (2016), section 4.1.")
          .define();

  public static final Metric INPUT_MEDIAN =
      GROUP
          .metric("input.median", "median of the input", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The median of the in-sample values that are present.")
          .reading("A missing value is replaced by this.")
          .define();

  public static final Metric INPUT_FILLED =
      GROUP
          .metric("input.filled", "number of observations filled", Unit.COUNT)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "The observations of all samples whose missing value or unseen level was replaced.")
          .reading("These observations are scored on a stand-in value.")
          .high("many values were filled in")
          .define();

  public static final Metric INPUT_MEAN =
      GROUP
          .metric("input.mean", "mean of the input", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The mean over the rows fitted, after winsorising and filling.")
          .reading("Standardising takes this off.")
          .source("Fernandes (2005), section 3.")
          .define();

  public static final Metric INPUT_DEVIATION =
      GROUP
          .metric("input.deviation", "standard deviation of the input", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula("Over the rows fitted, with n - 1, after winsorising and filling.")
          .reading("Standardising divides by this.")
          .source("Fernandes (2005), section 3.")
          .define();

  public static final Metric BIN_OBSERVATIONS =
      GROUP
          .metric("bin.observations", "number of observations in the bin", Unit.COUNT)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("The in-sample observations in a bin of an input.")
          .reading("Small bins give unsteady weights.")
          .define();

  public static final Metric BIN_DEFAULT_RATE =
      GROUP
          .metric("bin.default-rate", "default rate of the bin", Unit.RATE)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula("In-sample defaults over observations in the bin.")
          .reading("It should move steadily from bin to bin.")
          .define();

  public static final Metric BIN_WOE =
      GROUP
          .metric("bin.woe", "weight of evidence", Unit.NUMBER)
          .by(MODEL, SEGMENT, VARIABLE)
          .formula(
              "ln(the bin's share of survivors / its share of defaults). An empty cell counts a "
                  + "half.")
          .reading("Positive is safer than average.")
          .define();

  public static final Metric IMPORTANCE =
      GROUP
          .metric("importance", "importance of the input", Unit.RATE)
          .by(MODEL, VARIABLE)
          .formula("The input's share of the gain from all splits in the trees.")
          .reading("Which inputs the trees lean on. Inputs with many values are favoured.")
          .source("Smile 2.6.0.")
          .define();

  public static final Metric CALIBRATE_FROM =
      GROUP
          .metric("calibrate.from", "mean PD before calibration", Unit.RATE)
          .by(MODEL)
          .formula("The mean in-sample PD of the model as it came.")
          .reading("The level that the model had.")
          .define();

  public static final Metric CALIBRATE_TO =
      GROUP
          .metric("calibrate.to", "calibration target", Unit.RATE)
          .by(MODEL)
          .formula("The stated long-run default rate, or the one observed in sample.")
          .reading("The mean in-sample PD is this after calibration.")
          .source("Fernandes (2005), section 6.")
          .define();

  public static final Metric CALIBRATE_SHIFT =
      GROUP
          .metric("calibrate.shift", "shift of the log-odds", Unit.NUMBER)
          .by(MODEL)
          .formula(
              "The one number that, added to the log-odds of every PD, makes their mean the "
                  + "target.")
          .reading(
              "Positive raises every PD. The ranking does not change, and the coefficients shown "
                  + "are those before it.")
          .define();

  public static final Metric SCALE_UPPER_PD =
      GROUP
          .metric("scale.upper-pd", "upper bound of the grade", Unit.RATE)
          .by(MODEL, GRADE)
          .formula("The highest PD that falls in the grade.")
          .reading("A PD equal to the bound belongs to the grade.")
          .define();

  public static final Metric SCALE_UPPER_RISK =
      GROUP
          .metric("scale.upper-risk", "highest score of the grade", Unit.NUMBER)
          .by(MODEL, GRADE)
          .formula(
              "The highest score in the grade, for a model that only ranks. The sign is turned "
                  + "if lower scores are riskier.")
          .reading("A score equal to the bound belongs to the grade.")
          .define();

  public static final Metric SCALE_PD =
      GROUP
          .metric("scale.pd", "PD of the grade", Unit.RATE)
          .by(MODEL, GRADE)
          .formula(
              "The mean in-sample PD of the grade, its in-sample default rate (by cohort), or "
                  + "the PD that the master scale lists.")
          .reading("Observations are assigned this PD, unless the model supplies their own.")
          .source("Kubíček (2006), section 5.2.")
          .define();

  public static final Metric SCALE_CLUSTERS =
      GROUP
          .metric("scale.clusters", "number of clusters", Unit.COUNT)
          .by(MODEL)
          .formula(
              "The number, from the grades wanted up to max-clusters, with the highest "
                  + "Calinski-Harabasz index.")
          .reading("These clusters were merged into the grades.")
          .source("Fernandes (2005), section 6.1.")
          .define();

  public static final Metric CALINSKI_HARABASZ =
      GROUP
          .metric("calinski-harabasz", "Calinski-Harabasz index", Unit.NUMBER)
          .by(MODEL)
          .range(MetricRange.atLeast(0))
          .formula("(between sum of squares / (k - 1)) / (within sum of squares / (n - k))")
          .reading("Higher means tighter clusters. On smooth scores it rises with k for ever.")
          .source("Fernandes (2005), section 6.1.")
          .define();

  public static final Metric SCALE_BENCHMARK_RATE =
      GROUP
          .metric("scale.benchmark-rate", "benchmark default rate", Unit.RATE)
          .by(MODEL, GRADE)
          .formula("The default rate that the suite gives the grade to aim at.")
          .reading("The bounds were set to bring the in-sample rate near this.")
          .source("Fernandes (2005), section 6.2.")
          .define();

  public static final Metric SCALE_BENCHMARK_DISTANCE =
      GROUP
          .metric("scale.benchmark-distance", "distance from the benchmark", Unit.RATE)
          .by(MODEL)
          .formula(
              "The root mean square gap between the grades' in-sample default rates, levelled to "
                  + "any stated long-run rate, and the benchmark's.")
          .reading("Zero is a perfect match.")
          .source("Fernandes (2005), section 6.2.")
          .high("the grades do not match the benchmark")
          .define();

  public static final Metric ZONE_OBSERVATIONS =
      GROUP
          .metric("zone.observations", "number of observations in the zone", Unit.COUNT)
          .by(MODEL, SAMPLE, GRADE)
          .formula(
              "The scored observations in one of Altman's zones: safe, grey or distress. The "
                  + "bounds are grey.")
          .reading("How many observations the zone holds.")
          .define();

  public static final Metric ZONE_SHARE =
      GROUP
          .metric("zone.share", "share of the zone", Unit.RATE)
          .by(MODEL, SAMPLE, GRADE)
          .formula("The zone's observations over all that are scored.")
          .reading(
              "Altman's bounds were set on other firms, so a zone may hold far more than its "
                  + "name suggests.")
          .high("the zone holds too many observations")
          .define();

  public static final Metric ZONE_DEFAULTS =
      GROUP
          .metric("zone.defaults", "number of defaults in the zone", Unit.COUNT)
          .by(MODEL, SAMPLE, GRADE)
          .formula("The defaults among the observations of the zone.")
          .reading("Defaults in the safe zone are missed defaults.")
          .define();

  public static final Metric ZONE_DEFAULT_RATE =
      GROUP
          .metric("zone.default-rate", "default rate of the zone", Unit.RATE)
          .by(MODEL, SAMPLE, GRADE)
          .formula("The zone's defaults over its observations.")
          .reading("It should rise from safe through grey to distress.")
          .high("the zone's observations default too often")
          .define();

  private ModellingMetrics() {}
}
