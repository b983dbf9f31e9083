# Writes a synthetic panel, suites that run on it, and what base R gives for their measures. ReferenceValuesTest reads them.
# From the project's root: Rscript tools/reference/metrics.R
folder <- "cli/src/test/resources/reference-values"
dir.create(folder, recursive = TRUE, showWarnings = FALSE)

set.seed(11)
firms <- data.frame(id = 1:400, health = rnorm(400), sector = sample(c("farm", "shop", "mill"), 400, TRUE))
f <- NULL
for (year in 2019:2023) {
  n <- nrow(firms)
  y <- data.frame(id = firms$id, year, sector = firms$sector, a = round(firms$health + rnorm(n, sd = 0.5), 3),
                  b = round(rlnorm(n, 0, 0.6), 3), z1 = round(rnorm(n), 3), z2 = round(rnorm(n), 3))
  y$c <- round(y$a + rnorm(n, sd = 0.3), 3)
  y$default <- rbinom(n, 1, plogis(-2.8 + 0.9 * firms$health - 0.8 * log(y$b) + 0.25 * y$z1))
  y$pd <- round(plogis(-2.8 + 0.7 * y$a), 4)
  y$grade <- 1 + findInterval(y$pd, c(0.035, 0.06, 0.1))
  y$before <- pmin(4, pmax(1, y$grade + sample(-1:1, n, TRUE, c(0.1, 0.8, 0.1))))
  y$ead <- round(rlnorm(n, 5, 0.7))
  y$flag <- sample(0:7, n, TRUE, c(0.65, rep(0.05, 7)))
  f <- rbind(f, y)
  firms <- firms[y$default == 0 & runif(n) > 0.05, ]
}
write.csv(f, file.path(folder, "panel.csv"), row.names = FALSE, quote = FALSE)
dev <- f[f$year < 2022, ]
oot <- f[f$year >= 2022, ]

rows <- "suite,metric,address,value,tolerance"
suite <- function(name, ...) {
  current <<- name
  writeLines(c("format: 1", ...), file.path(folder, paste0(name, ".yaml")))
}
put <- function(metric, value, ..., tolerance = 1e-7 * pmax(abs(value), 1e-3)) {
  rows <<- c(rows, sprintf("%s,%s,%s,%.12g,%.1g", current, metric, paste(...), value, tolerance))
}
fit <- function(formula, data) {
  m <- glm(formula, binomial, data, epsilon = 1e-14)
  glm(formula, binomial, data, epsilon = 1e-14, start = coef(m))
}
upper <- function(x, df) pchisq(x, df, lower.tail = FALSE)
wins <- function(score, y) (sign(outer(score[y == 1], score[y == 0], "-")) + 1) / 2
delong <- function(w) sqrt(var(rowMeans(w)) / nrow(w) + var(colMeans(w)) / ncol(w))
panel <- "data: {file: panel.csv, id: id, period: year, default: default, segments: [sector]}"
held <- "samples: {out-of-time: year >= 2022}"

suite("backtest", panel, held, "models:",
      "  - {name: bank, type: column, pd: pd, grade: grade, grade-before-override: before}",
      "  - {name: new, type: logit, inputs: [a, b]}",
      "tests: {correlation: 0.05, confidence: 0.96, pluto-tasche: 0.8, cut-off: 0.08, exposure: ead}")
alpha <- 0.04
at <- "model=bank sample=out-of-time"
grades <- paste0("grade=", 1:4)
y <- oot$default
q <- oot$pd
n <- length(y)
d <- sum(y)
p <- mean(q)
ng <- tabulate(oot$grade)
dg <- tapply(y, oot$grade, sum)
pg <- tapply(q, oot$grade, mean)
nt <- c(table(oot$year))
dt <- tapply(y, oot$year, sum)
pt <- tapply(q, oot$year, mean)
put("reading-level", alpha, "")
put("pluto-tasche.confidence", 0.8, at)
put("sample.defaults", d, "sample=out-of-time")
put("column.minimum", min(f$a), "variable=a")

