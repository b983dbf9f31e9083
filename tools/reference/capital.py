#!/usr/bin/env python3
"""Make a varied synthetic loan book and work out its capital from docs/methods/capital.md, loan by loan.

Run from the project's root. It rewrites the fixtures of VariedBookTest. It shares no code and no
parameter file with Assay, and uses brute force wherever Assay takes a short cut.
"""
import csv
import random
from math import exp, log, sqrt
from pathlib import Path

from scipy.optimize import brentq
from scipy.stats import beta
from scipy.special import ndtr, ndtri

FOLDER = Path("harness/src/test/resources/dev/assay/harness/capital")
UNIT = 1000
RETAIL = ("mortgage", "revolving", "other-retail")
BANDS = {"AA+": 0, "Aa3": 0, "A": 1, "A3": 1, "BBB+": 2, "Baa3": 2, "BB": 3, "Ba3": 3, "B+": 4,
         "B3": 4, "CCC": 5, "Ca": 5}
GRADE_PDS = {"A": 0.0002, "B": 0.004, "C": 0.02, "D": 0.11}
SECURED = [("cash", 0, 0, 0), ("invoices", .4, .2, .1), ("property", .4, .2, .1), ("plant", .4, .25, .15)]
BANK = {"cet1": 60000, "at1": 6000, "t2": 9000, "credit": 400000, "other": 50000, "buffers": 0.01}


def make_book():
    rng = random.Random(5)
    maybe = lambda chance, value: value if rng.random() < chance else None
    obligors, loans, flows = [], [], []
    for i in range(90):
        kind = rng.choice(["corporate"] * 8 + ["financial", "bank", "sovereign", *RETAIL])
        grade = rng.choice("ABCD")
        sells = kind in ("corporate", "other-retail")
        obligors.append(dict(
            firm=f"F{i}", kind=kind, region=rng.choice(["north", "south"]),
            sales=maybe(.85 * sells, round(exp(rng.uniform(7, 12)))),
            large=rng.randint(0, 1), defaulted=int(rng.random() < .1),
            sp=maybe(.5, rng.choice(list(BANDS)[::2])), moodys=maybe(.4, rng.choice(list(BANDS)[1::2])),
            fitch=maybe(.3, rng.choice(list(BANDS)[::2])), grade=grade,
            old=maybe(.93, GRADE_PDS[grade]),
            new=maybe(.93, round(GRADE_PDS[grade] * exp(rng.gauss(-.3, .8)), 7)),
            outcome=int(rng.random() < 3 * GRADE_PDS[grade])))
        for _ in range(rng.choice([1, 1, 2, 3])):
            drawn = round(exp(rng.uniform(4, 9)))
            loan = dict(
                loan=f"L{len(loans)}", firm=f"F{i}", drawn=drawn,
                undrawn=maybe(.5, round(drawn * rng.random())) or 0, cancellable=int(rng.random() < .3),
                term=rng.choice([.5, 1, 3]), ccf=maybe(1 if kind in RETAIL else .6, round(rng.random(), 2)),
                junior=int(rng.random() < .15), transactor=rng.randint(0, 1),
                provisions=round(drawn * rng.uniform(0, .9 if obligors[-1]["defaulted"] else .01), 1),
                lgd=maybe(1 if kind in RETAIL else .85, round(rng.uniform(.02, .8), 2)),
                years=maybe(.9, round(rng.uniform(.2, 8), 1)), elbe=maybe(.7, round(rng.uniform(.1, .7), 2)),
                weight=rng.choice([.35, .75]) if kind in RETAIL else .3 if kind in ("bank", "sovereign") else None)
            loan.update({name: maybe(.2, round(drawn * rng.uniform(0, 1.5))) or 0 for name, *_ in SECURED})
            loans.append(loan)
            if rng.random() < .2:
                flows += [dict(loan=loan["loan"], t=t / 2, cf=rng.randint(1, 99))
                          for t in range(1, rng.randint(2, 15))]
    return obligors, loans, flows


def join(obligors, loans, flows):
    firms = {o["firm"]: o for o in obligors}
    book = [{**loan, **firms[loan["firm"]]} for loan in loans if loan["firm"] in firms]
    for x in book:
        x["owed"] = UNIT * sum(y["drawn"] for y in book if y["firm"] == x["firm"])
        due = [f for f in flows if f["loan"] == x["loan"]]
        if due:
            x["years"] = sum(f["t"] * f["cf"] for f in due) / sum(f["cf"] for f in due)
    return book


def final(regime):
    return regime in ("basel3", "crr3")


def is_sme(x):
    return x["sales"] is not None and x["sales"] * UNIT <= 50e6


def support(x, regime):
    if regime not in ("crr", "crr3") or x["defaulted"] or not is_sme(x):
        return 1
    return (.7619 * min(x["owed"], 2.5e6) + .85 * max(x["owed"] - 2.5e6, 0)) / x["owed"]


def standard_ccf(x, regime):
    if x["cancellable"]:
        return .1 if regime == "basel3" else 0
    return .4 if final(regime) else .5 if x["term"] > 1 else 0 if regime == "basel1" else .2


