// The values at c, ..., c + m - 1 of a polynomial known at 0, ..., n - 1.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, m, c) = input.read();
    out.line(shift_samples::<M>(&input.vec(n), c, m));
}
