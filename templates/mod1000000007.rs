use poly::prelude::*;

type M = ModInt1000000007;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    // Replace this: it prints the first n terms of a series' square.
    let n: usize = input.read();
    let f: Poly<M> = input.vec(n).into();
    out.line((&f * &f).coeffs(n));
}
