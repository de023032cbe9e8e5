//! Eight 32-bit lanes, in an AVX2 register or a plain array, and modular arithmetic on them.

use std::cell::Cell;
use std::mem::transmute;

/// Eight words that a kernel treats as one value. Arithmetic wraps.
///
/// Every implementor is 32 plain bytes, aligned to at most 32.
pub trait Lanes: Copy {
    fn splat(word: u32) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn mul_low(self, other: Self) -> Self;
    /// The four 64-bit products of the even lanes.
    fn mul_even(self, other: Self) -> Self;
    fn add_wide(self, other: Self) -> Self;
    /// The odd lanes, moved to the even ones.
    fn odd(self) -> Self;
    /// The high halves of the 64-bit values of `self` and `other`, in turn.
    fn high(self, other: Self) -> Self;

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        // SAFETY: the slice has eight words, and any 32 bytes are a value.
        unsafe { words[..8].as_ptr().cast::<Self>().read_unaligned() }
    }

    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        // SAFETY: the slice has eight words.
        unsafe { words[..8].as_mut_ptr().cast::<Self>().write_unaligned(self) }
    }

    /// From below `2 * bound` to below `bound`, modulo `bound`.
    #[inline(always)]
    fn shrink(self, bound: Self) -> Self {
        self.min(self.sub(bound))
    }

    /// Shoup's product of any word and `by`, below 2p.
    #[inline(always)]
    fn times(self, by: [Self; 2], p: Self) -> Self {
        let quotient = self.mul_even(by[1]).high(self.odd().mul_even(by[1]));
        self.mul_low(by[0]).sub(quotient.mul_low(p))
    }

    /// Montgomery's reduction: the 64-bit values of the even and odd lanes over 2^32, and less than p more.
    #[inline(always)]
    fn redc(self, odd: Self, p: Self, minus_inverse: Self) -> Self {
        let even = self.add_wide(self.mul_even(minus_inverse).mul_even(p));
        even.high(odd.add_wide(odd.mul_even(minus_inverse).mul_even(p)))
    }
}

/// Replaces each word of `a` by `f` of it and of the word of `b`, as far as both go.
#[inline(always)]
pub fn combine<V: Lanes>(a: &mut [u32], b: &[u32], f: impl Fn(V, V) -> V) {
    let len = a.len().min(b.len());
    let (whole, rest) = (len / 8 * 8, len % 8);
    for (x, y) in a[..whole].chunks_exact_mut(8).zip(b.chunks_exact(8)) {
        f(V::load(x), V::load(y)).store(x);
    }
    if rest > 0 {
        let (mut x, mut y) = ([0; 8], [0; 8]);
        x[..rest].copy_from_slice(&a[whole..len]);
        y[..rest].copy_from_slice(&b[whole..len]);
        f(V::load(&x), V::load(&y)).store(&mut x);
        a[whole..len].copy_from_slice(&x[..rest]);
    }
}

/// A residue `w` beside floor(w 2^32 / p), for Shoup's product.
#[derive(Clone, Copy)]
pub struct Factor(pub u32, pub u32);

impl Factor {
    pub fn new(value: u64, p: u32) -> Self {
        let value = value % p as u64;
        Self(value as u32, ((value << 32) / p as u64) as u32)
    }

    #[inline(always)]
    pub fn spread<V: Lanes>(self) -> [V; 2] {
        [V::splat(self.0), V::splat(self.1)]
    }
}

/// -1 / p modulo 2^32, for an odd p.
pub fn minus_inverse(p: u32) -> u32 {
    (0..5).fold(1, |x: u32, _| x.wrapping_mul(x.wrapping_mul(p).wrapping_add(2)))
}

macro_rules! lane_operations {
    ($($name:ident($a:ident $(, $b:ident)?) $value:expr;)*) => {$(
        #[inline(always)]
        fn $name(self $(, $b: Self)?) -> Self {
            let $a = self;
            // SAFETY: the transmutes are between plain 32-byte values, and `vectorized!` alone names the AVX2
            // type, after it has found AVX2.
            unsafe { $value }
        }
    )*};
}

macro_rules! each_lane {
    ($lane:ty, $a:ident, $b:ident, $f:expr) => {{
        let [mut a, b]: [[$lane; 32 / std::mem::size_of::<$lane>()]; 2] = transmute([$a, $b]);
        for i in 0..a.len() {
            a[i] = $f(a[i], b[i]);
        }
        transmute(a)
    }};
}

#[allow(clippy::missing_transmute_annotations, clippy::useless_transmute)]
impl Lanes for [u32; 8] {
    fn splat(word: u32) -> Self {
        [word; 8]
    }
    lane_operations! {
        add(a, b) each_lane!(u32, a, b, u32::wrapping_add);
        sub(a, b) each_lane!(u32, a, b, u32::wrapping_sub);
        min(a, b) each_lane!(u32, a, b, u32::min);
        mul_low(a, b) each_lane!(u32, a, b, u32::wrapping_mul);
        mul_even(a, b) each_lane!(u64, a, b, |a, b| a as u32 as u64 * (b as u32 as u64));
        add_wide(a, b) each_lane!(u64, a, b, u64::wrapping_add);
        odd(a) each_lane!(u64, a, a, |a, _| a >> 32);
        high(a, b) each_lane!(u64, a, b, |a, b| a >> 32 | b >> 32 << 32);
    }
}

#[cfg(target_arch = "x86_64")]
pub mod avx2 {
    use std::arch::x86_64::*;

    impl super::Lanes for __m256i {
        #[inline(always)]
        fn splat(word: u32) -> Self {
            // SAFETY: as in `lane_operations!`.
            unsafe { _mm256_set1_epi32(word as i32) }
        }
        lane_operations! {
            add(a, b) _mm256_add_epi32(a, b);
            sub(a, b) _mm256_sub_epi32(a, b);
            min(a, b) _mm256_min_epu32(a, b);
            mul_low(a, b) _mm256_mullo_epi32(a, b);
            mul_even(a, b) _mm256_mul_epu32(a, b);
            add_wide(a, b) _mm256_add_epi64(a, b);
            odd(a) _mm256_shuffle_epi32(a, 0xf5);
            high(a, b) _mm256_blend_epi32(a.odd(), b, 0xaa);
        }
    }

    /// Runs `job` with AVX2 enabled in all that is inlined into it.
    ///
    /// # Safety
    /// The CPU must have these features.
    #[target_feature(enable = "avx2,bmi1,lzcnt")]
    pub unsafe fn enabled<R>(job: impl FnOnce() -> R) -> R {
        job()
    }

    #[inline]
    pub fn available() -> bool {
        let wanted = !cfg!(poly_portable) && !super::PORTABLE.with(super::Cell::get);
        wanted
            && is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("lzcnt")
    }
}

thread_local!(pub static PORTABLE: Cell<bool> = const { Cell::new(false) });

/// Evaluates `$body` with `$V` as the best [`Lanes`] of this CPU. What it calls must be `#[inline(always)]`.
macro_rules! vectorized {
    ($V:ident => $body:expr) => {
        match () {
            #[cfg(target_arch = "x86_64")]
            _ if crate::lanes::avx2::available() => {
                type $V = std::arch::x86_64::__m256i;
                // SAFETY: the guard found the features.
                unsafe {
                    crate::lanes::avx2::enabled(
                        #[inline(always)]
                        || $body,
                    )
                }
            }
            _ => {
                type $V = [u32; 8];
                $body
            }
        }
    };
}
pub(crate) use vectorized;
