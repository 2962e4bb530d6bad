//! Tells the lines of a working apart: rules, captions, sentences that quote a production, and the student's signs.

use crate::spelling::Alphabet;
use chalkform_grammar::{Grammar, Set, Variable};
use serde::{Deserialize, Serialize};
use std::ops::Range;

const ARROWS: [&str; 10] =
    ["->", "→", "::=", "=>", "⇒", "⟶", "\\to", "\\rightarrow", "\\longrightarrow", "\\Rightarrow"];
/// Each colon of a line that is tried as the end of a label takes a pass over the line.
const MOST_COLONS: usize = 16;
const EMPTY_WORDS: [&str; 7] = ["eps", "epsilon", "lambda", "null", "empty", "nil", "varepsilon"];
/// After one of these words a production is a result, and not a quotation.
const INTRODUCING: [&str; 22] = [
    "get",
    "gets",
    "gives",
    "giving",
    "yields",
    "obtain",
    "becomes",
    "have",
    "so",
    "then",
    "thus",
    "hence",
    "now",
    "finally",
    "and",
    "where",
    "with",
    "let",
    "introduce",
    "add",
    "result",
    "answer",
];
/// After one of these words, productions with "and" between them are new ones.
const DEFINING: [&str; 4] = ["where", "let", "introduce", "add"];
/// Before one of these words a production is the subject of a sentence.
const PREDICATES: [&str; 18] = [
    "is", "are", "was", "were", "has", "can", "must", "becomes", "gives", "goes", "yields", "violates", "stays",
    "needs", "ist", "wird", "est", "es",
];
/// Before one of these words and a colon, what follows is being talked about.
const QUOTING: [&str; 8] = ["remove", "removing", "removed", "eliminate", "eliminating", "delete", "replace", "drop"];

/// A line by which a student corrects how a working is cut.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Sign {
    /// A new stage starts below it.
    Cut,
    /// The stage above goes on below it.
    Continued,
    /// The stage below it is a whole grammar.
    Whole,
    /// The stage below it has only the lines that change.
    Changes,
    /// The rules below it are only quoted, and no stage.
    Quoted,
    /// The stage below it has this start symbol.
    Start(String),
}

impl Sign {
    /// The line that says it.
    pub fn line(&self) -> String {
        match self {
            Self::Cut => "---".into(),
            Self::Continued => "(continued)".into(),
            Self::Whole => "(whole grammar)".into(),
            Self::Changes => "(changed lines)".into(),
            Self::Quoted => "(not a stage)".into(),
            Self::Start(name) => format!("Start symbol: {name}"),
        }
    }

    fn of(line: &str) -> Option<Self> {
        let line = line.trim();
        if line.len() >= 3 && line.bytes().all(|byte| byte == b'-') {
            return Some(Self::Cut);
        }
        let start = line.split_once([':', '=']).filter(|(key, name)| {
            let is_key =
                ["start", "start symbol", "start variable"].iter().any(|it| key.trim().eq_ignore_ascii_case(it));
            is_key && Variable::parse(name.trim()).is_some()
        });
        let plain = [Self::Continued, Self::Whole, Self::Changes, Self::Quoted]
            .into_iter()
            .find(|it| line.eq_ignore_ascii_case(&it.line()));
        plain.or(start.map(|(_, name)| Self::Start(name.trim().into())))
    }

    /// `text` with this sign above its line `before`, counted from 1, in place of a sign that says otherwise.
    pub fn put(&self, text: &str, before: usize) -> String {
        let mut lines: Vec<String> = text.lines().map(String::from).collect();
        let at = before.saturating_sub(1).min(lines.len());
        let topic = |sign: &Self| match sign {
            Self::Cut | Self::Continued | Self::Quoted => 0,
            Self::Whole | Self::Changes => 1,
            Self::Start(_) => 2,
        };
        let above = (0..at).rev().take_while(|&at| !has_arrow(&lines[at]));
        match above.into_iter().find(|&at| Self::of(&lines[at]).is_some_and(|other| topic(&other) == topic(self))) {
            Some(old) => lines[old] = self.line(),
            None => lines.insert(at, self.line()),
        }
        lines.join("\n")
    }
}

