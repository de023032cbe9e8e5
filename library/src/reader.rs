//! Fast input of whitespace-separated tokens.

use crate::memory::reserve;
use crate::modint::ModInt;
use std::convert::TryFrom;
use std::io::{ErrorKind, Read};
use std::str::FromStr;

/// Reads tokens between any whitespace. It asks for input only when a token needs it, so it suits interactive problems.
///
/// ```
/// use poly::prelude::*;
/// let mut input = Reader::new("2 word\r\n-1 5".as_bytes());
/// let (n, word): (usize, String) = input.read();
/// assert_eq!((word.as_str(), input.vec::<i64>(n)), ("word", vec![-1, 5]));
/// ```
pub struct Reader {
    source: Box<dyn Read + Send>,
    buffer: Vec<u8>,
    /// `buffer[start..end]` is unread.
    start: usize,
    end: usize,
}

/// What a [`Reader`] reads: integers, floats, [`ModInt`], `String`, a one-letter `char`, and tuples of up to four.
pub trait Readable: Sized {
    /// Reads one value.
    #[track_caller]
    fn read_from(input: &mut Reader) -> Self;

    /// The value of a token of digits, if it has one that does not depend on its text.
    #[doc(hidden)]
    fn from_digits(_: u64) -> Option<Self> {
        None
    }
}

impl Reader {
    /// A reader of standard input. Make one only: it reads ahead.
    pub fn stdin() -> Self {
        Self::new(std::io::stdin())
    }

    /// A reader of a file, or of any other source.
    pub fn new(source: impl Read + Send + 'static) -> Self {
        Self { source: Box::new(source), buffer: vec![0; 1 << 16], start: 0, end: 0 }
    }

    /// The next value.
    ///
    /// # Panics
    /// If the input has ended, or the token is not a `T`; the message shows the token.
    #[track_caller]
    pub fn read<T: Readable>(&mut self) -> T {
        T::read_from(self)
    }

    /// The next `n` values.
    ///
    /// # Panics
    /// As [`read`](Self::read).
    #[track_caller]
    pub fn vec<T: Readable>(&mut self, n: usize) -> Vec<T> {
        let mut values = reserve(n);
        while values.len() < n {
            #[cfg(target_arch = "x86_64")]
            if n - values.len() > 4 && T::from_digits(0).is_some() {
                self.start =
                    crate::digits::scan(&self.buffer[..self.end], self.start, &mut values, n - 1, T::from_digits);
            }
            values.push(self.read());
        }
        values
    }

    /// The next token, as any type with `FromStr`.
    ///
    /// # Panics
    /// As [`read`](Self::read).
    #[track_caller]
    pub fn parsed<T: FromStr>(&mut self) -> T {
        let (token, wanted) = (String::from_utf8_lossy(self.token()), std::any::type_name::<T>());
        assert!(!token.is_empty(), "expected {}, but the input has ended", wanted);
        match token.trim_start_matches('\u{feff}').parse() {
            Ok(value) => value,
            Err(_) => panic!("expected {}, but the input has {:?}", wanted, token),
        }
    }

    /// The bytes of the next token.
    ///
    /// # Panics
    /// If the input has ended.
    #[track_caller]
    pub fn bytes(&mut self) -> Vec<u8> {
        assert!(!self.is_finished(), "expected a word, but the input has ended");
        let token = self.token();
        token.strip_prefix(b"\xef\xbb\xbf").unwrap_or(token).to_vec()
    }

    /// Whether only whitespace is left. It waits for the next token or the end of input.
    pub fn is_finished(&mut self) -> bool {
        self.span(|byte| byte <= b' ');
        self.start == self.end
    }

    fn token(&mut self) -> &[u8] {
        self.span(|byte| byte <= b' ');
        let len = self.span(|byte| byte > b' ');
        &self.buffer[self.start - len..self.start]
    }

    /// Passes the bytes that `belongs` accepts, keeps them in the buffer, and counts them.
    fn span(&mut self, belongs: impl Fn(u8) -> bool) -> usize {
        let mut len = 0;
        loop {
            len += self.buffer[self.start + len..self.end].iter().take_while(|&&byte| belongs(byte)).count();
            if self.start + len < self.end || !self.refill() {
                self.start += len;
                return len;
            }
        }
    }

    fn refill(&mut self) -> bool {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        self.buffer.resize(self.buffer.len().max(2 * self.end), 0);
        match self.source.read(&mut self.buffer[self.end..]) {
            Ok(0) => return false,
            Ok(count) => self.end += count,
            Err(error) => assert!(error.kind() == ErrorKind::Interrupted, "cannot read the input: {}", error),
        }
        true
    }

    /// A short run of digits that is whole in the buffer needs no `FromStr`.
    #[track_caller]
    fn scalar<T: Readable + FromStr>(&mut self) -> T {
        self.span(|byte| byte <= b' ');
        let mut number = 0u64;
        for (len, &byte) in self.buffer[self.start..self.end].iter().take(20).enumerate() {
            if !byte.is_ascii_digit() {
                if let Some(value) = T::from_digits(number).filter(|_| byte <= b' ') {
                    self.start += len;
                    return value;
                }
                break;
            }
            number = number.wrapping_mul(10).wrapping_add((byte - b'0') as u64);
        }
        self.parsed()
    }
}

macro_rules! readable {
    ($(($($T:ident)*))*) => {$(
        impl<$($T: Readable),*> Readable for ($($T),*) {
            fn read_from(input: &mut Reader) -> Self {
                ($(input.read::<$T>()),*)
            }
        }
    )*};
    ($($Type:ty)*, $from_digits:expr) => {$(
        #[allow(clippy::useless_conversion, clippy::unnecessary_fallible_conversions)]
        impl Readable for $Type {
            fn read_from(input: &mut Reader) -> Self {
                input.scalar()
            }
            fn from_digits(number: u64) -> Option<Self> {
                $from_digits(number)
            }
        }
    )*};
}
readable!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize, |number| Self::try_from(number).ok());
readable!(f32 f64 char String, |_| None);
readable! { (A B) (A B C) (A B C D) }

impl<const P: u32> Readable for ModInt<P> {
    fn read_from(input: &mut Reader) -> Self {
        input.scalar()
    }
    fn from_digits(number: u64) -> Option<Self> {
        Some(if number < Self::modulus() as u64 { Self(number as u32) } else { Self::reduce(number) })
    }
}
