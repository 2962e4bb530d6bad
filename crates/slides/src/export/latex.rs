//! The deck as a worked solution: a LaTeX article.

use super::extent::Extent;
use super::pdflatex::{self, PREAMBLE, label, text};
use crate::{Deck, Line, Row};
use chalkform_grammar::Set;

/// A step within these bounds cannot outgrow a page, so it is set in two columns.
const MOST_ROWS_BESIDE: usize = 24;
const MOST_BYTES_BESIDE: usize = 3000;

/// The deck as an article for pdflatex: each step with its reason, its marked grammar and its working.
///
/// The deck of a large grammar lists only what each step changes, and the whole grammar at the start and the end.
///
/// # Errors
/// A sentence that names the limit that the deck passes.
pub fn latex(deck: &Deck) -> Result<String, String> {
    Ok(article(&format!("{{\\LARGE\\sffamily\\bfseries {}\\par}}\\medskip\n{}", text(&deck.heading(0)), steps(deck)?)))
}

pub(super) fn article(body: &str) -> String {
    format!(
        "% Made with Chalkform. Compile with pdflatex.\n\\documentclass[11pt,a4paper]{{article}}\n{PREAMBLE}{}\n\
         \\begin{{document}}\n{body}\n\\end{{document}}\n",
        include_str!("latex.tex"),
    )
}

/// The key to the marks, and every step.
pub(super) fn steps(deck: &Deck) -> Result<String, String> {
    let extent = Extent::of(deck)?;
    let mut out = format!(
        "{{\\room=\\hsize A step marks what it \\Added{{\\text{{adds}}}}, \\Removed{{\\text{{removes}}}} and \
         \\Focus{{\\text{{looks at}}}}.{}\\par}}\n",
        extent.remark(),
    );
    for index in 0..deck.len() {
        if index > 0 && deck.sections().iter().any(|section| section.first == index) {
            out += &format!("\n\\Phase{{{}}}\n", text(&deck.heading(index)));
        }
        let (explanation, lines) = (deck.explanation(index), extent.lines(index));
        out += &format!("\n\\Step{{{}.\\enspace {}}}\n", index + 1, text(&deck.title(index)));
        out += &format!("  {{{}}}\n", text(&explanation.why));
        let grammar = match lines.is_empty() {
            true if extent.is_whole(index) => text(&deck.voice().say("No productions.", &[])) + "\\par\n",
            true => String::new(),
            false => grammar(&lines),
        };
        let working = working(&explanation.working);
        let is_short = lines.len().max(explanation.working.len()) <= MOST_ROWS_BESIDE
            && grammar.len().max(working.len()) <= MOST_BYTES_BESIDE;
        out += &match is_short && !working.is_empty() && !grammar.is_empty() {
            true => format!("\\Beside{{{grammar}}}{{{working}}}\n"),
            false => grammar + &working,
        };
    }
    Ok(out)
}

pub(super) fn grammar(lines: &[Line]) -> String {
    let widest = lines.iter().map(|line| format!("\\Widen\\heads{{${}$}}\n", label(&line.head)));
    let rules = lines.iter().map(|line| pdflatex::line(line, usize::MAX));
    format!("\\begin{{grammar}}\n{}{}\\end{{grammar}}\n", widest.collect::<String>(), rules.collect::<String>())
}

fn working(rows: &[Row]) -> String {
    if rows.is_empty() {
        return String::new();
    }
    let left = |row: &Row| if let Row::Pair(left, _) = row { Some(text(left)) } else { None };
    let lefts: Set<String> = rows.iter().filter_map(left).collect();
    let widest: String = lefts.iter().map(|left| format!("\\Widen\\leftcolumn{{{left}}}\n")).collect();
    format!("\\begin{{working}}\n{widest}{}\\end{{working}}\n", rows.iter().map(pdflatex::row).collect::<String>())
}
