// A shortest recurrence that a sequence satisfies.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let n = input.read();
    let coeffs = find_recurrence::<M>(&input.vec(n));
    out.line(coeffs.len());
    out.line(coeffs);
}
