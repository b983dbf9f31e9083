# Prints the expected values of OwnPdLinesTest: intercept, its error, slope, its error.
i <- 0:2999
u <- ((i * 7919) %% 3001) / 3001
v <- ((i * i * 31 + i * 17) %% 1009) / 1009

# glm takes its errors from the last step but one, so it is started again from its own answer.
fit <- function(formula) {
  control <- glm.control(epsilon = 1e-15, maxit = 200)
  first <- glm(formula, binomial, control = control)
  coef(summary(glm(formula, binomial, control = control, start = coef(first))))
}

book <- function(low, width, a, b, rows = TRUE) {
  x <- (low + width * u)[rows]
  y <- as.numeric(v < plogis(a + b * (u - 0.5)))[rows]
  cat(sprintf("%.13g", c(fit(y ~ offset(x))[1, 1:2], fit(y ~ I(x - mean(x)))[2, 1:2])), "\n")
}

book(-7, 6, -3, 5)
book(-7, 6, -2, -3)
book(-4, 1, 0, 200)
book(-4, 1e-5, -2, 2)
book(-30, 40, -1, 6)
book(-7, 6, -3, 5, i %% 3 == 0)
book(-7, 6, -3, 5, i %% 3 == 1)
cat(sprintf("%.12g", fit(cbind(c(45, 45, 55, 55), c(455, 455, 445, 445)) ~ qlogis(c(0.02, 0.18, 0.025, 0.185)))[2, 1]), "\n")