#[derive(Clone, PartialEq)]
pub(super) enum Kind {
    Blank,
    /// For the reader of grammars.
    Rules,
    Caption,
    /// A sentence that quotes a production.
    Quotation,
    Sign(Sign),
}

pub(super) struct Line {
    pub bytes: Range<usize>,
    pub kind: Kind,
    /// The words at its start that introduce its rules.
    pub lead: usize,
    /// The bytes of a remark after its rules, within the line.
    pub remark: Range<usize>,
}

fn arrow_in(line: &str) -> Option<usize> {
    ARROWS.iter().filter_map(|arrow| line.find(arrow)).min()
}

pub(super) fn has_arrow(line: &str) -> bool {
    arrow_in(line).is_some()
}

/// What stands between the plain arrows of a line.
fn forms(line: &str) -> Vec<&str> {
    line.split("->").flat_map(|part| part.split('→')).map(str::trim).collect()
}

/// `S -> AB -> aB -> ab`, and not two rules on one line. The terminals at both ends of a form stay in the next.
fn is_derivation(line: &str) -> bool {
    let (forms, unspaced) = (forms(line), |form: &str| form.replace(char::is_whitespace, ""));
    let follows = |pair: &[&str]| {
        let [form, next] = [pair[0], pair[1]].map(unspaced);
        let (Some(first), Some(last)) = (form.find(char::is_uppercase), form.rsplit(char::is_uppercase).next()) else {
            return false;
        };
        let end = last.trim_start_matches(|c: char| !c.is_alphabetic());
        next.starts_with(&form[..first]) && next.ends_with(end) && (form == pair[0] || form.len() <= next.len())
    };
    forms.len() > 2 && !line.contains(['|', ',', ';']) && forms[1..].windows(2).all(follows)
}

/// What the question and the heads of the answer make a symbol, so that any other word is prose.
struct Vocabulary {
    alphabet: Alphabet,
    names: Set<String>,
}

pub(super) fn classify(text: &str, original: &Grammar) -> Vec<Line> {
    let heads = text.lines().filter_map(|line| words(&line[..arrow_in(line)?]).last().map(|(_, word)| word.to_owned()));
    let variables = original.variables().into_iter().map(|it| it.to_string());
    let names =
        variables.flat_map(|name| words(&name).map(|it| it.1.to_owned()).collect::<Vec<_>>()).chain(heads).collect();
    let vocabulary = Vocabulary { alphabet: Alphabet::of(original), names };
    // Without arrows the text is in some other notation, and only the reader knows its rules.
    let has_arrows = text.lines().next().is_some()
        && 4 * text.lines().filter(|it| has_arrow(it)).count() >= text.matches(';').count().max(1);
    let has_line_for_rule = text.lines().any(|line| forms(line).len() == 2);
    let (mut lines, mut start, mut is_open) = (Vec::new(), 0, false);
    let line_ends = if text.contains('\n') { '\n' } else { '\r' };
    for line in text.split_inclusive(line_ends) {
        let (kind, lead) = match Sign::of(line) {
            _ if line.trim().is_empty() => (Kind::Blank, 0),
            Some(sign) => (Kind::Sign(sign), 0),
            None if !has_arrows || is_open && !has_arrow(line) => (Kind::Rules, 0),
            None if has_line_for_rule && is_derivation(line) => (Kind::Quotation, 0),
            None => vocabulary.judge(line),
        };
        if kind != Kind::Blank {
            is_open = kind == Kind::Rules && ARROWS.iter().chain(&["|"]).any(|sign| line.trim_end().ends_with(sign));
        }
        let remark =
            (has_arrows && kind == Kind::Rules).then(|| vocabulary.remark(line, lead)).flatten().unwrap_or_default();
        lines.push(Line { bytes: start..start + line.len(), kind, lead, remark });
        start += line.len();
    }
    lines
}

/// The runs of letters with their places, but for TeX commands and what is quoted or in angle brackets.
fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let runs = text.split(|c: char| !c.is_alphabetic() && c != '_' && c != '\\').filter(|run| !run.is_empty());
    let placed = runs.map(move |run| (run.as_ptr().addr() - text.as_ptr().addr(), run));
    placed.filter(move |(at, run)| !run.contains('\\') && !text[..*at].ends_with(['"', '<', '⟨', '%']))
}

