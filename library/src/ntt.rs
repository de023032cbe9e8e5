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
const TILE: usize = 256;

/// The leaves of a transform, each word below the prime.
pub(crate) struct Leaves {
    words: Vec<u32>,
    /// Where the words are aligned to a cache line.
    start: usize,
}

impl Leaves {
    fn with_room(n: usize) -> Self {
        let mut words = reserve::<u32>(n + 16);
        let start = (words.as_ptr() as usize).wrapping_neg() % 64 / 4;
        words.resize(start, 0);
        Self { words, start }
    }

    #[inline(always)]
    fn vectors<V: Lanes>(&mut self) -> &mut [V] {
        // SAFETY: any 32 bytes are a `V`.
        unsafe { self.words[self.start..].align_to_mut().1 }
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
        let count = (n / 16).max(1);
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

    /// The transform of at most `n` words; `n` is a power of two, at least 8. They are below 6p.
    pub fn forward(&self, words: &[u32], n: usize) -> Leaves {
        let mut leaves = Leaves::with_room(n);
        vectorized!(V => self.split_all::<V>(&mut leaves, words, n / 8));
        leaves
    }

    /// The coefficients in `range` of the sum of the pairs' products, modulo x^n - 1.
    pub fn backward(&self, pairs: &[[&Leaves; 2]], n: usize, range: Range<usize>) -> Vec<u32> {
        let mut sum = Leaves::with_room(n);
        vectorized!(V => self.merge_all::<V>(&mut sum, pairs, n / 8, range.clone()));
        sum.words.truncate(range.len());
        sum.words
    }

    #[inline(always)]
    fn split_all<V: Lanes>(&self, leaves: &mut Leaves, words: &[u32], count: usize) {
        let (p, p2) = (V::splat(self.p), V::splat(2 * self.p));
        let top = count >> (count.trailing_zeros() % 2);
        let filled = if words.len() > 8 * top { count } else { top };
        let twice = 2 * self.p;
        leaves.words.extend(words.iter().map(move |&x| x.min(x.wrapping_sub(twice))));
        leaves.words.resize(leaves.start + 8 * filled, 0);
        if filled < count {
            leaves.words.extend_from_within(leaves.start..);
        }
        let data = leaves.vectors::<V>();
        if filled > top {
            Self::halve(data, p2);
        }
        let tile = count.min(TILE);
        for at in (0..count).step_by(tile) {
            let mut span = top;
            while span > 1 {
                if at & (span - 1) == 0 {
                    self.pass::<V, true>(&mut data[at..at + span.max(tile)], span, at >> span.trailing_zeros());
                }
                span /= 4;
            }
            for x in &mut data[at..at + tile] {
                *x = x.shrink(p2).shrink(p);
            }
        }
    }

    #[inline(always)]
    fn merge_all<V: Lanes>(&self, sum: &mut Leaves, pairs: &[[&Leaves; 2]], count: usize, range: Range<usize>) {
        let (p, tile) = (V::splat(self.p), count.min(TILE));
        for at in (0..count).step_by(tile) {
            let end = at + tile;
            sum.words.resize(sum.start + 8 * end, 0);
            let data = sum.vectors::<V>();
            for [a, b] in pairs {
                self.multiply_leaves(&mut data[at..], &a.words[a.start..], &b.words[b.start..], at);
            }
            let mut span = 4;
            while span <= count && end & (span - 1) == 0 {
                let from = end - span.max(tile);
                self.pass::<V, false>(&mut data[from..], span, from >> span.trailing_zeros());
                span *= 4;
            }
        }
        if count.trailing_zeros() % 2 == 1 {
            Self::halve(sum.vectors(), p.add(p));
        }
        // 2^32 / count undoes the leaves' Montgomery reduction and the doubling of each level.
        let scale = Factor::new((1 << 32) / count as u64, self.p).spread();
        sum.words.resize(8 * count + 16.max(sum.start + 7), 0);
        for i in (0..range.len()).step_by(8) {
            V::load(&sum.words[sum.start + range.start + i..]).times(scale, p).shrink(p).store(&mut sum.words[i..]);
        }
    }

    /// The level at the root, whose twiddle is 1; it is its own inverse. Values stay below 4p.
    #[inline(always)]
    fn halve<V: Lanes>(data: &mut [V], p2: V) {
        let (low, high) = data.split_at_mut(data.len() / 2);
        for (a, b) in low.iter_mut().zip(high) {
            let (x, y) = (a.shrink(p2), b.shrink(p2));
            (*a, *b) = (x.add(y), x.add(p2).sub(y));
        }
    }

    /// Two levels, down or up, on the nodes of `span` vectors from node `first` on.
    #[inline(always)]
    fn pass<V: Lanes, const DOWN: bool>(&self, data: &mut [V], span: usize, first: usize) {
        let (p, roots, h) = (V::splat(self.p), &self.roots[..], span / 4);
        for k in first..first + (data.len() >> span.trailing_zeros()) {
            // -1 / roots[k] is the root at the mirror image of k between its powers of two.
            let mirror = k ^ usize::MAX >> 1 >> (k | 1).leading_zeros();
            let [u, v, w] = match k {
                _ if DOWN => [&roots[k], &roots[2 * k], &roots[2 * k + 1]],
                0 => [&self.minus_one, &self.minus_one, &roots[1]],
                _ => [&roots[mirror], &roots[2 * mirror + 1], &roots[2 * mirror]],
            };
            let twiddles = [u.spread(), v.spread(), w.spread()];
            let node = data[(k - first) * span..][..span].as_mut_ptr();
            for i in 0..h {
                // SAFETY: the node has 4h vectors, and these four are distinct.
                let at = |quarter: usize| unsafe { &mut *node.add(i + quarter * h) };
                let x = [at(0), at(1), at(2), at(3)];
                if DOWN {
                    split(x, twiddles, p);
                } else {
                    merge(x, twiddles, p);
                }
            }
        }
    }

    /// Adds to `sum`, below 2p, the products over 2^32 of the leaves from `first` on, each modulo its x^8 - r.
    #[inline(always)]
    fn multiply_leaves<V: Lanes>(&self, sum: &mut [V], a: &[u32], b: &[u32], first: usize) {
        let (p, p2, minus_inverse) = (V::splat(self.p), V::splat(2 * self.p), V::splat(self.minus_inverse));
        // A row is r a, then a: its window at 8 - j is x^j a. Rows are written well before they are read, since a
        // load that spans two recent stores stalls.
        let mut rows = [[p; 2]; 16];
        for (batch, sum) in sum.chunks_mut(16).enumerate() {
            let first = first + 16 * batch;
            let [a, b] = [&a[8 * first..][..8 * sum.len()], &b[8 * first..][..8 * sum.len()]];
            for (i, (row, a)) in rows.iter_mut().zip(a.chunks_exact(8)).enumerate() {
                let wrapped = V::load(a).times(self.roots[(first + i) / 2].spread(), p).shrink(p);
                *row = [if i % 2 == 0 { wrapped } else { p.sub(wrapped) }, V::load(a)];
            }
            for ((sum, row), b) in sum.iter_mut().zip(&rows).zip(b.chunks_exact(8)) {
                let (mut even, mut odd, mut previous) = (V::splat(0), V::splat(0), row[1].odd());
                // SAFETY: two vectors are sixteen words.
                let row: &[u32; 16] = unsafe { &*row.as_ptr().cast() };
                for j in 0..8 {
                    let (window, factor) = (V::load(&row[8 - j..]), V::splat(b[j]));
                    even = even.add_wide(window.mul_even(factor));
                    odd = odd.add_wide(previous.mul_even(factor));
                    previous = window;
                }
                *sum = even.redc(odd, p, minus_inverse).shrink(p2).add(*sum).shrink(p2);
            }
        }
    }
}

/// The radix-4 butterfly on the way down, on values below 4p.
#[inline(always)]
fn split<V: Lanes>([a, b, c, d]: [&mut V; 4], [u, v, w]: [[V; 2]; 3], p: V) {
    let p2 = p.add(p);
    let (x, y, z, t) = (a.shrink(p2), b.shrink(p2), c.times(u, p), d.times(u, p));
    let (left, right) = (y.add(t).times(v, p), y.add(p2).sub(t).times(w, p));
    let (sum, gap) = (x.add(z).shrink(p2), x.sub(z));
    let gap = gap.min(gap.add(p2));
    (*a, *b, *c, *d) = (sum.add(left), sum.add(p2).sub(left), gap.add(right), gap.add(p2).sub(right));
}

/// The radix-4 butterfly on the way up, on values below 2p, with the twiddles' negated inverses.
#[inline(always)]
fn merge<V: Lanes>([a, b, c, d]: [&mut V; 4], [u, v, w]: [[V; 2]; 3], p: V) {
    let p2 = p.add(p);
    let (x, z) = (a.add(*b).shrink(p2), c.add(*d).shrink(p2));
    let (y, t) = (b.add(p2).sub(*a).times(v, p), d.add(p2).sub(*c).times(w, p));
    (*a, *b) = (x.add(z).shrink(p2), y.add(t).shrink(p2));
    (*c, *d) = (z.add(p2).sub(x).times(u, p), t.add(p2).sub(y).times(u, p));
}
