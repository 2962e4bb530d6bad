//! Sentences and productions for pdflatex, which knows few characters and cannot break a formula by itself.
//!
//! The output is ASCII and Latin letters. It uses the commands of `productions.tex`.

use crate::layout::ends_in_pair;
use crate::tex::{command, escape};
use crate::{Alternative, Atom, Formula, Line, Row, Span, Style, Text};

/// The packages and commands that the slides and the article share.
pub(super) const PREAMBLE: &str = include_str!("productions.tex");

/// In characters: the longest stretch without a break in a body and in a sentence.
const BODY_PIECE: usize = 32;
const SENTENCE_PIECE: usize = 8;
/// A symbol of up to this many characters is never broken.
const WHOLE_SYMBOL: usize = 20;
/// The most characters of one symbol that a sentence or a slide spells out.
pub(super) const LONGEST_SYMBOL: usize = 60;
/// TeX holds a paragraph in memory, so a longer line goes on in a new one.
const PIECES_IN_PARAGRAPH: usize = 400;

const OTHER_SIGNS: [(char, &str); 20] = [
    ('✓', r"\checkmark"),
    ('✗', r"\times"),
    ('⟨', r"\langle"),
    ('⟩', r"\rangle"),
    ('′', r"{}^{\prime}"),
    ('¬', r"\neg"),
    ('∧', r"\wedge"),
    ('∨', r"\vee"),
    ('∀', r"\forall"),
    ('∃', r"\exists"),
    ('∪', r"\cup"),
    ('∩', r"\cap"),
    ('≠', r"\ne"),
    ('↔', r"\leftrightarrow"),
    ('←', r"\leftarrow"),
    ('⊢', r"\vdash"),
    ('⊣', r"\dashv"),
    ('⊤', r"\top"),
    ('⊥', r"\bot"),
    ('−', "-"),
];
/// Combining accents, and the commands for them.
const ACCENTS: &str = "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{323}\u{327}";
const ACCENT_COMMANDS: &[u8] = b"`'^~=u.\"rHvdc";

/// Whether every face of Latin Modern shows it.
fn has_glyph(c: char) -> bool {
    matches!(c, ' '..='~' | '¡'..='ž') && !"\u{ad}¬ĦħĲĳĸĿŀŉŦŧ".contains(c) || "ȘșȚț‘’“”…€␣".contains(c)
}

fn sign(c: char) -> Option<&'static str> {
    command(c).or_else(|| OTHER_SIGNS.iter().find(|sign| sign.0 == c).map(|sign| sign.1))
}

/// `tex` with a command for each character that pdflatex has no glyph for.
fn typesettable(tex: &str) -> String {
    let mut out = String::new();
    for c in tex.chars() {
        if has_glyph(c) {
            out.push(c);
        } else if let Some(sign) = sign(c) {
            out += &format!(r"\ensuremath{{{sign}}}");
        } else if let Some(accent) = ACCENTS.chars().position(|accent| accent == c)
            && out.ends_with(|c: char| c.is_ascii_alphabetic())
            && let Some(letter) = out.pop()
        {
            out += &format!(r"\{}{{{letter}}}", char::from(ACCENT_COMMANDS[accent]));
        } else if ('₀'..='₉').contains(&c) {
            out += &format!(r"\textsubscript{{{}}}", u32::from(c) - u32::from('₀'));
        } else {
            out += &format!(r"\Codepoint{{{:04X}}}", u32::from(c));
        }
    }
    out
}

/// Any words, for text mode.
pub(super) fn words(words: &str) -> String {
    // Only a doubled comma or hyphen makes a ligature, and braces would clutter every sentence.
    let doubled = words.contains(",,") || words.contains("--");
    typesettable(&if doubled { escape(words) } else { escape(words).replace("{,}", ",").replace("{-}", "-") })
}

/// A sentence. A long formula in it may break.
pub(super) fn text(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Words(plain) => words(plain),
        Span::Math(formula) => {
            let pieces = pieces(formula, SENTENCE_PIECE, LONGEST_SYMBOL);
            format!("${}$", pieces.join("\\Break\n"))
        }
    };
    text.0.iter().map(span).collect()
}

