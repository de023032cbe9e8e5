//! Removes the white space that the tokens do not need. Nothing is renamed.

use anyhow::{Result, ensure};

use super::source::{Kind, Source};

/// `keeps_spacing` says which macros can observe the white space in their arguments.
pub fn minify(code: &str, keeps_spacing: impl Fn(&str) -> bool) -> Result<String> {
    let source = Source::new("the library block", code.to_owned())?;
    let mut small = String::new();
    let mut spaced_until = 0;
    for index in 0..source.len() {
        if index > 0 && !source.touches_previous(index) && (index < spaced_until || would_merge(&source, index)) {
            small.push(' ');
        }
        small += source.at(index);
        if source.before(index, 1) == "!" && keeps_spacing(source.before(index, 2)) {
            spaced_until = spaced_until.max(source.partner(index));
        }
    }
    let result = Source::new("the minified block", small)?;
    let same = |index: usize| source.at(index) == result.at(index) && source.kind(index) == result.kind(index);
    ensure!(source.len() == result.len() && (0..source.len()).all(same), "minifying would change the code");
    Ok(result.text)
}

/// Whether the token would read differently right after the one before it.
fn would_merge(source: &Source, index: usize) -> bool {
    let (left, right) = (source.before(index, 1), source.at(index));
    let (last, first) = (left.chars().next_back().unwrap_or(' '), right.chars().next().unwrap_or(' '));
    match (source.kind(index - 1), source.kind(index)) {
        (Some(Kind::Open | Kind::Close), _) | (_, Some(Kind::Open | Kind::Close)) => false,
        (Some(Kind::Punct), Some(Kind::Punct)) => {
            forms_operator(last, first) || matches!((last, first), ('/', '/' | '*') | ('#', '#' | '!'))
        }
        // `#"` is reserved, and `x. 0.1` must not become a number.
        (Some(Kind::Punct), _) => last == '#' || left == "." && first.is_ascii_digit(),
        (Some(Kind::Literal), Some(Kind::Punct)) => matches!(first, '.' | '#') || last.eq_ignore_ascii_case(&'e'),
        (_, Some(Kind::Punct)) => first == '#',
        _ => true,
    }
}

/// Whether the characters stand side by side in some operator.
pub fn forms_operator(left: char, right: char) -> bool {
    const PAIRS: &str = ":: -> => <- .. .= == != <= >= && || << >> += -= *= /= %= ^= &= |=";
    PAIRS.split(' ').any(|pair| pair.chars().eq([left, right]))
}
