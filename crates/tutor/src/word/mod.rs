//! Testing a word: the CYK table, and its parses before and after the conversion.

mod cyk;
mod tree;
mod view;

pub use view::{CykCell, Parse, Split, Tree, TreeNode, WordError, WordTest};

use crate::language::{Binary, Budget, Derived, WordSets, WordsByLength, derive, sentential_forms};
use crate::sentences::{lines, word_text};
use crate::spelling::{Alphabet, Letters};
use chalkform_engine::{Convention, Method, Options, Plan, Preset};
use chalkform_grammar::{Form, Grammar, Set, Symbol, Terminal, Variable};
use chalkform_slides::{Piece, Text, Voice, labels};

/// The most symbols of a word that is tested.
pub const MAX_WORD: usize = 40;
/// Longer text is refused before it is cut into symbols.
const MAX_WORD_BYTES: usize = 4096;
const MOST_CNF_LINES: usize = 40;
const LISTING_WORK: usize = 2_000_000;

/// The first `most` words of the language, by length and then alphabetically, each as [`test_word`] reads it.
///
/// There are fewer if the rest are longer than [`MAX_WORD`] or too much work to find.
pub fn shortest_words(grammar: &Grammar, most: usize) -> Vec<String> {
    let alphabet = Alphabet::of(grammar);
    first_words(grammar, most).iter().filter_map(|word| alphabet.spell_readably(word)).collect()
}

pub(crate) fn first_words(grammar: &Grammar, most: usize) -> Vec<Vec<Terminal>> {
    let terminals: Set<Terminal> = grammar.terminals().into_iter().collect();
    let (binary, mut sets) = (Binary::new(grammar, &terminals), WordSets::new(Budget(LISTING_WORK)));
    let mut by_length = WordsByLength::new(&binary, &mut sets);
    let mut words = vec![Vec::new(); usize::from(most > 0 && binary.least_length(binary.start) == 0)];
    for _ in 0..MAX_WORD {
        let Some(set) = (words.len() < most).then(|| by_length.next(&mut sets)).flatten() else { break };
        words.extend(sets.first_words(set, most - words.len()));
    }
    words.into_iter().map(|word| word.into_iter().map(|letter| terminals[letter].clone()).collect()).collect()
}

/// Whether `grammar` generates `word`, with the CYK table and the parses that show it.
///
/// Blanks between the symbols may be left out. The empty text, ε and λ are the empty word.
///
/// # Errors
/// If the word is longer than [`MAX_WORD`], is too much work to parse, or has ε among other symbols.
pub fn test_word(grammar: &Grammar, options: &Options, word: &str) -> Result<WordTest, WordError> {
    test_word_by(grammar, &options.clone().into(), word)
}

/// As [`test_word`], for any course.
///
/// # Errors
/// As [`test_word`].
pub fn test_word_by(grammar: &Grammar, plan: &Plan, word: &str) -> Result<WordTest, WordError> {
    let options = &plan.options;
    let (voice, alphabet) = (Voice::with(plan.conventions().words), Alphabet::of(grammar));
    let read = read(&alphabet, word)?;
    let derived = derive(grammar, &read.letters);
    if matches!(derived, Derived::Unknown) {
        return Err(over_limit("Parsing this word in this grammar is over the limit on work. Try a shorter word."));
    }
    let letters = read.letters.iter().map(|letter| voice.body(&[letter.clone().into()])).collect();
    let shown = WordTest { accepted: !matches!(derived, Derived::No), letters, ..WordTest::default() };
    let mut test = Test { grammar, word: &read.letters, voice, shown };
    if read.is_ambiguous {
        let spelled = alphabet.spell(test.word);
        test.note("The text is read as “{}”. Put blanks between the symbols to cut it otherwise.", &[&&*spelled]);
    }
    if alphabet.has_blanks() && word.contains(' ') {
        test.note("Blanks only part the symbols. Type ␣ for a blank that belongs to the word.", &[]);
    }
    // The table needs strict CNF.
    let mut strict = plan.to(Form::Cnf);
    Convention::from_key("start-unit").into_iter().for_each(|convention| strict.course.reset(convention));
    let cnf = test.converted(&strict);
    let why = cnf.as_ref().map(|cnf| test.fill_table(cnf)).unwrap_or_default();
    test.shown.verdict = test.verdict(&alphabet, why);
    if test.shown.accepted {
        test.add_parse("The original grammar".into(), derived);
        if let Some(converted) = if strict == *plan { cnf } else { test.converted(plan) } {
            let name = voice.say(labels::target(options.target), &[]);
            test.add_parse(name, derive(&converted, test.word));
        }
    }
    Ok(test.shown)
}

