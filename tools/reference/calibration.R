# Writes the reference values of the calibration tests. From the project's root:
#   Rscript tools/reference/calibration.R
folder <- "harness/src/test/resources/dev/assay/harness/pd/calibration"
save <- function(table, name) {
  table[] <- lapply(table, function(x) if (is.numeric(x)) sprintf("%.15g", x) else x)
  write.csv(table, file.path(folder, name), row.names = FALSE, quote = FALSE)
}

binomial <- data.frame(
  n = c(1, 5, 100, 1000, 1000, 34375, 1e6, 1e6, 5e9, 5e9, 5e9, 1e12, 40),
  p = c(0.5, 3e-4, 0.01, 0.01, 0.3, 0.046, 1e-4, 1e-4, 0.01, 0.01, 0.6, 1e-11, 0.999),
  d = c(1, 0, 5, 150, 100, 1587, 400, 3, 50010000, 50200000, 3000050000, 25, 38))
save(with(binomial, cbind(binomial,
  at_least = pbinom(d - 1, n, p, lower.tail = FALSE), at_most = pbinom(d, n, p),
  jeffreys = pbeta(p, d + 0.5, n - d + 0.5),
  critical = qbinom(0.01, n, p, lower.tail = FALSE) + 1)), "binomial.csv")

given <- function(p, rho, x) pnorm((qnorm(p) - sqrt(rho) * x) / sqrt(1 - rho))

# Brute force: the definition on a grid far finer than any feature of the integrand.
x <- seq(-30, 30, by = 2e-5)
one <- data.frame(
  n = c(1, 2, 100, 100, 1000, 1000, 1000, 1000, 50, 50, 1e6, 1e6, 5e9, 5e9, 5e9, 20),
  p = c(0.1, 0.3, 0.01, 0.01, 0.005, 0.005, 0.05, 0.2, 0.9, 0.02, 3e-4, 0.01, 0.01, 0.01, 0.01, 0.05),
  rho = c(0.2, 0.5, 0.12, 1e-4, 0.24, 0.01, 0.12, 0.03, 0.2, 0.9, 0.24, 1e-6, 0.12, 0.001, 1e-9, 0.12),
  d = c(1, 1, 5, 9, 1, 200, 900, 3, 49, 25, 10, 10400, 3e8, 9e7, 50030000, 20))
tails <- t(mapply(function(n, p, rho, d) {
  q <- given(p, rho, x)
  2e-5 * c(at_least = sum(pbinom(d - 1, n, q, lower.tail = FALSE) * dnorm(x)),
           at_most = sum(pbinom(d, n, q) * dnorm(x)))
}, one$n, one$p, one$rho, one$d))
save(cbind(one, tails), "correlated-one-period.csv")

# Brute force: every period's probability of every count up to d, convolved term by term.
several <- function(n, p, rho, d, step = 0.004) {
  x <- seq(-22, 22, by = step)
  w <- step * dnorm(x)
  sum_law <- c(1, rep(0, d))
  over <- 0
  for (t in seq_along(n)) {
    q <- given(p[t], rho, x)
    law <- vapply(0:d, function(k) sum(w * dbinom(k, n[t], q)), 0)
    beyond <- sum(w * pbinom(d, n[t], q, lower.tail = FALSE))
    over <- over + sum(sum_law * (beyond + c(0, cumsum(rev(law))[seq_len(d)])))
    sum_law <- vapply(0:d, function(k) sum(sum_law[1:(k + 1)] * law[(k + 1):1]), 0)
  }
  data.frame(n = paste(sprintf("%.0f", n), collapse = " "), p = paste(p, collapse = " "), rho, d,
             at_least = over + sum_law[d + 1], at_most = sum(sum_law))
}

# With billions of obligors the binomial noise vanishes, leaving two Vasicek variables.
limit <- function(n, p, rho, d) {
  above <- function(k) pnorm((qnorm(p[2]) - sqrt(1 - rho) * qnorm(pmin(1, pmax(0, k / n[2])))) / sqrt(rho))
  tail <- 2e-5 * sum(dnorm(x) * above(d - n[1] * given(p[1], rho, x)))
  data.frame(n = paste(sprintf("%.0f", n), collapse = " "), p = paste(p, collapse = " "), rho, d,
             at_least = tail, at_most = 1 - tail)
}

save(rbind(
  several(c(3, 4), c(0.2, 0.5), 0.3, 7),
  several(c(100, 200, 150), c(0.01, 0.02, 0.005), 0.12, 14),
  several(rep(700, 20), rep(6e-4, 20), 0.12, 6),
  several(c(1000, 1000), c(0.005, 0.005), 0.02, 400),
  several(c(3000, 3000), c(0.2, 0.2), 0.01, 150),
  several(rep(5000, 8), rep(0.02, 8), 0.08, 2000),
  several(c(50000, 10, 80000), c(0.02, 0.3, 0.01), 0.12, 5001),
  several(c(2e5, 3e5, 2e5), c(3e-4, 3e-4, 5e-4), 0.24, 4000),
  several(rep(40000, 4), rep(0.03, 4), 5e-4, 5400),
  several(c(60000, 50000), c(0.01, 0.01), 0.02, 6000),
  several(c(1e5, 1e5, 1e5), c(0.05, 0.04, 0.06), 0.05, 3000),
  several(c(2000, 3000), c(0.7, 0.6), 0.1, 4600),
  limit(c(5e9, 4e9), c(0.01, 0.02), 0.12, 5e8),
  limit(c(5e9, 5e9), c(3e-4, 3e-4), 0.24, 2e7)), "correlated-periods.csv")

# One small rating system, for the tests that print their expected values in place.
n <- c(400, 900, 700, 250); p <- c(0.004, 0.012, 0.04, 0.15); d <- c(4, 12, 39, 41)
options(digits = 12)
print(p.adjust(pbinom(d - 1, n, p, lower.tail = FALSE), "holm"))
h <- sum((n * p - d)^2 / (n * p * (1 - p)))
print(c(h, pchisq(h, c(4, 2), lower.tail = FALSE)))
y <- unlist(mapply(function(n, d) rep(1:0, c(d, n - d)), n, d)); q <- rep(p, n)
print(c(brier = mean((y - q)^2), z = sum((y - q) * (1 - 2 * q)) / sqrt(sum((1 - 2 * q)^2 * q * (1 - q)))))
exact <- glm.control(epsilon = 1e-14)
print(coef(summary(glm(cbind(d, n - d) ~ offset(qlogis(p)), "binomial", control = exact))))
print(coef(summary(glm(cbind(d, n - d) ~ qlogis(p), "binomial", control = exact))))
print(uniroot(function(k) pbinom(qbinom(0.99, 1000, 0.01), 1000, k * 0.01) - 0.2, c(1, 9), tol = 1e-12)$root)
print(sapply(list(c(4, 400, 12, 900), c(12, 900, 39, 700)), function(v)
  sapply(c("less", "greater"), function(side)
    fisher.test(matrix(c(v[3], v[4] - v[3], v[1], v[2] - v[1]), 2), alternative = side)$p.value)))
print(phyper(30020000 - 1, 60000000, 6e9 - 60000000, 3e9, lower.tail = FALSE))
