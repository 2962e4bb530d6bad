//! A lesson as it is written down, and how it becomes slides.

use super::Lesson;
use crate::layout::{self, Cell, Pages, Run};
use crate::{Formula, Row, Slide, Staging, Style, Voice};
use chalkform_engine::Method;
use chalkform_grammar::{Production, Set, Symbol, Terminal, Variable};

pub(super) struct Draft {
    pub key: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub example: &'static str,
    pub pages: &'static [Page],
}

/// One slide. Its sentences are templates for [`Voice::say`].
pub(super) struct Page {
    pub title: &'static str,
    pub why: &'static str,
    /// Lines such as `S → a S | [+a] | [-ε] | [A]`, parted by semicolons. The marks are added, removed and looked at.
    pub grammar: &'static str,
    /// A row to a line. `# ` starts a heading, and ` & ` parts the two sides of a pair.
    pub working: &'static str,
}

/// A production whose head may have several symbols.
struct Rewrite {
    head: Vec<Symbol>,
    /// For measuring: its head is one variable that is as wide as the true head.
    production: Production,
    style: Style,
}

impl Draft {
    pub fn lesson(&self, staging: Staging) -> Lesson {
        let voice = Voice::of(Method::Lecture);
        let grammars: Vec<Vec<Rewrite>> = self.pages.iter().map(|page| rewrites(page.grammar)).collect();
        let slides: Vec<Vec<Cell>> = grammars.iter().map(|rewrites| cells(rewrites)).collect();
        let introduced = Set::default();
        // Slides that go on with the same grammar share a scale, so that its productions stay still.
        let goes_on = |one: &Vec<Cell>, next: &Vec<Cell>| {
            one.iter().any(|cell| next.iter().any(|other| other.production == cell.production))
        };
        let scale = |run: &[Vec<Cell>]| {
            layout::scales(&[Run { slides: run.to_vec(), is_ordered: true }], &introduced, staging)[0]
        };
        let scales: Vec<_> = slides.chunk_by(goes_on).flat_map(|run| vec![scale(run); run.len()]).collect();
        let slide = |(index, page): (usize, &Page)| {
            let scale = scales[index];
            let grammar = Pages::new(&slides[index], scale, &introduced, true);
            let mut lines = grammar.page(0, voice, &|_, _| false).0;
            for (line, rewrites) in lines.iter_mut().zip(grammars[index].chunk_by(|one, next| one.head == next.head)) {
                line.head = Formula::of(&rewrites[0].head, 'ε', &|_| false);
            }
            let working =
                layout::working_pages(page.working.lines().map(|line| row(line.trim(), voice)).collect(), scale);
            let mut slide = Slide {
                index,
                parts: grammar.len().max(working.pages.len()),
                heading: self.title.into(),
                title: voice.say(page.title, &[]),
                why: voice.say(page.why, &[]),
                changes: changes(&grammars[index]),
                lines,
                working: working.pages[0].clone(),
                ..Slide::default()
            };
            slide.sizes = layout::sizes(&slide, scale, &working);
            slide
        };
        Lesson {
            key: self.key.into(),
            title: self.title.into(),
            summary: self.summary.into(),
            slides: self.pages.iter().enumerate().map(slide).collect(),
            example: self.example.into(),
        }
    }
}

fn cells(rewrites: &[Rewrite]) -> Vec<Cell<'_>> {
    rewrites.iter().map(|rewrite| Cell { production: &rewrite.production, style: rewrite.style }).collect()
}

fn rewrites(grammar: &str) -> Vec<Rewrite> {
    let mut rewrites = Vec::new();
    for (head, bodies) in grammar.split(';').filter_map(|line| line.split_once('→')) {
        let Some(stand_in) = Variable::parse(&head.replace(' ', "")) else { continue };
        for body in bodies.split('|').map(str::trim) {
            let marks = [("[+", Style::Added), ("[-", Style::Removed), ("[", Style::Focus)];
            let marked = |(mark, style)| Some((body.strip_prefix(mark)?.strip_suffix(']')?, style));
            let (body, style) = marks.into_iter().find_map(marked).unwrap_or((body, Style::Plain));
            let production = Production::new(stand_in.clone(), symbols(body));
            rewrites.push(Rewrite { head: symbols(head), production, style });
        }
    }
    rewrites
}

fn symbols(text: &str) -> Vec<Symbol> {
    let symbol = |word: &str| match Variable::parse(word) {
        Some(variable) if !word.starts_with(|c: char| c.is_ascii_lowercase()) => variable.into(),
        _ => Terminal::new(word).into(),
    };
    text.split_whitespace().filter(|&word| word != "ε").map(symbol).collect()
}

fn row(line: &str, voice: Voice) -> Row {
    let say = |template: &str| voice.say(template, &[]);
    match (line.strip_prefix("# "), line.split_once(" & ")) {
        (Some(heading), _) => Row::Heading(say(heading)),
        (_, Some((left, right))) => Row::Pair(say(left), say(right)),
        _ => Row::Line(say(line)),
    }
}

fn changes(rewrites: &[Rewrite]) -> String {
    let sentence = |(style, name): (Style, &str)| {
        let marked = rewrites.iter().filter(|rewrite| rewrite.style == style);
        let productions: Vec<String> = marked.map(|rewrite| rewrite.production.to_string()).collect();
        (!productions.is_empty()).then(|| format!("{name}: {}.", productions.join(", ")))
    };
    [(Style::Removed, "Removed"), (Style::Added, "Added")]
        .into_iter()
        .filter_map(sentence)
        .collect::<Vec<_>>()
        .join(" ")
}
