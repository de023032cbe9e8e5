use poly::prelude::*;

type M = DynModInt;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, modulus): (usize, u32) = input.read();
    M::set_modulus(modulus);
    // Replace this: it prints the first n terms of a series' square.
    let f: Poly<M> = input.vec(n).into();
    out.line((&f * &f).coeffs(n));
}
