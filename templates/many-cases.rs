use poly::prelude::*;

type M = ModInt998244353;

fn solve(input: &mut Reader, out: &mut Writer) {
    // Replace this: it prints the first n terms of a series' square.
    let n: usize = input.read();
    let f: Poly<M> = input.vec(n).into();
    out.line((&f * &f).coeffs(n));
}

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let cases: usize = input.read();
    for _ in 0..cases {
        solve(&mut input, &mut out);
    }
}