def standardised(x, regime):
    ead = x["drawn"] + standard_ccf(x, regime) * x["undrawn"]
    table = [.2, .5, .75 if final(regime) else 1, 1, 1.5, 1.5]
    weights = sorted(table[BANDS[x[agency]]] for agency in ("sp", "moodys", "fitch") if x[agency])
    if regime == "basel1":
        weight = 1
    elif x["defaulted"]:
        weight = 1 if x["provisions"] >= .2 * ead else 1.5
    elif x["weight"] is not None:
        weight = x["weight"]
    elif x["junior"] and final(regime):
        weight = 1.5
    elif weights:
        weight = weights[min(1, len(weights) - 1)]
    else:
        weight = .85 if regime == "basel3" and x["kind"] == "corporate" and is_sme(x) else 1
    return ead, (ead - x["provisions"]) * weight * support(x, regime), None


def blended(x, unsecured, floors):
    whole = left = x["drawn"] + x["undrawn"]
    total = 0
    for name, haircut, lgd, floor in SECURED:
        part = min(left, x[name] * (1 - haircut))
        total, left = total + part * (floor if floors else lgd), left - part
    return (total + left * unsecured) / whole


def loss_given_default(x, regime, own):
    if not own:
        lgd = .75 if x["junior"] else .4 if final(regime) and x["kind"] == "corporate" else .45
        return blended(x, lgd, False) if final(regime) else lgd
    fixed = {"sovereign": 0, "mortgage": .05, "revolving": .5}
    floor = fixed.get(x["kind"], blended(x, .3 if x["kind"] == "other-retail" else .25, True))
    return max(x["lgd"], floor if final(regime) else 0)


def correlation(x, regime, pd):
    if x["kind"] in RETAIL:
        v = (1 - exp(-35 * pd)) / (1 - exp(-35))
        return {"mortgage": .15, "revolving": .04}.get(x["kind"], .03 * v + .16 * (1 - v))
    w = (1 - exp(-50 * pd)) / (1 - exp(-50))
    r = .12 * w + .24 * (1 - w)
    if x["kind"] == "corporate" and x["sales"] is not None:
        r -= .04 * (1 - (min(50, max(5, x["sales"] * UNIT / 1e6)) - 5) / 45)
    return r * 1.25 if x["kind"] in ("financial", "bank") and x["large"] and regime != "basel2" else r


def charge(x, regime, approach, pd, more_lgd=0):
    """Return EAD, RWA and expected loss."""
    if approach == "standardised" or (pd is None and not x["defaulted"]):
        return standardised(x, regime)
    own = x["kind"] in RETAIL or (approach == "advanced" and x["lgd"] is not None)
    ccf = standard_ccf(x, regime) if final(regime) or x["cancellable"] else .75
    if own and x["ccf"] is not None:
        ccf = max(x["ccf"], standard_ccf(x, regime) / 2 if final(regime) else 0)
    ead = x["drawn"] + ccf * x["undrawn"]
    lgd = min(1, loss_given_default(x, regime, own) + more_lgd)
    if x["defaulted"]:
        best = lgd if not own else x["provisions"] / ead if x["elbe"] is None else x["elbe"]
        return ead, 12.5 * max(0, lgd - best) * ead * (1.06 if regime == "basel2" else 1), best * ead
    if x["kind"] != "sovereign":
        revolver = x["kind"] == "revolving" and not x["transactor"]
        pd = max(pd, (.001 if revolver else .0005) if final(regime) else .0003)
    r = correlation(x, regime, pd)
    k = lgd * (ndtr((ndtri(pd) + sqrt(r) * ndtri(.999)) / sqrt(1 - r)) - (0 if regime == "cp3" else pd))
    if x["kind"] not in RETAIL:
        constant, slope = (.08451, .05898) if regime == "cp3" else (.11852, .05478)
        b = (constant - slope * log(max(pd, 1e-5))) ** 2
        m = 2.5 if not own else 5 if x["years"] is None else min(5, max(1, x["years"]))
        k *= (1 + (m - 2.5) * b) / (1 - 1.5 * b)
    scaling = 1.06 if regime in ("basel2", "crr") else 1
    return ead, 12.5 * k * ead * scaling * support(x, regime), pd * lgd * ead


def totals(book, regime, approach, pd_of, more_lgd=0):
    charges = [charge(x, regime, approach, pd_of(x), more_lgd) for x in book]
    return [sum(c[i] or 0 for c in charges) for i in range(3)]


