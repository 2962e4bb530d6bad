//! Sentences and formulas for Markdown, in TeX as a person would write it.
//!
//! GitHub reads Markdown first and mathematics after, so a formula holds nothing that Markdown would act on. A symbol
//! that cannot be written so stands between the formulas as code.

use crate::tex::command;
use crate::{Alternative, Atom, Formula, Span, Style, Text};
use chalkform_grammar::Terminal;

/// What Markdown would act on, and the same without.
const SAFE_SPELLINGS: [(&str, &str); 10] = [
    (r"\{", r"\lbrace"),
    (r"\}", r"\rbrace"),
    (r"\,", ""),
    (r"\;", r"\ "),
    ("*", r"\ast "),
    ("[", r"\lbrack "),
    ("]", r"\rbrack "),
    ("}_", "} _ "),
    ("<", r"\lt"),
    (">", r"\gt"),
];

/// Formulas, with code between them for what TeX cannot hold.
#[derive(Default)]
struct Formulas {
    done: Vec<String>,
    open: String,
}

impl Formulas {
    fn tex(&mut self, tex: &str) {
        // A letter would run into the command before it.
        let name = self.open.trim_end_matches(|c: char| c.is_ascii_alphabetic());
        let ends_in_command = name.ends_with('\\') && name.len() < self.open.len();
        let ends_in_index = self.open.chars().nth_back(1) == Some('_');
        if (ends_in_command || ends_in_index) && tex.starts_with(|c: char| c.is_ascii_alphanumeric()) {
            self.open.push(' ');
        }
        self.open += if self.open.ends_with(' ') { tex.trim_start() } else { tex };
    }

    fn formula(&mut self, formula: &Formula) {
        for token in &formula.0 {
            match math(&token.atom) {
                Some(tex) => self.tex(&tex),
                None => self.words(code(&token.atom)),
            }
        }
    }

    fn words(&mut self, words: String) {
        self.close();
        self.done.push(words);
    }

    fn close(&mut self) {
        let open = std::mem::take(&mut self.open);
        // A blank next to a dollar would keep it from being mathematics.
        let tex = open.trim_start().trim_start_matches(r"\ ").trim_end_matches([' ', '\\']);
        self.done.extend((!tex.is_empty()).then(|| format!("${tex}$")));
    }

    fn finish(mut self) -> String {
        self.close();
        self.done.join(" ")
    }
}

/// `lead` and then the `alternatives`, with one mark for each run of marked ones.
pub(super) fn marked(lead: &Formula, alternatives: &[&Alternative]) -> String {
    let mut out = Formulas::default();
    out.formula(lead);
    let is_tex = |it: &Alternative| it.body.0.iter().all(|token| math(&token.atom).is_some());
    let runs = alternatives.chunk_by(|one, next| one.style == next.style && is_tex(one) && is_tex(next));
    for (at, run) in runs.enumerate() {
        let mark = match run[0].style {
            Style::Added => Some((r"\underline{", "(added)")),
            Style::Focus => Some((r"\overline{", "(looked at)")),
            Style::Plain | Style::Removed => None,
        };
        out.tex(if at > 0 { r" \mid " } else { "" });
        out.tex(mark.filter(|_| is_tex(run[0])).map_or("", |mark| mark.0));
        for (at, alternative) in run.iter().enumerate() {
            out.tex(if at > 0 { r" \mid " } else { "" });
            out.formula(&alternative.body);
        }
        match mark {
            Some(_) if is_tex(run[0]) => out.tex("}"),
            Some((_, remark)) => out.words(remark.into()),
            None => {}
        }
    }
    out.finish()
}

/// The spans of `text`, with formulas joined across the commas and blanks of a list.
fn joined(text: &Text) -> Vec<Span> {
    let mut joined = Text::default();
    for (at, span) in text.0.iter().enumerate() {
        let is_between = at > 0 && at + 1 < text.0.len();
        match span {
            Span::Words(gap) if is_between && gap == ", " && is_in_set(&joined) => {
                joined.push_math(Atom::Sign(',').into())
            }
            Span::Words(gap) if is_between && gap == " " && text.0[at - 1..=at + 1].iter().any(is_bar) => {}
            span => joined.append(Text(vec![span.clone()])),
        }
    }
    joined.0
}

fn is_bar(span: &Span) -> bool {
    matches!(span, Span::Math(Formula(tokens)) if tokens.iter().all(|token| token.atom == Atom::Sign('∣')))
}

/// Whether `text` ends inside the braces of a set.
fn is_in_set(text: &Text) -> bool {
    let Some(Span::Math(last)) = text.0.last() else { return false };
    let brace = last.0.iter().rfind(|token| matches!(token.atom, Atom::Sign('{' | '}')));
    brace.is_some_and(|token| token.atom == Atom::Sign('{'))
}

