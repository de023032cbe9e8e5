//! The number-theoretic transform.
//!
//! Node `k` of the transform holds a polynomial modulo x^2h - r², with r = `roots[k]`, and splits it into nodes
//! `2k` and `2k + 1`, modulo x^h - r and x^h + r. The splitting stops at eight coefficients, one vector, and those
//! leaves are multiplied by schoolbook. Nothing is bit-reversed, and length n needs a root of order n / 8 only.

use crate::lanes::{minus_inverse, vectorized, Factor, Lanes, PORTABLE};
use crate::memory::reserve;
use crate::modint::power_mod;
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

/// Makes this thread use the portable code path, which gives the same results as AVX2. For tests and benchmarks.
pub fn force_portable(portable: bool) {
    PORTABLE.with(|flag| flag.set(portable));
}

/// The vectors that pass through all their levels together, within the first-level cache.
const TILE: usize = 512;

/// The shortest transform.
pub(crate) const SHORTEST: usize = 32;

/// The leaves of a transform of length `n`, each word below the prime. They lie in the spare capacity of `room`, from
/// its first cache line on; a value that leaves this module has all `n` written.
pub(crate) struct Leaves {
    room: Vec<u32>,
    n: usize,
}

impl Leaves {
    fn new(n: usize) -> Self {
        Self { room: reserve(n + 24), n }
    }

    fn start<V>(&self) -> *mut V {
        let room = self.room.as_ptr();
        room.wrapping_add((room as usize).wrapping_neg() % 64 / 4) as *mut V
    }
}

/// The roots of unity modulo one odd p < 2^30.
pub(crate) struct Plan {
    pub p: u32,
    /// Entry `k` is the product, over the bits `j` of `k`, of the root of order 2^(j + 2).
    roots: Vec<Factor>,
    minus_one: Factor,
    minus_inverse: u32,
}

impl Plan {
    /// The plan for lengths up to `n`, if `p` has the roots.
    pub fn get(p: u32, n: usize) -> Option<Rc<Self>> {
        thread_local!(static PLANS: RefCell<Vec<Rc<Plan>>> = RefCell::default());
        let count = n / 16;
        if p >> 30 > 0 || p as usize % (2 * count) != 1 {
            return None;
        }
        PLANS.with(|plans| {
            let mut plans = plans.borrow_mut();
            if let Some(plan) = plans.iter().find(|plan| plan.p == p && plan.roots.len() >= count) {
                return Some(plan.clone());
            }
            // Any number whose power is -1 gives principal roots, so p need not be prime.
            let base = (2..99).find(|&base| power_mod(base, p / 2, p) == p as u64 - 1)?;
            let mut roots = vec![Factor::new(1, p)];
            while roots.len() < count {
                let root = power_mod(base, p / 4 / roots.len() as u32, p);
                (0..roots.len()).for_each(|k| roots.push(Factor::new(roots[k].0 as u64 * root, p)));
            }
            plans.retain(|plan| plan.p != p);
            plans.truncate(7);
            let minus_one = Factor::new(p as u64 - 1, p);
            plans.insert(0, Rc::new(Self { p, roots, minus_one, minus_inverse: minus_inverse(p) }));
            Some(plans[0].clone())
        })
    }

    /// The transform of at most `n` words below 6p; `n` is a power of two from [`SHORTEST`] on.
    pub fn forward(&self, words: &[u32], n: usize) -> Leaves {
        let leaves = Leaves::new(n);
        self.run(&leaves, Some(words), &[], 0..0);
        leaves
    }

    /// The terms in `range` of the sum of the pairs' products, modulo x^n - 1.
    pub fn backward(&self, pairs: &[[&Leaves; 2]], n: usize, range: Range<usize>) -> Vec<u32> {
        let mut sum = Leaves::new(n);
        assert!(!pairs.is_empty());
        let len = self.run(&sum, None, pairs, range);
        // SAFETY: `run` has written that many words.
        unsafe { sum.room.set_len(len) };
        sum.room
    }

    /// The terms in `range` of `words` times `other`, or times itself, modulo x^n - 1, in one sweep over memory.
    pub fn cyclic(&self, words: &[u32], other: Option<&Leaves>, n: usize, range: Range<usize>) -> Vec<u32> {
        let mut own = Leaves::new(n);
        let len = self.run(&own, Some(words), &[[&own, other.unwrap_or(&own)]], range);
        // SAFETY: `run` has written that many words.
        unsafe { own.room.set_len(len) };
        own.room
    }

