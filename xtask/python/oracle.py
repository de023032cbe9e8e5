"""Prints seeded cases with FLINT's answers, one a line, for the probe named oracle.

Usage: oracle.py FIRST_SEED COUNT. A line is `seed operation p|row|row=row|row`, where a row is a list
of numbers and `none` stands for no answer. A case depends on its seed alone.
"""

import random
import sys

from flint import nmod_poly

MODULI = [2, 3, 641, 65537, 7340033, 998244353, 10**9 + 7, 2**31 - 1, 4294967291]

Rows = list[nmod_poly | list[int]]
Case = tuple[Rows, Rows | None]


class Draw(random.Random):
    p: int

    def length(self, most: int = 5000) -> int:
        """Mostly short, often beside a power of two, and now and then as long as `most`."""
        scale = 2 ** min(int(1 + self.expovariate(0.27)), 13)
        near_power = scale + self.randint(-2, 2)
        return min(near_power if self.random() < 0.4 else self.randint(0, scale), most)

    def values(self, n: int) -> list[int]:
        p, shape = self.p, self.randrange(8)
        if shape == 0:
            return self.choices([p - 1, p // 2, (p + 1) // 2 % p], k=n)
        if shape == 1:
            return [p - 1] * n
        values = self.choices(range(p), k=n)
        if shape == 2:
            step = self.randint(2, 9)
            return [0 if i % step else value for i, value in enumerate(values)]
        return values

    def poly(self, most: int = 5000) -> nmod_poly:
        return nmod_poly(self.values(self.length(most)), self.p)

    def unit(self) -> int:
        return self.randrange(1, self.p)

    def series(self, constant: int, most: int = 5000) -> nmod_poly:
        return self.poly(most).left_shift(1) + constant

    def nonzero(self, most: int = 5000) -> nmod_poly:
        return self.series(self.unit(), most).reverse()

    def terms(self, most: int = 5000) -> int:
        return max(self.length(most), 1)

    def related(self) -> list[nmod_poly]:
        """Two polynomials, which half of the time share a factor."""
        common = self.nonzero(300) if self.random() < 0.5 else 1
        return [self.poly(2000) * common, self.poly(2000) * common]

    def reducible(self, most: int) -> nmod_poly:
        """A product with repeated factors, of which some are p-th powers when p is small."""
        f = self.nonzero(most)
        for _ in range(self.randrange(6)):
            f *= self.nonzero(self.choice([1, 1, 2, 4])) ** self.choice([1, 1, 2, 3, 6])
        return f


def product(d: Draw) -> Case:
    f, g = d.poly(), d.poly()
    return [f, g], [f * g]


def division(d: Draw) -> Case:
    g = d.nonzero()
    f = d.poly() * g + d.poly() if d.random() < 0.5 else d.poly()
    return [f, g], list(divmod(f, g))


def inv(d: Draw) -> Case:
    f, n = d.series(d.unit()), d.terms()
    return [f, [n]], [f.inverse_series_trunc(n)]


def logarithm(f: nmod_poly, n: int) -> nmod_poly:
    return f.derivative().mul_low(f.inverse_series_trunc(n), n).truncate(n - 1).integral()


def log(d: Draw) -> Case:
    f, n = d.series(1), d.terms(min(d.p, 5000))
    return [f, [n]], [logarithm(f, n)]


def exp(d: Draw) -> Case:
    f, n = d.series(1), d.terms(min(d.p, 5000))
    return [logarithm(f, n), [n]], [f.truncate(n)]


def power(d: Draw) -> Case:
    f, n = d.poly().left_shift(d.choice([0, 0, 0, 1, 8])), d.terms(1100)
    k = d.choice([0, 1, 2, d.p - 1, d.p, d.p + 1, d.randrange(100), 2 ** d.randrange(63), d.getrandbits(63)])
    return [f, [k, n]], [f.pow_trunc(k, n) if k else [1]]


def sqrt(d: Draw) -> Case:
    """The probe squares the root that it finds. A square times x has none."""
    n = d.terms() + 1
    if d.random() < 0.1:
        return [d.series(1).left_shift(1), [n]], None
    square = (d.poly().left_shift(d.choice([0, 0, 1, 5])) ** 2).truncate(n)
    return [square, [n]], [square]


def gcd(d: Draw) -> Case:
    f, g = d.related()
    return [f, g], [f.gcd(g)]


def inv_mod(d: Draw) -> Case:
    f, g = d.related()
    if g.degree() < 1:
        g = nmod_poly([d.unit(), 1], d.p)
    common, inverse, _ = f.xgcd(g)
    return [f, g], [inverse % g] if common == 1 else None


def pow_mod(d: Draw) -> Case:
    f, g, k = d.poly(), d.nonzero(600).left_shift(1) + d.unit(), d.getrandbits(d.choice([2, 8, 63]))
    return [f, g, [k]], [f.pow_mod(k, g) if k else [1]]


def resultant(d: Draw) -> Case:
    f, g = d.related()
    return [f, g], [[int(f.resultant(g))]]


def truncated_composition(f: nmod_poly, g: nmod_poly, n: int) -> nmod_poly:
    return f.compose_mod(g.truncate(n), nmod_poly([0] * n + [1], f.modulus()))


def compose(d: Draw) -> Case:
    f, g, n = d.poly(600), d.poly(600).left_shift(d.choice([1, 1, 2])), d.terms(600)
    return [f, g, [n]], [truncated_composition(f, g, n)]


def reversion(d: Draw) -> Case:
    """Newton's iteration on f(g) = x."""
    f, n = d.series(d.unit(), 300).left_shift(1), d.terms(min(d.p, 300))
    g = x = nmod_poly([0, 1], d.p)
    for _ in range(n.bit_length() + 1):
        slope = truncated_composition(f.derivative(), g, n)
        g -= (truncated_composition(f, g, n) - x).mul_low(slope.inverse_series_trunc(n), n)
    return [f, [n]], [g.truncate(n)]


def taylor_shift(d: Draw) -> Case:
    f, c = d.poly(1100), d.randrange(d.p)
    return [f, [c]], [f.compose(nmod_poly([c, 1], d.p))]


def evaluate(d: Draw) -> Case:
    f, xs = d.poly(), d.values(d.length(1100))
    return [f, xs], [[int(f(x)) for x in xs]]


def chirpz(d: Draw) -> Case:
    f, z, n = d.poly(), d.choice([0, 1, d.p - 1, d.unit(), d.unit()]), d.length(1100)
    return [f, [z, n]], [[int(f(pow(z, i, d.p))) for i in range(n)]]


def interpolate(d: Draw) -> Case:
    xs = d.sample(range(d.p), d.length(min(d.p, 1100)))
    f = nmod_poly(d.values(len(xs)), d.p)
    return [xs, [int(f(x)) for x in xs]], [f]


def roots(d: Draw) -> Case:
    f = d.reducible(200)
    return [f], [sorted(int(root) for root, _ in f.roots())]


def factor(d: Draw) -> Case:
    f = d.reducible(70)
    return [f], sorted([multiplicity, *map(int, g.coeffs())] for g, multiplicity in f.factor()[1])


OPERATIONS = [product, division, inv, log, exp, power, sqrt, gcd, inv_mod, pow_mod, resultant]
OPERATIONS += [compose, reversion, taylor_shift, evaluate, chirpz, interpolate, roots, factor]


def text(rows: Rows | None) -> str:
    if rows is None:
        return "none"
    return "|".join(" ".join(map(str, row if isinstance(row, list) else row.coeffs())) for row in rows)


if __name__ == "__main__":
    first, count = map(int, sys.argv[1:])
    for seed in range(first, first + count):
        draw, operation = Draw(seed), OPERATIONS[seed // len(MODULI) % len(OPERATIONS)]
        draw.p = MODULI[seed % len(MODULI)]
        given, answer = operation(draw)
        print(f"{seed} {operation.__name__} {draw.p}|{text(given)}={text(answer)}")
