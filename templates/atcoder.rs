use poly::prelude::*;
use proconio::input;

type M = ModInt998244353;

fn main() {
    let mut out = Writer::stdout();
    // Replace this: it prints the first n terms of a series' square.
    input! {
        n: usize,
        a: [M; n],
    }
    let f = Poly::from(a);
    out.line((&f * &f).coeffs(n));
}