    fn run(&self, own: &Leaves, words: Option<&[u32]>, pairs: &[[&Leaves; 2]], range: Range<usize>) -> usize {
        let (n, len) = (own.n, range.len());
        assert!(n.is_power_of_two() && n >= SHORTEST && n <= 16 * self.roots.len() && range.end <= n);
        assert!(pairs.iter().all(|[a, b]| a.n.min(b.n) >= n));
        // SAFETY: the asserts bound every access, and each caller gives words to transform or a pair.
        vectorized!(V => unsafe { self.walk::<V>(own, words, pairs, range) });
        len
    }

    /// Transforms `words` into `own`, if there are any. Then, if there are pairs, replaces it by the sum of their
    /// products, transforms that back, and moves the terms in `range` to the start of its room.
    #[inline(always)]
    unsafe fn walk<V: Lanes>(&self, own: &Leaves, words: Option<&[u32]>, pairs: &[[&Leaves; 2]], range: Range<usize>) {
        let (data, count, p) = (own.start::<V>(), own.n / 8, V::splat(self.p));
        // The root takes one level or two, and so leaves an even number.
        let (quarter, tile, deep) = (count / 4, count.min(TILE), count.trailing_zeros() % 2 == 0);
        let top = if deep { quarter } else { 2 * quarter };
        let (p2, imaginary) = (p.add(p), self.roots[1].spread());
        if let Some(words) = words {
            let (whole, mut last) = (words.len() / 8, [0; 16]);
            last[..words.len() % 8].copy_from_slice(&words[8 * whole..]);
            for i in 0..quarter {
                let mut x = [p; 4];
                for j in 0..4 {
                    let at = i + j * quarter;
                    x[j] = V::load(if at < whole { &words[8 * at..] } else { &last[8 * (at - whole).min(1)..] })
                        .shrink(p2);
                }
                let ([a, c], [b, d]) = (halve(x[0], x[2], p2), halve(x[1], x[3], p2));
                let x = if deep { [halve(a, b, p2), halve(c, d.times(imaginary, p), p2)] } else { [[a, b], [c, d]] };
                scatter(data.add(i), quarter, [x[0][0], x[0][1], x[1][0], x[1][1]]);
            }
        }
        for at in (0..count).step_by(tile) {
            let (end, mut span) = (at + tile, top);
            if words.is_some() {
                while span > 1 {
                    if at & (span - 1) == 0 {
                        self.pass::<V, true>(data, at, at + span.max(tile), span);
                    }
                    span /= 4;
                }
                for i in at..end {
                    *data.add(i) = (*data.add(i)).shrink(p2).shrink(p);
                }
            }
            for (i, [a, b]) in pairs.iter().enumerate() {
                self.multiply_leaves(data, a.start(), b.start(), at..end, i > 0);
            }
            span = 4;
            while !pairs.is_empty() && span <= top && end & (span - 1) == 0 {
                self.pass::<V, false>(data, end - span.max(tile), end, span);
                span *= 4;
            }
        }
        if pairs.is_empty() {
            return;
        }
        for i in 0..quarter {
            let [mut a, mut b, mut c, mut d] = gather(data.add(i), quarter);
            if deep {
                ([a, b], [c, d]) = (halve(a, b, p2), halve(d, c, p2));
                d = d.times(imaginary, p);
            }
            let ([a, c], [b, d]) = (halve(a, c, p2), halve(b, d, p2));
            scatter(data.add(i), quarter, [a, b, c, d]);
        }
        // 2^32 / count undoes the leaves' Montgomery reduction and the doubling of each level.
        let (scale, terms) =
            (Factor::new((1 << 32) / count as u64, self.p).spread(), data.cast::<u32>().add(range.start));
        data.add(count).write(p);
        for i in 0..(range.len() + 7) / 8 {
            let term = terms.cast::<V>().add(i).read_unaligned().times(scale, p).shrink(p);
            (own.room.as_ptr() as *mut V).add(i).write_unaligned(term);
        }
    }

    /// Two levels, down or up, on the nodes of `span` vectors between `from` and `to`.
    #[inline(always)]
    unsafe fn pass<V: Lanes, const DOWN: bool>(&self, data: *mut V, from: usize, to: usize, span: usize) {
        let h = span / 4;
        for k in from >> span.trailing_zeros()..to >> span.trailing_zeros() {
            let (p, root) = (V::splat(self.p), |k: usize| self.roots.get_unchecked(k));
            // -1 / roots[k] is the root at the mirror image of k between its powers of two.
            let mirror = k ^ usize::MAX >> 1 >> (k | 1).leading_zeros();
            let [u, v, w] = match k {
                _ if DOWN => [root(k), root(2 * k), root(2 * k + 1)],
                0 => [&self.minus_one, &self.minus_one, root(1)],
                _ => [root(mirror), root(2 * mirror + 1), root(2 * mirror)],
            };
            let twiddles = [u.spread(), v.spread(), w.spread()];
            for i in 0..h {
                let first = data.add(4 * h * k + i);
                let x = gather(first, h);
                scatter(first, h, if DOWN { split(x, twiddles, p) } else { merge(x, twiddles, p) });
            }
        }
    }

