//! Atoms as TeX mathematics. A user's text only ever becomes letters, never a command.

use crate::text::{DERIVES, RELATIONS};
use crate::{Atom, Formula};
use chalkform_grammar::{Name, Stem};

const SIGNS: [(char, &str); 16] = [
    ('→', r"\to"),
    ('⇒', r"\Rightarrow"),
    (DERIVES, r"\Rightarrow^\ast"),
    ('|', r"\mid"),
    ('∣', r"\vert"),
    ('≤', r"\le"),
    ('≥', r"\ge"),
    ('∈', r"\in"),
    ('{', r"\{"),
    ('}', r"\}"),
    ('∅', r"\emptyset"),
    ('⋯', r"\,\cdots\,"),
    (' ', r"\;"),
    ('<', "<"),
    ('>', ">"),
    ('=', "="),
];

/// The Greek letters that do not look like Latin ones, and their commands.
const GREEK: &str = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩϵϕ";
const GREEK_COMMANDS: &str = concat!(
    r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi \pi \rho \varsigma ",
    r"\sigma \tau \upsilon \varphi \chi \psi \omega \Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi ",
    r"\Omega \epsilon \phi",
);

impl Atom {
    /// The atom as mathematics that stands alone, for KaTeX.
    pub fn tex(&self) -> String {
        let mut tex = String::new();
        // This puts quotes around a terminal that would pass for ε or a bar.
        let shown = if let Self::Terminal(_) = self { &Self::Terminal(self.to_string()) } else { self };
        for c in shown.unicode_tex().chars() {
            match c {
                ' '..='~' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ſ' => tex.push(c),
                // KaTeX has ℝ and its kin in an upright font only.
                '℀'..='⅏' => tex += &format!(r#"\textup{{\char"{:X}}}"#, u32::from(c)),
                // KaTeX takes some characters for commands, such as ≠, and refuses others.
                _ => tex += &format!(r#"\char"{:X}{{}}"#, u32::from(c)),
            }
        }
        tex
    }

    /// As [`Atom::tex`], but characters outside ASCII are left as they are. They stand in text mode only.
    pub(crate) fn unicode_tex(&self) -> String {
        match self {
            Self::Variable(name) => variable(name),
            Self::Terminal(text) if self.is_literal() => format!(r"\texttt{{{}}}", escape(text)),
            Self::Terminal(text) => format!("{{{text}}}"),
            // Empty groups give a relation its spaces even when it is typeset alone.
            Self::Sign(sign) if RELATIONS.contains(*sign) => format!("{{}}{}{{}}", letter(*sign)),
            Self::Sign(sign) => format!("{{{}}}", letter(*sign)),
        }
    }
}

impl Formula {
    /// The formula as mathematics for KaTeX.
    pub fn tex(&self) -> String {
        self.0.iter().map(|token| token.atom.tex()).collect()
    }
}

/// How mathematics spells a sign of the notation or a Greek letter.
pub(crate) fn command(c: char) -> Option<&'static str> {
    let greek = || GREEK_COMMANDS.split(' ').nth(GREEK.chars().position(|letter| letter == c)?);
    SIGNS.iter().find(|sign| sign.0 == c).map(|sign| sign.1).or_else(greek)
}

fn variable(name: &Name) -> String {
    let primes = if name.primes() == 0 { String::new() } else { format!("^{{{}}}", r"\prime".repeat(name.primes())) };
    let stem = match name.stem() {
        Stem::Letter(base, index) => {
            // Bold tells the variable a from the terminal a.
            let base = if base.is_ascii_lowercase() { format!(r"\boldsymbol{{{base}}}") } else { letter(*base) };
            base + &index.as_deref().map(|index| format!("_{{{}}}", run(index))).unwrap_or_default()
        }
        Stem::Word(word) => run(word),
        Stem::Bracketed(inner) => format!(r"\langle {}\rangle", bracketed(inner)),
    };
    format!("{{{stem}{primes}}}")
}

/// One character in mathematics.
fn letter(c: char) -> String {
    if c.is_ascii_alphanumeric() || "+-*/()[]!?,.;:".contains(c) {
        return c.into();
    }
    command(c).map_or_else(|| format!(r"\text{{{}}}", escape(&c.to_string())), String::from)
}

/// A letter, a number or a word.
fn run(text: &str) -> String {
    match text.chars().nth(1) {
        None => text.chars().map(letter).collect(),
        Some(_) if text.bytes().all(|byte| byte.is_ascii_digit()) => text.into(),
        Some(_) => format!(r"\textit{{{}}}", escape(text)),
    }
}

/// The inside of a bracketed name, where the names that it quotes are set as they are outside it.
fn bracketed(inner: &str) -> String {
    let is_subscript = |c: char| ('₀'..='₉').contains(&c);
    let mut tex = String::new();
    let mut rest = inner;
    while let Some(first) = rest.chars().next() {
        // A hyphen inside a word is no minus sign.
        let joins = |c: char| c == '_' || c == '-' && first.is_alphabetic() || Name::is_mark(c);
        let word = rest.find(|c: char| is_subscript(c) || !(c.is_alphanumeric() || joins(c))).unwrap_or(rest.len());
        // A sign as an index has braces: T_{+}.
        let has_sign = rest[..word].ends_with('_') && matches!(rest.as_bytes()[word..], [b'{', _, b'}', ..]);
        let word = if has_sign { word + "{+}".len() } else { word };
        let end = rest.len() - rest[word..].trim_start_matches(is_subscript).trim_start_matches('\'').len();
        let end = end.max(first.len_utf8());
        let piece = &rest[..end];
        tex += &match (first, Name::parse(piece)) {
            ('<', _) => r"\langle ".into(),
            ('>', _) => r"\rangle ".into(),
            (_, Some(name)) if piece.chars().count() > 1 => variable(&name),
            _ => format!("{{{}}}", run(piece)),
        };
        rest = &rest[end..];
    }
    tex
}

/// Any text, for TeX's text mode.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '\\' => escaped.push_str(r"\textbackslash{}"),
            '^' => escaped.push_str(r"\textasciicircum{}"),
            '~' => escaped.push_str(r"\textasciitilde{}"),
            '_' | '#' | '$' | '%' | '&' | '{' | '}' => escaped.extend(['\\', c]),
            // Braces keep these out of ligatures.
            '-' | '`' | '\'' | '<' | '>' | ',' => escaped.extend(['{', c, '}']),
            _ => escaped.push(c),
        }
    }
    escaped
}