def bank_measures(book, regime, approach, model, rwa):
    irb = [(x, charge(x, regime, approach, x[model])) for x in book]
    irb = [(x, c) for x, c in irb if c[2] is not None]
    sound, bad = (sum(x["provisions"] - c[2] for x, c in irb if x["defaulted"] == d) for d in (0, 1))
    short = max(0, -sound - (min(0, bad) if regime in ("crr", "crr3") else bad))
    excess = sound + bad + short
    yield "provisions.shortfall", short
    yield "provisions.excess", excess
    if final(regime):
        share = {"basel3": .7, "crr3": .6}[regime]
        rwa = max(rwa, share * totals(book, regime, "standardised", lambda x: None)[1])
        yield "rwa.floored", rwa
    rwa += BANK["credit"] + BANK["other"]
    cet1 = (BANK["cet1"] - short * (.5 if regime == "basel2" else 1)) / rwa
    added = min(excess, .006 * sum(c[1] for _, c in irb))
    total = (BANK["cet1"] + BANK["at1"] + BANK["t2"] - short + added) / rwa
    yield "cet1-ratio", cet1
    yield "total-capital-ratio.headroom", total - .08 - (0 if regime == "basel2" else .025 + BANK["buffers"])


def missing_capital(obligors, book, regime, approach):
    gap = below = above = 0
    for grade, pd in GRADE_PDS.items():
        outcomes = [o["outcome"] for o in obligors if o["grade"] == grade and o["old"] and not o["defaulted"]]
        n, d = len(outcomes), sum(outcomes)
        lower, upper = beta.ppf([.025, .975], d + .5, n - d + .5)
        lower = lower if d else 0
        loans = [x for x in book if x["grade"] == grade and x["old"] and not x["defaulted"]]
        at = lambda p: .08 * totals(loans, regime, approach, lambda x: p)[1]
        seen = [at(d / n)] + [at(lower + (upper - lower) * step / 8) for step in range(9)]
        gap += seen[0] - at(pd)
        below += (seen[0] - min(seen)) ** 2
        above += (max(seen) - seen[0]) ** 2
    return [("", gap), (".lower", gap - sqrt(below)), (".upper", gap + sqrt(above))]


def bridge(obligors, book, regime, approach):
    both = [o for o in obligors if o["old"] and o["new"] and not o["defaulted"]]
    dealt = dict(zip((o["firm"] for o in sorted(both, key=lambda o: (o["new"], o["old"]))),
                     sorted(o["old"] for o in both)))
    steps = [lambda x: x["old"], lambda x: dealt.get(x["firm"], x["old"]),
             lambda x: x["new"] if x["firm"] in dealt else x["old"], lambda x: x["new"]]
    rwa = [totals(book, regime, approach, step)[1] for step in steps]
    return zip(("re-ranking", "recalibration", "coverage"), (b - a for a, b in zip(rwa, rwa[1:])))


def measures(obligors, book, regime, approach):
    basis = f"regime={regime};approach={approach}"
    for model in ("old", "new"):
        at = f"model={model};{basis}"
        ead, rwa, loss = totals(book, regime, approach, lambda x: x[model])
        yield "ead", at, ead
        yield "rwa", at, rwa
        north = [x for x in book if x["region"] == "north"]
        yield "rwa", at + ";segment=region=north", totals(north, regime, approach, lambda x: x[model])[1]
        if approach == "standardised":
            continue
        yield "expected-loss", at, loss
        live = [x for x in book if x[model] and not x["defaulted"]]
        target = totals(live, regime, approach, lambda x: x[model])[1]
        yield "equivalent-pd", at, brentq(
            lambda p: totals(live, regime, approach, lambda x: p)[1] - target, 1e-4, .2, xtol=1e-15)
        if regime != "cp3":
            yield from ((metric, at, value) for metric, value in bank_measures(book, regime, approach, model, rwa))
    if approach != "standardised":
        at = f"model=old;{basis}"
        worse = dict(zip("ABCD", "BCDD"))
        base = totals(book, regime, approach, lambda x: x["old"])[1]
        for name, pd_of, more in [("pd*1.5", lambda x: x["old"] and 1.5 * x["old"], 0),
                                  ("notches+1", lambda x: x["old"] and GRADE_PDS[worse[x["grade"]]], 0),
                                  ("lgd+0.1", lambda x: x["old"], .1)]:
            stressed = totals(book, regime, approach, pd_of, more)[1]
            yield "capital.sensitivity", f"{at};variable={name}", .08 * (stressed - base)
        for end, value in missing_capital(obligors, book, regime, approach):
            yield "missing-capital" + end, at + ";sample=all", value
        for step, value in bridge(obligors, book, regime, approach):
            yield "bridge." + step, f"model=new;against=old;{basis}", value


def write(name, rows):
    with open(FOLDER / f"varied-{name}.csv", "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def main():
    obligors, loans, flows = make_book()
    corporates = [o for o in obligors if o["kind"] == "corporate"]
    expected = []
    for regime in ("basel1", "cp3", "basel2", "crr", "basel3", "crr3"):
        kept = corporates if regime in ("basel1", "cp3") else obligors
        book = join(kept, loans, flows)
        for approach in ("standardised", "foundation", "advanced")[:1 if regime == "basel1" else 3]:
            expected += [dict(metric=metric, where=where, value=f"{value:.13g}")
                         for metric, where, value in measures(kept, book, regime, approach)]
    for name, rows in dict(obligors=obligors, loans=loans, flows=flows, expected=expected).items():
        write(name, rows)


if __name__ == "__main__":
    main()