put("caught-defaults", sum(y == 1 & q > 0.08), at)
put("cleared-survivors", sum(y == 0 & q <= 0.08), at)
put("missed-default-rate", mean(q[y == 1] <= 0.08), at)
put("auc.grades.se", delong(wins(oot$grade, y)), at)
put("overrides.auc.after", mean(wins(oot$grade, y)), at)
put("overrides.auc.gain.se", delong(wins(oot$grade, y) - wins(oot$before, y)), at)

put("expected-defaults", sum(q), at)
put("binomial.too-high.p", pbinom(d, n, p), at)
put("spiegelhalter.z", sum((y - q) * (1 - 2 * q)) / sqrt(sum((1 - 2 * q)^2 * q * (1 - q))), at)
parts <- c(sum(ng * (pg - dg / ng)^2) / n, sum(ng * (dg / ng - d / n)^2) / n, d / n * (1 - d / n))
put(c("brier.reliability", "brier.resolution", "brier.uncertainty"), parts, at)
put("brier.within-grades", mean((y - q)^2) - sum(parts * c(1, -1, 1)), at)
line <- function(suffix, counts, pd) {
  data <- data.frame(x = qlogis(c(pd)))
  data$counts <- counts
  level <- summary(fit(counts ~ offset(x), data))$coefficients
  put(paste0("calibration-intercept", suffix, c("", ".se")), level[1, 1:2], at)
  put(paste0("calibration-slope", suffix, ".se"), summary(fit(counts ~ x, data))$coefficients[2, 2], at)
}
line("", cbind(y, 1 - y), q)
line(".grades", cbind(dg, ng - dg), pg)

# The chance of each number of defaults over the held-out years, each with its own normal factor.
correlated <- function(part, k = 1) {
  x <- seq(-9, 9, by = 0.02)
  years <- lapply(split(part$pd, part$year), function(pd) {
    given <- pnorm((qnorm(k * mean(pd)) - sqrt(0.05) * x) / sqrt(0.95))
    sapply(0:length(pd), function(j) sum(dbinom(j, length(pd), given) * dnorm(x)) * 0.02)
  })
  Reduce(function(u, v) c(tapply(outer(u, v), outer(seq_along(u), seq_along(v), "+"), sum)), years)
}
independent <- function(part, k = 1) dbinom(0:nrow(part), nrow(part), k * mean(part$pd))
critical <- function(chances, level) sum(rev(cumsum(rev(chances))) >= level)
detectable <- function(power) uniroot(function(k) power(k) - 0.8, c(1, 5), tol = 1e-10)$root
factor_for <- function(law, part, defaults) detectable(function(k) sum(law(part, k)[-seq_len(defaults)]))
power <- function(metric, law, part, level, ...) put(metric, factor_for(law, part, critical(law(part), level)), ...)
chances <- correlated(oot)
put(c("predicted-rate.lower", "predicted-rate.upper"), c(sum(cumsum(chances) < 0.025), sum(cumsum(chances) < 0.975)) / n, at)
put("correlated-binomial.critical", critical(chances, alpha), at)
put("correlated-binomial.too-high.p", sum(chances[1:(d + 1)]), at)
third <- oot[oot$grade == 3, ]
power("correlated-binomial.detectable", correlated, oot, alpha, at)
power("binomial.holm.detectable", independent, third, alpha / 4, at, "grade=3")
power("correlated-binomial.holm.detectable", correlated, third, alpha / 4, at, "grade=3")
put("jeffreys.detectable", factor_for(independent, oot, sum(pbeta(p, 0:n + 0.5, n - 0:n + 0.5) >= alpha)), at)
put("hosmer-lemeshow.detectable", detectable(function(k) {
  moments <- rowSums(mapply(function(n, p) {
    term <- (0:n - n * p)^2 / (n * p * (1 - p))
    chance <- dbinom(0:n, n, k * p)
    c(sum(chance * term), sum(chance * term^2) - sum(chance * term)^2)
  }, ng, pg))
  upper(qchisq(1 - alpha, 4) * 2 * moments[1] / moments[2], 2 * moments[1]^2 / moments[2])
}), at)
shift <- abs(sum(q * (1 - 2 * q))) / sqrt(sum((1 - 2 * q)^2 * q * (1 - q)))
put("spiegelhalter.detectable", detectable(function(k) pnorm(((k - 1) * shift - qnorm(1 - alpha / 2)) / sqrt(k))), at)

