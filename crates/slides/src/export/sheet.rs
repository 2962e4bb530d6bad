//! A homework sheet as a LaTeX article, with or without the worked solutions.

use super::latex::{article, grammar, steps};
use super::pdflatex::{text, words};
use crate::{Deck, Text};

/// TeX sets about a thousand pages from this many bytes.
const MOST_BYTES: usize = 20_000_000;

/// One student's page of a sheet.
pub struct SheetPage {
    heading: String,
    tasks: Vec<(Text, Deck)>,
}

impl SheetPage {
    /// Each of `tasks` is what to do, and the deck that does it. The `student` may be left empty.
    pub fn new(title: &str, student: &str, tasks: Vec<(Text, Deck)>) -> Self {
        Self { heading: if student.is_empty() { title.into() } else { format!("{title} · {student}") }, tasks }
    }
}

/// The `pages` as one article for pdflatex. They are made one at a time, since a class has many.
///
/// # Errors
/// That of a page, or a sentence that names the limit which the document passes.
pub fn sheet(pages: impl Iterator<Item = Result<SheetPage, String>>, has_solutions: bool) -> Result<String, String> {
    let mut body = String::new();
    for page in pages {
        let SheetPage { heading, tasks } = page?;
        body += &format!("{{\\LARGE\\sffamily\\bfseries {}\\par}}\\medskip\n", words(&heading));
        for (number, (statement, deck)) in (1..).zip(&tasks) {
            body += if has_solutions && number > 1 { "\\clearpage" } else { "" };
            body += &format!("\n\\Step{{\\Large Task {number}}}{{{}}}\n", text(statement));
            body += &if has_solutions { steps(deck)? } else { grammar(&deck.lines(0)) };
        }
        body += "\\clearpage\n";
        if body.len() > MOST_BYTES {
            return Err("This document would pass the limit of 20 MB. Make it for fewer students at a time.".into());
        }
    }
    Ok(article(&body))
}
