//! How wide things are, in hundredths of an em. The figures err on the wide side.

use crate::text::{DERIVES, RELATIONS};
use crate::{Atom, Formula, Span, Text};
use chalkform_grammar::{Name, Stem, Symbol};

/// Computer Modern's math italic, with the italic correction.
const CAPITALS: [u8; 26] =
    [75, 81, 79, 86, 80, 79, 79, 92, 52, 66, 93, 69, 108, 92, 80, 79, 80, 77, 68, 73, 80, 81, 109, 91, 81, 76];
const SMALL: [u8; 26] =
    [53, 43, 44, 53, 47, 60, 52, 58, 35, 47, 56, 32, 88, 61, 49, 51, 49, 48, 47, 37, 58, 53, 75, 58, 53, 51];
/// Mathematics in a sentence is set this many percent of the size of its words.
const MATH_IN_TEXT: u32 = 112;
pub(super) const WORD_SPACE: u32 = 28;

fn letter(c: char) -> u32 {
    match c {
        'A'..='Z' => CAPITALS[c as usize - 'A' as usize].into(),
        'a'..='z' => SMALL[c as usize - 'a' as usize].into(),
        ' ' | ',' | '.' | ';' | ':' | '!' | '[' | ']' | '∣' => WORD_SPACE,
        '(' | ')' | '₀'..='₉' => 40,
        '0'..='9' | '*' | '/' | '{' | '}' | '_' | 'ε' | '?' => 50,
        '→' | '⇒' | '⋯' | '\u{2e80}'.. => 100,
        DERIVES => 145,
        _ => 78,
    }
}

fn name(name: &Name) -> u32 {
    let run = |text: &str| text.chars().map(letter).sum::<u32>();
    let stem = match name.stem() {
        Stem::Letter(base, None) => letter(*base),
        Stem::Letter(base, Some(index)) => letter(*base) + run(index) * 7 / 10 + 5,
        Stem::Word(word) => run(word),
        Stem::Bracketed(inner) => {
            78 + inner.chars().map(|c| if "<>".contains(c) { 39 } else { letter(c) }).sum::<u32>()
        }
    };
    stem + 26 * name.primes() as u32
}

fn terminal(text: &str) -> u32 {
    let mut chars = text.chars();
    match (chars.next(), chars.next()) {
        (Some(only), None) => letter(only).max(if only.is_ascii_lowercase() { 0 } else { 53 }),
        _ => text.chars().map(|c| if c.is_ascii() { 53 } else { letter(c) }).sum(),
    }
}

pub(super) fn symbol(symbol: &Symbol) -> u32 {
    match symbol {
        Symbol::Variable(variable) => name(variable.name()),
        Symbol::Terminal(text) => terminal(text.text()),
    }
}

/// How wide a formula is when it is typeset, in hundredths of an em. It errs on the wide side.
pub fn formula(formula: &Formula) -> u32 {
    let atom = |atom: &Atom| match atom {
        Atom::Variable(variable) => name(variable),
        Atom::Terminal(text) => terminal(text),
        Atom::Sign(sign) if RELATIONS.contains(*sign) => letter(*sign) + 56,
        Atom::Sign(sign) => letter(*sign),
    };
    formula.0.iter().map(|token| atom(&token.atom)).sum()
}

/// The sans-serif face of the sentences.
fn sans(c: char) -> u32 {
    match c {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '\'' | '’' => 27,
        'f' | 'r' | 't' | '(' | ')' => 37,
        'm' | 'w' | 'M' | 'W' => 89,
        'A'..='Z' => 70,
        _ => 59,
    }
}

/// The widths of the pieces between which a line may break.
fn words(text: &Text) -> Vec<u32> {
    let (mut words, mut word) = (Vec::new(), 0);
    for span in &text.0 {
        match span {
            Span::Math(math) => word += formula(math) * MATH_IN_TEXT / 100,
            Span::Words(plain) => plain.chars().for_each(|c| match c {
                ' ' => words.push(std::mem::take(&mut word)),
                _ => word += sans(c),
            }),
        }
    }
    words.push(word);
    words
}

pub(super) fn text(text: &Text) -> u32 {
    words(text).into_iter().map(|word| word + WORD_SPACE).sum::<u32>() - WORD_SPACE
}

pub(super) fn widest_word(text: &Text) -> u32 {
    words(text).into_iter().max().unwrap_or(0)
}

/// How many lines of `width` the text takes.
pub(super) fn lines(text: &Text, width: u32) -> u32 {
    let mut filler = Filler::new(width + WORD_SPACE);
    words(text).into_iter().map(|word| filler.put(word + WORD_SPACE)).sum()
}

/// Fills rows from the left, as a browser does.
#[derive(Clone, Copy)]
pub(super) struct Filler {
    width: u32,
    left: u32,
}

impl Filler {
    pub fn new(width: u32) -> Self {
        Self { width: width.max(1), left: 0 }
    }

    /// Puts in a box, and returns how many rows that starts. One that is wider than a row breaks inside.
    pub fn put(&mut self, width: u32) -> u32 {
        if width <= self.left {
            self.left -= width;
            return 0;
        }
        self.left = self.width.saturating_sub(width);
        if width <= self.width { 1 } else { (width + width / 4).div_ceil(self.width) }
    }
}