z <- function(d, t) (d - nt[t] * pt[t]) / sqrt(nt[t] * pt[t] * (1 - pt[t]))
colour <- function(d, t) findInterval(z(d, t), qnorm(c(0.5, 0.8, 0.95)), left.open = TRUE)
put("traffic-light.z", z(dt, 1:2), at, paste0("period=", 2022:2023))
put("traffic-light", colour(dt, 1:2), at, paste0("period=", 2022:2023))
put("traffic-lights", sum(10^(3 - colour(dt, 1:2))), at)
v <- outer(10^(3:0), 10^(3:0), "+")
rejected <- sapply(v, function(x) sum(outer(c(0.5, 0.3, 0.15, 0.05), c(0.5, 0.3, 0.15, 0.05))[v <= x])) < alpha - 1e-12
put("traffic-lights.detectable", detectable(function(k) {
  colours <- function(t) sapply(0:3, function(j) sum(dbinom(0:nt[t], nt[t], k * pt[t])[colour(0:nt[t], t) == j]))
  sum(outer(colours(1), colours(2))[rejected])
}), at)
scaled <- ave(dev$pd, dev$grade, dev$year) * sum(dev$default) / sum(dev$pd)
by.year <- function(x) tapply(x, dev$year, sum)
put("dispersion.p", upper(sum(by.year(dev$default - scaled)^2 / by.year(scaled * (1 - scaled))), 2), "model=bank sample=in-sample")

put("grades.used", length(unique(oot$grade)), at)
put("grade-share", ng / n, at, grades)
cv <- function(share) sqrt(4 * sum((share - 1 / 4)^2))
index <- function(share) 1 + log((cv(share)^2 + 1) / 4) / log(4)
exposure <- function(part) tapply(part$ead, part$grade, sum) / sum(part$ead)
put(c("herfindahl", "concentration.index"), c(sum((ng / n)^2), index(ng / n)), at)
put("grade-share.exposure", exposure(oot), at, grades)
put("herfindahl.exposure", sum(exposure(oot)^2), at)
put("concentration.exposure.cv", cv(exposure(oot)), at)
put("concentration.exposure.index", index(exposure(oot)), at)
put("concentration.exposure.initial", cv(exposure(dev)), at)

start <- f[f$year == 2022, ]
end <- f[f$year == 2023, ]
to <- ifelse(start$default == 1, NA, end$grade[match(start$id, end$id)])
size <- tabulate(start$grade)
rate <- table(start$grade, factor(to, 1:4)) / size
cells <- which(row(rate) != col(rate), arr.ind = TRUE)
far <- rate[cells]
near <- rate[cbind(cells[, 1], cells[, 2] + sign(cells[, 1] - cells[, 2]))]
moves <- (near - far) / sqrt((far * (1 - far) + near * (1 - near) + 2 * far * near) / size[cells[, 1]])
cell <- paste0(at, " grade=", cells[, 1], " to=", cells[, 2])
put("migration.rate", far, cell)
put("migration.z", moves, cell)
put("migration.p", pnorm(moves), cell)
put("migration.holm.p", min(1, min(pnorm(moves)) * length(moves)), at)

