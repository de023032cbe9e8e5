// The product of two sequences modulo 2^64.
use poly::prelude::*;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, m) = input.read();
    let a: Vec<u64> = input.vec(n);
    let b: Vec<u64> = input.vec(m);
    out.line(convolve(&a, &b));
}