pub(crate) fn read(alphabet: &Alphabet, text: &str) -> Result<Letters, WordError> {
    if text.len() > MAX_WORD_BYTES {
        return Err(over_limit(&format!("The word is over the limit of {MAX_WORD} symbols or 4 KiB of text.")));
    }
    let read = alphabet.read(text)?;
    match read.letters.len() {
        ..=MAX_WORD => Ok(read),
        length => Err(over_limit(&format!("The word has {length} symbols, which is over the limit of {MAX_WORD}."))),
    }
}

fn over_limit(message: &str) -> WordError {
    WordError { message: message.into(), over_limit: true }
}

struct Test<'a> {
    grammar: &'a Grammar,
    word: &'a [Terminal],
    voice: Voice,
    shown: WordTest,
}

impl Test<'_> {
    fn note(&mut self, template: &str, pieces: &[&dyn Piece]) {
        self.shown.notes.push(self.voice.say(template, pieces));
    }

    /// The result of the chosen method, or else of the compact one.
    fn converted(&mut self, plan: &Plan) -> Option<Grammar> {
        let form = self.voice.say(labels::in_form(plan.options.target), &[]);
        let mut trace = plan.convert(self.grammar);
        let mut compact = plan.clone();
        compact.follow(Preset::Method(Method::Compact));
        if trace.overflow().is_some() && compact != *plan {
            compact.options.empty = Some(plan.empty_rule());
            trace = compact.convert(self.grammar);
            if trace.overflow().is_none() {
                let template = "The {} method passes a limit here, so the grammar {} comes from the Compact method.";
                self.note(template, &[&labels::preset(plan.preset()).name, &form]);
            }
        }
        if trace.overflow().is_some() {
            self.note("The conversion to a grammar that is {} passes a limit, so that part is left out.", &[&form]);
        }
        trace.overflow().is_none().then(|| trace.result())
    }

    /// Fills the table, and says how the verdict is read off it.
    fn fill_table(&mut self, cnf: &Grammar) -> Text {
        self.shown.cnf = lines(cnf.productions(), MOST_CNF_LINES, self.voice);
        let Some(cells) = cyk::cyk(cnf, self.word, self.voice) else {
            self.note("The CYK table is over the limit on work, so it is left out.", &[]);
            return Text::default();
        };
        self.shown.cells = cells;
        let template = match self.shown.accepted {
            _ if self.word.is_empty() => return Text::default(),
            true => "The start symbol {} is in the CYK cell for the whole word.",
            false => "The start symbol {} is not in the CYK cell for the whole word.",
        };
        self.voice.say(template, &[cnf.start()])
    }

    fn verdict(&self, alphabet: &Alphabet, table: Text) -> Text {
        let (voice, accepted) = (self.voice, self.shown.accepted);
        let is_variable = |stranger: &Terminal| {
            Variable::parse(stranger.text()).is_some_and(|variable| self.grammar.variables().contains(&variable))
        };
        let why = match self.word.iter().find(|letter| !alphabet.contains(letter)) {
            Some(stranger) if is_variable(stranger) => {
                voice.say("{} is a variable, and a word has only terminals.", &[stranger])
            }
            Some(stranger) => voice.say("{} is not a terminal of this grammar.", &[stranger]),
            None if !self.word.is_empty() => table,
            None if accepted => voice.say("The start symbol {} is nullable.", &[self.grammar.start()]),
            None => voice.say("The start symbol {} is not nullable.", &[self.grammar.start()]),
        };
        let template = if accepted { "{} is in the language." } else { "{} is not in the language." };
        let symbols: Vec<Symbol> = self.word.iter().cloned().map(Symbol::from).collect();
        voice.say(template, &[&word_text(&symbols, voice)]).then(why)
    }

    fn add_parse(&mut self, name: Text, derived: Derived) {
        let voice = self.voice;
        let without_steps = |caption| Parse { caption, tree: None, derivation: Vec::new() };
        let parse = match derived {
            Derived::By(productions) => Parse {
                caption: voice.say("{}: {} step[s]", &[&name, &productions.len()]),
                tree: tree::tree(&productions, voice),
                derivation: sentential_forms(&productions, voice),
            },
            Derived::TooLong(steps) => {
                without_steps(voice.say("{}: at least {} steps, too many to show", &[&name, &steps]))
            }
            // A conversion loses no other word than ε.
            Derived::No => return self.note("This conversion drops $ε$, so its result does not generate it.", &[]),
            Derived::Unknown => return self.note("Parsing in the converted grammar is over the limit on work.", &[]),
        };
        self.shown.parses.push(parse);
    }
}