/// A head or a node, as mathematics in one piece.
pub(super) fn label(formula: &Formula) -> String {
    pieces(formula, BODY_PIECE, LONGEST_SYMBOL).concat()
}

/// A row of the working. A graph is told in words.
pub(super) fn row(row: &Row) -> String {
    match row {
        Row::Heading(heading) => format!("\\Topic{{{}}}\n", text(heading)),
        Row::Line(line) => format!("\\Note{{{}}}\n", text(line)),
        Row::Pair(left, right) => format!("\\Pair{{{}}}{{{}}}\n", text(left), text(right)),
        Row::Diagram(diagram) => format!("\\Note{{{}}}\n", text(&diagram.description)),
    }
}

/// `\Rule{head}{bodies}`, with at most `longest` characters of each symbol.
pub(super) fn line(line: &Line, longest: usize) -> String {
    let rule = if line.is_half { "HalfRule" } else { "Rule" };
    let (mut out, mut count) = (format!(r"\{rule}{{{}}}{{", label(&line.head)), 0);
    for (at, Alternative { body, style }) in line.alternatives.iter().enumerate() {
        let mark = match style {
            Style::Plain => "Kept",
            Style::Focus => "Focus",
            Style::Added => "Added",
            Style::Removed => "Removed",
        };
        for (part, piece) in pieces(body, BODY_PIECE, longest).iter().enumerate() {
            out += match (at, part) {
                (0, 0) => "",
                (_, 0) if at + 1 == line.alternatives.len() && ends_in_pair(line) => "\\LastOr\n  ",
                (_, 0) => "\\Or\n  ",
                _ => "\\GoOn\n  ",
            };
            count += 1;
            if count % PIECES_IN_PARAGRAPH == 0 {
                out += "}\n\\RuleGoesOn{";
            }
            out += &format!(r"\{mark}{{{piece}}}");
        }
    }
    out + "}%\n"
}

/// About how many letters wide a character is set.
fn width(c: char) -> usize {
    if has_glyph(c) || sign(c).is_some() || ('₀'..='₉').contains(&c) { 1 } else { 4 }
}

/// The formula as stretches of mathematics, each about `most` letters wide at most.
fn pieces(formula: &Formula, most: usize, longest: usize) -> Vec<String> {
    let (mut pieces, mut piece, mut used) = (Vec::new(), String::new(), 0);
    for token in &formula.0 {
        for (tex, width) in parts(&token.atom, most, longest) {
            if used > 0 && used + width > most {
                pieces.push(std::mem::take(&mut piece));
                used = 0;
            }
            piece += &if token.lit { format!(r"\Lit{{{tex}}}") } else { tex };
            used += width;
        }
    }
    pieces.push(piece);
    pieces
}

/// An atom with its width, or a long one in parts that are no wider than `most`.
fn parts(atom: &Atom, most: usize, longest: usize) -> Vec<(String, usize)> {
    // This has quotes around a terminal that would pass for ε or a bar.
    let plain = atom.to_string();
    let whole = plain.trim().chars().map(width).sum();
    let face = if matches!(atom, Atom::Variable(_)) { "Word" } else { "Literal" };
    let spelled = |text: &str| format!(r"\{face}{{{}}}", typesettable(&escape(text)));
    if whole <= most.max(WHOLE_SYMBOL) {
        let tex = match atom {
            Atom::Terminal(_) if atom.is_literal() => spelled(&plain),
            _ => typesettable(&atom.unicode_tex()).replace(r"\textit{", r"\Word{").replace(r"\text{", r"\Upright{"),
        };
        return vec![(tex, whole)];
    }
    let mut chars: Vec<char> = plain.chars().collect();
    if chars.len() > longest {
        chars.splice(longest * 2 / 3..chars.len() - longest / 4, ['…']);
    }
    let part = |part: &[char]| (spelled(&String::from_iter(part)), part.iter().copied().map(width).sum());
    chars.chunks(most / 4).map(part).collect()
}
