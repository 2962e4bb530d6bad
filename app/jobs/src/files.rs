//! Files that come in and go out.

use crate::{Job, Source};
use chalkform_grammar::{Map, Set};
use chalkform_notation::{Diagnostic, open, print, write_jflap};
use chalkform_slides::{Atom, export, overflow_message};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

/// Reads the bytes of a file as the text of a grammar.
#[derive(Serialize, Deserialize)]
pub struct OpenFile(pub Vec<u8>);

impl Job for OpenFile {
    /// The text and the remarks on it, or why it cannot be opened.
    type Output = Result<(String, Vec<String>), String>;
    const ID: u8 = 8;

    fn run(self) -> Self::Output {
        let sentence = |diagnostic: &Diagnostic| {
            diagnostic.hint.iter().fold(diagnostic.message.clone(), |message, hint| format!("{message} {hint}"))
        };
        let opened = open(&self.0).map_err(|refusal| sentence(&refusal))?;
        Ok((opened.text, opened.diagnostics.iter().map(sentence).collect()))
    }
}

/// A kind of file to export.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Format {
    /// The slides, as one web page.
    Html,
    /// The slides, for pdflatex.
    Beamer,
    /// A worked solution, for pdflatex.
    Latex,
    /// A worked solution with mathematics.
    Markdown,
    /// The grammar of one slide as text.
    Grammar,
    /// The grammar of one slide as a JFLAP file.
    Jflap,
}

/// Writes a file.
#[derive(Clone, Serialize, Deserialize)]
pub struct Export {
    /// The deck.
    pub source: Source,
    /// The kind of file.
    pub format: Format,
    /// The slide whose grammar is wanted, from 0.
    pub index: usize,
    /// The HTML of the atoms that an earlier answer called unset.
    pub typeset: Vec<(Atom, String)>,
}

/// The answer to [`Export`].
#[derive(Serialize, Deserialize)]
pub struct Exported {
    /// What is in the file.
    pub text: String,
    /// What the user should know about it, if anything.
    pub remark: String,
    /// The atoms of a web page that only the typesetter can set. They stand as plain text.
    pub unset: Vec<Atom>,
}

impl Job for Export {
    type Output = Result<Exported, String>;
    const ID: u8 = 9;

    fn run(self) -> Self::Output {
        let deck = self.source.deck().ok_or("There is no grammar to export.")?;
        let grammar = || deck.trace().grammar_after(*deck.steps(self.index.min(deck.len() - 1)).end());
        let mut remark = overflow_message(deck.trace()).to_string();
        let (typeset, unset): (Map<Atom, String>, RefCell<Set<Atom>>) =
            (self.typeset.into_iter().collect(), RefCell::default());
        let set = |atom: &Atom| {
            let html = chalkform_atoms::html(atom).or_else(|| typeset.get(atom).cloned());
            unset.borrow_mut().extend(html.is_none().then(|| atom.clone()));
            html
        };
        let text = match self.format {
            Format::Html => export::html::document(&deck, &set)?,
            Format::Beamer => export::beamer(&deck)?,
            Format::Latex => export::latex(&deck)?,
            Format::Markdown => {
                let document = export::markdown(&deck)?;
                remark.extend(export::markdown_notice(&document));
                document
            }
            Format::Grammar => print(&grammar()),
            Format::Jflap => {
                let file = write_jflap(&grammar())?;
                if !file.renamed.is_empty() {
                    remark = export::renaming_notice(&file.renamed);
                }
                file.xml
            }
        };
        Ok(Exported { text, remark, unset: unset.take().into_iter().collect() })
    }
}
