//! Sentences with mathematics in them, before they become HTML, TeX or plain text.

use chalkform_grammar::{Name, Symbol, Terminal};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The smallest piece of a formula. Each is typeset once and reused.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Atom {
    /// A variable, or a placeholder such as αᵢ.
    Variable(Name),
    /// A terminal, by its text with control characters spelled out.
    Terminal(String),
    /// A sign of the notation: an arrow, a bar, a brace, ε, a space.
    Sign(char),
}

/// An atom in its place.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Token {
    /// What it is.
    pub atom: Atom,
    /// Whether it is the part that the step put in.
    pub lit: bool,
}

/// A run of mathematics.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Formula(pub Vec<Token>);

/// A part of a sentence.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Span {
    /// Plain words.
    Words(String),
    /// Mathematics.
    Math(Formula),
}

/// Words and mathematics. `Display` gives plain Unicode: Replace a by R₁.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Text(pub Vec<Span>);

/// The signs that stand between spaces.
pub(crate) const RELATIONS: &str = "→⇒⟹|=<>≤≥∈";
/// Stands for ⇒*, which has no character of its own.
pub(crate) const DERIVES: char = '⟹';

/// Whether a body with this symbol has spaces between its symbols.
pub(crate) fn is_set_apart(symbol: &Symbol) -> bool {
    match symbol {
        Symbol::Variable(variable) => matches!(variable.name().stem(), chalkform_grammar::Stem::Word(_)),
        Symbol::Terminal(_) => symbol.needs_space(),
    }
}

impl From<&Symbol> for Atom {
    fn from(symbol: &Symbol) -> Self {
        match symbol {
            Symbol::Variable(variable) => Self::Variable(variable.name().clone()),
            Symbol::Terminal(terminal) => terminal.into(),
        }
    }
}

impl From<&Terminal> for Atom {
    fn from(terminal: &Terminal) -> Self {
        Self::Terminal(terminal.pretty())
    }
}

impl Atom {
    /// Whether it is a terminal that would pass for a word, a variable or a sign if it were set as a letter.
    pub fn is_literal(&self) -> bool {
        let Self::Terminal(text) = self else { return false };
        let mut chars = text.chars();
        let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || "+-*/()[]=<>!?,.;:".contains(c);
        !(chars.next().is_some_and(is_plain) && chars.next().is_none())
    }
}

impl Formula {
    /// A right-hand side, with `epsilon` for an empty one. `lit` picks the places to light up.
    pub fn of(symbols: &[Symbol], epsilon: char, lit: &dyn Fn(usize) -> bool) -> Self {
        Self::abridged(symbols, epsilon, lit, usize::MAX)
    }

    /// As [`Formula::of`], with dots for the middle of a body of more than `most` symbols.
    pub fn abridged(symbols: &[Symbol], epsilon: char, lit: &dyn Fn(usize) -> bool, most: usize) -> Self {
        let mut formula = Self::default();
        if symbols.is_empty() {
            formula.push(Atom::Sign(epsilon));
        }
        let hidden = if symbols.len() > most { most * 2 / 3..symbols.len() - most / 4 } else { 0..0 };
        let shown = || (0..hidden.start).chain(hidden.end..symbols.len());
        let spaced = shown().any(|at| is_set_apart(&symbols[at]));
        for at in shown() {
            if at == hidden.end && !hidden.is_empty() {
                formula.push(Atom::Sign('⋯'));
            } else if at > 0 && spaced {
                formula.push(Atom::Sign(' '));
            }
            formula.0.push(Token { atom: (&symbols[at]).into(), lit: lit(at) });
        }
        formula
    }

    /// Adds an atom at the end.
    pub fn push(&mut self, atom: Atom) {
        self.0.push(Token { atom, lit: false });
    }
}

impl From<Atom> for Formula {
    fn from(atom: Atom) -> Self {
        Self(vec![Token { atom, lit: false }])
    }
}

impl Text {
    /// Adds words at the end.
    pub fn push_words(&mut self, words: &str) {
        match self.0.last_mut() {
            _ if words.is_empty() => {}
            Some(Span::Words(last)) => last.push_str(words),
            _ => self.0.push(Span::Words(words.into())),
        }
    }

    /// Adds mathematics at the end. It joins any that is there already.
    pub fn push_math(&mut self, formula: Formula) {
        match self.0.last_mut() {
            Some(Span::Math(last)) => last.0.extend(formula.0),
            _ => self.0.push(Span::Math(formula)),
        }
    }

    /// Adds other text at the end.
    pub fn append(&mut self, other: Self) {
        for span in other.0 {
            match span {
                Span::Words(words) => self.push_words(&words),
                Span::Math(formula) => self.push_math(formula),
            }
        }
    }

    /// This text, a space, and the `next` sentence.
    pub fn then(mut self, next: Self) -> Self {
        if !self.0.is_empty() && !next.0.is_empty() {
            self.push_words(" ");
        }
        self.append(next);
        self
    }
}

impl From<&str> for Text {
    fn from(words: &str) -> Self {
        let mut text = Self::default();
        text.push_words(words);
        text
    }
}

impl From<Formula> for Text {
    fn from(formula: Formula) -> Self {
        Self(vec![Span::Math(formula)])
    }
}

impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variable(name) => f.write_str(&name.pretty()),
            Self::Terminal(text) if matches!(text.as_str(), "|" | "ε" | "λ" | "→") => write!(f, "'{text}'"),
            Self::Terminal(text) => f.write_str(text),
            Self::Sign(DERIVES) => f.write_str(" ⇒* "),
            Self::Sign(sign) if RELATIONS.contains(*sign) => write!(f, " {sign} "),
            Self::Sign(sign) => write!(f, "{sign}"),
        }
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // In plain text a letter index would run into its neighbour: C_aB.
        let runs_on = |atom: &Atom| matches!(atom, Atom::Variable(name) if name.needs_space());
        let mut previous = &Atom::Sign(' ');
        for Token { atom, .. } in &self.0 {
            let are_symbols = !matches!(previous, Atom::Sign(_)) && !matches!(atom, Atom::Sign(_));
            let gap = if are_symbols && (runs_on(previous) || runs_on(atom)) { " " } else { "" };
            write!(f, "{gap}{atom}")?;
            previous = atom;
        }
        Ok(())
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| match span {
            Span::Words(words) => f.write_str(words),
            Span::Math(formula) => formula.fmt(f),
        })
    }
}
