//! Fast output of values between single spaces.

use crate::modint::ModInt;
use std::io::{self, Write};

const CAPACITY: usize = 1 << 16;
const E8: u64 = 100_000_000;

/// Writes values between single spaces. It flushes on request and when dropped, and works with `write!` too.
///
/// ```
/// use poly::prelude::*;
/// let mut out = Writer::stdout();
/// out.line(("Case", 1));
/// out.line(&[1, 2, 3].map(ModInt998244353::new));
/// ```
pub struct Writer {
    sink: Box<dyn Write + Send>,
    buffer: Box<[u8; CAPACITY]>,
    len: usize,
    /// Whether the next value needs a space before it.
    mid_line: bool,
}

/// What a [`Writer`] writes: numbers, [`ModInt`], text, and slices, arrays, vectors and tuples of these.
pub trait Writable {
    /// Writes the value, or each of its parts, with [`Writer::put`].
    fn write_to(&self, out: &mut Writer);
}

impl Writer {
    /// A writer to standard output.
    pub fn stdout() -> Self {
        // Past the standard library's line buffer, which would search all output for line ends.
        #[cfg(unix)]
        // SAFETY: the file is leaked, so it never closes the descriptor.
        let sink: &mut std::fs::File = Box::leak(Box::new(unsafe { std::os::unix::io::FromRawFd::from_raw_fd(1) }));
        #[cfg(not(unix))]
        let sink = io::stdout();
        Self::new(sink)
    }

    /// A writer to a file, or to any other sink.
    pub fn new(sink: impl Write + Send + 'static) -> Self {
        Self { sink: Box::new(sink), buffer: Box::new([0; CAPACITY]), len: 0, mid_line: false }
    }

    /// Writes `value`, after a space unless it starts the line.
    pub fn put(&mut self, value: impl Writable) {
        value.write_to(self);
    }

    /// Writes `value` and ends the line.
    pub fn line(&mut self, value: impl Writable) {
        self.put(value);
        self.append(b"\n");
    }

    /// Writes each value on a line of its own.
    pub fn lines<T: Writable>(&mut self, values: impl IntoIterator<Item = T>) {
        values.into_iter().for_each(|value| self.line(value));
    }

    /// Sends everything written so far, as an interactive problem needs after each query.
    ///
    /// # Panics
    /// If the output cannot be written.
    pub fn flush(&mut self) {
        let sent = Write::flush(self);
        assert!(sent.is_ok() || std::thread::panicking(), "cannot write the output: {:?}", sent);
    }

    fn append(&mut self, text: &[u8]) {
        for &byte in text {
            if self.len == CAPACITY {
                self.flush();
            }
            (self.buffer[self.len], self.len, self.mid_line) = (byte, self.len + 1, byte > b' ');
        }
    }

    fn word(&mut self, text: &str) {
        self.append(&b" "[..(self.mid_line && !text.is_empty()) as usize]);
        self.append(text.as_bytes());
    }

    #[inline(always)]
    fn number(&mut self, negative: bool, x: u64) {
        if self.len > CAPACITY - 32 {
            self.flush();
        }
        let (slot, mut len) = (&mut self.buffer[self.len..][..32], self.mid_line as usize + negative as usize);
        slot[..2].copy_from_slice(if negative && !self.mid_line { b"--" } else { b" -" });
        // The last `count` of the eight digits of `x`.
        let mut push = |x: u64, count: usize| {
            let digits = DIGITS[x as usize / 10000] as u64 | (DIGITS[x as usize % 10000] as u64) << 32;
            slot[len..len + 8].copy_from_slice(&digits.wrapping_shr(64 - 8 * count as u32).to_le_bytes());
            len += count;
        };
        // Most residues have eight to ten digits. Counting them by comparison keeps the next store's place from
        // waiting for the digits.
        let count = |x: u64| (0..7).fold((1, 10), |(n, unit), _| (n + (x >= unit) as usize, unit * 10)).0;
        if x < E8 / 10 {
            push(x, count(x));
        } else {
            let (top, high) = (x / E8 / E8, x / E8);
            if top > 0 {
                push(top, count(top));
            }
            let short = (x >= E8) as usize + (x >= 10 * E8) as usize;
            push(
                high % E8,
                if high < 100 {
                    short
                } else if top > 0 {
                    8
                } else {
                    count(high)
                },
            );
            push(x % E8, 8);
        }
        (self.len, self.mid_line) = (self.len + len, true);
    }
}

/// The four digits of each number, the first in the lowest byte.
static DIGITS: [u32; 10000] = {
    let (mut table, mut i) = ([0x30303030; 10000], 1);
    while i < 10000 {
        table[i] = table[i / 10] >> 8 | (i as u32 % 10 + 48) << 24;
        i += 1;
    }
    table
};

impl Write for Writer {
    fn write(&mut self, text: &[u8]) -> io::Result<usize> {
        self.append(text);
        Ok(text.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sink.write_all(&self.buffer[..std::mem::take(&mut self.len)])?;
        self.sink.flush()
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        self.flush();
    }
}

macro_rules! writable {
    ($([$($generics:tt)*] $Type:ty, |$x:pat_param, $out:ident| $body:expr;)*) => {$(
        impl<$($generics)*> Writable for $Type {
            #[inline]
            fn write_to(&self, $out: &mut Writer) {
                let $x = self;
                $body
            }
        }
    )*};
    ($($Type:ident)*, |$x:ident, $out:ident| $body:expr) => {
        writable!($([] $Type, |$x, $out| $body;)*);
    };
}
writable!(u8 u16 u32 u64 usize, |x, out| out.number(false, *x as _));
writable!(i8 i16 i32 i64 isize, |x, out| out.number(*x < 0, x.unsigned_abs() as _));
writable!(u128 i128 f32 f64 char, |x, out| out.word(&x.to_string()));
writable!(str String, |x, out| out.word(x));
writable! {
    [const P: u32] ModInt<P>, |x, out| out.number(false, x.0 as u64);
    [T: Writable + ?Sized] &T, |x, out| T::write_to(x, out);
    [T: Writable] [T], |x, out| x.iter().for_each(|x| x.write_to(out));
    [T: Writable] Vec<T>, |x, out| out.put(&x[..]);
    [T: Writable, const N: usize] [T; N], |x, out| out.put(&x[..]);
    [A: Writable, B: Writable] (A, B), |(a, b), out| { out.put(a); out.put(b) };
    [A: Writable, B: Writable, C: Writable] (A, B, C), |(a, b, c), out| out.put(((a, b), c));
}
