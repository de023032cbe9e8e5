// The partition numbers up to n.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    out.line(partition_numbers::<M>(input.read()));
}
