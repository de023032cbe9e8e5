// The Bell numbers up to n.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    out.line(bell_numbers::<M>(input.read()));
}