drift <- function(metric, old, new, ..., limit = TRUE) {
  a <- table(old) / length(old)
  b <- table(new) / length(new)
  noise <- 1 / length(old) + 1 / length(new)
  put(paste0(metric, ".p"), upper(sum((a - b) * log(a / b)) / noise, length(a) - 1), ...)
  if (limit) put(paste0(metric, ".limit"), noise * qchisq(1 - alpha, length(a) - 1), ...)
}
decile <- function(x) findInterval(x, quantile(dev$b, 1:9 / 10), left.open = TRUE)
drift("psi", dev$grade, oot$grade, at)
drift("csi", decile(dev$b), decile(oot$b), "model=new sample=out-of-time variable=b", limit = FALSE)
drift("representativeness.psi", dev$grade, end$grade, "model=bank period=2023")
drift("representativeness.csi", decile(dev$b), decile(end$b), "model=new period=2023 variable=b")
drift("representativeness.mix", dev$sector, end$sector, "period=2023 variable=sector")

# The true PD depends on b and the grades do not, so the two segments differ within a grade.
suite("segments", "data: {file: panel.csv, default: default, segments: [low], derive: {low: b < 0.7}}",
      "models: [{name: bank, type: column, pd: pd, grade: grade}]")
homogeneity <- sapply(split(f, f$grade), function(g) {
  2 * min(sapply(c("less", "greater"), function(side) fisher.test(g$b < 0.7, g$default, alternative = side)$p.value))
})
put("homogeneity.holm.p", 4 * min(homogeneity), "model=bank sample=all variable=low")

# With no periods and no segments, the grades are the screen's only looks.
suite("prudent", "data: {file: panel.csv, default: default}", "models: [{name: bank, type: column, pd: 1.6 * pd, grade: grade}]")
put("screen.too-high.p", 4 * min(sapply(split(f, f$grade), function(g) pbinom(sum(g$default), nrow(g), 1.6 * mean(g$pd)))),
    "model=bank sample=all")
put(c("predicted-rate.lower", "predicted-rate.upper"), qbinom(c(0.025, 0.975), nrow(f), 1.6 * mean(f$pd)) / nrow(f),
    "model=bank sample=all")

# The three bits of the flag are the three exclusions, so every combination occurs.
suite("exclusions", "data:", "  file: panel.csv", "  default: default",
      "  exclude: {outdated: flag >= 4, transferred: flag % 4 >= 2, process-deficiency: flag % 2 == 1}",
      "models: [{name: bank, type: column, pd: 'if(z2 > 1.5, 0 / 0, pd)'}]")
deficient <- f$flag == 1 | (f$flag == 0 & f$z2 > 1.5)
put("transferred.defaults", sum(f$default[f$flag %in% 2:3]), "")
put(c("process-deficiency", "process-deficiency-share", "process-deficiency.defaults"),
    c(sum(deficient), mean(deficient), sum(f$default[deficient])), "")
put("left-out-share", mean(f$flag > 0), "")

suite("models", panel, held, "models:",
      "  - {name: plain, type: logit, inputs: [a, b], diagnostics: true}",
      "  - {name: clipped, type: logit, inputs: [a, b], winsorize: 0.02, standardize: true, missing: median}",
      "  - {name: screened, type: logit, inputs: [a, b, c], screen: {vif: 5}}",
      "  - {name: curved, type: logit, inputs: [b], fractional-polynomials: true}",
      "  - {name: trimmed, type: logit, inputs: [a, b], outliers: {residual: 2, dbeta: 0.05}}",
      "  - {name: binned, type: logit, inputs: [sector], woe: true}",
      "  - {name: shifted, type: column, pd: pd, calibrate: 0.03}",
      "  - {name: ranked, type: column, score: b, riskier: lower, scale: {method: equal-count, grades: 4}}",
      "  - {name: mapped, type: column, pd: grade / 10, scale: {method: benchmark, grades: [{name: A, pd: 0.03}, {name: B, pd: 0.12}]}}",
      "  - {name: tree, type: boosting, inputs: [a > 0, b > 1], trees: 1, depth: 2, subsample: 1}")
