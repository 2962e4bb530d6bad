//! Reads a written solution: grammar after grammar, with captions and prose between them.

mod cut;
mod lines;
mod quotes;
mod stage;

pub use lines::Sign;
pub(crate) use stage::Stage;

use crate::{AnswerReading, doubts_start, read_answer};
use chalkform_grammar::{Grammar, Production, Set, Variable};
use chalkform_notation::{Diagnostic, MAX_BYTES, ReadOptions, Repair, Severity, Switch, is_xml};
use cut::Rule;
use lines::{Kind, Line};

/// Each stage is compared with the one before, so their number bounds the work.
const MOST_STAGES: usize = 60;
/// How many lines that the reader refuses, such as `Nullable = {A, B}`, are taken for captions after all.
const MOST_RETRIES: usize = 12;

/// A working, as it was read.
pub struct Working {
    /// What the reader says of the text. After an error there are no stages.
    pub diagnostics: Vec<Diagnostic>,
    /// What one click does about some of that.
    pub repairs: Vec<Repair>,
    pub(crate) stages: Vec<Stage>,
    /// The readings that were chosen to fit the original.
    pub(crate) switched: Vec<Switch>,
    /// The lines that have an arrow and were taken for prose.
    pub(crate) quotations: Vec<usize>,
}

impl Working {
    /// The first error, if it cannot be marked.
    pub fn error(&self) -> Option<&Diagnostic> {
        self.diagnostics.iter().find(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// The grammar of each stage.
    pub fn grammars(&self) -> impl Iterator<Item = &Grammar> {
        self.stages.iter().map(|stage| &stage.grammar)
    }
}

/// Reads `text` as a working, or a lone answer, that starts from `original`.
///
/// It never fails. A start symbol in `options` is that of each stage which has rules for it.
pub fn read_working(text: &str, options: &ReadOptions, original: &Grammar) -> Working {
    let is_text = text.len() <= MAX_BYTES && !is_xml(text);
    let mut lines = if is_text { lines::classify(text, original) } else { Vec::new() };
    let AnswerReading { reading, switched, .. } = read_rules(text, &mut lines, options, original);
    let mut diagnostics: Vec<Diagnostic> =
        reading.context_free().err().filter(|it| !reading.diagnostics.contains(it)).into_iter().collect();
    diagnostics.extend(reading.diagnostics.iter().cloned());
    // The way back from a reading that the original settles would lead to the same choice again.
    for diagnostic in &mut diagnostics {
        diagnostic.switch.take_if(|it| switched.iter().any(|chosen| chosen.key == it.key));
    }
    let quotations = (1..).zip(&lines).filter(|(_, line)| line.kind == Kind::Quotation).map(|it| it.0).collect();
    let mut working =
        Working { diagnostics, repairs: reading.repairs.clone(), stages: Vec::new(), switched, quotations };
    let Some(whole) = &reading.grammar else { return working };

    let line_of = |byte: usize| 1 + lines.partition_point(|line| line.bytes.end <= byte);
    let rule = |it: &chalkform_notation::Statement| Rule {
        lines: [line_of(it.span.start), line_of(it.span.end.saturating_sub(1).max(it.span.start))],
        productions: it.productions.clone(),
    };
    let mut rules: Vec<Rule> = reading.statements().iter().map(rule).collect();
    rules.sort_by_key(|rule| rule.lines[0]);
    let parts = cut::cut(rules, &lines, original);
    if let Some(first) = parts.get(MOST_STAGES).and_then(|part| lines.get(part.lines()[0] - 1)) {
        working.diagnostics.insert(0, Diagnostic::over_limit_at(text, first.bytes.start, "The number of stages", "60"));
        return working;
    }
    working.diagnostics.retain(|it| !doubts_start(it));
    let first_head = reading.statements().iter().find_map(|it| it.productions.first());
    let is_stated = options.start.is_some() || first_head.is_none_or(|first| first.head != *whole.start());
    let is_lone = parts.len() == 1;
    let (mut parts, mut quoted) = (parts.into_iter().peekable(), Set::default());
    while let Some(part) = parts.next() {
        let before = working.stages.last().map_or(original, |stage| &stage.grammar);
        let is_all_there_is = working.stages.is_empty() && parts.peek().is_none();
        if !is_all_there_is && quotes::is_quote(&part, original, &working.stages, &quoted, parts.peek()) {
            quoted.extend(part.productions().cloned());
            working.quotations.extend(part.rules.iter().map(|rule| rule.lines[0]));
            continue;
        }
        quoted.clear();
        working.quotations.extend(&part.quoting);
        let stated: Option<&Variable> =
            (is_stated && (working.stages.is_empty() || options.start.is_some())).then(|| whole.start());
        let sentence = part.quoting.last().and_then(|line| lines.get(line - 1)).map(|line| &text[line.bytes.clone()]);
        let replaced: Vec<Production> =
            sentence.filter(|it| it.len() < 300).map(|it| quotes::named_in(it, before)).unwrap_or_default();
        let stage = stage::understand(part, before, stated, &replaced, is_lone);
        working.stages.push(stage);
    }
    working.quotations.sort_unstable();
    working.quotations.dedup();
    if working.stages.is_empty() {
        working.stages.push(Stage {
            part: Default::default(),
            grammar: whole.clone(),
            is_changes: false,
            is_start_guessed: false,
        });
    }
    working
}

/// Reads the lines that hold rules. The others are blanked, so that every place stays what it is.
fn read_rules(text: &str, lines: &mut [Line], options: &ReadOptions, original: &Grammar) -> AnswerReading {
    let mut retries = if text.len() > 50_000 { 0 } else { MOST_RETRIES };
    loop {
        let mut rules = text.to_owned();
        for line in lines.iter() {
            let hidden =
                line.bytes.start..if line.kind == Kind::Rules { line.bytes.start + line.lead } else { line.bytes.end };
            let blank = |byte: u8| if matches!(byte, b'\n' | b'\r') { char::from(byte) } else { ' ' };
            for hidden in [hidden, line.bytes.start + line.remark.start..line.bytes.start + line.remark.end] {
                rules.replace_range(hidden.clone(), &text[hidden].bytes().map(blank).collect::<String>());
            }
        }
        let answer = read_answer(&rules, options, original);
        let is_aside = |line: &&mut Line| {
            let typed = &text[line.bytes.clone()];
            line.kind == Kind::Rules
                && !lines::has_arrow(typed)
                && typed.contains(['=', ':', '{'])
                && lines::has_arrow(text)
        };
        let error = answer.reading.diagnostics.iter().find(|it| it.severity == Severity::Error && !it.over_limit);
        match error
            .and_then(|error| lines.iter_mut().find(|line| line.bytes.contains(&error.span.start)))
            .filter(is_aside)
        {
            Some(line) if retries > 0 => (line.kind, retries) = (Kind::Caption, retries - 1),
            _ => return answer,
        }
    }
}