    /// Puts in `sum`, or adds to it, the products over 2^32 of these leaves, each modulo its x^8 - r; below 2p.
    #[inline(always)]
    unsafe fn multiply_leaves<V: Lanes>(&self, sum: *mut V, a: *mut V, b: *mut V, leaves: Range<usize>, add: bool) {
        let (p, p2, minus_inverse) = (V::splat(self.p), V::splat(2 * self.p), V::splat(self.minus_inverse));
        // A row is r a, then a: its window at 8 - j is x^j a. Rows are written well before they are read, since a
        // load that spans two recent stores stalls.
        let (mut rows, batch) = ([[p; 2]; 16], leaves.len().min(16));
        for first in leaves.step_by(batch) {
            for i in (0..batch / 2).map(|pair| 2 * pair) {
                let (x, y) = (*a.add(first + i), *a.add(first + i + 1));
                let root = self.roots.get_unchecked((first + i) / 2).spread();
                (rows[i], rows[i + 1]) = ([x.times(root, p).shrink(p), x], [p.sub(y.times(root, p).shrink(p)), y]);
            }
            for (i, row) in (first..).zip(&rows[..batch]) {
                let (mut even, mut odd, mut previous) = (V::splat(0), V::splat(0), row[1].odd());
                for j in 0..8 {
                    let window = row.as_ptr().cast::<u32>().add(8 - j).cast::<V>().read_unaligned();
                    let factor = V::splat(*b.add(i).cast::<u32>().add(j));
                    (even, odd) = (even.add_wide(window.mul_even(factor)), odd.add_wide(previous.mul_even(factor)));
                    previous = window;
                }
                let product = even.redc(odd, p, minus_inverse).shrink(p2);
                sum.add(i).write(if add { product.add(*sum.add(i)).shrink(p2) } else { product });
            }
        }
    }
}

#[inline(always)]
unsafe fn gather<V: Lanes>(first: *mut V, gap: usize) -> [V; 4] {
    [*first, *first.add(gap), *first.add(2 * gap), *first.add(3 * gap)]
}

#[inline(always)]
unsafe fn scatter<V: Lanes>(first: *mut V, gap: usize, x: [V; 4]) {
    [*first, *first.add(gap), *first.add(2 * gap), *first.add(3 * gap)] = x;
}

/// The butterfly whose twiddle is 1, on values below 4p.
#[inline(always)]
fn halve<V: Lanes>(a: V, b: V, p2: V) -> [V; 2] {
    let (a, b) = (a.shrink(p2), b.shrink(p2));
    [a.add(b), a.add(p2).sub(b)]
}

/// The radix-4 butterfly on the way down, on values below 4p.
#[inline(always)]
fn split<V: Lanes>([a, b, c, d]: [V; 4], [u, v, w]: [[V; 2]; 3], p: V) -> [V; 4] {
    let p2 = p.add(p);
    let (x, y, z, t) = (a.shrink(p2), b.shrink(p2), c.times(u, p), d.times(u, p));
    let (left, right) = (y.add(t).times(v, p), y.add(p2).sub(t).times(w, p));
    let (sum, gap) = (x.add(z).shrink(p2), x.sub(z));
    let gap = gap.min(gap.add(p2));
    [sum.add(left), sum.add(p2).sub(left), gap.add(right), gap.add(p2).sub(right)]
}

/// The radix-4 butterfly on the way up, on values below 2p, with the twiddles' negated inverses.
#[inline(always)]
fn merge<V: Lanes>([a, b, c, d]: [V; 4], [u, v, w]: [[V; 2]; 3], p: V) -> [V; 4] {
    let p2 = p.add(p);
    let (x, z) = (a.add(b).shrink(p2), c.add(d).shrink(p2));
    let (y, t) = (b.add(p2).sub(a).times(v, p), d.add(p2).sub(c).times(w, p));
    [x.add(z).shrink(p2), y.add(t).shrink(p2), z.add(p2).sub(x).times(u, p), t.add(p2).sub(y).times(u, p)]
}