m <- fit(default ~ a + b, dev)
put("wald", summary(m)$coefficients[-1, 3]^2, paste0("model=plain variable=", c("a", "b")))
put(c("joint-wald.df", "likelihood-ratio.df"), m$df.null - m$df.residual, "model=plain")
put("fit.defaults", sum(dev$default), "model=plain")
put("log-likelihood.null", -m$null.deviance / 2, "model=plain")
put("davidson-mackinnon.df", qr(cbind(model.matrix(m), model.matrix(m)[, -1] * predict(m)))$rank - m$rank, "model=plain")
dev$s <- dev$a + ceiling(10 * (diff(range(dev$a)) / 20 - min(dev$a))) / 10
put("box-tidwell", summary(fit(default ~ a + b + I(s * log(s)) + I(b * log(b)), dev))$coefficients[4:5, 3]^2,
    paste0("model=plain variable=", c("a", "b")))
ends <- quantile(dev$b, c(0.02, 0.98))
clipped <- pmin(pmax(dev$b, ends[1]), ends[2])
put(paste0("input.", c("lower-clip", "upper-clip", "median", "mean", "deviation")),
    c(ends, median(dev$b), mean(clipped), sd(clipped)), "model=clipped variable=b")
put("input.direction", sapply(dev[c("a", "b")], function(x) sign(mean(wins(x, dev$default)) - 0.5)),
    paste0("model=screened variable=", c("a", "b")))
vif <- diag(solve(cor(dev[c("a", "b", "c")])))
put("input.vif", max(vif), paste0("model=screened variable=", names(which.max(vif))))
powers <- c(-2, -1, -0.5, 0, 0.5, 1, 2, 3)
raise <- function(power) if (power == 0) log(dev$b) else dev$b^power
deviance.of <- function(x) glm.fit(cbind(1, x), dev$default, family = binomial(), control = list(epsilon = 1e-13))$deviance
first <- min(sapply(powers, function(i) deviance.of(raise(i))))
second <- min(unlist(lapply(powers, function(i) sapply(powers[powers >= i], function(j) { # nolint: brace_linter.
  deviance.of(cbind(raise(i), raise(j) * if (i == j) log(dev$b) else 1))
}))))
put("polynomial.first.p", upper(deviance.of(dev$b) - first, 1), "model=curved variable=b")
put("polynomial.second.p", upper(first - second, 2), "model=curved variable=b")
dbeta <- residuals(m, "pearson")^2 * hatvalues(m) / (1 - hatvalues(m))^2
put("outliers.defaults", sum(dev$default[abs(rstudent(m)) > 2 & dbeta > 0.05]), "model=trimmed")
rates <- tapply(dev$default, dev$sector, mean)
put("bin.default-rate", rates, "model=binned variable=sector bin", 1:3)
put(c("calibrate.from", "calibrate.to"), c(mean(dev$pd), 0.03), "model=shifted")
put("scale.upper-risk", quantile(-dev$b, 1:3 / 4), "model=ranked", grades[1:3])
put("scale.benchmark-rate", c(0.03, 0.12), "model=mapped", c("grade=A", "grade=B"))
put("scale.benchmark-distance",
    min(sapply(1:3, function(cut) sqrt(mean((tapply(dev$default, dev$grade > cut, mean) - c(0.03, 0.12))^2)))), "model=mapped")
# One tree of depth 2 splits on the stronger flag, and then on the other.
explained <- function(...) sum((ave(dev$default, ...) - mean(dev$default))^2)
stopifnot(explained(dev$a > 0) > explained(dev$b > 1))
put("importance", explained(dev$a > 0) / explained(dev$a > 0, dev$b > 1), "model=tree variable=a > 0")

suite("resampling", panel, held, "models:", "  - {name: bank, type: column, pd: pd}",
      "  - {name: chosen, type: logit, inputs: [a, b, z1, z2], select: {method: backward, by: aic}}",
      "  - {name: other, type: column, score: b, riskier: lower}",
      "compare: {walk-forward: {from: 2020}, bootstrap: {draws: 4000}}")
