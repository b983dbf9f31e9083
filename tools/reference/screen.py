"""Prints the reference values of ScreenTest and CorrelationEstimateTest. It needs SciPy."""

import numpy as np
from scipy import integrate, optimize, stats

X = np.linspace(-8, 8, 4001)


def given(pd: float, rho: float) -> np.ndarray:
    """The PD at each value of the factor."""
    return np.asarray(stats.norm.cdf((stats.norm.ppf(pd) + np.sqrt(rho) * X) / np.sqrt(1 - rho)))


def pearson(series: list[list[int]], n: int, rho: float) -> float:
    """Pearson's statistic of periods with n obligors each, every series about its own mean."""
    total = 0.0
    for defaults in series:
        pd = float(np.mean(defaults)) / n
        both = integrate.trapezoid(given(pd, rho) ** 2 * stats.norm.pdf(X), X)
        variance = n * pd * (1 - pd) + n * (n - 1) * (both - pd * pd)
        total += float(np.sum((np.array(defaults) - n * pd) ** 2) / variance)
    return total


def correlations(series: list[list[int]], n: int) -> list[float]:
    """The estimate, and its upper bound."""
    degrees = sum(len(defaults) - 1 for defaults in series)
    return [
        optimize.brentq(lambda rho, at=target: pearson(series, n, rho) - at, 1e-9, 0.8)
        for target in (degrees, stats.chi2.ppf(0.15, degrees))
    ]


def delong(safe: int, risky: int) -> tuple[float, float]:
    """The AUC and its error, pair by pair, for these defaults in grades of 4,000 and 1,000."""
    bad = np.repeat([0, 1], [safe, risky])
    good = np.repeat([0, 1], [4000 - safe, 1000 - risky])
    wins = (1 + np.sign(bad[:, None] - good)) / 2
    variance = wins.mean(1).var(ddof=1) / len(bad) + wins.mean(0).var(ddof=1) / len(good)
    return float(wins.mean()), float(np.sqrt(variance))


def main() -> None:
    print("all periods", correlations([[60, 130, 90, 170, 50, 100]], 5000))
    print("before the latest", correlations([[60, 130, 90, 170, 50]], 5000))
    print("two samples", correlations([[60, 130, 90], [340, 100, 200]], 5000))

    posterior = stats.norm.pdf(X) * stats.binom.pmf(170, 9500, given(0.02, 0.08))
    tail = stats.binom.sf(21, 500, given(0.02, 0.08))
    print("given the rest", np.sum(posterior * tail) / np.sum(posterior))
    print("binomial", stats.binom.sf(29, 500, 0.02))

    before, after = np.array([0.8, 0.2]), np.array([0.3, 0.7])
    psi = np.sum((after - before) * np.log(after / before))
    print("excess PSI", psi - stats.chi2.isf(0.01, 1) * 2 / 5000)
    print("unscored", stats.beta.ppf(0.01 / 2, 150, 51))

    (then, then_se), (now, now_se) = delong(40, 100), delong(80, 60)
    z = stats.norm.isf(0.01)
    print("AUC at most", now + z * now_se)
    print("drop at least", then - now - z * np.hypot(then_se, now_se))
    print("against the initial AUC", 2 * stats.norm.cdf((now - 0.7) / now_se))


if __name__ == "__main__":
    main()
