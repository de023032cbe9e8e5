//! The product tree of a list of points, which evaluation and interpolation walk.
//!
//! A node holds Q(t), the product of 1 - x t over its points x. Evaluation is the transpose of summing the fractions
//! w / (1 - x t) (Bostan, Lecerf and Schost), so the way down needs middle products only, and no division.

use crate::bulk::{mul_each, padded, reversed};
use crate::field::Field;
use crate::quotient::series_quotient;
use crate::ring::{add_each, sub_each};
use crate::spectrum::Spectrum;

/// The points of a leaf. All leaves are worked on at once, as the columns of a table with this many rows.
pub const LEAF: usize = 16;

type Table<T> = Vec<Vec<T>>;
/// A child, with the transform of its Q at its parent's length.
type Child<T> = (Node<T>, Spectrum<T>);
type Split<T> = fn(&[T], &Child<T>, &Child<T>) -> [Vec<T>; 2];

pub struct PointTree<T> {
    /// The points, padded with zeros to whole leaves.
    points: Table<T>,
    /// The terms of each leaf's Q past the constant.
    leaves: Table<T>,
    root: Node<T>,
    /// The root's Q.
    pub product: Vec<T>,
}

pub struct Node<T> {
    pub len: usize,
    children: Vec<Child<T>>,
}

impl<T: Field> PointTree<T> {
    /// The tree of at least one point.
    pub fn new(points: &[T]) -> Self {
        let points = to_table(points);
        let mut leaves = vec![padded(&[], points[0].len()); LEAF];
        for (i, xs) in points.iter().enumerate() {
            for j in (1..=i).rev() {
                let mut term = leaves[j - 1].clone();
                mul_each(&mut term, xs);
                sub_each(&mut leaves[j], &term);
            }
            sub_each(&mut leaves[0], xs);
        }
        let (root, product) = Node::build(&from_table(&leaves));
        Self { points, leaves, root, product }
    }

    /// The values of `f` at the points, padding included.
    pub fn evaluate(&self, f: &[T]) -> Vec<T> {
        let windows = self.descend(f, |v, left, right| {
            let v = Spectrum::new(v, v.len().next_power_of_two());
            let len = left.0.len + right.0.len;
            [v.times(&right.1, right.0.len..len), v.times(&left.1, left.0.len..len)]
        });
        let remainders = self.times_leaves(to_table(&windows));
        let horner = |xs: &Vec<T>| {
            let mut values = remainders[0].clone();
            for row in &remainders[1..] {
                mul_each(&mut values, xs);
                add_each(&mut values, row);
            }
            values
        };
        from_table(&self.points.iter().map(horner).collect::<Table<T>>())
    }

    /// Takes the last terms of reverse(f) / Q to the leaves, where `split` parts a node's terms between its children.
    pub fn descend(&self, f: &[T], split: Split<T>) -> Vec<T> {
        let len = f.len().max(self.root.len);
        let top = series_quotient(&reversed(&padded(f, len)), &self.product, len);
        let mut windows = crate::memory::reserve(self.root.len);
        self.root.descend(&top[len - self.root.len..], split, &mut windows);
        windows
    }

    /// The numerator, over Q, of the sum of w / (1 - x t).
    pub fn sum_fractions(&self, weights: &[T]) -> Vec<T> {
        let mut power_sums = vec![padded(&[], self.points[0].len()); LEAF];
        for (mut terms, xs) in to_table(weights).into_iter().zip(&self.points) {
            for sum in &mut power_sums {
                add_each(sum, &terms);
                mul_each(&mut terms, xs);
            }
        }
        self.root.ascend(&from_table(&self.times_leaves(power_sums)))
    }

    /// The first terms of each column times its leaf's Q.
    fn times_leaves(&self, mut table: Table<T>) -> Table<T> {
        for i in (1..LEAF).rev() {
            for j in 0..i {
                let mut term = table[j].clone();
                mul_each(&mut term, &self.leaves[i - 1 - j]);
                add_each(&mut table[i], &term);
            }
        }
        table
    }
}

impl<T: Field> Node<T> {
    /// The node over these leaves, and its Q.
    fn build(leaves: &[T]) -> (Self, Vec<T>) {
        let (len, n) = (leaves.len(), leaves.len().next_power_of_two());
        if len == LEAF {
            return (Self { len, children: Vec::new() }, [&[T::one()], leaves].concat());
        }
        let children: Vec<_> = leaves.chunks(n / 2).map(Self::build).map(|(c, q)| (c, Spectrum::new(&q, n))).collect();
        let mut product = children[0].1.times(&children[1].1, 0..n.min(len + 1));
        if len == n {
            // The top term has wrapped onto the constant, which is 1.
            product.push(product[0] - T::one());
            product[0] = T::one();
        }
        (Self { len, children }, product)
    }

    fn descend(&self, v: &[T], split: Split<T>, windows: &mut Vec<T>) {
        match &self.children[..] {
            [left, right] => {
                let [low, high] = split(v, left, right);
                left.0.descend(&low, split, windows);
                right.0.descend(&high, split, windows);
            }
            _ => windows.extend_from_slice(v),
        }
    }

    fn ascend(&self, numerators: &[T]) -> Vec<T> {
        match &self.children[..] {
            [left, right] => {
                let (low, high) = numerators.split_at(left.0.len);
                let [low, high] = [left.0.ascend(low), right.0.ascend(high)].map(|p| Spectrum::new(&p, 2 * left.0.len));
                Spectrum::sum_of_products(&[[&low, &right.1], [&high, &left.1]], 0..self.len)
            }
            _ => numerators.to_vec(),
        }
    }
}

fn to_table<T: Field>(values: &[T]) -> Table<T> {
    let row = |i: usize| values.chunks(LEAF).map(|leaf| leaf.get(i).map_or(T::zero(), |&x| x)).collect();
    (0..LEAF).map(row).collect()
}

fn from_table<T: Field>(table: &[Vec<T>]) -> Vec<T> {
    let mut values = padded(&[], LEAF * table[0].len());
    for (column, leaf) in values.chunks_exact_mut(LEAF).enumerate() {
        leaf.iter_mut().zip(table).for_each(|(value, row)| *value = row[column]);
    }
    values
}