auc <- function(score, y) (mean(rank(score)[y == 1]) - (sum(y) + 1) / 2) / sum(y == 0)
steps <- sapply(2020:2023, function(year) {
  past <- f[f$year < year, ]
  now <- f[f$year == year, ]
  m <- step(glm(default ~ a + b + z1 + z2, binomial, past, epsilon = 1e-14), trace = 0)
  c(auc(predict(m, now), now$default) - auc(now$pd, now$default), coef(m)[c("a", "b", "z1", "z2")])
})
put("auc.difference.mean", mean(steps[1, ]), "model=chosen against=bank sample=walk-forward")
kept <- rowMeans(!is.na(steps[-1, ]))
stopifnot(any(kept > 0 & kept < 1))
for (i in which(kept > 0)) {
  b <- na.omit(steps[i + 1, ])
  put(paste0("coefficient.", c("kept-share", "mean", "min", "max")), c(kept[i], mean(b), range(b)),
      paste0("model=chosen sample=walk-forward variable=", c("a", "b", "z1", "z2")[i]))
}
# Assay's draws are not R's. The tolerance is four standard errors of the difference between the two quantiles.
obligors <- split(seq_len(nrow(oot)), oot$id)
draws <- replicate(20000, {
  i <- unlist(sample(obligors, replace = TRUE), use.names = FALSE)
  auc(-oot$b[i], oot$default[i]) - auc(oot$pd[i], oot$default[i])
})
error <- sd(draws) * sqrt(0.025 * 0.975 * (1 / 4000 + 1 / 20000)) / dnorm(qnorm(0.025))
put(paste0("auc.difference.bootstrap.", c("lower", "upper")), quantile(draws, c(0.025, 0.975)),
    "model=other against=bank sample=out-of-time", tolerance = 4 * error)

# Final Basel III, foundation approach: LGD 40%, conversion factor 40%, maturity 2.5, and an output floor of 50% in 2023.
suite("capital", panel, "models:", "  - {name: bank, type: column, pd: pd, grade: grade}",
      "  - {name: double, type: column, pd: 2 * pd, grade: grade}",
      "capital:", "  regimes: [basel3]", "  ead: ead", "  undrawn: 100 * b", "  sensitivity: {lgd-additions: [0.1]}",
      "  bank: {cet1: 16000, additional-tier1: 2000, tier2: 3000, other-credit-rwa: 30000, other-rwa: 9000, other-buffers: 0.01}")
at <- "model=bank regime=basel3 approach=foundation"
ead <- end$ead + 0.4 * 100 * end$b
w <- (1 - exp(-50 * end$pd)) / (1 - exp(-50))
r <- 0.12 * w + 0.24 * (1 - w)
k <- 0.4 * (pnorm((qnorm(end$pd) + sqrt(r) * qnorm(0.999)) / sqrt(1 - r)) - end$pd) / (1 - 1.5 * (0.11852 - 0.05478 * log(end$pd))^2)
loss <- sum(0.4 * end$pd * ead)
rwa <- max(sum(12.5 * k * ead), 0.5 * sum(ead)) + 39000
put("book.undrawn", sum(100 * end$b), "")
put("ead-share", tapply(ead, end$grade, sum) / sum(ead), at, grades)
put("ead-weighted-pd", weighted.mean(end$pd, ead), at)
put("expected-loss.difference", loss, "model=double against=bank regime=basel3 approach=foundation")
put("expected-loss.sensitivity", sum(0.1 * end$pd * ead), at, "variable=lgd+0.1")
put("bank.rwa", rwa, at)
ratios <- c("cet1-ratio", "tier1-ratio", "total-capital-ratio")
ratio <- (c(16000, 18000, 21000) - loss) / rwa
required <- c(0.045, 0.06, 0.08) + 0.025 + 0.01
put(ratios, ratio, at)
put(paste0(ratios, ".required"), required, at)
put(paste0(ratios, ".headroom"), ratio - required, at)

writeLines(rows, file.path(folder, "expected.csv"))
