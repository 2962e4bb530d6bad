//! How much of the grammar a document writes at each step, and when that is too much.

use crate::layout::{self, Cell};
use crate::{Deck, Line, Style};
use chalkform_grammar::{Map, Production, Stem, Symbol, Variable};

/// The most characters of productions in one document, which is about a thousand pages of them.
const MOST_CHARACTERS: usize = 4_000_000;

/// The grammars of a document: whole at every step of a small deck, else whole only at the start and the end.
pub(super) struct Extent<'a> {
    deck: &'a Deck,
    pub is_small: bool,
}

impl<'a> Extent<'a> {
    /// Measures the document before any of it is written.
    pub fn of(deck: &'a Deck) -> Result<Self, String> {
        let (extent, trace) = (Self { deck, is_small: deck.is_small() }, deck.trace());
        let mut written = 0usize;
        for index in 0..deck.len() {
            let mut count = |production| written = written.saturating_add(characters(production));
            if extent.is_whole(index) {
                trace.marked(deck.steps(index)).for_each(|(production, _)| count(production));
            } else {
                let steps = &trace.steps()[deck.steps(index)];
                steps.iter().flat_map(|step| step.removed.iter().chain(&step.added)).for_each(count);
            }
            if written > MOST_CHARACTERS {
                let template = "This document would pass the limit of {} characters of productions. \
                                Export the resulting grammar as text, or convert a part of the grammar.";
                return Err(deck.voice().say(template, &[&MOST_CHARACTERS]).to_string());
            }
        }
        Ok(extent)
    }

    /// The same, as if the deck were large.
    pub fn changes_only(&self) -> Self {
        Self { deck: self.deck, is_small: false }
    }

    /// Whether a slide's grammar is written in full.
    pub fn is_whole(&self, index: usize) -> bool {
        self.is_small || index == 0 || index + 1 == self.deck.len()
    }

    /// The lines to write for a slide.
    pub fn lines(&self, index: usize) -> Vec<Line> {
        if self.is_whole(index) {
            return self.deck.lines(index);
        }
        // Within a phase, a production that is added and removed again is no change.
        let mut changes: Map<&Production, Option<Style>> = Map::default();
        for step in &self.deck.trace().steps()[self.deck.steps(index)] {
            for (productions, style) in [(&step.removed, Style::Removed), (&step.added, Style::Added)] {
                for production in productions {
                    let change = changes.entry(production).or_default();
                    *change = change.xor(Some(style));
                }
            }
        }
        let mut lines: Map<&Variable, Vec<Cell>> = Map::default();
        for (production, change) in changes {
            if let Some(style) = change {
                lines.entry(&production.head).or_default().push(Cell { production, style });
            }
        }
        lines.values().map(|cells| layout::line(cells, self.deck.voice(), &|_, _| false, usize::MAX)).collect()
    }

    /// What the reader must know about a large deck.
    pub fn remark(&self) -> &'static str {
        if self.is_small { "" } else { " To keep this short, a step lists only what it changes." }
    }
}

/// The length of a production, found without spelling it out.
fn characters(production: &Production) -> usize {
    let name = |variable: &Variable| {
        let stem = match variable.name().stem() {
            Stem::Letter(_, index) => 1 + index.as_ref().map_or(0, String::len),
            Stem::Word(text) | Stem::Bracketed(text) => text.len(),
        };
        stem + variable.name().primes()
    };
    let symbol = |symbol: &Symbol| match symbol {
        Symbol::Variable(variable) => name(variable),
        Symbol::Terminal(terminal) => terminal.text().len(),
    };
    production.body.iter().map(symbol).fold(name(&production.head) + 1, usize::saturating_add)
}
