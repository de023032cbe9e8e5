// The pairs of one object of each kind, for each total value from 0 up. Input: n m, then both lists of values.
use poly::prelude::*;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, m) = input.read();
    let [a, b] = [n, m].map(|count| {
        let values: Vec<usize> = input.vec(count);
        let mut objects = vec![0u64; values.iter().max().map_or(0, |most| most + 1)];
        values.into_iter().for_each(|value| objects[value] += 1);
        objects
    });
    out.line(convolve(&a, &b));
}