pub(super) fn text(text: &Text) -> String {
    let (mut out, mut after_math) = (String::new(), false);
    for span in joined(text) {
        match span {
            Span::Math(math) => {
                // GitHub wants a formula apart from the words on both sides of it.
                out += if out.is_empty() || out.ends_with([' ', '(']) { "" } else { " " };
                let mut formulas = Formulas::default();
                formulas.formula(&math);
                out += &formulas.finish();
                after_math = out.ends_with('$');
            }
            Span::Words(words) => {
                let rest = words.trim_start_matches(|c: char| after_math && c.is_ascii_alphanumeric());
                if rest.len() < words.len() {
                    out.insert_str(out.len() - 1, &format!(r"\text{{{}}}", &words[..words.len() - rest.len()]));
                }
                for c in rest.chars() {
                    out.extend(r"\`*_[]{}<>|$&~^#@".contains(c).then_some('\\').into_iter().chain([c]));
                }
                after_math = false;
            }
        }
    }
    out
}

/// The atom as mathematics that Markdown leaves alone, if there is such.
fn math(atom: &Atom) -> Option<String> {
    let tex = match atom {
        Atom::Sign('∣') => return math(&Atom::Sign('|')),
        Atom::Sign(',') => ", ".into(),
        Atom::Sign(sign) if crate::text::RELATIONS.contains(*sign) => format!(" {} ", command(*sign)?),
        _ => without_spare_braces(&atom.unicode_tex()),
    };
    // MathJax shows the commands and braces in a text as they stand.
    let is_word = |text: &str| {
        let inside = text.split_once('{').and_then(|(_, rest)| rest.split_once('}'));
        inside.is_some_and(|(word, _)| word.bytes().all(|byte| byte.is_ascii_alphanumeric()))
    };
    let is_safe = tex.split(r"\text").skip(1).all(is_word);
    is_safe.then(|| SAFE_SPELLINGS.iter().fold(tex, |tex, (from, to)| tex.replace(from, to)))
}

/// An atom that stands alone has braces around it, its index and its primes. In a formula most are needless.
fn without_spare_braces(tex: &str) -> String {
    let mut tex = tex.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(tex).to_owned();
    for (spelled, primes) in [(r"^{\prime}", "'"), (r"^{\prime\prime}", "''")] {
        tex = tex.replace(spelled, primes);
    }
    let (mut out, mut rest) = (String::new(), tex.as_str());
    while let Some((before, after)) = rest.split_once('{') {
        out += before;
        let is_argument =
            out.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with('\\') && !out.ends_with("angle");
        rest = match after.as_bytes() {
            [only, b'}', ..] if !is_argument && (only.is_ascii_alphanumeric() || *only == b'/') => {
                out += if out.ends_with("angle") { " " } else { "" };
                out.push(char::from(*only));
                &after[2..]
            }
            _ => {
                out.push('{');
                after
            }
        };
    }
    out + rest
}

/// What GitHub counts for the formulas of a document: one for each, and one for each opening brace in them.
pub(super) fn cost(document: &str) -> usize {
    let (mut cost, mut rest) = (0, document);
    while let Some(at) = rest.find(['\\', '`', '$']) {
        let from = &rest[at..];
        let fence = &from[..from.len() - from.trim_start_matches('`').len()];
        rest = match from.as_bytes()[0] {
            b'\\' => from.get(2..).unwrap_or(&from[1..]),
            b'`' => from[fence.len()..].split_once(fence).map_or("", |(_, after)| after),
            _ => {
                let (formula, after) = from[1..].split_once('$').unwrap_or_default();
                cost += 1 + formula.matches('{').count();
                after
            }
        };
    }
    cost
}

/// The atom as code, in italics if it is a variable.
fn code(atom: &Atom) -> String {
    let span = |text: &str| {
        let fence = "`".repeat(text.split(|c| c != '`').map(str::len).max().unwrap_or(0) + 1);
        let pad = if fence.len() > 1 { " " } else { "" };
        if text.is_empty() { String::new() } else { format!("{fence}{pad}{text}{pad}{fence}") }
    };
    // In a table GitHub and Pandoc disagree on a bar inside code, so it stands outside.
    let spans = |text: &str| text.split('|').map(span).collect::<Vec<_>>().join("&#124;");
    match atom {
        Atom::Variable(name) => format!("*{}*", spans(&Terminal::new(&name.pretty()).pretty())),
        _ => spans(atom.to_string().trim()),
    }
}
