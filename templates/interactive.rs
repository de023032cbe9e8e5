use poly::prelude::*;

type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let n: usize = input.read();
    let mut ask = |x: M| -> M {
        out.line(("?", x));
        out.flush();
        input.read()
    };
    // Replace this: it finds a hidden polynomial of n terms from n of its values.
    let xs: Vec<M> = (0..n).map(M::new).collect();
    let ys: Vec<M> = xs.iter().map(|&x| ask(x)).collect();
    out.line(("!", Poly::interpolate(&xs, &ys).coeffs(n)));
}
