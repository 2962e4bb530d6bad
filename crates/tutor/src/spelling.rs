//! A word as text, and back.

use crate::WordError;
use chalkform_grammar::{Grammar, Map, Set, Terminal};

const EPSILON_SIGNS: [char; 3] = ['ε', 'λ', 'ϵ'];
const EPSILON_NAMES: [&str; 7] = ["e", "epsilon", "eps", "lambda", "empty", "''", "\"\""];

/// The terminals of a grammar, by their texts and by how they are shown.
pub(crate) struct Alphabet {
    by_spelling: Map<String, Terminal>,
    /// The lengths of the spellings in bytes, longest first.
    lengths: Vec<usize>,
    is_of_letters: bool,
}

/// The symbols of a text. Some may be no terminals of the grammar.
#[derive(Default)]
pub(crate) struct Letters {
    pub letters: Vec<Terminal>,
    /// Whether the text can be cut into terminals in another way too.
    pub is_ambiguous: bool,
}

impl Alphabet {
    pub fn of(grammar: &Grammar) -> Self {
        let terminals = grammar.terminals();
        let shown = terminals.iter().map(|terminal| (terminal.pretty(), terminal.clone()));
        let exact = terminals.iter().map(|terminal| (terminal.text().to_owned(), terminal.clone()));
        let by_spelling: Map<String, Terminal> = shown.chain(exact).collect();
        let mut lengths = Vec::from_iter(by_spelling.keys().map(String::len).collect::<Set<_>>());
        lengths.sort_unstable_by(|one, other| other.cmp(one));
        let is_of_letters = by_spelling.keys().all(|spelling| spelling.chars().nth(1).is_none());
        Self { by_spelling, lengths, is_of_letters }
    }

    pub fn contains(&self, terminal: &Terminal) -> bool {
        self.by_spelling.get(terminal.text()) == Some(terminal)
    }

    /// Whether some terminal has a blank in it, which is typed as ␣.
    pub fn has_blanks(&self) -> bool {
        self.by_spelling.keys().any(|spelling| spelling.contains(' '))
    }

    pub fn spell(&self, word: &[Terminal]) -> String {
        if word.is_empty() {
            return EPSILON_SIGNS.iter().map(char::to_string).find(|sign| self.cut(sign).is_none()).unwrap_or_default();
        }
        word.iter().map(Terminal::pretty).collect::<Vec<_>>().join(if self.is_of_letters { "" } else { " " })
    }

    /// As [`Alphabet::spell`], if that reads back. Two kinds of blank look alike, and only one of them can be typed.
    pub fn spell_readably(&self, word: &[Terminal]) -> Option<String> {
        Some(self.spell(word)).filter(|text| self.read(text).is_ok_and(|read| read.letters == word))
    }

    /// Blanks part symbols. What stands between them is cut into terminals, the longest first.
    pub fn read(&self, text: &str) -> Result<Letters, WordError> {
        let (text, mut read) = (text.trim(), Letters::default());
        let is_epsilon = EPSILON_NAMES.contains(&text) || text.strip_prefix(EPSILON_SIGNS) == Some("");
        if is_epsilon && self.cut(text).is_none() {
            return Ok(read);
        }
        for chunk in text.split_whitespace() {
            let unquoted = ['\'', '"'].into_iter().find_map(|quote| chunk.strip_prefix(quote)?.strip_suffix(quote));
            let cuts = match self.cut(chunk).or_else(|| self.cut(unquoted?)) {
                Some(cut) => vec![cut],
                None => self.runs(chunk).into_iter().map(|run| self.cut_or_stranger(run)).collect::<Result<_, _>>()?,
            };
            for cut in cuts {
                read.letters.extend(cut.letters);
                read.is_ambiguous |= cut.is_ambiguous;
            }
        }
        Ok(read)
    }

    fn cut_or_stranger(&self, run: &str) -> Result<Letters, WordError> {
        match self.cut(run) {
            Some(cut) => Ok(cut),
            None if run.contains(EPSILON_SIGNS) => Err(WordError {
                message: "ε and λ stand for the empty word, so they cannot be part of a longer one.".into(),
                over_limit: false,
            }),
            None => Ok(Letters { letters: vec![Terminal::new(run)], is_ambiguous: false }),
        }
    }

    /// The pieces of a chunk among which to look for what is no terminal.
    fn runs<'a>(&self, mut chunk: &'a str) -> Vec<&'a str> {
        let mut runs = Vec::new();
        while let Some(first) = chunk.chars().next() {
            let end = match first.is_alphanumeric() && !self.is_of_letters {
                true => chunk.find(|c: char| !c.is_alphanumeric()).unwrap_or(chunk.len()),
                false => self.beginnings(chunk).next().map_or(first.len_utf8(), |(length, _)| length),
            };
            runs.push(&chunk[..end]);
            chunk = &chunk[end..];
        }
        runs
    }

    /// The terminals that `text` starts with, the longest first, each with its length.
    fn beginnings(&self, text: &str) -> impl Iterator<Item = (usize, &Terminal)> {
        self.lengths.iter().filter_map(move |&length| Some((length, self.by_spelling.get(text.get(..length)?)?)))
    }

    /// `chunk` as terminals, if it can be cut into them.
    pub fn cut(&self, chunk: &str) -> Option<Letters> {
        let mut can_finish = vec![false; chunk.len() + 1];
        can_finish[chunk.len()] = true;
        for (at, _) in chunk.char_indices().rev() {
            can_finish[at] = self.beginnings(&chunk[at..]).any(|(length, _)| can_finish[at + length]);
        }
        let (mut cut, mut at) = (Letters::default(), 0);
        while at < chunk.len() {
            let from = at;
            let mut ways = self.beginnings(&chunk[from..]).filter(|(length, _)| can_finish[from + length]);
            let (length, terminal) = ways.next()?;
            cut.letters.push(terminal.clone());
            cut.is_ambiguous |= ways.next().is_some();
            at += length;
        }
        Some(cut)
    }
}
