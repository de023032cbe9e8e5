//! Evaluates `cfg` predicates as far as they are known before the judge compiles.

use std::collections::BTreeSet;

use super::source::{Source, Tokens};

pub type Features = BTreeSet<String>;

#[derive(Clone, Debug, PartialEq)]
pub enum Cfg {
    Known(bool),
    /// The predicate that is left for the judge to decide.
    Unknown(String),
}

impl Cfg {
    pub const TRUE: Self = Self::Known(true);
    pub const FALSE: Self = Self::Known(false);

    pub fn evaluate(source: &Source, predicate: Tokens, features: &Features) -> Self {
        let (start, length) = (predicate.start, predicate.len());
        let verbatim = || Self::Unknown(source.one_line(predicate.clone()));
        let operands = || {
            let parts = source.split_commas(source.inside(start + 1)).into_iter();
            parts.map(|part| Self::evaluate(source, part, features)).collect::<Vec<Self>>()
        };
        let is_call = source.at(start + 1) == "(" && source.skip(start + 1) == predicate.end;
        // In a macro, `$(...),*` stands for any number of operands.
        let repeats = || source.outermost(source.inside(start + 1)).any(|index| source.at(index) == "$");
        match source.at(start) {
            "all" if is_call && !repeats() => Self::all(operands()),
            "any" if is_call && !repeats() => Self::combine("any", true, operands()),
            "not" if is_call => match operands().as_slice() {
                [Self::Known(value)] => Self::Known(!value),
                [Self::Unknown(rest)] => Self::Unknown(format!("not({rest})")),
                _ => verbatim(),
            },
            "feature" if length == 3 && source.at(start + 1) == "=" => {
                source.string(start + 2).map_or_else(verbatim, |name| Self::Known(features.contains(&name)))
            }
            "true" if length == 1 => Self::TRUE,
            "false" | "test" | "doc" | "doctest" | "docsrs" | "miri" | "clippy" | "rustfmt" if length == 1 => {
                Self::FALSE
            }
            _ => verbatim(),
        }
    }

    pub fn all(operands: impl IntoIterator<Item = Self>) -> Self {
        Self::combine("all", false, operands)
    }

    /// A predicate with this value that every compiler accepts.
    pub fn text(&self) -> &str {
        match self {
            Self::Known(true) => "all()",
            Self::Known(false) => "any()",
            Self::Unknown(rest) => rest,
        }
    }

    fn combine(operator: &str, decisive: bool, operands: impl IntoIterator<Item = Self>) -> Self {
        let mut unknown = Vec::new();
        for operand in operands {
            match operand {
                Self::Known(value) if value == decisive => return operand,
                Self::Known(_) => {}
                Self::Unknown(rest) => unknown.push(rest),
            }
        }
        match unknown.len() {
            0 => Self::Known(!decisive),
            1 => Self::Unknown(unknown.remove(0)),
            _ => Self::Unknown(format!("{operator}({})", unknown.join(", "))),
        }
    }
}
