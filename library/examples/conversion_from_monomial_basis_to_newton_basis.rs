// The coefficients of f in a Newton basis.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let n = input.read();
    let f: Poly<M> = input.vec(n).into();
    out.line(f.to_newton_basis(&input.vec(n)));
}