impl Vocabulary {
    fn is_prose(&self, word: &str) -> bool {
        let is_symbols = word
            .split(|c: char| c.is_uppercase() || c == '_')
            .all(|run| run.is_empty() || self.alphabet.cut(run).is_some());
        let is_known = self.names.contains(word)
            || EMPTY_WORDS.contains(&&*word.to_lowercase())
            || self.alphabet.cut(word).is_some();
        word.chars().nth(1).is_some() && !word.contains('_') && !is_symbols && !is_known
    }

    /// Prose after a rule, from the sign that opens it: `(new)`, `- here we replace BS`.
    fn remark(&self, line: &str, lead: usize) -> Option<Range<usize>> {
        const OPENERS: [&str; 8] = ["(", "[", " - ", "–", "—", "//", "<-", "←"];
        let arrow = lead + arrow_in(&line[lead..])?;
        let word = arrow + words(&line[arrow..]).find(|(_, word)| self.is_prose(word))?.0;
        let openers = OPENERS.iter().filter(|sign| self.alphabet.cut(sign.trim()).is_none());
        let (start, sign) = openers.filter_map(|sign| Some((arrow + line[arrow..word].rfind(sign)?, *sign))).max()?;
        let close = ["(", "["].contains(&sign).then(|| line[word..].find([')', ']'])).flatten();
        let end = close.map_or(line.trim_end().len(), |close| word + close + 1);
        (!line[start..word].contains(['|', ')', ']'])).then_some(start..end)
    }

    fn judge(&self, line: &str) -> (Kind, usize) {
        let prose = |text| words(text).filter(|(_, word)| self.is_prose(word)).collect::<Vec<_>>();
        let is_among = |word: &str, list: &[&str]| list.contains(&&*word.to_lowercase());
        let Some(arrow) = arrow_in(line) else {
            let is_markup =
                ["/*", "*/", "<!--", "\\begin", "\\end", "```", "$$"].iter().any(|sign| line.contains(sign));
            let goes_on = line.trim_start().starts_with(['|', '%']);
            let is_caption = prose(line).iter().any(|(_, word)| word.len() > 2) && !is_markup && !goes_on;
            return (if is_caption { Kind::Caption } else { Kind::Rules }, 0);
        };
        let (before, after) = line.split_at(arrow);
        let remark = after.find(['(', '[', '#', ';']).into_iter().chain(after.find("//")).min().unwrap_or(after.len());
        let (lead, tail) = (prose(before), prose(&after[..remark]));
        let is_subject = tail.first().is_some_and(|(_, word)| is_among(word, &PREDICATES));
        let Some(&(at, last)) = lead.last() else {
            return (if is_subject { Kind::Quotation } else { Kind::Rules }, 0);
        };
        // "Removing S → B gives: S → AB | b" has its result after the last colon.
        let label = line.rmatch_indices(':').map(|it| it.0).take(MOST_COLONS).find(|&colon| {
            let rest = &line[colon + 1..];
            !line[..colon].ends_with(':')
                && !rest.starts_with([':', '='])
                && arrow_in(rest).is_some_and(|arrow| prose(&rest[..arrow]).is_empty())
        });
        let talks_about = lead.iter().any(|(_, word)| is_among(word, &QUOTING)) && !line.contains('|');
        let ends_open = line.trim_end().ends_with(':');
        match label {
            Some(colon) if colon > arrow && !ends_open => (Kind::Rules, colon + 1),
            _ if ends_open || is_subject || talks_about => (Kind::Quotation, 0),
            Some(colon) => (Kind::Rules, colon + 1),
            None if is_among(last, &INTRODUCING) && tail.is_empty() => (Kind::Rules, at + last.len()),
            None if is_among(last, &DEFINING) && tail.iter().all(|(_, word)| *word == "and") => {
                (Kind::Rules, at + last.len())
            }
            // The reader knows headers such as `P = {S → a}`.
            None if before.contains(['{', '=']) => (Kind::Rules, 0),
            None => (Kind::Quotation, 0),
        }
    }
}
